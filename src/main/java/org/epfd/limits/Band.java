package org.epfd.limits;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Numbers;

/** A range of frequencies in MHz. */
public record Band(double lowMhz, double highMhz) {

    /** Bands that only touch do not overlap. */
    public boolean overlaps(Band other) {
        return lowMhz < other.highMhz && other.lowMhz < highMhz;
    }

    public Band common(Band other) {
        return new Band(max(lowMhz, other.lowMhz), min(highMhz, other.highMhz));
    }

    /** The pieces into which the edges of other bands cut this one, from low to high. */
    public List<Band> cutBy(Collection<Band> others) {
        double[] edges = Stream.concat(Stream.of(this), others.stream())
                .flatMapToDouble(band -> DoubleStream.of(band.lowMhz, band.highMhz))
                .filter(edge -> lowMhz <= edge && edge <= highMhz)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new Band(edges[i - 1], edges[i]))
                .toList();
    }

    @Override
    public String toString() {
        return Numbers.plain(lowMhz) + "-" + Numbers.plain(highMhz) + " MHz";
    }
}
