package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.List;
import java.util.stream.LongStream;

/** The steps from {@code from} up to but not including {@code to}. */
public record StepRange(long from, long to) {

    public long size() {
        return to - from;
    }

    /** Nearly equal parts; fewer than asked if there are not that many steps. */
    public List<StepRange> split(long parts) {
        long each = (size() + parts - 1) / parts;
        return LongStream.iterate(from, start -> start < to, start -> start + each)
                .mapToObj(start -> new StepRange(start, min(to, start + each)))
                .toList();
    }
}
