/**
 * What makes the uplink fast: neighbouring stations rank their satellites by off-axis angle together, in single precision with a
 * known error (S.1503-3 D5.2.6, steps 15 to 17). Layer: method. Read {@code OffAxisRanking} first.
 */
package org.epfd.simulation.internal.ranking;
