package org.epfd.simulation.internal.cells;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epfd.simulation.internal.simd.SkyLoops;

/**
 * The satellites that may count at a GSO earth station, with bounds on their levels, step after step of a block. The parts of the
 * {@link Passes} that may matter are cut into stretches. While a satellite is on one it has a slot, and its cells are in a slab of
 * one array, so that a step reads all the slots in one loop. One instance serves one thread.
 */
public final class VisibleSatellites {
    public static final int BLOCK = 512;

    /** The most cells of a stretch. Its columns then fit in an int with 24 bits of fraction. */
    private static final int SLAB = 128;

    /** Steps from {@code from} to {@code to - 1} of the block, in which a pass is in some columns. Used again and again. */
    private static final class Stretch {
        int pass;
        int column;
        int columns;
        int to;
        int slot;

        /** The next that starts at the same step, and the next that ends with it. */
        int nextStart;

        int nextEnd;
    }

    public final SingleEntryEpfd look;

    private final Passes passes;
    private final StepBounds bounds;
    private final StepBounds all;

    private Stretch[] stretches = new Stretch[0];
    private int stretchCount;

    /** By step, the first stretch that starts there and the first that has just ended; or −1. */
    private final int[] starts = new int[BLOCK + 1];

    private final int[] ends = new int[BLOCK + 1];

    /** The step that the slots are for. */
    private int shown;

    /** By slot: its stretch, its slab, its column at step 0 and that's change in a step, and its place across the row. */
    private int[] held = new int[0];

    private int[] firsts = held;
    private int[] origins = held;
    private int[] paces = held;
    private int[] acrosses = held;

    /** The first slab is empty, for the slots that are. */
    private int[] cells = held;

    private int[] freeSlabs = held;

    public VisibleSatellites(GsoStation station, EpfdMaps maps) {
        look = new SingleEntryEpfd(station, maps);
        bounds = new StepBounds(maps.vectors);
        all = new StepBounds(maps.vectors);
        passes = new Passes(maps, station.plan.stepSeconds());
    }

    /** Finds the passes of at most a block of steps. It is quickest if they follow the last. */
    public void moveTo(long from, int count) {
        passes.moveTo(from, count);
    }

    /** The most satellites that any step of the block has. It spoils what was listed. */
    public int mostAtOnce() {
        Arrays.fill(starts, 0);
        for (int i = 0; i < passes.count; i++) {
            starts[passes.get(i).from]++;
            starts[passes.get(i).to]--;
        }
        int most = 0;
        for (int k = 0, now = 0; k < passes.steps; k++) {
            now += starts[k];
            most = max(most, now);
        }
        return most;
    }

    /**
     * Lists, for the block, at least the satellites that count and reach a level.
     *
     * @param near whether to list those that may be near the beam too, whatever their level
     */
    public void list(int level, boolean near) {
        while (bounds.size > 0) {
            vacate(bounds.size - 1);
        }
        Arrays.fill(starts, -1);
        Arrays.fill(ends, -1);
        stretchCount = 0;
        shown = -1;
        for (int i = 0; i < passes.count; i++) {
            Passes.Pass pass = passes.get(i);
            int[] tops = near ? pass.row().topsOrNear() : pass.row().tops();
            int last = (int) (pass.column(pass.to - 1) >> 32) / EpfdMap.GRAIN;
            for (int grain = (int) (pass.column(pass.from) >> 32) / EpfdMap.GRAIN; grain <= last; grain++) {
                if (tops[grain] >= level) {
                    int first = grain;
                    while (grain < min(last, first + SLAB / EpfdMap.GRAIN - 1) && tops[grain + 1] >= level) {
                        grain++;
                    }
                    add(i, first * EpfdMap.GRAIN, (grain + 1) * EpfdMap.GRAIN);
                }
            }
        }
    }

    private void add(int pass, int column, int end) {
        int from = passes.get(pass).stepAt(column);
        int to = passes.get(pass).stepAt(end);
        if (from < to) {
            if (stretchCount == stretches.length) {
                stretches = Arrays.copyOf(stretches, 2 * stretchCount + 16);
                Arrays.setAll(stretches, i -> i < stretchCount ? stretches[i] : new Stretch());
            }
            Stretch stretch = stretches[stretchCount];
            stretch.pass = pass;
            stretch.column = column;
            stretch.columns = end - column;
            stretch.to = to;
            stretch.nextStart = starts[from];
            starts[from] = stretchCount++;
        }
    }

