package org.epfd.simulation.internal.cells;

import static java.lang.Math.PI;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The passes of the satellites along the rows of their maps, for a block of steps at a time. A satellite costs nothing until the
 * step at which it next meets a span. One instance serves one thread.
 */
final class Passes {
    /** The most revolutions that are searched ahead at once for one that meets a span. */
    private static final int REVOLUTIONS_AHEAD = 256;

    private static final int HORIZON_STEPS = 4 * VisibleSatellites.BLOCK;
    private static final double FRACTION = 0x1p32;

    /** Steps from {@code from} to {@code to - 1} of the block, in which a satellite walks along a span. Used again and again. */
    static final class Pass {
        int satellite;
        int from;
        int to;

        /** Its place across the row, as {@link Cell#highest} takes it. */
        int across;

        long perStep;
        private long origin;
        private double stepsPerColumn;
        private EpfdMap.@Nullable Row row;

        EpfdMap.Row row() {
            return Objects.requireNonNull(row);
        }

        /** In the span, with 32 bits of fraction. */
        long column(int k) {
            return origin + k * perStep;
        }

        /** Its first step in or past a column, or else its end. */
        int stepAt(int column) {
            long place = (long) column << 32;
            int k = (int) max(from, min(to, (long) ((double) (place - origin) / FRACTION * stepsPerColumn)));
            while (k < to && column(k) < place) {
                k++;
            }
            return k;
        }
    }

    long firstStep;
    int steps;
    int count;

    private final EpfdMaps maps;
    private final double stepSeconds;

    /** In the order of {@link EpfdMaps#satellites}: the step before which each is known not to count. */
    private final long[] idleUntil;

    /** The places in that of the satellites that are not idle up to a horizon, so that a block need not try them all. */
    private final int[] due;

    private int dueCount;
    private long horizon;

    private Pass[] passes = new Pass[0];
    private double stepsDone;

    Passes(EpfdMaps maps, double stepSeconds) {
        this.maps = maps;
        this.stepSeconds = stepSeconds;
        idleUntil = new long[maps.satellites.length];
        due = new int[idleUntil.length];
    }

    Pass get(int number) {
        return passes[number];
    }

    void moveTo(long from, int length) {
        if (from < firstStep + steps) {
            Arrays.fill(idleUntil, 0);
            horizon = 0;
        }
        firstStep = from;
        steps = length;
        stepsDone += length;
        count = 0;
        long end = from + length;
        if (end > horizon) {
            horizon = from + HORIZON_STEPS;
            dueCount = 0;
            for (int i = 0; i < idleUntil.length; i++) {
                due[dueCount] = i;
                dueCount += (int) ((idleUntil[i] - horizon) >>> 63);
            }
        }
        for (int n = 0; n < dueCount; n++) {
            int i = due[n];
            if (idleUntil[i] < end) {
                idleUntil[i] = follow(maps.satellites[i], max(from, idleUntil[i]), end);
            }
        }
    }

    /** Lists a satellite's passes up to a step, and returns the step from which it must be followed next. */
    private long follow(int satellite, long step, long end) {
        EpfdMap map = maps.of(satellite);
        int side = map.side;
        double turnsPerStep = map.sheet.phaseRate * stepSeconds / (2 * PI);
        double stepsPerColumn = 1 / (turnsPerStep * side);
        while (step < end) {
            double turns = maps.firstPhase[satellite] + turnsPerStep * (double) step;
            double revolution = floor(turns);
            double column = (turns - revolution) * side;
            long track = track(map, satellite, revolution);
            EpfdMap.Span span = null;
            for (EpfdMap.Span next : map.spans((int) (track >> 32))) {
                span = span == null && column < next.to ? next : span;
            }
            if (span != null && column >= span.from) {
                step = add(
                        satellite,
                        map.row(span, (int) (track >> 32)),
                        (int) track,
                        column - span.from,
                        turnsPerStep * side,
                        step,
                        end);
                continue;
            }
            double columns = span == null ? idleColumns(map, satellite, revolution) : span.from;
            step += max(1, (long) ceil((columns - column) * stepsPerColumn - 1e-3)); // Early rather than late.
        }
        return step;
    }

    private long track(EpfdMap map, int satellite, double revolution) {
        double turns = maps.firstTrack[satellite] + map.sheet.nodePerPhase * revolution;
        long rows = (long) ((turns - floor(turns)) * map.side * FRACTION);
        return rows >> 32 == map.side ? rows - 1 : rows;
    }

    /** From the start of a revolution to the first span of a later one, or less. It looks further as more steps are asked for. */
    private double idleColumns(EpfdMap map, int satellite, double revolution) {
        int most = (int) min(REVOLUTIONS_AHEAD, stepsDone * map.sheet.phaseRate * stepSeconds);
        int ahead =
                1 + map.idleRevolutions(maps.firstTrack[satellite] + map.sheet.nodePerPhase * (revolution + 1), most);
        EpfdMap.Span[] spans = map.spans((int) (track(map, satellite, revolution + ahead) >> 32));
        return (double) ahead * map.side + (spans.length > 0 ? spans[0].from : map.side);
    }

    /** Returns the step after the pass. */
    private long add(
            int satellite, EpfdMap.Row row, int across, double column, double columnsPerStep, long step, long end) {
        if (count == passes.length) {
            passes = Arrays.copyOf(passes, 2 * count + 16);
            Arrays.setAll(passes, i -> i < count ? passes[i] : new Pass());
        }
        Pass pass = passes[count++];
        pass.satellite = satellite;
        pass.row = row;
        pass.across = (across >>> 16) - (1 << 15);
        long phase = min(((long) row.columns() << 32) - 1, (long) (column * FRACTION));
        pass.perStep = max(1, (long) (min(columnsPerStep, 1 << 20) * FRACTION));
        pass.stepsPerColumn = FRACTION / (double) pass.perStep;
        pass.from = (int) (step - firstStep);
        pass.origin = phase - pass.from * pass.perStep;
        pass.to = (int) min(end - firstStep, pass.from + (((long) row.columns() << 32) - 1 - phase) / pass.perStep + 1);
        return firstStep + pass.to;
    }
}
