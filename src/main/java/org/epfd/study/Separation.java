package org.epfd.study;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.antenna.Antennas;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;

/**
 * The least angle at which any GSO earth station sees a satellite from its own GSO satellite (Rec. ITU-R S.1713,
 * Annex 3), and where.
 *
 * @param rangeKm from that station to the satellite
 */
public record Separation(double angleDeg, Geometry geometry, double rangeKm) {
    /** No GSO link is designed for less (Annex 1, step 3). */
    private static final double LEAST_ELEVATION = toRadians(5);

    private static final double WIDEST = Earth.centralAngle(Earth.GSO_RADIUS_KM, LEAST_ELEVATION);
    private static final double BOLTZMANN_DB = -228.6;
    private static final Comparator<Separation> BY_ANGLE = Comparator.comparingDouble(Separation::angleDeg);

    /** The geometry has a mirror image west of the satellite's meridian; the one to the east is given. */
    public static Separation least(Vector satelliteKm) {
        Vector satellite = satelliteKm.turnedEast(-toRadians(satelliteKm.lonDeg()));
        // Minima lie on the edges of visibility and several can compete, so the best of each latitude is refined.
        Separation best = IntStream.rangeClosed(-38, 38)
                .mapToObj(row -> IntStream.rangeClosed(0, 180)
                        .mapToObj(lonDeg -> at(satellite, 2.0 * row, lonDeg))
                        .flatMap(Optional::stream)
                        .min(BY_ANGLE))
                .flatMap(Optional::stream)
                .map(coarse -> refined(satellite, coarse))
                .min(BY_ANGLE)
                .orElseThrow(() -> new BadInputException("no GSO earth station can see the start of the active arc"));
        return new Separation(best.angleDeg, best.geometry.shiftedEast(satelliteKm.lonDeg()), best.rangeKm);
    }

    private static Separation refined(Vector satellite, Separation coarse) {
        Separation best = coarse;
        for (double stepDeg = 0.4; stepDeg > 1e-5; stepDeg *= 0.7) {
            Geometry centre = best.geometry;
            for (int i = -5; i <= 5; i++) {
                for (int j = -5; j <= 5; j++) {
                    Separation tried = at(satellite, centre.latDeg() + i * stepDeg, abs(centre.lonDeg() + j * stepDeg))
                            .orElse(best);
                    best = tried.angleDeg < best.angleDeg ? tried : best;
                }
            }
        }
        return best;
    }

    /** The angle grows on either side of the point that defines α, so the best usable GSO satellite is the nearest to it. */
    private static Optional<Separation> at(Vector satellite, double latDeg, double lonDeg) {
        Sight sight = Sight.from(latDeg);
        sight.satellite(satellite.turnedEast(-toRadians(lonDeg)));
        if (sight.sinElevation() < 0 || toRadians(abs(latDeg)) > WIDEST) {
            return Optional.empty();
        }
        double reachDeg = toDegrees(Angles.acos(cos(WIDEST) / sight.cosStationLatitude()));
        Geometry geometry = new Geometry(
                latDeg,
                lonDeg,
                lonDeg + max(-reachDeg, min(reachDeg, sight.arcPointKm().lonDeg())));
        return Optional.of(
                new Separation(toDegrees(sight.direction().angleTo(geometry.towardsGso())), geometry, sight.rangeKm()));
    }

    /** The GSO link of Annex 2, and the satellite's e.i.r.p. density in dB(W/Hz). */
    public record Link(double eirpDensityDb, double frequencyGhz, double dishM, double noiseK) {}

    /** ΔT/T of Annex 2, with the pattern of Rec. S.1428. */
    public double noiseRisePercent(Link link) {
        double wavelengthM = 0.3 / link.frequencyGhz;
        double lossDb = 20 * log10(4 * PI * rangeKm * 1000 / wavelengthM);
        double gainDbi = Antennas.s1428(link.dishM / wavelengthM).gainDbi(angleDeg);
        return 100 * Decibels.toPower(link.eirpDensityDb - lossDb + gainDbi - BOLTZMANN_DB) / link.noiseK;
    }
}
