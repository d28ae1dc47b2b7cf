/**
 * The gain patterns of the antennas that the limits protect.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D6.5. Read {@link org.epfd.antenna.Antenna} first.
 */
package org.epfd.antenna;
