/**
 * Turns a run at one geometry into histograms of epfd (S.1503-3 D5). Layer: method. Read {@link org.epfd.simulation.Simulation} first.
 * The three directions, and what makes each fast, are under {@code internal}; the tests' {@code PlainSimulation} is the method as written.
 */
package org.epfd.simulation;
