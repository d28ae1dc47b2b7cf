/**
 * What makes the downlink fast: proven bounds on each satellite's single-entry epfd, in cells over its track and phase.
 *
 * <p>Layer: Method. It may call the model, {@code plan} and {@code simd}, and no framework. It follows S.1503-3 D5.1.4, steps 11 to
 * 18. Read {@link EpfdMap} first; {@link SingleEntryEpfd} is the exact level that the cells bound.
 */
package org.epfd.simulation.internal.cells;
