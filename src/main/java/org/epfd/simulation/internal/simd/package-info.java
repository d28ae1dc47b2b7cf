/**
 * The engine's inner loops in the Vector API, which is incubating. They see only arrays of numbers. Each has a plain path beside
 * it that gives the same histograms. The package is compiled apart, before the rest, because javac always warns of the module.
 *
 * <p>Layer: Method. It calls nothing else of the product. It follows no section of the Recommendation. Read {@link Simd} first.
 */
package org.epfd.simulation.internal.simd;
