package org.epfd.design;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.mask.Axis;
import org.epfd.mask.Curve;

/** Generates the e.i.r.p. masks (S.1503-3 C3). Each falls with the angle, as B5.3 asks, and holds between its nodes. */
public final class EirpEnvelope {
    /** The Bureau's schema has no bandwidth for a satellite's mask, and no 1 MHz for a station's, so both are in this. */
    public static final double BANDWIDTH_KHZ = 40;

    private static final int SAMPLES = 200;

    private EirpEnvelope() {}

    /** C3.1: G(θ) + P, by latitude. */
    public static SortedMap<Double, Curve> of(Design.EarthStation station) {
        double[] nodesDeg = IntStream.rangeClosed(0, 1800)
                .filter(i -> i <= 100 || i % 5 == 0)
                .mapToDouble(i -> i / 10.0)
                .toArray();
        DoubleUnaryOperator gainDbi = deg -> station.highestGainDbi().applyAsDouble(new Interval(deg, 180));
        double[] gainsDbi = Arrays.stream(nodesDeg).map(gainDbi).toArray();
        double[] lifted = gainsDbi.clone();
        for (int i = 1; i < nodesDeg.length; i++) {
            // Both ends rise by the most that the pattern passes over the line between them.
            double excess = 0;
            for (int j = 0; j < SAMPLES; j++) {
                double line = gainsDbi[i - 1] + (gainsDbi[i] - gainsDbi[i - 1]) * (j + 1) / SAMPLES;
                excess = max(
                        excess,
                        gainDbi.applyAsDouble(nodesDeg[i - 1] + (nodesDeg[i] - nodesDeg[i - 1]) * j / SAMPLES) - line);
            }
            lifted[i - 1] = max(lifted[i - 1], gainsDbi[i - 1] + excess);
            lifted[i] = gainsDbi[i] + excess;
        }
        SortedMap<Double, Curve> tables = new TreeMap<>();
        station.powerDb()
                .forEach((latDeg, powerDb) ->
                        tables.put(latDeg, falling(nodesDeg, i -> lifted[i] + powerDb, station.heading())));
        return tables;
    }

    /** C3.2: all beams together, by the angle from nadir. One table serves every latitude, with no beam off for the zone. */
    public static SortedMap<Double, Curve> of(Design.Downlink downlink) {
        Interval latDeg = downlink.activeLatitudesDeg();
        List<SatelliteView> ends = List.of(
                new SatelliteView(downlink.orbit(), latDeg.low()), new SatelliteView(downlink.orbit(), latDeg.high()));
        Radiation radiation =
                new Radiation(BeamDirections.of(downlink, true), new Switching(downlink.payload(), ends, false));
        int rings = (int) round(180 / downlink.resolutionDeg());
        double stepDeg = 180.0 / rings;
        double[] nodesDeg = IntStream.rangeClosed(0, rings)
                .mapToDouble(ring -> ring * stepDeg)
                .toArray();
        // A node takes the ring that it closes. Falling, it then covers the next one too.
        IntToDoubleFunction highestDb =
                node -> Lattice.ring(Lattice.NADIR, (max(1, node) - 0.5) * stepDeg, 2 * rings).stream()
                        .mapToDouble(direction -> radiation.eirpDb(direction, stepDeg / sqrt(2) + 1e-9))
                        .max()
                        .orElseThrow();
        IntToDoubleFunction slantDb =
                node -> downlink.payload().isoflux() ? isofluxDb(ends, toRadians(max(1, node) * stepDeg)) : 0;
        return new TreeMap<>(Map.of(
                0.0,
                falling(
                        nodesDeg,
                        node -> highestDb.applyAsDouble(node) + slantDb.applyAsDouble(node),
                        downlink.heading())));
    }

    /** The most at any height between the two ends. That is at the one from which this angle just grazes the Earth. */
    private static double isofluxDb(List<SatelliteView> ends, double nadirAngle) {
        double oneKm = ends.get(0).radiusKm;
        double otherKm = ends.get(1).radiusKm;
        double grazingKm = Earth.RADIUS_KM / sin(min(PI / 2, nadirAngle));
        return SatelliteView.isofluxDb(max(min(oneKm, otherKm), min(max(oneKm, otherKm), grazingKm)), nadirAngle);
    }

    /** Each node at the highest from there on, less the nodes that a flat stretch does not need. */
    private static Curve falling(double[] nodesDeg, IntToDoubleFunction levelDb, Design.Heading heading) {
        double[] db = IntStream.range(0, nodesDeg.length)
                .mapToDouble(i ->
                        Levels.filed(levelDb.applyAsDouble(i) + Decibels.of(BANDWIDTH_KHZ / heading.bandwidthKhz())))
                .toArray();
        for (int i = db.length - 2; i >= 0; i--) {
            db[i] = max(db[i], db[i + 1]);
        }
        int[] kept = IntStream.range(0, db.length)
                .filter(i -> i == 0 || i == db.length - 1 || db[i - 1] != db[i + 1])
                .toArray();
        return new Curve(
                new Axis(Arrays.stream(kept).mapToDouble(i -> nodesDeg[i]).toArray()),
                Arrays.stream(kept).mapToDouble(i -> db[i]).toArray());
    }
}
