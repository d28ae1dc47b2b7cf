package org.epfd.analytic.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.epfd.analytic.internal.Cells.COARSE;
import static org.epfd.analytic.internal.Cells.TILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;

/**
 * Works out one tile after another, on one thread. A cell is halved both ways, down to the fine size, wherever a satellite is
 * nearly in line, and wherever a rare level changes across it, which covers the edge of the zone (S.1503-1 D6.4, D6.5).
 * Between the in-line cells and the coarse ones lies a ring of a middle size. A cell's probability goes to the epfd at its centre,
 * or is shared among its corners if they agree or it is fine.
 */
final class Tile {
    private static final int CORNERS = TILE + 1;

    /** The side, in fine cells, of a square of coarse ones that share a list of the satellites that can count. */
    private static final int BLOCK = 4 * COARSE;

    private final Cells cells;
    private final Instant instant;
    private final double inLineKm;
    private final int rareBin;

    /** By corner: the tile that it was last worked out for, and what was found. */
    private final long[] known = new long[CORNERS * CORNERS];

    private final int[] bins = new int[known.length];
    private final float[] missesKm2 = new float[known.length];
    private long tile;

    /**
     * @param inLineKm a satellite this near to an interfering line is nearly in line
     * @param rareBin the bins above it are rare
     */
    Tile(Cells cells, Instant instant, double inLineKm, int rareBin) {
        this.cells = cells;
        this.instant = instant;
        this.inLineKm = inLineKm;
        this.rareBin = rareBin;
        Arrays.fill(known, -1);
    }

    void add(long number, Histogram histogram) {
        tile = number;
        instant.narrow(cells.turn(tile, TILE / 2, TILE / 2), reachKm(TILE));
        for (int column = 0; column < TILE; column += BLOCK) {
            for (int row = 0; row < TILE; row += BLOCK) {
                addBlock(column, row, histogram);
            }
        }
    }

    private void addBlock(int firstColumn, int firstRow, Histogram histogram) {
        narrow(firstColumn, firstRow, BLOCK);
        List<Integer> divided = new ArrayList<>();
        for (int column = firstColumn; column < firstColumn + BLOCK; column += COARSE) {
            for (int row = firstRow; row < firstRow + BLOCK; row += COARSE) {
                if (!addWhole(column, row, COARSE, histogram)) {
                    divided.add(column * TILE + row);
                }
            }
        }
        for (int cell : divided) {
            narrow(cell / TILE, cell % TILE, COARSE);
            addParts(cell / TILE, cell % TILE, COARSE, histogram);
        }
    }

    private void narrow(int column, int row, int side) {
        instant.narrowWithin(cells.turn(tile, column + side / 2, row + side / 2), reachKm(side));
    }

    /** The corner of the last tile that has the highest bin, numbered along the rows of each column. */
    int highestCorner() {
        int best = 0;
        for (int corner = 1; corner < known.length; corner++) {
            best = known[corner] == tile && bins[corner] > bins[best] ? corner : best;
        }
        return best;
    }

    static int corners() {
        return CORNERS * CORNERS;
    }

    static Shell.Turn turn(Cells cells, long tile, int corner) {
        return cells.turn(tile, corner / CORNERS, corner % CORNERS);
    }

    private void addParts(int column, int row, int side, Histogram histogram) {
        int half = side / 2;
        for (int part = 0; part < 4; part++) {
            int partColumn = column + part / 2 * half;
            int partRow = row + part % 2 * half;
            if (!addWhole(partColumn, partRow, half, histogram)) {
                addParts(partColumn, partRow, half, histogram);
            }
        }
    }

    /** False if the cell must be divided. */
    private boolean addWhole(int column, int row, int side, Histogram histogram) {
        int a = corner(column, row);
        int b = corner(column, row + side);
        int c = corner(column + side, row);
        int d = corner(column + side, row + side);
        int highest = max(max(bins[a], bins[b]), max(bins[c], bins[d]));
        int lowest = min(min(bins[a], bins[b]), min(bins[c], bins[d]));
        double missKm2 = min(min(missesKm2[a], missesKm2[b]), min(missesKm2[c], missesKm2[d]));
        boolean steep = side > 1 && lowest + 1 < highest;
        if ((steep && (highest > rareBin || onFlank(side, missKm2))) || (side > 1 && inLine(side, missKm2))) {
            return false;
        }
        long weight = (long) side * side;
        if (steep) {
            // Beside a divided cell its corners would lean towards that cell's levels.
            histogram.add(bins[corner(column + side / 2, row + side / 2)], 4 * weight);
        } else {
            histogram.add(bins[a], weight);
            histogram.add(bins[b], weight);
            histogram.add(bins[c], weight);
            histogram.add(bins[d], weight);
        }
        return true;
    }

    /** The region is 5 φ across, and its cells at most φ/10. */
    private boolean inLine(int side, double missKm2) {
        return missKm2 < inLineKm * inLineKm && reachKm(side) > inLineKm / 25;
    }

    /**
     * A slant beam is wider than φ, so the main lobe reaches past the region of fine cells. The centres of coarse cells there
     * would all lie well down its flank, and the levels just outside the region would get too little of the probability.
     */
    private boolean onFlank(int side, double missKm2) {
        return missKm2 < 4 * inLineKm * inLineKm && side > COARSE / 4;
    }

    /** From the middle of a cell to anywhere in it. */
    private double reachKm(int side) {
        return instant.shell.reachKm(cells.nodeStep() * side / 2, cells.anomalyStep() * side / 2);
    }

    private int corner(int column, int row) {
        // A ring does not change with the node.
        int across = cells.nodeSpan() == 0 ? 0 : column;
        int corner = across * CORNERS + row;
        if (known[corner] != tile) {
            known[corner] = tile;
            bins[corner] = Bins.of(instant.power(cells.turn(tile, across, row)));
            missesKm2[corner] = (float) instant.missKm2;
        }
        return corner;
    }
}
