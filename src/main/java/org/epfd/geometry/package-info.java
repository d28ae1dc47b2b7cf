/**
 * The angles between an earth station, a satellite and the GSO arc.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D6.1 and D6.4. Read {@link Sight} first.
 */
package org.epfd.geometry;
