/**
 * What makes the uplink fast: each station's best satellites, found without trying the rest. {@link Shortlist} finds
 * them exactly for any station. {@link GroupSums} finds only their angles, for neighbours together, where those are all
 * that matter.
 *
 * <p>Layer: Method. It may call the model, {@code plan} and {@code simd}, and no framework. It follows S.1503-3 D5.2.6, steps 15 to
 * 17. Read {@link Shortlist} first.
 */
package org.epfd.simulation.internal.ranking;
