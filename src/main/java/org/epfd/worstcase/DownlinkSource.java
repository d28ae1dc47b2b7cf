package org.epfd.worstcase;

import static java.lang.Math.ceil;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.antenna.Antenna;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.ArcAngle;
import org.epfd.mask.Curve;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Source;

/** What the downlink search holds fixed while it moves one kind of satellite about. */
final class DownlinkSource {
    private static final double STEP_DEG = 0.1;

    /** N_hit of edition 2's search. */
    private static final int HITS = 16;

    /** A mask draws a sheer edge with two points very close together. Those are one point, and not the mask's step. */
    private static final double SHEER_DEG = 0.05;

    final Run run;
    final Orbit orbit;
    final PfdMask mask;
    final Curve zoneDeg;
    final int satellite;
    final Antenna antenna;
    final ArcAngle zoneAngle;
    /** Takes pfd plus gain to epfd in the limit's bandwidth. */
    final double offsetDb;

    final double lowestElevation;

    /** ε_GSO: where the point of the arc that defines α is lower, only a satellite near the beam counts. */
    final double lowestArcDeg;
    /** If east and west are alike, only the east is searched. */
    final boolean symmetric;
    /** Whether N_co is zero at some latitude. */
    final boolean idleSomewhere;

    /** At no latitude does the gain test pass a gain this low. */
    final double leastNearBeamGainDbi;

    /** Between latitudes, between rings, and along a ring. */
    final double stepDeg;

    /** Before edition 3 a point need not be one from which the satellite counts. */
    final boolean admitsAll;

    /** Whether the grid is left out, and only the arc and the zone's edges on each ring are tried. */
    final boolean contoursOnly;

    DownlinkSource(Run run, Source<PfdMask> source, int satellite) {
        this.run = run;
        this.satellite = satellite;
        orbit = source.orbit();
        mask = source.mask();
        zoneDeg = source.zoneDeg();
        antenna = run.antenna();
        boolean byBeam = run.edition().has(Edition.Feature.BEAM_SEARCH);
        stepDeg = byBeam ? min(antenna.beamwidthDeg(), spacingDeg(mask)) / HITS : STEP_DEG;
        contoursOnly = run.edition().has(Edition.Feature.CONTOUR_SEARCH);
        admitsAll = byBeam || contoursOnly;
        lowestArcDeg = run.edition().has(Edition.Feature.GSO_ELEVATION)
                ? GsoCoverage.of(run).edgeElevationDeg()
                : Double.NEGATIVE_INFINITY;
        idleSomewhere = !admitsAll && run.parameters().coFrequency().values().contains(0);
        zoneAngle = run.parameters().exclusion().angle();
        offsetDb = mask.scalingDb(run.limit().bandwidthKhz()) - antenna.peakDbi();
        lowestElevation = toRadians(run.parameters().lowestElevationDeg());
        symmetric =
                run.parameters().minElevation().values().stream().allMatch(MinElevation::symmetric) && mask.symmetric();
        // Out to 20° every pattern that is 30 dB down has stopped rising, so the widest zone has the lowest gain.
        leastNearBeamGainDbi = zoneDeg.flat() || zoneDeg.highest() < 20
                ? min(antenna.nearBeamGainDbi(zoneDeg.highest()), antenna.nearBeamGainDbi(zoneDeg.lowest()))
                : Double.NEGATIVE_INFINITY;
    }

    /** The smallest on its two angular axes. */
    private static double spacingDeg(PfdMask mask) {
        return mask.tables().values().stream()
                .flatMap(table -> Stream.concat(
                        Stream.of(table.axis()),
                        IntStream.range(0, table.axis().size())
                                .mapToObj(row -> table.row(row).axis())))
                .distinct()
                .flatMapToDouble(
                        axis -> IntStream.range(1, axis.size()).mapToDouble(i -> axis.point(i) - axis.point(i - 1)))
                .filter(deg -> deg > SHEER_DEG - 1e-9)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The satellite latitudes of GetWCGA_Down (S.1503-3 D3.1.2). */
    double[] latitudesDeg() {
        double highest = orbit.highestLatitudeDeg();
        int steps = (int) ceil(highest / stepDeg - 1e-9);
        return IntStream.rangeClosed(-steps, steps)
                .mapToDouble(n -> steps == 0 ? 0 : highest * n / steps)
                .toArray();
    }
}
