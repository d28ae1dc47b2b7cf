package org.epfd.bureau;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;

/** One of our runs beside the other program's. A run that only one side made stands alone. */
public record Comparison(@Nullable BureauRun ours, @Nullable BureauRun theirs) {

    /** Runs match by direction, service, dish and bandwidth, and then by the nearest frequency. */
    public static List<Comparison> of(Examination examination, List<BureauRun> others) {
        List<BureauRun> unmatched = new ArrayList<>(others.stream()
                .filter(run -> run.notice() == null || run.notice() == examination.notice())
                .toList());
        if (unmatched.isEmpty() && !others.isEmpty()) {
            throw new BadInputException(
                    "the file has no result for notice " + examination.notice() + "; its first is for "
                            + Numbers.plain(Objects.requireNonNull(others.get(0).notice())));
        }
        List<Comparison> pairs = new ArrayList<>();
        for (RunResult result : examination.runs()) {
            BureauRun ours = BureauRun.of(examination.notice(), result);
            BureauRun theirs = unmatched.stream()
                    .filter(other -> alike(ours, other))
                    .min(Comparator.comparingDouble(other -> apart(ours.frequencyMhz(), other.frequencyMhz())))
                    .orElse(null);
            unmatched.remove(theirs);
            pairs.add(new Comparison(ours, theirs));
        }
        unmatched.forEach(theirs -> pairs.add(new Comparison(null, theirs)));
        return pairs;
    }

    /** Tables that have a dish and a service in common start more than 1 GHz apart. */
    private static boolean alike(BureauRun ours, BureauRun theirs) {
        return ours.type().equals(theirs.type())
                && (theirs.service().isEmpty()
                        || ours.service().equals(theirs.service())
                        || !ours.type().equals("D"))
                && apart(ours.dishM(), theirs.dishM()) < 1e-3
                && apart(ours.bandwidthMhz(), theirs.bandwidthMhz()) < 1e-5
                && apart(ours.frequencyMhz(), theirs.frequencyMhz()) < 1000;
    }

    private static double apart(@Nullable Double first, @Nullable Double second) {
        return first == null || second == null ? 0 : abs(first - second);
    }

    /** Ours less theirs, at the share of the time where the two CDFs are furthest apart in level. */
    public @Nullable Double widestGapDb() {
        if (ours == null
                || theirs == null
                || ours.percentExceeded().isEmpty()
                || theirs.percentExceeded().isEmpty()) {
            return null;
        }
        BureauRun own = ours;
        BureauRun other = theirs;
        // Above the share of the time in which either has any interference there is no level to compare.
        double common = min(
                own.percentExceeded().firstEntry().getValue(),
                other.percentExceeded().firstEntry().getValue());
        return Stream.concat(own.percentExceeded().values().stream(), other.percentExceeded().values().stream())
                .filter(percent -> percent < common || percent == 0)
                .map(percent -> Math.rint(1000
                                * (Objects.requireNonNull(own.levelDb(percent))
                                        - Objects.requireNonNull(other.levelDb(percent))))
                        / 1000)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(null);
    }

    public boolean sameVerdict() {
        return ours != null && theirs != null && Objects.equals(ours.pass(), theirs.pass());
    }
}
