/**
 * What makes the uplink fast: each station's best satellites (S.1503-3 D5.2.6, steps 15 to 17), found from tables over their tracks
 * and phases that say where they are eligible and where they are near. Layer: method. Read {@code Shortlist} first.
 */
package org.epfd.simulation.internal.ranking;
