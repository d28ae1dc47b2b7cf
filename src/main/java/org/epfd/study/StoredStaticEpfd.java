package org.epfd.study;

import static java.lang.Math.max;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epfd.antenna.Antenna;
import org.epfd.filing.Configuration;
import org.epfd.filing.LargeStation;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.limits.Limit;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;
import org.epfd.plan.Source;

/** Rec. S.1714 for a filed system, with the pfd read from its masks. */
public final class StoredStaticEpfd {

    /** The masks of runs that agree in this have overlapping frequencies as the station sees them, and are added. */
    private record Together(Configuration configuration, Limit limit, Orbit orbit) {}

    private record Reading(StaticEpfd geometry, PfdMask mask, double pfdDb) {}

    private StoredStaticEpfd() {}

    /** The worst over the shells and both excursions of the GSO satellite; empty if no satellite transmits. */
    public static Optional<StaticEstimate> worst(List<Run> runs, LargeStation station, StaticEpfd.Method method) {
        return DoubleStream.of(station.gsoInclinationDeg(), -station.gsoInclinationDeg())
                .filter(latDeg -> Vector.spherical(
                                        Earth.GSO_RADIUS_KM,
                                        latDeg,
                                        station.geometry().gsoLonDeg())
                                .minus(station.geometry().groundKm())
                                .dot(station.geometry().groundKm())
                        >= 0)
                .boxed()
                .flatMap(latDeg -> estimates(runs, station.geometry(), latDeg, method))
                .max(Comparator.comparingDouble(StaticEstimate::marginDb));
    }

    private static Stream<StaticEstimate> estimates(
            List<Run> runs, Geometry geometry, double gsoLatDeg, StaticEpfd.Method method) {
        Map<Together, Map<PfdMask, Reading>> readings = new LinkedHashMap<>();
        for (Run run : runs) {
            Antenna antenna = run.antenna();
            Map<Orbit, Reading> strongest = new LinkedHashMap<>();
            for (Source<PfdMask> source :
                    run.sources(((Emitters.Downlink) run.emitters()).pfd()).keySet()) {
                source.orbit()
                        .activeLatitudesDeg()
                        .ifPresent(flown -> strongest.merge(
                                source.orbit(),
                                read(source, flown, geometry, gsoLatDeg, method),
                                (first, next) -> levelDb(next, antenna) > levelDb(first, antenna) ? next : first));
            }
            strongest.forEach((orbit, reading) -> readings.computeIfAbsent(
                            new Together(run.configuration(), run.limit(), orbit), key -> new LinkedHashMap<>())
                    .putIfAbsent(reading.mask, reading));
        }
        return readings.entrySet().stream()
                .map(group ->
                        sum(group.getKey().limit, List.copyOf(group.getValue().values())));
    }

    private static double levelDb(Reading reading, Antenna antenna) {
        return reading.pfdDb + reading.mask.scalingDb(1) + antenna.gainDbi(reading.geometry.offAxisDeg());
    }

    /** At the geometry nearest to the boresight, should the masks' zones differ. */
    private static StaticEstimate sum(Limit limit, List<Reading> readings) {
        Reading nearest =
                Collections.min(readings, Comparator.comparingDouble(reading -> reading.geometry.offAxisDeg()));
        double bandwidthKhz = nearest.mask.bandwidthKhz();
        List<Double> pfdDb = readings.stream()
                .map(reading -> reading.pfdDb + reading.mask.scalingDb(bandwidthKhz))
                .toList();
        return new StaticEstimate(
                nearest.geometry,
                limit.victim().antenna(0),
                pfdDb,
                bandwidthKhz,
                limit.ceilingDb(0) - nearest.mask.scalingDb(limit.bandwidthKhz()));
    }

    /** What the user does not give comes from the filing: the zone at the station, and where the active arc begins. */
    private static Reading read(
            Source<PfdMask> source, Interval flown, Geometry geometry, double gsoLatDeg, StaticEpfd.Method asked) {
        Orbit orbit = source.orbit();
        Double cutoffDeg = asked.cutoffLatDeg();
        if (cutoffDeg == null && !flown.contains(0)) {
            cutoffDeg = flown.low() > 0 ? flown.low() : flown.high();
        }
        double zoneDeg =
                Objects.requireNonNullElse(asked.zoneDeg(), source.zoneDeg().at(geometry.latDeg()));
        StaticEpfd found = StaticEpfd.of(
                geometry,
                gsoLatDeg,
                new StaticEpfd.Shell(orbit::radiusAtKm, orbit.inclinationDeg()),
                new StaticEpfd.Method(asked.number(), zoneDeg, cutoffDeg, asked.bothHemispheres()));
        if (!orbit.transmitsAt(found.sight().satelliteKm().length() + 1e-3)) {
            found.notes().add("The satellite is below its operating height there, so case 3 suits this system better.");
        }
        double pfdDb = source.mask().pfdDb(found.sight(), found.alphaDeg(), found.deltaLongitudeDeg());
        // Case 3 reads the mask at the zone's edge, but the satellite is further out, where a mask is often higher.
        return new Reading(
                found,
                source.mask(),
                found.usedCase() == 3 ? max(pfdDb, source.mask().pfdDb(found.sight())) : pfdDb);
    }
}
