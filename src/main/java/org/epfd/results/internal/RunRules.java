package org.epfd.results.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.limits.Limit;
import org.epfd.results.Placement;
import org.epfd.results.Share;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/** The verdict on a run, from what is stored of it and nothing else. An examination and the audit both go by this. */
public final class RunRules {
    private RunRules() {}

    /** @param shares of an aggregate run, whose geometry was searched for the system that leads */
    public static Judgement judge(Limit limit, Placement placement, Cdf cdf, List<Share> shares, boolean byCurve) {
        Judgement judgement = Judgement.decided(limit, placement.geometry().latDeg(), cdf, byCurve);
        if (placement.by() == Placement.By.DEFAULT) {
            return judgement.withoutWorstCase();
        }
        WorstCase worst = placement.worstCase();
        if (worst == null) {
            return judgement;
        }
        Double peakDb = peakDb(cdf, shares);
        SecondRun second = placement.secondRun();
        if (second == null) {
            return judgement.selfChecked(worst.epfdDb(), peakDb);
        }
        Double higherDb = Stream.concat(Stream.ofNullable(peakDb), Stream.ofNullable(second.otherPeakDb()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        Double firstDb = second.stands() ? second.otherPeakDb() : peakDb;
        if (second.stands() || Judgement.fallsShort(worst.epfdDb(), firstDb)) {
            judgement = judgement.withWarning(
                    "The run was made again, turned by %s degrees of longitude to the ground track (Part E2). The peak was %s at first and %s when turned; the %s result stands."
                            .formatted(
                                    Numbers.fixed(second.turnDeg(), 2),
                                    level(firstDb),
                                    level(second.stands() ? peakDb : second.otherPeakDb()),
                                    second.stands() ? "turned" : "first"));
        }
        return judgement.selfChecked(worst.epfdDb(), higherDb);
    }

    /** The peak that the search's prediction is about. */
    public static @Nullable Double peakDb(Cdf cdf, List<Share> shares) {
        Optional<Share> lead = shares.stream().filter(Share::leads).findFirst();
        return lead.isPresent() ? lead.get().peakDb() : cdf.highestDb();
    }

    /** Whether the first of two results on one limit is the worse. */
    public static boolean worse(Judgement one, Judgement other) {
        return headroomDb(one) < headroomDb(other);
    }

    private static double headroomDb(Judgement judgement) {
        return Objects.requireNonNullElse(judgement.headroomDb(), Double.POSITIVE_INFINITY);
    }

    private static String level(@Nullable Double db) {
        return db == null ? "none" : Numbers.fixed(db, 1) + " dB";
    }
}
