/**
 * epfd down: which satellites serve and which count, tracking, the dual time step, the search for a peak, and the
 * explanation of a step.
 *
 * <p>Layer: Method. It may call the model, {@code plan}, {@code cells} and {@code simd}, and no framework. It follows S.1503-3 D5.1.
 * Read {@link Downlink} first.
 */
package org.epfd.simulation.internal.downlink;
