package org.epfd.config;

import java.util.List;
import java.util.stream.Stream;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.LimitSet;

/**
 * A band that came under Article 22 after the first limit files were released. A copy of those under EPFD_HOME replaces
 * the product's own, and would leave the band with no limit, so the build itself knows of it.
 */
record Addition(Direction direction, Band band, String provision) {
    static final List<Addition> TO_ARTICLE_22 = List.of(
            new Addition(Direction.DOWN, new Band(17_300, 17_700), "Table 22-1B"),
            new Addition(Direction.IS, new Band(17_300, 17_700), "Table 22-3"),
            new Addition(Direction.DOWN, new Band(37_500, 42_500), "No. 22.5L"),
            new Addition(Direction.UP, new Band(47_200, 50_200), "No. 22.5L"),
            new Addition(Direction.UP, new Band(50_400, 51_400), "No. 22.5L"));

    /** Whether a date of No. 22.5H, given for a wider band, was never meant for a limit in this one. */
    boolean postdates(Direction limited, Band limitBand, Band dated) {
        return limited == direction && holds(limitBand) && !holds(dated);
    }

    private boolean holds(Band other) {
        return band.common(other).equals(other);
    }

    /** The parts of the band that the files neither give a limit nor list as not examined. */
    Stream<LimitSet.Gap> missingFrom(LimitSet limits) {
        List<Band> known = Stream.concat(
                        limits.entries().stream()
                                .filter(entry -> entry.limit().direction() == direction)
                                .map(LimitSet.Entry::band),
                        limits.gaps().stream()
                                .filter(gap -> gap.direction() == direction)
                                .map(LimitSet.Gap::band))
                .toList();
        return band.cutBy(known).stream()
                .filter(piece -> known.stream().noneMatch(piece::overlaps))
                .map(piece -> new LimitSet.Gap(
                        direction,
                        piece,
                        "it is under " + provision + ", which the files in config/limits leave out;"
                                + " a copy of them under EPFD_HOME may be out of date"));
    }
}
