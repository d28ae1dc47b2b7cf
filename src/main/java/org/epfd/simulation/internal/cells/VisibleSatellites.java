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
 * The satellites that may count at a GSO earth station, with bounds on their levels, for a block of steps at a time. A satellite
 * costs nothing until the step at which it next meets a span of its map. One instance serves one thread.
 */
public final class VisibleSatellites {
    public static final int BLOCK = 512;

    /** The most revolutions that are searched ahead at once for one that meets a span. */
    private static final int REVOLUTIONS_AHEAD = 256;

    private static final int HORIZON_STEPS = 4 * BLOCK;
    private static final double FRACTION = 0x1p32;

    /** Steps from {@code from} to {@code to - 1} of the block, in which a satellite walks along a span. Used again and again. */
    private static final class Pass {
        int satellite;
        int from;
        int to;

        /** With 32 bits of fraction: its place across the row, and its column in the span at step 0 of the block. */
        int across;

        long origin;
        long perStep;
        EpfdMap.@Nullable Row row;
    }

    public final SingleEntryEpfd look;
    private final EpfdMaps maps;
    private final double stepSeconds;

    /** In the order of {@link EpfdMaps#satellites}: the step before which each is known not to count. */
    private final long[] idleUntil;

    /** The places in that of the satellites that are not idle up to a horizon, so that a block need not try them all. */
    private final int[] due;

    private int dueCount;
    private long horizon;

    private Pass[] passes = new Pass[0];
    private int passCount;
    private long firstStep;
    private int steps;
    private double stepsDone;

    /** Each step's entries of {@link StepBounds}, so many apart. */
    private int stride = 7;

    private long[] entries = new long[BLOCK * stride];
    private final int[] counts = new int[BLOCK + 1];

    /** For each step, the level under which a satellite that is not near the beam is left out. */
    private final int[] floors = new int[BLOCK];

    private final boolean onePlace;

    /** The steps of the pass in hand that may count. */
    private final int[] picked = new int[BLOCK];

    /** @param onePlace whether a satellite may be left out because one that surely serves is stronger */
    public VisibleSatellites(GsoStation station, EpfdMaps maps, boolean onePlace) {
        this.onePlace = onePlace;
        this.maps = maps;
        look = new SingleEntryEpfd(station, maps);
        stepSeconds = station.plan.stepSeconds();
        idleUntil = new long[maps.satellites.length];
        due = new int[idleUntil.length];
    }

    /** Finds the passes of at most a block of steps. It is quickest if they follow the last. */
    public void moveTo(long from, int count) {
        if (from < firstStep + steps) {
            Arrays.fill(idleUntil, 0);
            horizon = 0;
        }
        firstStep = from;
        steps = count;
        stepsDone += count;
        passCount = 0;
        long end = from + count;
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
        if (passCount == passes.length) {
            passes = Arrays.copyOf(passes, 2 * passCount + 16);
            Arrays.setAll(passes, i -> i < passCount ? passes[i] : new Pass());
        }
        Pass pass = passes[passCount++];
        pass.satellite = satellite;
        pass.row = row;
        pass.across = across;
        long phase = min(((long) row.cells().length << 32) - 1, (long) (column * FRACTION));
        pass.perStep = max(1, (long) (min(columnsPerStep, 1 << 20) * FRACTION));
        pass.from = (int) (step - firstStep);
        pass.origin = phase - pass.from * pass.perStep;
        pass.to = (int) min(
                end - firstStep, pass.from + (((long) row.cells().length << 32) - 1 - phase) / pass.perStep + 1);
        return firstStep + pass.to;
    }

    /** Lists, for some steps of the block, the satellites that may be near the beam, or serve and reach a level. */
    public void list(int from, int to, int level) {
        Arrays.fill(counts, from, to, 0);
        Arrays.fill(floors, from, to, min(level, Cell.CEILING));
        for (int i = 0; i < passCount; i++) {
            Pass pass = passes[i];
            EpfdMap.Row row = Objects.requireNonNull(pass.row);
            if (pass.from < to && pass.to > from && (row.near() || row.top() >= min(level, Cell.CEILING))) {
                walk(pass, max(from, pass.from), min(to, pass.to));
            }
        }
    }

    /** The most satellites that any step of the block has. It spoils what was listed. */
    public int mostAtOnce() {
        Arrays.fill(counts, 0);
        for (int i = 0; i < passCount; i++) {
            counts[passes[i].from]++;
            counts[passes[i].to]--;
        }
        int most = 0;
        for (int k = 0, now = 0; k < steps; k++) {
            now += counts[k];
            most = max(most, now);
        }
        return most;
    }

    /** Lists, for the whole block, at least the satellites that count and reach a level, whether or not they are near the beam. */
    public void listAbove(int level) {
        Arrays.fill(counts, 0);
        Arrays.fill(floors, 0);
        int least = min(level, Cell.CEILING);
        for (int i = 0; i < passCount; i++) {
            Pass pass = passes[i];
            EpfdMap.Row row = Objects.requireNonNull(pass.row);
            if (row.top() < least) {
                continue;
            }
            for (int k = pass.from; k < pass.to; k++) {
                long phase = pass.origin + k * pass.perStep;
                long cell = row.cells()[(int) (phase >> 32)];
                if (Cell.top(cell) >= least) {
                    enter(k, Cell.entry(cell, pass.across, (int) phase) | StepBounds.number(pass.satellite));
                }
            }
        }
    }

    /** The steps that may count are picked with no branch, since one that is mispredicted costs as much as the rest of a step. */
    private void walk(Pass pass, int from, int to) {
        long[] cells = Objects.requireNonNull(pass.row).cells();
        long origin = pass.origin;
        long perStep = pass.perStep;
        int count = 0;
        for (int k = from; k < to; k++) {
            picked[count] = k;
            count += Cell.reachesBit(cells[(int) ((origin + k * perStep) >> 32)], floors[k]);
        }
        long number = StepBounds.number(pass.satellite);
        int across = pass.across;
        for (int i = 0; i < count; i++) {
            long phase = origin + picked[i] * perStep;
            enter(picked[i], Cell.entry(cells[(int) (phase >> 32)], across, (int) phase) | number);
        }
    }

    private void enter(int k, long entry) {
        int count = counts[k];
        if (count == stride) {
            widen();
        }
        entries[k * stride + count] = entry;
        counts[k] = count + 1;
        if (onePlace) {
            floors[k] = max(floors[k], min(Cell.CEILING, StepBounds.surelyServesAt(entry)));
        }
    }

    private void widen() {
        int wider = (stride + stride / 2) | 1; // An odd stride spreads the steps over the cache.
        long[] moved = new long[BLOCK * wider];
        for (int k = 0; k < BLOCK; k++) {
            System.arraycopy(entries, k * stride, moved, k * wider, counts[k]);
        }
        entries = moved;
        stride = wider;
    }

    /** The first step of the block from this one on at which a satellite was last listed, or else its end. */
    public int nextListed(int from) {
        for (int k = from; k < steps; k++) {
            if (counts[k] > 0) {
                return k;
            }
        }
        return steps;
    }

    /** Shows a step of the block, as it was last listed. */
    public void show(int k, StepBounds bounds) {
        bounds.load(firstStep + k, entries, k * stride, counts[k]);
    }

    /** Shows all that may count at any step, moving to its block if need be. */
    public void showAll(long step, StepBounds bounds) {
        if (step < firstStep || step >= firstStep + steps) {
            moveTo(step - step % BLOCK, BLOCK);
            list(0, BLOCK, 0);
        }
        show((int) (step - firstStep), bounds);
    }
}
