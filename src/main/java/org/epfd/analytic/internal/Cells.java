package org.epfd.analytic.internal;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.epfd.analytic.internal.Shell.Turn;

/**
 * The cells of S.1503-1 D6.3, cut in the node and the mean anomaly. Both are uniform over a long time, so all cells of a size are
 * equally likely, and a probability is a whole number. Coarse cells are grouped into square tiles, the unit of work.
 *
 * @param nodeSpan of one repeat of the pattern, in radians; zero for an equatorial ring, which the anomaly alone turns
 */
record Cells(double nodeSpan, double anomalySpan, long nodeTiles, long anomalyTiles) {
    /** The side of a coarse cell in fine ones. With a coarse side of 1.5 φ that is under the φ/10 that D6.3 allows. */
    static final int COARSE = 16;

    /** The side of a tile in fine cells. */
    static final int TILE = 16 * COARSE;

    /** Each corner of a fine cell weighs 1. */
    static final int COARSE_WEIGHT = 4 * COARSE * COARSE;

    static final int TILE_WEIGHT = 4 * TILE * TILE;

    private static final double COARSE_IN_PHI = 1.5;

    /**
     * @param phi the half-angle at the Earth's centre that the beam cuts on the shell, in radians
     * @param leastTiles so that a pattern which repeats very often still has enough cells for a distribution
     */
    static Cells of(Shell shell, Pattern pattern, double phi, int leastTiles) {
        double tile = COARSE_IN_PHI * phi * TILE / COARSE;
        double radiusKm = shell.members.stream()
                .mapToDouble(member -> min(member.orbit().lowestActiveRadiusKm(), shell.orbit.apogeeRadiusKm()))
                .min()
                .orElseThrow();
        double anomalySpan = 2 * PI / pattern.anomalyRepeats();
        double alongTiles = anomalySpan * shell.paceKm(radiusKm) / radiusKm / tile;
        if (shell.orbit.circular() && shell.orbit.highestLatitudeDeg() == 0) {
            return new Cells(0, anomalySpan, 1, (long) ceil(max(alongTiles, leastTiles)));
        }
        double nodeSpan = 2 * PI / pattern.nodeRepeats();
        double acrossTiles = nodeSpan / tile;
        double finer = max(1, sqrt(leastTiles / (acrossTiles * alongTiles)));
        return new Cells(nodeSpan, anomalySpan, (long) ceil(acrossTiles * finer), (long) ceil(alongTiles * finer));
    }

    /** Of all of them. It saturates where there are absurdly many. */
    long weight() {
        return (long) ((double) nodeTiles * (double) anomalyTiles * TILE_WEIGHT);
    }

    /** The side of a fine cell. */
    double nodeStep() {
        return nodeSpan / (double) (nodeTiles * TILE);
    }

    double anomalyStep() {
        return anomalySpan / (double) (anomalyTiles * TILE);
    }

    /** At a corner of the fine cells of a tile. */
    Turn turn(long tile, int column, int row) {
        long tileColumn = tile / anomalyTiles;
        return Turn.of(
                (double) (tileColumn * TILE + column) * nodeStep(),
                (double) (tile % anomalyTiles * TILE + row) * anomalyStep());
    }
}
