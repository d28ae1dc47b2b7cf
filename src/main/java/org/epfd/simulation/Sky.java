package org.epfd.simulation;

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
 * costs nothing until the step at which it next meets a span of its layer. One instance serves one thread.
 */
final class Sky {
    static final int BLOCK = 256;

    /** Dividing a cell costs about as much as this many exact looks, so one in so many divides the cell that called for it. */
    private static final int LOOKS_PER_DIVISION = 100;

    /** The most revolutions that are searched ahead at once for one that meets a span. */
    private static final int REVOLUTIONS_AHEAD = 32;

    private static final double FRACTION = 0x1p32;

    /** Steps from {@code from} to {@code to - 1} of the block, in which a satellite walks along a span. Used again and again. */
    private static final class Pass {
        int satellite;
        int from;
        int to;

        /** As {@link Layer#read} has them; the phase is that at the first step. */
        long track;

        long phase;
        long phasePerStep;
        Layer.@Nullable Span span;
    }

    final Look look;
    private final Layers layers;
    private final double stepSeconds;

    /** In the order of {@link Layers#satellites}: the step before which each is known not to count. */
    private final long[] idleUntil;

    private Pass[] passes = new Pass[0];
    private int passCount;
    private long firstStep;
    private int steps;
    private int looks;

    /** Each step's entries of {@link Scene}, so many apart. */
    private int stride = 7;

    private long[] entries = new long[BLOCK * stride];
    private final int[] counts = new int[BLOCK];

    /** For each step, the level under which a satellite that is not near the beam is left out. */
    private final int[] floors = new int[BLOCK];

    private final boolean onePlace;

    /** @param onePlace whether a satellite may be left out because one that surely serves is stronger */
    Sky(Downlink link, Layers layers, boolean onePlace) {
        this.onePlace = onePlace;
        this.layers = layers;
        look = new Look(link, layers);
        stepSeconds = link.plan.stepSeconds();
        idleUntil = new long[layers.satellites.length];
    }

    /** Finds the passes of at most a block of steps. It is quickest if they follow the last. */
    void moveTo(long from, int count) {
        if (from < firstStep + steps) {
            Arrays.fill(idleUntil, 0);
        }
        firstStep = from;
        steps = count;
        passCount = 0;
        long end = from + count;
        for (int i = 0; i < idleUntil.length; i++) {
            if (idleUntil[i] < end) {
                idleUntil[i] = follow(layers.satellites[i], max(from, idleUntil[i]), end);
            }
        }
    }

    /** Lists a satellite's passes up to a step, and returns the step from which it must be followed next. */
    private long follow(int satellite, long step, long end) {
        Layer layer = layers.of(satellite);
        int side = layer.side;
        double turnsPerStep = layer.sheet.phaseRate * stepSeconds / (2 * PI);
        double stepsPerColumn = 1 / (turnsPerStep * side);
        while (step < end) {
            double turns = layers.firstPhase[satellite] + turnsPerStep * (double) step;
            double revolution = floor(turns);
            double column = (turns - revolution) * side;
            long track = track(layer, satellite, revolution);
            Layer.Span span = null;
            for (Layer.Span next : layer.spans((int) (track >> 32))) {
                span = span == null && column < next.to() ? next : span;
            }
            if (span != null && column >= span.from()) {
                step = add(satellite, span, track, column, turnsPerStep * side, step, end);
                continue;
            }
            double columns = span == null ? idleColumns(layer, satellite, revolution) : span.from();
            step += max(1, (long) ceil((columns - column) * stepsPerColumn - 1e-3)); // Early rather than late.
        }
        return step;
    }

    private long track(Layer layer, int satellite, double revolution) {
        double turns = layers.firstTrack[satellite] + layer.sheet.nodePerPhase * revolution;
        long rows = (long) ((turns - floor(turns)) * layer.side * FRACTION);
        return rows >> 32 == layer.side ? rows - 1 : rows;
    }

