package org.epfd.bureau;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.results.Examination;
import org.jspecify.annotations.Nullable;

/** One of our runs beside the other program's. A run that only one side made stands alone. */
public record Comparison(@Nullable BureauRun ours, @Nullable BureauRun theirs) {

    /** Runs match by direction, service, dish and bandwidth, and then by the pattern and the nearest frequency. */
    public static List<Comparison> of(Examination examination, List<BureauRun> others) {
        List<BureauRun> unmatched = new ArrayList<>(others.stream()
                .filter(run -> run.notice() == null || run.notice() == examination.notice())
                .toList());
        if (unmatched.isEmpty() && !others.isEmpty()) {
            throw new BadInputException(
                    "the file has no result for notice " + examination.notice() + "; its first is for "
                            + Numbers.plain(Objects.requireNonNull(others.get(0).notice())));
        }
        List<BureauRun> own = examination.runs().stream()
                .map(result -> BureauRun.of(examination, result))
                .toList();
        record Match(BureauRun ours, BureauRun theirs) {}
        // The closest pairs are made first, so that no run takes the counterpart of one in the next band.
        List<Match> possible = own.stream()
                .flatMap(ours ->
                        unmatched.stream().filter(other -> alike(ours, other)).map(other -> new Match(ours, other)))
                .sorted(Comparator.comparing((Match match) -> !namesPattern(match.theirs, match.ours))
                        .thenComparingDouble(match -> apart(match.ours.frequencyMhz(), match.theirs.frequencyMhz())))
                .toList();
        Map<Integer, BureauRun> counterparts = new HashMap<>();
        for (Match match : possible) {
            if (!counterparts.containsKey(match.ours.id()) && unmatched.remove(match.theirs)) {
                counterparts.put(match.ours.id(), match.theirs);
            }
        }
        return Stream.concat(
                        own.stream().map(ours -> new Comparison(ours, counterparts.get(ours.id()))),
                        unmatched.stream().map(theirs -> new Comparison(null, theirs)))
                .toList();
    }

    /** By the Recommendation's number, since programs spell the rest differently. */
    private static boolean namesPattern(BureauRun theirs, BureauRun ours) {
        return theirs.pattern().contains(ours.pattern().replaceFirst("^\\D+", ""));
    }

    /** A run may stand for neighbouring bands of one table, and programs differ in which of them they name. */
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

    /** An unfinished run has no verdict yet. */
    public boolean sameVerdict() {
        return ours != null && theirs != null && !theirs.unfinished() && Objects.equals(ours.pass(), theirs.pass());
    }
}
