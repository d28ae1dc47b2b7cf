/**
 * The static estimates that need no simulation: Rec. S.1714 for large earth stations, and Rec. S.1713 for highly
 * elliptical orbits. Other studies are examinations, in package examination.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. Read {@link
 * org.epfd.study.StaticEpfd} first.
 */
package org.epfd.study;
