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
    public static final int BLOCK = 256;

    /** Dividing a cell costs about as much as this many exact looks, so one in so many divides the cell that called for it. */
    private static final int LOOKS_PER_DIVISION = Integer.getInteger("lpd",100);

    /** The most revolutions that are searched ahead at once for one that meets a span. */
    private static final int REVOLUTIONS_AHEAD = 32;

    private static final int HORIZON_STEPS = 8 * BLOCK;
    private static final double FRACTION = 0x1p32;

    /** Steps from {@code from} to {@code to - 1} of the block, in which a satellite walks along a span. Used again and again. */
    private static final class Pass {
        int satellite;
        int from;
        int to;

        /** As {@link EpfdMap#read} has them; the phase is that at the first step. */
        long track;

        long phase;
        long phasePerStep;
        EpfdMap.@Nullable Span span;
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
    private int looks;

    /** Each step's entries of {@link StepBounds}, so many apart. */
    private int stride = 7;

    private long[] entries = new long[BLOCK * stride];
    private final int[] counts = new int[BLOCK];

    /** For each step, the level under which a satellite that is not near the beam is left out. */
    private final int[] floors = new int[BLOCK];

    private final boolean onePlace;

    /** Of the pass in hand: the steps that may count, their cells, and by how many bits those are finer than the row's own. */
    private final int[] picked = new int[BLOCK];

    private final long[] found = new long[BLOCK];
    private final int[] shifts = new int[BLOCK];

    /** The places in those of the cells that are divided. */
    private final int[] divided = new int[BLOCK];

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
                step = add(satellite, span, track, column, turnsPerStep * side, step, end);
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

    /** From the start of a revolution to the first span of a later one. */
    private double idleColumns(EpfdMap map, int satellite, double revolution) {
        for (int ahead = 1; ahead < REVOLUTIONS_AHEAD; ahead++) {
            EpfdMap.Span[] spans = map.spans((int) (track(map, satellite, revolution + ahead) >> 32));
            if (spans.length > 0) {
                return ahead * map.side + spans[0].from;
            }
        }
        return REVOLUTIONS_AHEAD * map.side;
    }

    /** Returns the step after the pass. */
    private long add(
            int satellite, EpfdMap.Span span, long track, double column, double columnsPerStep, long step, long end) {
        if (passCount == passes.length) {
            passes = Arrays.copyOf(passes, 2 * passCount + 16);
            Arrays.setAll(passes, i -> i < passCount ? passes[i] : new Pass());
        }
        Pass pass = passes[passCount++];
        pass.satellite = satellite;
        pass.span = span;
        pass.track = track;
        pass.phase = (long) ((column - span.from) * FRACTION);
        pass.phasePerStep = max(1, (long) (min(columnsPerStep, 1 << 20) * FRACTION));
        long left = ((long) (span.to - span.from) << 32) - 1 - pass.phase;
        pass.from = (int) (step - firstStep);
        pass.to = (int) min(end - firstStep, pass.from + left / pass.phasePerStep + 1);
        return firstStep + pass.to;
    }

    /** Lists, for some steps of the block, the satellites that may be near the beam, or serve and reach a level. */
    public void list(int from, int to, int level) {
        Arrays.fill(counts, from, to, 0);
        Arrays.fill(floors, from, to, min(level, Cell.CEILING));
        for (int i = 0; i < passCount; i++) {
            Pass pass = passes[i];
            if (pass.from < to && pass.to > from && maps.of(pass.satellite).mayReach(Objects.requireNonNull(pass.span), pass.track, level)) {
                walk(pass, max(from, pass.from), min(to, pass.to));
            }
        }
    }

    /** No step of the block has more satellites. */
    public int passCount() {
        return passCount;
    }

    /** Lists, for the whole block, at least the satellites that count and reach a level, whether or not they are near the beam. */
    public void listAbove(int level) {
        Arrays.fill(counts, 0);
        Arrays.fill(floors, 0);
        int least = min(level, Cell.CEILING);
        for (int i = 0; i < passCount; i++) {
            Pass pass = passes[i];
            EpfdMap.Span span = Objects.requireNonNull(pass.span);
            EpfdMap map = maps.of(pass.satellite);
            if (map.top(span, pass.track) >= least) {
                long phase = pass.phase;
                for (int k = pass.from; k < pass.to; k++, phase += pass.phasePerStep) {
                    if (Cell.top(Cell.get(span.cells, (int) (phase >> 32))) >= least) {
                        long entry = map.read(span, pass.track, phase, 0);
                        if (entry != StepBounds.NOTHING) {
                            enter(k, entry | StepBounds.number(pass.satellite), 1);
                        }
                    }
                }
            }
        }
    }

    /**
     * Each loop picks out, with no branch, the steps that the next one must see to. A mispredicted branch costs as much as the
     * rest of a step, and would make each read of a divided cell wait for the last.
     */
    private void walk(Pass pass, int from, int to) {
        EpfdMap map = maps.of(pass.satellite);
        EpfdMap.Span span = Objects.requireNonNull(pass.span);
        long perStep = pass.phasePerStep;
        long origin = pass.phase - pass.from * perStep;
        int count = pick(span.cells, origin, perStep, from, to);
        int deeper = 0;
        for (int i = 0; i < count; i++) {
            long cell = Cell.get(span.cells, (int) ((origin + picked[i] * perStep) >> 32));
            found[i] = cell;
            shifts[i] = 0;
            divided[deeper] = i;
            deeper += Cell.dividedBit(cell);
        }
        for (int shift = 0; deeper > 0; shift += 2) {
            deeper = descend(deeper, shift, (int) pass.track, (int) origin, (int) perStep);
        }
        long number = StepBounds.number(pass.satellite);
        for (int i = 0; i < count; i++) {
            int k = picked[i];
            long cell = found[i];
            long phase = origin + k * perStep;
            if (cell == Cell.UNKNOWN) {
                long entry = map.read(span, pass.track, phase, floors[k]);
                enter(k, entry | number, entry == StepBounds.NOTHING ? 0 : 1);
            } else {
                enter(k, Cell.entry(cell, (int) pass.track << shifts[i], (int) phase << shifts[i]) | number, Cell.reachesBit(cell, floors[k]));
            }
        }
    }

    private int pick(long[] cells, long origin, long perStep, int from, int to) {
        int count = 0;
        long phase = origin + from * perStep;
        for (int k = from; k < to; k++, phase += perStep) {
            picked[count] = k;
            count += Cell.reachesBit(cells[(int) (phase >> 32)], floors[k]); // It reads one half, which cannot be torn.
        }
        return count;
    }

    /** Returns how many of the parts are divided in their turn. */
    private int descend(int count, int shift, int track, int origin, int perStep) {
        int deeper = 0;
        for (int n = 0; n < count; n++) {
            int i = divided[n];
            long part = maps.store.part(found[i], track << shift, (origin + picked[i] * perStep) << shift);
            found[i] = part;
            shifts[i] = shift + 2;
            divided[deeper] = i;
            deeper += Cell.dividedBit(part);
        }
        return deeper;
    }

    /** @param wanted 1 or 0 */
    private void enter(int k, long entry, int wanted) {
        int count = counts[k];
        if (count == stride) {
            widen();
        }
        entries[k * stride + count] = entry;
        counts[k] = count + wanted;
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

    /** An exact look that the bounds made necessary. Now and then it divides the cell, so that they do better next time. */
    public SingleEntryEpfd resolve(int satellite, long step) {
        if (++looks == LOOKS_PER_DIVISION) {
            looks = 0;
            divide(satellite, step);
        }
        return look.at(satellite, step);
    }

    public void divide(int satellite, long step) {
        EpfdMap map = maps.of(satellite);
        double turns = maps.firstPhase[satellite] + map.sheet.phaseRate * stepSeconds / (2 * PI) * (double) step;
        double column = (turns - floor(turns)) * map.side;
        long track = track(map, satellite, floor(turns));
        for (EpfdMap.Span span : map.spans((int) (track >> 32))) {
            if (column >= span.from && column < span.to) {
                map.divide(span, track, (long) ((column - span.from) * FRACTION));
            }
        }
    }
}
