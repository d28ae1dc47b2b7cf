package org.epfd.simulation.internal.cells;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.geometry.internal.Affine;
import org.epfd.geometry.internal.AffineSight;
import org.epfd.geometry.internal.AffineVector;
import org.epfd.mask.Curve;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Source;
import org.epfd.simulation.internal.TrackSheet;
import org.jspecify.annotations.Nullable;

/**
 * Satellites that share an orbit, its rates, a mask and an exclusion zone, as one GSO earth station sees them. What one of them
 * contributes depends only on its place on their {@link TrackSheet}, so that is cut into {@link Cell}s, and a pass is a walk
 * along one row with no geometry at all. Rows and cells are worked out when first met, and a cell that often leaves a step in
 * doubt is divided. Threads may race to do so: any cell that they write is true, so they change the work and never a result.
 */
public final class EpfdMap {
    /** The columns of a row outside which no satellite counts, and their cells. */
    static final class Span {
        final int from;
        final int to;
        final long[] cells;

        /** Once all its cells are known: their highest top, and whether any may be near the beam. */
        private volatile int top = Integer.MIN_VALUE;

        private boolean near;

        private Span(int from, int to) {
            this.from = from;
            this.to = to;
            cells = new long[to - from];
        }
    }

    private static final int MOST_COLUMNS = 4096;
    private static final int FEWEST_COLUMNS = 16;

    /** Spans start and end at multiples of this. */
    private static final int GRAIN = 4;

    private static final int MOST_DIVISIONS = Integer.getInteger("div",4);

    public final PfdMask mask;

    /** Takes pfd plus gain to epfd in the limit's bandwidth. */
    public final double offsetDb;

    final double nearBeamGainDbi;
    final ZoneTest zone;
    public final Orbit orbit;
    final TrackSheet sheet;

    /** The number of rows, and of columns. */
    final int side;

    private final GsoStation station;
    private final double zoneDeg;
    private final double leastGainDbi;

    private final CellStore store;
    private final AtomicReferenceArray<Span @Nullable []> rows;

    /**
     * @param cellTurn about the angle that a cell overhead spans
     * @param leastGainDbi satellites at this gain or under are left out, unless they are near the beam
     */
    public EpfdMap(
            Source<PfdMask> source,
            Motion motion,
            GsoStation station,
            double cellTurn,
            double leastGainDbi,
            CellStore store) {
        this.station = station;
        this.store = store;
        orbit = source.orbit();
        mask = source.mask();
        offsetDb = mask.scalingDb(station.run.limit().bandwidthKhz()) - station.antenna.peakDbi();
        zoneDeg = source.zoneDeg().at(station.latDeg);
        zone = new ZoneTest(station.run.parameters().exclusion().angle(), zoneDeg, station.latDeg);
        nearBeamGainDbi = station.antenna.nearBeamGainDbi(zoneDeg);
        this.leastGainDbi = min(leastGainDbi, nearBeamGainDbi);
        double runS = (double) station.lastStep() * station.plan.stepSeconds();
        sheet = new TrackSheet(motion, runS);
        side = GRAIN * (int) (max(FEWEST_COLUMNS, min(MOST_COLUMNS, 2 * PI * sheet.pace() / cellTurn)) / GRAIN);
        rows = new AtomicReferenceArray<>(side);
    }

    /** No satellite that is left out gives more, in dB. */
    double leftOutDb() {
        return mask.tables().values().stream()
                        .mapToDouble(table -> IntStream.range(0, table.axis().size())
                                .mapToDouble(row -> table.row(row).highest())
                                .max()
                                .orElseThrow())
                        .max()
                        .orElseThrow()
                + leastGainDbi
                + offsetDb;
    }

    /** In the order of their columns. */
    Span[] spans(int row) {
        Span[] spans = rows.get(row);
        return spans != null ? spans : survey(row);
    }

    private Span[] survey(int row) {
        BitSet live = new BitSet();
        survey(row, 0, side / GRAIN, live);
        List<Span> found = new ArrayList<>();
        for (int from = live.nextSetBit(0); from >= 0; from = live.nextSetBit(live.nextClearBit(from))) {
            int to = live.nextClearBit(from);
            found.add(new Span(GRAIN * from, GRAIN * to));
        }
        Span[] spans = found.toArray(Span[]::new);
        rows.set(row, spans);
        return spans;
    }

    private void survey(int row, int from, int to, BitSet live) {
        if (mayCount(positionKm(row, 1, GRAIN * from, GRAIN * (to - from)))) {
            if (to - from == 1) {
                live.set(from);
            } else {
                survey(row, from, (from + to) / 2, live);
                survey(row, (from + to) / 2, to, live);
            }
        }
    }

    /** A quick test, by the ball that holds the positions. */
    private boolean mayCount(AffineVector positionKm) {
        Vector line = positionKm.middle().minus(station.stationKm);
        double reachKm = positionKm.reach();
        if (!(reachKm < line.length())) {
            return true;
        }
        double turn = Angles.asin(reachKm / line.length());
        double highestDeg = toDegrees(PI / 2 - line.angleTo(station.stationKm) + turn);
        if (highestDeg < 0 || !orbit.transmitsAt(positionKm.middle().length() + reachKm)) {
            return false;
        }
        if (station.wholeZone && zoneDeg > 0) {
            return true;
        }
        double neededDbi = station.coFrequency > 0 && highestDeg >= station.minElevation.lowestDeg()
                ? leastGainDbi
                : nearBeamGainDbi;
        return neededDbi == Double.NEGATIVE_INFINITY
                || station.antenna.highestGainDbi(station.pointing, line.unit(), turn) > neededDbi;
    }