    /** From the start of a revolution to the first span of a later one. */
    private double idleColumns(Layer layer, int satellite, double revolution) {
        for (int ahead = 1; ahead < REVOLUTIONS_AHEAD; ahead++) {
            Layer.Span[] spans = layer.spans((int) (track(layer, satellite, revolution + ahead) >> 32));
            if (spans.length > 0) {
                return ahead * layer.side + spans[0].from();
            }
        }
        return REVOLUTIONS_AHEAD * layer.side;
    }

    /** Returns the step after the pass. */
    private long add(
            int satellite, Layer.Span span, long track, double column, double columnsPerStep, long step, long end) {
        if (passCount == passes.length) {
            passes = Arrays.copyOf(passes, 2 * passCount + 16);
            Arrays.setAll(passes, i -> i < passCount ? passes[i] : new Pass());
        }
        Pass pass = passes[passCount++];
        pass.satellite = satellite;
        pass.span = span;
        pass.track = track;
        pass.phase = (long) ((column - span.from()) * FRACTION);
        pass.phasePerStep = max(1, (long) (min(columnsPerStep, 1 << 20) * FRACTION));
        long left = ((long) (span.to() - span.from()) << 32) - 1 - pass.phase;
        pass.from = (int) (step - firstStep);
        pass.to = (int) min(end - firstStep, pass.from + left / pass.phasePerStep + 1);
        return firstStep + pass.to;
    }

    /** Lists, for some steps of the block, the satellites that may be near the beam, or serve and reach a level. */
    void list(int from, int to, int level) {
        Arrays.fill(counts, from, to, 0);
        Arrays.fill(floors, from, to, min(level, Cell.CEILING));
        for (int i = 0; i < passCount; i++) {
            Pass pass = passes[i];
            if (pass.from < to && pass.to > from) {
                walk(pass, max(from, pass.from), min(to, pass.to));
            }
        }
    }

    private void walk(Pass pass, int from, int to) {
        Layer layer = layers.of(pass.satellite);
        Layer.Span span = Objects.requireNonNull(pass.span);
        long[] cells = span.cells();
        int[] floor = floors;
        long track = pass.track;
        long perStep = pass.phasePerStep;
        long phase = pass.phase + (from - pass.from) * perStep;
        long number = Scene.number(pass.satellite);
        for (int k = from; k < to; k++, phase += perStep) {
            if (!Cell.under(Cell.get(cells, (int) (phase >> 32)), floor[k])) {
                long entry = layer.read(span, track, phase, floor[k]);
                if (entry != Scene.NOTHING) {
                    enter(k, entry | number);
                }
            }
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
            floors[k] = max(floors[k], Scene.surelyServesAt(entry));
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
    void show(int k, Scene scene) {
        scene.load(firstStep + k, entries, k * stride, counts[k]);
    }

    /** Shows all that may count at any step, moving to its block if need be. */
    void showAll(long step, Scene scene) {
        if (step < firstStep || step >= firstStep + steps) {
            moveTo(step - step % BLOCK, BLOCK);
            list(0, BLOCK, 0);
        }
        show((int) (step - firstStep), scene);
    }

    /** An exact look that the bounds made necessary. Now and then it divides the cell, so that they do better next time. */
    Look resolve(int satellite, long step) {
        if (++looks == LOOKS_PER_DIVISION) {
            looks = 0;
            divide(satellite, step);
        }
        return look.at(satellite, step);
    }

    void divide(int satellite, long step) {
        Layer layer = layers.of(satellite);
        double turns = layers.firstPhase[satellite] + layer.sheet.phaseRate * stepSeconds / (2 * PI) * (double) step;
        double column = (turns - floor(turns)) * layer.side;
        long track = track(layer, satellite, floor(turns));
        for (Layer.Span span : layer.spans((int) (track >> 32))) {
            if (column >= span.from() && column < span.to()) {
                layer.divide(span, track, (long) ((column - span.from()) * FRACTION));
            }
        }
    }
}
