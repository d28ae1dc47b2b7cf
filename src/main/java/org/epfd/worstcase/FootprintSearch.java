package org.epfd.worstcase;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.BitSet;
import java.util.Collections;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Vector;
import org.epfd.mask.PfdMask;

/**
 * Branch and bound over one {@link Footprint}. Its cells cover every (θ, φ), not only the grid, so a cell that cannot
 * beat the leader rules out the points that the bisections would find in it as well.
 */
final class FootprintSearch {
    /** A bound costs about as much as a few points, so a cell this small is simply tested. */
    private static final int LEAF_POINTS = 8;

    private static final double MARGIN_DB = 1e-6;
    private static final int NO_POINT = Integer.MIN_VALUE;

    /** φ from ring {@code inner} to ring {@code outer}; no point of it has a higher margin or a lower angular velocity. */
    private record Cell(
            int inner, int outer, double fromTheta, double toTheta, int marginBin, double angularVelocity) {}

    private final Footprint footprint;
    private final DownlinkSource source;
    private final WorstSoFar leader;
    private final BitSet ringsAtStake = new BitSet();

    FootprintSearch(Footprint footprint, WorstSoFar leader) {
        this.footprint = footprint;
        this.leader = leader;
        source = footprint.source;
    }

    void search() {
        footprint.check(0, 0);
        footprint.checkMaskPoints();
        for (int side = 0; side < footprint.sides(); side++) {
            double from = Footprint.FIRST_THETA + side * PI;
            ringsAtStake.clear();
            search(cell(0, footprint.rings(), from, from + PI), side);
            if (!ringsAtStake.isEmpty()) {
                footprint.checkEdgeCrossings(side);
            }
        }
    }

    private void search(Cell cell, int side) {
        if (cell.marginBin == NO_POINT || !leader.threatenedBy(cell.marginBin, cell.angularVelocity)) {
            return;
        }
        int rings = cell.outer - cell.inner;
        double span = cell.toTheta - cell.fromTheta;
        if (rings * max(1, span / footprint.thetaStep(cell.outer)) <= LEAF_POINTS) {
            test(cell, side);
            return;
        }
        Cell first;
        Cell second;
        if (rings > 1 && rings >= span * cell.outer) {
            int middle = cell.inner + rings / 2;
            first = cell(cell.inner, middle, cell.fromTheta, cell.toTheta);
            second = cell(middle, cell.outer, cell.fromTheta, cell.toTheta);
        } else {
            double middle = cell.fromTheta + span / 2;
            first = cell(cell.inner, cell.outer, cell.fromTheta, middle);
            second = cell(cell.inner, cell.outer, middle, cell.toTheta);
        }
        boolean secondWorse = second.marginBin > first.marginBin
                || (second.marginBin == first.marginBin && second.angularVelocity < first.angularVelocity);
        search(secondWorse ? second : first, side);
        search(secondWorse ? first : second, side);
    }

    private void test(Cell cell, int side) {
        for (int ring = cell.inner + 1; ring <= cell.outer; ring++) {
            double step = footprint.thetaStep(ring);
            int last = (int) floor((cell.toTheta - Footprint.FIRST_THETA) / step + 1e-6);
            for (int i = (int) ceil((cell.fromTheta - Footprint.FIRST_THETA) / step - 1e-6); i <= last; i++) {
                footprint.checkGridPoint(ring, i);
            }
            if (!ringsAtStake.get(ring)) {
                ringsAtStake.set(ring);
                footprint.checkZoneCrossings(ring, side);
            }
        }
    }

    private Cell cell(int inner, int outer, double fromTheta, double toTheta) {
        double low = footprint.phi(inner);
        double high = footprint.phi(outer);
        double phi = (low + high) / 2;
        double halfTheta = (toTheta - fromTheta) / 2;
        // No point is further from the centre than a path on which both angles change evenly: in the sky of the
        // satellite, and on the ground, where the central angle grows ever faster with φ.
        double turn = sqrt(square(high - phi) + square(sin(high) * halfTheta));
        double central = Earth.centralAngleOffNadir(footprint.radiusKm, high);
        double shift = sqrt(square(central - Earth.centralAngleOffNadir(footprint.radiusKm, phi))
                        + square(sin(central) * halfTheta))
                + 1e-7;
        footprint.look(fromTheta + halfTheta, phi);
        double slowest = slowest(turn, shift, Earth.rangeToGroundKm(footprint.radiusKm, cos(high)));
        return new Cell(
                inner,
                outer,
                fromTheta,
                toTheta,
                marginBin(new Patch(footprint.sight, turn, shift, 0), slowest),
                slowest);
    }

    private int marginBin(Patch patch, double slowest) {
        OperatingParameters parameters = source.run.parameters();
        Interval reach = patch.stationLatitudeDeg();
        Interval served = source.admitsAll ? new Interval(-90, 90) : parameters.stationLatDeg();
        Interval latDeg = new Interval(
                max(reach.low(), max(served.low(), -Footprint.HIGHEST_STATION_DEG)),
                min(reach.high(), min(served.high(), Footprint.HIGHEST_STATION_DEG)));
        if (latDeg.low() > latDeg.high()
                || (source.idleSomewhere
                        && Collections.max(parameters.coFrequency().within(latDeg)) == 0)) {
            return NO_POINT;
        }
        double gainDbi =
                source.antenna.highestGainDbi(patch.arcAngleDeg(ArcAngle.ALPHA).magnitude());
        if (!source.admitsAll && gainDbi <= source.leastNearBeamGainDbi && tooLow(patch, latDeg)) {
            return NO_POINT;
        }
        double toMarginDb = source.offsetDb - source.run.limit().lowestCeilingDb(latDeg) + MARGIN_DB;
        int bin = WorstCase.marginBin(source.mask.highestPfdDb(patch) + gainDbi + toMarginDb);
        // A mask is shaped to rise with α as the gain falls, so their sum is far flatter than either.
        return source.mask.form() == PfdMask.Form.ALPHA && leader.threatenedBy(bin, slowest)
                ? WorstCase.marginBin(source.mask.highestSumDb(patch, source.antenna::highestTiltedDbi) + toMarginDb)
                : bin;
    }

    private boolean tooLow(Patch patch, Interval latDeg) {
        if (source.lowestArcDeg > 0 && patch.highestArcElevationDeg() < source.lowestArcDeg) {
            return true;
        }
        double highestDeg = patch.highestElevationDeg();
        for (MinElevation elevation : source.run.parameters().minElevation().within(latDeg)) {
            if (highestDeg >= elevation.lowestDeg()) {
                return false;
            }
        }
        return true;
    }

    /** The speed across the line of sight falls by no more than the line's turn and the station's own change of velocity allow. */
    private double slowest(double turn, double shift, double farthestKm) {
        Vector ground = footprint.groundKm();
        Vector relative = footprint.state.velocityKmS().minus(Earth.velocityKmS(ground));
        double across = relative.cross(
                        footprint.state.positionKm().minus(ground).unit())
                .length();
        double least = across - relative.length() * turn - Earth.ROTATION_RAD_S * Earth.RADIUS_KM * shift;
        return max(0, least / farthestKm * (1 - 1e-6));
    }

    private static double square(double value) {
        return value * value;
    }
}
