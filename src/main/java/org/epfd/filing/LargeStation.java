package org.epfd.filing;

import org.epfd.geometry.Geometry;

/** A specific GSO earth station, from a notice of its own. */
public record LargeStation(Geometry geometry, double gsoInclinationDeg) {}
