package org.epfd.simulation.internal.cells;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a run's divided cells, sixteen to a cell. It is shared by all threads, and has a limit: after that cells stay
 * whole, which costs time and changes no result.
 */
final class CellStore {
    static final int PARTS = 16;
    private static final int PAGE_SHIFT = 14;
    private static final int PAGES = 256;

    private final long[] @Nullable [] pages = new long[PAGES][];
    private int used;

    /** The address of the first of sixteen unknown cells; negative if the store is full. */
    synchronized int claim() {
        if (used == PAGES << PAGE_SHIFT) {
            return -1;
        }
        if (place(used) == 0) {
            pages[used >> PAGE_SHIFT] = new long[1 << PAGE_SHIFT];
        }
        used += PARTS;
        return used - PARTS;
    }

    long[] page(int address) {
        long[] page = pages[address >> PAGE_SHIFT];
        return page != null ? page : pageOfAnotherThread(address);
    }

    private synchronized long[] pageOfAnotherThread(int address) {
        return Objects.requireNonNull(pages[address >> PAGE_SHIFT]);
    }

    /** Of a divided cell, at a place in that. */
    long part(long cell, int s, int t) {
        return Cell.get(page(Cell.address(cell)), place(cell, s, t));
    }

    /** That of the part in its page. */
    static int place(long cell, int s, int t) {
        return place(Cell.address(cell)) + (s >>> 30 << 2) + (t >>> 30);
    }

    private static int place(int address) {
        return address & ((1 << PAGE_SHIFT) - 1);
    }
}
