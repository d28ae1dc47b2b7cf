/**
 * epfd between satellites (S.1503-3 D5.3). Layer: method. {@code InterSatellite} is all of it.
 */
package org.epfd.simulation.internal.intersatellite;
