/**
 * epfd down (S.1503-3 D5.1): which satellites count at a step, tracking windows, the dual time step, the search for the peak alone,
 * and the explanation of a step. Layer: method. Read {@code Downlink} first. Its bounds on levels come from {@code cells}.
 */
package org.epfd.simulation.internal.downlink;
