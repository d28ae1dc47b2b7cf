/**
 * epfd up: which links the earth stations make, and the explanation of a step.
 *
 * <p>Layer: Method. It may call the model, {@code plan}, {@code ranking} and {@code simd}, and no framework. It follows S.1503-3 D5.2
 * and S.1503-4 D5.2.6. Read {@link Uplink} first.
 */
package org.epfd.simulation.internal.uplink;
