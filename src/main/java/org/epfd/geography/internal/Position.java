package org.epfd.geography.internal;

/** A point on the ground. */
public record Position(double latDeg, double lonDeg) {}
