/**
 * epfd up (S.1503-3 D5.2, S.1503-4 D5.2.6): which links the earth stations make, and the explanation of a step. Layer: method.
 * Read {@code Uplink} first. Its shortlists of satellites come from {@code ranking}.
 */
package org.epfd.simulation.internal.uplink;