    /** The first step of the block from this one on at which a satellite is listed, or else its end. No step may go back. */
    public int nextListed(int from) {
        for (int k = from; k < passes.steps; k++) {
            advance(k);
            if (bounds.size > 0) {
                return k;
            }
        }
        return passes.steps;
    }

    /** What is listed at a step of the block. No step may go back. */
    public StepBounds show(int k) {
        advance(k);
        bounds.step = passes.firstStep + k;
        if (bounds.inVectors()) {
            SkyLoops.read(
                    cells,
                    firsts,
                    origins,
                    paces,
                    acrosses,
                    k,
                    bounds.size,
                    bounds.highest,
                    bounds.lowest,
                    bounds.flags);
        } else {
            for (int i = 0; i < bounds.size; i++) {
                int column = origins[i] + k * paces[i];
                int at = firsts[i] + 2 * (column >>> 24);
                bounds.read(i, cells[at], cells[at + 1], acrosses[i], (char) (column >> 8) - (1 << 15));
            }
        }
        return bounds;
    }

    /** All that may count at a step of the block, listed or not. It is much slower. */
    public StepBounds showUnlisted(int k) {
        Arrays.fill(all.flags, 0);
        all.size = 0;
        all.step = passes.firstStep + k;
        for (int i = 0; i < passes.count; i++) {
            Passes.Pass pass = passes.get(i);
            if (pass.from <= k && k < pass.to) {
                long column = pass.column(k);
                int[] row = pass.row().cells();
                int at = 2 * (int) (column >> 32);
                all.grow();
                all.satellites[all.size] = pass.satellite;
                all.read(all.size++, row[at], row[at + 1], pass.across, (char) (column >> 16) - (1 << 15));
            }
        }
        return all;
    }

    /** All that may count at any step, moving to its block if need be. It is quickest if no step goes back. */
    public StepBounds showAll(long step) {
        if (step < passes.firstStep + max(0, shown) || step >= passes.firstStep + passes.steps) {
            moveTo(step - step % BLOCK, BLOCK);
            list(0, true);
        }
        return show((int) (step - passes.firstStep));
    }

    private void advance(int k) {
        while (shown < k) {
            shown++;
            for (int i = ends[shown]; i >= 0; i = stretches[i].nextEnd) {
                vacate(stretches[i].slot);
            }
            for (int i = starts[shown]; i >= 0; i = stretches[i].nextStart) {
                if (stretches[i].to > k) {
                    occupy(i);
                }
            }
        }
    }

    private void occupy(int number) {
        if (bounds.grow()) {
            growSlots();
        }
        Stretch stretch = stretches[number];
        Passes.Pass pass = passes.get(stretch.pass);
        int slot = bounds.size++;
        stretch.slot = slot;
        stretch.nextEnd = ends[stretch.to];
        ends[stretch.to] = number;
        held[slot] = number;
        bounds.satellites[slot] = pass.satellite;
        firsts[slot] = freeSlabs[slot];
        paces[slot] = (int) (pass.perStep >> 8);
        origins[slot] = (int) ((pass.column(shown) - ((long) stretch.column << 32)) >> 8) - shown * paces[slot];
        acrosses[slot] = pass.across;
        System.arraycopy(pass.row().cells(), 2 * stretch.column, cells, firsts[slot], 2 * stretch.columns);
    }

    /** The last slot takes its place. */
    private void vacate(int slot) {
        int last = --bounds.size;
        freeSlabs[last] = firsts[slot];
        held[slot] = held[last];
        stretches[held[slot]].slot = slot;
        bounds.satellites[slot] = bounds.satellites[last];
        firsts[slot] = firsts[last];
        origins[slot] = origins[last];
        paces[slot] = paces[last];
        acrosses[slot] = acrosses[last];
        firsts[last] = 0;
        origins[last] = 0;
        paces[last] = 0;
    }

    private void growSlots() {
        int slots = bounds.satellites.length;
        held = Arrays.copyOf(held, slots);
        firsts = Arrays.copyOf(firsts, slots);
        origins = Arrays.copyOf(origins, slots);
        paces = Arrays.copyOf(paces, slots);
        acrosses = Arrays.copyOf(acrosses, slots);
        cells = Arrays.copyOf(cells, 2 * SLAB * (slots + 1));
        freeSlabs = IntStream.rangeClosed(1, slots).map(slab -> 2 * SLAB * slab).toArray();
    }
}
