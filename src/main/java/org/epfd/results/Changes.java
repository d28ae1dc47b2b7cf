package org.epfd.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.epfd.Numbers;

/** How an examination differs from an earlier one of the same notice. An empty list means no change.
 *
 * @param lost what an earlier finding covered, and the finding that supersedes it does not
 */
public record Changes(
        long since,
        List<String> inputs,
        List<String> settings,
        List<String> verdict,
        List<String> peaks,
        List<String> lost) {
    public Changes(long since, List<String> inputs, List<String> settings, List<String> verdict, List<String> peaks) {
        this(since, inputs, settings, verdict, peaks, List.of());
    }

    static Changes between(Examination earlier, Examination later) {
        Map<String, String> before = Objects.requireNonNull(earlier.stamp()).inputs();
        Map<String, String> after = Objects.requireNonNull(later.stamp()).inputs();
        return new Changes(
                earlier.id(),
                differences(before, after, (from, to) -> "changed"),
                differences(earlier.settings(), later.settings(), (from, to) -> "from " + from + " to " + to),
                earlier.verdict() == later.verdict()
                        ? List.of()
                        : List.of("from " + earlier.verdict() + " to " + later.verdict()),
                differences(peaks(earlier), peaks(later), (from, to) -> "from " + from + " to " + to),
                earlier.study() || later.study() ? List.of() : lost(earlier, later));
    }

    /** A finding of release 0.1.0 has no account, so its runs are all there is to go by. */
    private static List<String> lost(Examination earlier, Examination later) {
        if (earlier.account() != null && later.account() != null) {
            return later.account().lostSince(earlier.account(), later.notice());
        }
        Set<String> kept = peaks(later).keySet();
        return peaks(earlier).keySet().stream()
                .filter(run -> !kept.contains(run))
                .map(run -> "the run for " + run)
                .toList();
    }

    private static List<String> differences(
            Map<String, String> before, Map<String, String> after, BiFunction<String, String, String> change) {
        List<String> found = new ArrayList<>();
        after.forEach((name, value) -> {
            String former = before.get(name);
            if (!value.equals(former)) {
                found.add(name + " " + (former == null ? "is new" : change.apply(former, value)));
            }
        });
        before.keySet().stream().filter(name -> !after.containsKey(name)).forEach(name -> found.add(name + " is gone"));
        return found;
    }

    /** Runs are matched by what they examine, since their numbers shift when one is added. */
    private static Map<String, String> peaks(Examination examination) {
        Map<String, String> peaks = new LinkedHashMap<>();
        for (RunResult run :
                examination.runs().stream().filter(run -> !run.swept()).toList()) {
            Double peakDb = Objects.requireNonNull(run.judgement()).cdf().highestDb();
            peaks.merge(
                    run.definition().label(),
                    peakDb == null ? "none" : Numbers.fixed(peakDb, 1) + " dB",
                    (first, next) -> first + " and " + next);
        }
        return peaks;
    }
}
