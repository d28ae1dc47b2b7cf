package org.epfd.simulation.internal.cells;

import static java.lang.Math.PI;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
import org.epfd.orbit.Orbit;
import org.epfd.plan.Source;
import org.epfd.simulation.internal.TrackSheet;
import org.jspecify.annotations.Nullable;

/**
 * Satellites that share an orbit, its rates, a mask and an exclusion zone, as one GSO earth station sees them. What one of them
 * contributes depends only on its place on their {@link TrackSheet}, so that is cut into {@link Cell}s, and a pass is a walk
 * along one row with no geometry at all. Rows are worked out when first met; threads may race to do so, and get the same.
 */
public final class EpfdMap {
    /** The columns of a band of rows outside which no satellite counts. */
    static final class Span {
        final int from;
        final int to;
        private final @Nullable Row[] rows = new Row[GRAIN];

        private Span(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    /**
     * One row of a span.
     *
     * @param tops for each grain of its columns, the highest {@link Cell#top}; negative if it is empty
     * @param topsOrNear the same, but the highest int where a satellite may be near the beam
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(int[] cells, int[] tops, int[] topsOrNear) {
        int columns() {
            return cells.length / 2;
        }
    }

    /** In columns: the most by which {@link VisibleSatellites} misplaces a satellite along a row. */
    private static final double MISPLACED = 4e-5;

    /** Bands have this many rows, and spans start and end at multiples of it. */
    static final int GRAIN = 8;

    /** Neighbouring cells share one plane if it is wrong by no more than this. */
    private static final double SHARED_DB = 0.002;

    /** A level part of a pattern can be just at the near-beam gain, and rounding must not lift its bound over that. */
    private static final double TIE = 1e-9;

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

    private final AtomicReferenceArray<Span @Nullable []> bands;

    /** Those that are known to have no span, which is most. */
    private final boolean[] idle;

    /**
     * @param columns about how many rows and columns it should have
     * @param leastGainDbi satellites at this gain or under are left out, unless they are near the beam
     */
    EpfdMap(Source<PfdMask> source, TrackSheet sheet, GsoStation station, double columns, double leastGainDbi) {
        this.station = station;
        this.sheet = sheet;
        orbit = source.orbit();
        mask = source.mask();
        offsetDb = mask.scalingDb(station.run.limit().bandwidthKhz()) - station.antenna.peakDbi();
        zoneDeg = source.zoneDeg().at(station.latDeg);
        zone = new ZoneTest(station.run.parameters().exclusion().angle(), zoneDeg, station.latDeg);
        nearBeamGainDbi = station.antenna.nearBeamGainDbi(zoneDeg);
        this.leastGainDbi = min(leastGainDbi, nearBeamGainDbi);
        side = GRAIN * (int) max(2, columns / GRAIN);
        bands = new AtomicReferenceArray<>(side / GRAIN);
        idle = new boolean[side / GRAIN];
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
        Span[] spans = bands.get(row / GRAIN);
        return spans != null ? spans : survey(row / GRAIN);
    }

    /**
     * How many revolutions on end, up to a limit, are known to meet no span.
     *
     * @param track of the first, in turns
     */
    int idleRevolutions(double track, int most) {
        // Whole turns overflow and are lost.
        long place = (long) ((track - floor(track)) * 0x1p62) << 2;
        long shift = (long) ((sheet.nodePerPhase - floor(sheet.nodePerPhase)) * 0x1p62) << 2;
        int count = 0;
        while (count < most && idle[(int) (((place >>> 32) * idle.length) >>> 32)]) {
            place += shift;
            count++;
        }
        return count;
    }

    private Span[] survey(int band) {
        BitSet live = new BitSet();
        survey(band, 0, side / GRAIN, live);
        List<Span> found = new ArrayList<>();
        for (int from = live.nextSetBit(0); from >= 0; from = live.nextSetBit(live.nextClearBit(from))) {
            found.add(new Span(GRAIN * from, GRAIN * live.nextClearBit(from)));
        }
        Span[] spans = found.toArray(Span[]::new);
        bands.set(band, spans);
        idle[band] = spans.length == 0;
        return spans;
    }

    private void survey(int band, int from, int to, BitSet live) {
        if (mayCount(positionKm(GRAIN * band, GRAIN, GRAIN * from, GRAIN * (to - from)))) {
            if (to - from == 1) {
                live.set(from);
            } else {
                survey(band, from, (from + to) / 2, live);
                survey(band, (from + to) / 2, to, live);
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

    private AffineVector positionKm(double row, double rowCount, double column, double columnCount) {
        return sheet.positionKm(row / side, rowCount / side, column / side, columnCount / side, MISPLACED / side);
    }

    Row row(Span span, int row) {
        Row known = span.rows[row % GRAIN];
        return known != null ? known : workOut(span, row);
    }

    private Row workOut(Span span, int row) {
        int[] cells = new int[2 * (span.to - span.from)];
        int[] tops = new int[(span.to - span.from) / GRAIN];
        int[] topsOrNear = new int[tops.length];
        for (int grain = 0; grain < tops.length; grain++) {
            workOut(row, span.from + GRAIN * grain, GRAIN, cells, GRAIN * grain);
            int top = -1;
            int flags = 0;
            for (int at = 2 * GRAIN * grain; at < 2 * GRAIN * (grain + 1); at += 2) {
                top = max(top, Cell.top(cells[at], cells[at + 1]));
                flags |= Cell.flags(cells[at], cells[at + 1]);
            }
            tops[grain] = flags == 0 ? -1 : top;
            topsOrNear[grain] = (flags & Cell.MAY_BE_NEAR) != 0 ? Integer.MAX_VALUE : tops[grain];
        }
        Row found = new Row(cells, tops, topsOrNear);
        span.rows[row % GRAIN] = found;
        return found;
    }

    /** Fills in the cells of some columns, but for the empty ones. */
    private void workOut(int row, int column, int count, int[] cells, int place) {
        Bounds bounds = bounds(positionKm(row, 1, column, count));
        if (bounds == null) {
            return;
        }
        Affine db = bounds.epfdDb;
        if (count == 1 || (db.error() <= SHARED_DB && Cell.sure(bounds.flags))) {
            for (int i = 0; i < count; i++) {
                double middle = db.middle() + db.perT() * (2 * i + 1 - count) / count;
                Cell.write(
                        new Affine(middle, db.perS(), db.perT() / count, db.error()),
                        bounds.flags,
                        cells,
                        2 * (place + i));
            }
        } else {
            int part = count > 2 && db.error() > 16 * SHARED_DB && Cell.sure(bounds.flags) ? 1 : (count + 3) / 4;
            for (int i = 0; i < count; i += part) {
                workOut(row, column + i, part, cells, place + i);
            }
        }
    }

    private record Bounds(Affine epfdDb, int flags) {}

    /** Null if no satellite there counts. */
    private @Nullable Bounds bounds(AffineVector positionKm) {
        if (!(positionKm.reach() < Double.POSITIVE_INFINITY)) {
            return new Bounds(Affine.UNKNOWN, Cell.MAY_SERVE | Cell.MAY_BE_NEAR);
        }
        AffineSight sight = new AffineSight(station.stationKm, positionKm);
        Interval radiusKm = orbit.circular()
                ? Interval.around(orbit.semiMajorKm(), 0)
                : positionKm.length().range();
        Interval elevationDeg = sight.elevationDeg().range();
        if (elevationDeg.high() < 0 || !orbit.transmitsAt(radiusKm.high())) {
            return null;
        }
        Affine gainDbi = station.antenna.gainDbi(station.pointing, sight);
        Affine nearness = station.wholeZone ? offArcDeg(sight).times(-1).plus(zoneDeg) : gainDbi.plus(-nearBeamGainDbi);
        int flags = (nearness.high() > 0 ? Cell.MAY_BE_NEAR : 0) | (nearness.low() > TIE ? Cell.SURELY_NEAR : 0);
        if (gainDbi.high() > leastGainDbi) {
            flags |= serving(sight, elevationDeg);
        }
        if (elevationDeg.low() <= 0 || !orbit.transmitsAt(radiusKm.low())) {
            flags &= Cell.MAY_SERVE | Cell.MAY_BE_NEAR;
        }
        return flags == 0 ? null : new Bounds(mask.pfdDb(sight).plus(gainDbi).plus(offsetDb), flags);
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
