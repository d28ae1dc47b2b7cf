package org.epfd.filing;

/**
 * A specific non-GSO earth station.
 *
 * @param id tells it from another of the same name and place
 */
public record Site(String name, double latDeg, double lonDeg, String id) {
    public Site(String name, double latDeg, double lonDeg) {
        this(name, latDeg, lonDeg, "");
    }
}
