package org.epfd.geometry;

/** The two ways to measure a satellite's distance from the GSO arc (S.1503-3 D6.4.4.1). */
public enum ArcAngle {
    /** At the earth station. */
    ALPHA,
    /** At the non-GSO satellite. */
    X
}
