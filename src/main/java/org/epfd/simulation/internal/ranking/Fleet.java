package org.epfd.simulation.internal.ranking;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.PolynomialTable;
import org.epfd.mask.Curve;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/** The satellites of an uplink run, sorted into kinds. It is shared by all threads. */
public final class Fleet {
    static final int LONGEST_BLOCK = 512;

    /** Bounds the memory of the tables where nearly every plane has rates of its own, and of elliptical orbits' positions. */
    private static final int TABLE_ENTRIES = 1 << 20;

    private record Alike(Orbit orbit, Curve zoneDeg, double nodeRate, double perigeeRate, double meanMotion) {}

    public final int blockSteps;
    public final LinkKeys keys;
    final double stepSeconds;

    /** The most by which a position of {@link ArcSeries} turns a line of sight. */
    final double roughTurn;

    /** The different exclusion zones. */
    final List<Curve> zonesDeg;

    /** The lowest that any satellite transmits at. */
    final double heightKm;

    /** Those that ever transmit. */
    final List<SatelliteKind> kinds = new ArrayList<>();

    /** By satellite. Tracks are east of Greenwich. */
    final Motion.Track[] paths;

    final int[] kindOf;
    final double[] firstPhase;
    final double[] firstTrack;

    private final Map<Curve, PolynomialTable> powers = new ConcurrentHashMap<>();
    private final Map<Curve, EirpTable> roughPowers = new ConcurrentHashMap<>();

    public Fleet(Run run, TimePlan plan) {
        stepSeconds = plan.stepSeconds();
        Constellation constellation = run.constellation();
        paths = new Motion.Track[constellation.size()];
        keys = LinkKeys.forSatellites(paths.length);
        kindOf = new int[paths.length];
        firstPhase = new double[paths.length];
        firstTrack = new double[paths.length];
        Map<Plane, Motion> ofPlane = new HashMap<>();
        Motion[] motions = new Motion[paths.length];
        Map<Alike, List<Integer>> members = new LinkedHashMap<>();
        int tabled = 1;
        double shortestS = Double.POSITIVE_INFINITY;
        for (int satellite = 0; satellite < paths.length; satellite++) {
            Motion motion =
                    ofPlane.computeIfAbsent(constellation.satellite(satellite).plane(), plan.orbitModel()::motionOf);
            Orbit orbit = motion.orbit();
            motions[satellite] = motion;
            paths[satellite] = motion.track(constellation.satellite(satellite));
            if (orbit.transmitsAt(orbit.apogeeRadiusKm())) {
                members.computeIfAbsent(
                                new Alike(
                                        orbit,
                                        run.zoneOf(satellite),
                                        motion.nodeRate(),
                                        motion.perigeeRate(),
                                        motion.meanMotion()),
                                alike -> new ArrayList<>())
                        .add(satellite);
                tabled += orbit.circular() ? 0 : 1;
                shortestS = min(shortestS, 2 * PI / motion.meanMotion());
            }
        }
        int steps = (int) max(
                1,
                min(
                        4 * shortestS / stepSeconds,
                        min(LONGEST_BLOCK, (double) TABLE_ENTRIES / (tabled + members.size()))));
        blockSteps = steps;
        zonesDeg = members.keySet().stream().map(Alike::zoneDeg).distinct().toList();
        heightKm = max(
                1e-3,
                constellation.shells().stream()
                        .mapToDouble(orbit -> orbit.lowestActiveRadiusKm() - Earth.RADIUS_KM)
                        .min()
                        .orElseThrow());
        roughTurn = 7e-8 * (Earth.RADIUS_KM + heightKm) / heightKm + 5e-7;
        for (Map.Entry<Alike, List<Integer>> alike : members.entrySet()) {
            SatelliteKind kind = new SatelliteKind(
                    kinds.size(),
                    motions[alike.getValue().get(0)],
                    zonesDeg.indexOf(alike.getKey().zoneDeg),
                    alike.getValue(),
                    plan,
                    steps);
            kinds.add(kind);
            for (int satellite : kind.satellites) {
                kindOf[satellite] = kind.number;
                firstPhase[satellite] = kind.sheet.firstPhase(paths[satellite]);
                firstTrack[satellite] = kind.sheet.firstTrack(motions[satellite], firstPhase[satellite], 0);
            }
        }
    }

    /** A table of an e.i.r.p. mask, in W, by the nearness of {@link LinkOrder}. */
    PolynomialTable powers(Curve eirpDb) {
        return powers.computeIfAbsent(
                eirpDb,
                curve -> new PolynomialTable(
                        nearness -> Decibels.toPower(curve.at(LinkOrder.degOfNearness(nearness))),
                        IntStream.range(0, curve.axis().size())
                                .filter(i -> curve.value(max(0, i - 1)) != curve.value(i)
                                        || curve.value(min(curve.axis().size() - 1, i + 1)) != curve.value(i))
                                .mapToDouble(i ->
                                        LinkOrder.nearnessOfDeg(curve.axis().point(i)))
                                .toArray()));
    }

    EirpTable roughPowers(Curve eirpDb) {
        return roughPowers.computeIfAbsent(eirpDb, curve -> new EirpTable(curve, roughTurn));
    }

    /** Earth-fixed. */
    public Vector positionKm(int satellite, long step) {
        return paths[satellite].positionKm((double) step * stepSeconds);
    }
}
