package org.epfd.publication;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epfd.advice.internal.Adviser;
import org.epfd.examination.Casework;
import org.epfd.report.internal.AdviceReport;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;

/** The advice on each failing downlink run of a page. It takes simulations, so those of long runs are left to a command. */
final class AdviceSection {
    /** What making each advised run once may cost in all, on one core. It is the engine's estimate, so a page is the same everywhere. */
    private static final double BUDGET_S = 30;

    private AdviceSection() {}

    /**
     * By the number of the run. The tightest are served first.
     *
     * @param casework absent if only the stored results are known
     */
    static Map<Integer, List<String>> of(long examination, List<RunResult> runs, @Nullable Casework casework) {
        Map<Integer, List<String>> advice = new HashMap<>();
        double leftS = BUDGET_S;
        for (RunResult run : runs.stream()
                .filter(AdviceReport::applies)
                .sorted(Comparator.comparingDouble(failed -> Objects.requireNonNull(failed.headroomDb())))
                .toList()) {
            int number = run.definition().number();
            List<String> lines = List.of(AdviceReport.wholeMasks(run));
            if (casework != null) {
                Adviser adviser = AdviceReport.adviser(casework.task(number), run);
                double costS = adviser.runSeconds();
                if (costS <= leftS) {
                    leftS -= costS;
                    lines = adviser.advice().map(AdviceReport::lines).orElse(lines);
                } else {
                    lines = List.of(
                            lines.get(0),
                            "Finding the part that must fall takes too long for a report: run 'epfd explain %d %d --advice'."
                                    .formatted(examination, number));
                }
            }
            advice.put(number, lines);
        }
        return advice;
    }
}
