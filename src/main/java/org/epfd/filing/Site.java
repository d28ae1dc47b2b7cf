package org.epfd.filing;

/** A specific non-GSO earth station. */
public record Site(String name, double latDeg, double lonDeg) {}