    /** Over some rows and columns, which may be fractions. */
    private AffineVector positionKm(double row, double rowCount, double column, double columnCount) {
        return sheet.positionKm(row / side, rowCount / side, column / side, columnCount / side);
    }

    /**
     * What is known of a satellite: an entry of {@link StepBounds} without the satellite's number, or {@link StepBounds#NOTHING} if its
     * cell is {@link Cell#under} a level.
     *
     * @param track with phase, in rows and in columns of the span, with 32 bits of fraction
     */
    long read(Span span, long track, long phase, int level) {
        long[] cells = span.cells;
        int place = (int) (phase >> 32);
        int s = (int) track;
        int t = (int) phase;
        for (int divisions = 0; ; divisions++) {
            long cell = Cell.get(cells, place);
            if (cell == Cell.UNKNOWN) {
                cell = workOut(span, track, phase, divisions);
                Cell.set(cells, place, cell);
            }
            if (Cell.under(cell, level)) {
                return StepBounds.NOTHING;
            }
            if (!Cell.isDivided(cell)) {
                return Cell.entry(cell, s, t);
            }
            cells = store.page(Cell.address(cell));
            place = CellStore.place(cell, s, t);
            s <<= 2;
            t <<= 2;
        }
    }

    /** The highest {@link Cell#top} in a span. */
    int top(Span span, long track) {
        int top = span.top;
        if (top == Integer.MIN_VALUE) {
            for (int place = 0; place < span.cells.length; place++) {
                read(span, track, (long) place << 32, Cell.CEILING); // Works the cell out.
                top = max(top, Cell.top(Cell.get(span.cells, place)));
                if ((Cell.flags(Cell.get(span.cells, place)) & Cell.MAY_BE_NEAR) != 0) {
                    span.near = true;
                }
            }
            span.top = top;
        }
        return top;
    }

    /** False only if every cell of a span is {@link Cell#under} a level. */
    boolean mayReach(Span span, long track, int level) {
        if (level == 0) {
            return true;
        }
        top(span, track);
        return span.near || span.top >= min(level, Cell.CEILING);
    }

    /** Divides the cell that {@link #read} ends in. */
    public void divide(Span span, long track, long phase) {
        long[] cells = span.cells;
        int place = (int) (phase >> 32);
        for (int divisions = 0; divisions < MOST_DIVISIONS; divisions++) {
            long cell = Cell.get(cells, place);
            if (!Cell.isDivided(cell)) {
                int address = cell == Cell.UNKNOWN || cell == Cell.EMPTY ? -1 : store.claim();
                if (address >= 0) {
                    Cell.set(cells, place, Cell.divided(cell, address));
                }
                return;
            }
            cells = store.page(Cell.address(cell));
            place = CellStore.place(cell, (int) track << (2 * divisions), (int) phase << (2 * divisions));
        }
    }

    private long workOut(Span span, long track, long phase, int divisions) {
        int shift = 32 - 2 * divisions;
        double size = 1.0 / (1 << (2 * divisions));
        AffineVector positionKm =
                positionKm((double) (track >> shift) * size, size, span.from + (double) (phase >> shift) * size, size);
        if (!(positionKm.reach() < Double.POSITIVE_INFINITY)) {
            return Cell.of(Affine.UNKNOWN, Cell.MAY_SERVE | Cell.MAY_BE_NEAR);
        }
        AffineSight sight = new AffineSight(station.stationKm, positionKm);
        Interval radiusKm = orbit.circular()
                ? Interval.around(orbit.semiMajorKm(), 0)
                : positionKm.length().range();
        Interval elevationDeg = sight.elevationDeg().range();
        if (elevationDeg.high() < 0 || !orbit.transmitsAt(radiusKm.high())) {
            return Cell.EMPTY;
        }
        Affine gainDbi = station.antenna.gainDbi(station.pointing, sight);
        Affine nearness = station.wholeZone ? offArcDeg(sight).times(-1).plus(zoneDeg) : gainDbi.plus(-nearBeamGainDbi);
        int flags = (nearness.high() > 0 ? Cell.MAY_BE_NEAR : 0) | (nearness.low() > 0 ? Cell.SURELY_NEAR : 0);
        if (gainDbi.high() > leastGainDbi) {
            flags |= serving(sight, elevationDeg);
        }
        if (elevationDeg.low() <= 0 || !orbit.transmitsAt(radiusKm.low())) {
            flags &= Cell.MAY_SERVE | Cell.MAY_BE_NEAR;
        }
        return flags == 0 ? Cell.EMPTY : Cell.of(mask.pfdDb(sight).plus(gainDbi).plus(offsetDb), flags);
    }

    private Affine offArcDeg(AffineSight sight) {
        return zoneDeg > 0
                ? sight.offArcDeg(station.run.parameters().exclusion().angle())
                : Affine.constant(0);
    }

    private int serving(AffineSight sight, Interval elevationDeg) {
        Curve least = station.minElevation.byAzimuth();
        Interval azimuthDeg =
                least.flat() ? new Interval(0, 360) : sight.azimuthDeg().range();
        if (azimuthDeg.low() < 0 || azimuthDeg.high() > 360) {
            azimuthDeg = new Interval(0, 360);
        }
        if (station.coFrequency == 0 || elevationDeg.high() < least.lowest(azimuthDeg)) {
            return 0;
        }
        Affine offArcDeg = offArcDeg(sight);
        if (offArcDeg.high() < zoneDeg) {
            return 0;
        }
        return elevationDeg.low() > least.highest(azimuthDeg) && offArcDeg.low() >= zoneDeg
                ? Cell.MAY_SERVE | Cell.SURELY_SERVES
                : Cell.MAY_SERVE;
    }
}
