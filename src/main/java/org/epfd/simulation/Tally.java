package org.epfd.simulation;

import java.util.List;
import java.util.stream.Stream;

/** The histograms of a range of steps, one for each series of tracking windows. */
public record Tally(List<Histogram> series) {

    public static Tally empty(int series) {
        return new Tally(Stream.generate(Histogram::new).limit(series).toList());
    }

    /** Adds to this one, and returns it. */
    public Tally plus(Tally other) {
        if (other.series.size() != series.size()) {
            throw new IllegalArgumentException("tallies of different runs");
        }
        for (int i = 0; i < series.size(); i++) {
            series.get(i).add(other.series.get(i));
        }
        return this;
    }
}
