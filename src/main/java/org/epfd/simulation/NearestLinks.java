package org.epfd.simulation;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;

/** Each station on its own takes the eligible satellites nearest to the GSO satellite (S.1503-3 D5.2.6, steps 15 to 23). */
final class NearestLinks implements Links {

    private final List<Terminal> terminals;
    private final double bandwidthKhz;
    private final Passes passes;
    private final int steps;
    private final int stretchSteps;
    private final double driftKm;
    private final Sight sight = new Sight();
    private final Map<Integer, Ranking[]> rankingsByPlaces = new HashMap<>();

    /** For each step, the cosine of the off-axis angle that a satellite must beat. */
    private final double[] thresholds;

    /** For each step of the pass in hand. */
    private final double[] inverseRanges;

    private final double[] cosines;

    /** For each stretch, the widest of those angles. */
    private final double[] widestCos;

    private final double[] widestSin;

    /** For each terminal, the cone to try first. It changes the work, never the choice. */
    private final int[] coneOf;

    NearestLinks(List<Terminal> terminals, double bandwidthKhz, Ephemeris ephemeris, Passes passes) {
        this.terminals = terminals;
        this.bandwidthKhz = bandwidthKhz;
        this.passes = passes;
        steps = ephemeris.blockSteps();
        stretchSteps = ephemeris.stretchSteps();
        driftKm = ephemeris.driftKm();
        thresholds = new double[steps];
        inverseRanges = new double[steps];
        cosines = new double[steps];
        widestCos = new double[steps / stretchSteps + 1];
        widestSin = new double[widestCos.length];
        coneOf = new int[terminals.size()];
        Arrays.fill(coneOf, Cones.WHOLE_SKY);
    }

    @Override
    public void addTo(double[] sums) {
        for (int number = 0; number < terminals.size(); number++) {
            Terminal terminal = terminals.get(number);
            Ranking[] rankings =
                    rankingsByPlaces.computeIfAbsent(terminal.coFrequency, places -> Ranking.array(steps, places));
            terminal.occupy(sight);
            coneOf[number] = choose(terminal, rankings, coneOf[number]);
            sum(terminal, rankings, sums);
        }
    }

    /** Returns the cone to try first in the next block. */
    private int choose(Terminal terminal, Ranking[] rankings, int cone) {
        double edge = Cones.edgeCosine(cone);
        Arrays.fill(thresholds, edge);
        offer(terminal, rankings, cone, 0, steps, Double.POSITIVE_INFINITY);
        // No satellite outside the cone is nearer than one inside, so only a step with places left needs the rest of
        // the sky.
        int first = steps;
        int end = 0;
        double widest = 1;
        for (int k = 0; k < steps; k++) {
            thresholds[k] = rankings[k].threshold();
            widest = widest < thresholds[k] ? widest : thresholds[k];
            if (thresholds[k] < edge) {
                first = min(first, k);
                end = k + 1;
            }
        }
        if (first < end) {
            offer(terminal, rankings, Cones.WHOLE_SKY, first, end, edge);
        }
        return Cones.next(cone, widest);
    }

    /** @param below satellites with a cosine of this or more have been offered already */
    private void offer(Terminal terminal, Ranking[] rankings, int cone, int first, int end, double below) {
        for (int stretch = first / stretchSteps; stretch * stretchSteps < end; stretch++) {
            findWidest(stretch);
        }
        passes.visit(
                terminal.cones.region(cone),
                first,
                end,
                (satellite, stretch, x, y, z) -> mayWin(terminal, satellite, stretch, x, y, z),
                (satellite, from, to) -> {
                    if (terminal.station.masks().has(satellite)
                            && rank(terminal, rankings, satellite, from, to, below)) {
                        findWidest(from / stretchSteps);
                    }
                });
    }

    private void findWidest(int stretch) {
        double cosine = 1;
        for (int k = stretch * stretchSteps; k < min(steps, (stretch + 1) * stretchSteps); k++) {
            cosine = cosine < thresholds[k] ? cosine : thresholds[k];
        }
        widestCos[stretch] = cosine < -1 ? -1 : cosine;
        widestSin[stretch] = Angles.complement(cosine);
    }

    /** False if all through a stretch the satellite is further off axis than those chosen so far, or not eligible. */
    private boolean mayWin(Terminal terminal, int satellite, int stretch, double x, double y, double z) {
        double dx = x - terminal.stationKm.x();
        double dz = z - terminal.stationKm.z();
        Vector axis = terminal.towardsGso;
        double along = dx * axis.x() + y * axis.y() + dz * axis.z();
        return !Cones.misses(along, dx * dx + y * y + dz * dz, widestCos[stretch], widestSin[stretch], driftKm)
                && terminal.mayTrackWithin(satellite, dx, y, dz, driftKm);
    }

    /** Only a satellite nearer than those already chosen is worth the tests of elevation and zone. True if it got in. */
    private boolean rank(Terminal terminal, Ranking[] rankings, int satellite, int from, int to, double below) {
        measure(terminal, from, to);
        boolean any = false;
        for (int k = from; k < to; k++) {
            double cosine = cosines[k];
            if (cosine >= thresholds[k] && cosine < below) {
                sight.satellite(passes.x[k], passes.y[k], passes.z[k], inverseRanges[k]);
                if (terminal.mayTrack(satellite, sight)) {
                    rankings[k].offer(cosine, satellite);
                    double threshold = rankings[k].threshold();
                    thresholds[k] = threshold > thresholds[k] ? threshold : thresholds[k];
                    any = true;
                }
            }
        }
        return any;
    }

    /** The roots and divisions, in a loop with no branch to wait for them. */
    private void measure(Terminal terminal, int from, int to) {
        double stationX = terminal.stationKm.x();
        double stationZ = terminal.stationKm.z();
        double axisX = terminal.towardsGso.x();
        double axisY = terminal.towardsGso.y();
        double axisZ = terminal.towardsGso.z();
        for (int k = from; k < to; k++) {
            double dx = passes.x[k] - stationX;
            double dy = passes.y[k];
            double dz = passes.z[k] - stationZ;
            double inverse = 1 / sqrt(dx * dx + dy * dy + dz * dz);
            inverseRanges[k] = inverse;
            cosines[k] = (dx * axisX + dy * axisY + dz * axisZ) * inverse;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Masks are equal only to themselves.
    private void sum(Terminal terminal, Ranking[] rankings, double[] sums) {
        OffAxisMask last = null;
        AngleTable powers = null;
        double scale = 0;
        for (int k = 0; k < steps; k++) {
            Ranking chosen = rankings[k];
            for (int place = 0; place < chosen.size(); place++) {
                OffAxisMask mask = (OffAxisMask) terminal.station.masks().of(chosen.number(place));
                if (powers == null || mask != last) {
                    last = mask;
                    powers = mask.powers(terminal.sinLatitude());
                    scale = Decibels.toPower(mask.scalingDb(bandwidthKhz) + terminal.station.couplingDb());
                }
                sums[k] += scale * powers.at(chosen.score(place));
            }
            chosen.clear();
        }
    }
}
