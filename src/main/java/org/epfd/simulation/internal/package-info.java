/**
 * What the three directions share: the loop over blocks, estimates of cost, and parts of explanations (S.1503-3 D5). Layer: method.
 * Read {@code BlockSums} first.
 */
package org.epfd.simulation.internal;
