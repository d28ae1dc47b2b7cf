package org.epfd.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.epfd.Numbers;

/** How an examination differs from an earlier one of the same notice. An empty list means no change. */
public record Changes(
        long since, List<String> inputs, List<String> settings, List<String> verdict, List<String> peaks) {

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
                differences(peaks(earlier), peaks(later), (from, to) -> "from " + from + " to " + to));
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
