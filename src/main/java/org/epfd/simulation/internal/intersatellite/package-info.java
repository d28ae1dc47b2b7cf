/**
 * epfd between satellites.
 *
 * <p>Layer: Method. It may call the model and {@code plan}, and no framework. It follows S.1503-3 D5.3. Read {@link
 * InterSatellite} first.
 */
package org.epfd.simulation.internal.intersatellite;
