package org.epfd.limits.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.epfd.limits.Band;

/** Bands taken as sets of frequencies. */
public final class BandSets {
    public static final Band ALL = new Band(0, Double.MAX_VALUE);

    private BandSets() {}

    /** From low to high, with those that overlap or touch made one. */
    public static List<Band> joined(Collection<Band> bands) {
        List<Band> joined = new ArrayList<>();
        for (Band band :
                bands.stream().sorted(Comparator.comparingDouble(Band::lowMhz)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && band.lowMhz() <= joined.get(last).highMhz()) {
                joined.set(
                        last,
                        new Band(
                                joined.get(last).lowMhz(),
                                Math.max(joined.get(last).highMhz(), band.highMhz())));
            } else {
                joined.add(band);
            }
        }
        return joined;
    }

    /** What the others leave of a band. */
    public static List<Band> less(Band band, Collection<Band> others) {
        List<Band> taken = joined(others.stream().filter(band::overlaps).toList());
        return band.cutBy(taken).stream()
                .filter(piece -> !overlap(piece, taken))
                .toList();
    }

    /** What it shares with the others. */
    public static List<Band> within(Band band, Collection<Band> others) {
        return joined(others.stream().filter(band::overlaps).map(band::common).toList());
    }

    public static boolean overlap(Band band, Collection<Band> others) {
        return others.stream().anyMatch(band::overlaps);
    }

    /** From the lowest edge to the highest, of at least one band. */
    public static Band span(Collection<Band> bands) {
        List<Band> joined = joined(bands);
        return new Band(joined.get(0).lowMhz(), joined.get(joined.size() - 1).highMhz());
    }
}
