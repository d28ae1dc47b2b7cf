package org.epfd.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.RunRules;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;

/** Each verdict of a stored examination from its CDFs alone, with no trust in the hashes. */
final class Rederivation {
    private Rederivation() {}

    /** Where the stored verdicts do not follow. */
    static List<String> faults(Examination examination) {
        boolean byCurve = Settings.DEFAULTS.with(examination.settings()).curveDecides();
        // Release 0.1.0 only warned of a run that fell short of its search, and its verdicts stand.
        boolean selfChecked =
                !Objects.requireNonNull(examination.stamp()).productVersion().startsWith("0.1.");
        List<String> faults = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (RunResult run : examination.runs()) {
            Judgement stored = Objects.requireNonNull(run.judgement());
            Placement placement = Objects.requireNonNull(run.placement());
            Judgement derived = RunRules.judge(
                    run.limit(),
                    selfChecked ? placement : new Placement(placement.geometry(), placement.by(), null),
                    stored.cdf(),
                    run.shares(),
                    byCurve);
            if (derived.verdict() != stored.verdict() || !derived.points().equals(stored.points())) {
                faults.add("run " + run.definition().number()
                        + ": the stored CDF does not give the stored points and verdict; it gives "
                        + derived.verdict());
            }
            verdicts.add(derived.verdict());
        }
        Verdict verdict = ComparedRuns.verdict(examination.runs(), verdicts, examination.omissions() > 0);
        if (verdict != examination.verdict()) {
            faults.add("the verdict is stored as " + examination.verdict() + ", but the CDFs give " + verdict);
        }
        return faults;
    }
}
