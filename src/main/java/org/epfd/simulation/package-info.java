/**
 * Turns a run at one geometry into histograms of epfd. The three directions, and what makes each fast, are under {@code
 * internal}; the tests' {@code PlainSimulation} is the method as written.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D5. Read {@link Simulation} first.
 */
package org.epfd.simulation;
