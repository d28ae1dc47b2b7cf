/**
 * What makes the downlink fast: proven bounds on each satellite's single-entry epfd (S.1503-3 D5.1.4, steps 11 to 18), in cells over
 * its track and phase. Layer: method. Read {@code EpfdMap} first; {@code SingleEntryEpfd} is the exact level that the cells bound.
 */
package org.epfd.simulation.internal.cells;
