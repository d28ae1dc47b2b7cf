/**
 * What the three directions of S.1503-3 D5 share: the sheet of an orbit, the loop over blocks of steps, and
 * explanations.
 *
 * <p>Layer: Method. It may call the model and {@code plan}, and no framework. Read {@link TrackSheet} first.
 */
package org.epfd.simulation.internal;
