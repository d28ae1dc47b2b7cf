package org.epfd.examination;

import java.util.List;
import org.epfd.geometry.Geometry;

/** The places of a sweep: earth stations on one meridian, each with several GSO satellites. */
public record Grid(List<Double> latitudesDeg, double lonDeg, List<Double> gsoLongitudesDeg) {
    /** Those from which the GSO satellite is seen. */
    public List<Geometry> geometries() {
        return latitudesDeg.stream()
                .flatMap(latDeg -> gsoLongitudesDeg.stream().map(gsoLonDeg -> new Geometry(latDeg, lonDeg, gsoLonDeg)))
                .filter(geometry -> geometry.gsoElevationDeg() >= 0)
                .distinct()
                .toList();
    }
}
