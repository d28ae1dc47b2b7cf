package org.epfd.bureau.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.results.internal.Standing;
import org.epfd.verdict.Verdict;

/** Why an examination's runs must not be taken for the notice's finding. The Bureau's layout has no place for that. */
public final class Reservations {
    private Reservations() {}

    /** Empty for a complete finding in force. */
    public static Optional<String> of(Examination examination) {
        List<String> found = new ArrayList<>();
        if (examination.study()) {
            found.add("STUDY: this is not the notice's finding.");
        }
        if (examination.omissions() > 0
                || examination.verdict() == Verdict.INCOMPLETE
                || examination.runs().stream()
                        .anyMatch(run -> Objects.requireNonNull(run.judgement()).verdict() == Verdict.INCOMPLETE)) {
            found.add("INCOMPLETE: not everything could be examined, so runs that pass do not make a pass.");
        }
        if (examination.runs().stream().anyMatch(RunResult::peakOnly)) {
            found.add("PEAK ONLY: it holds no distribution.");
        }
        Standing standing = examination.standing();
        if (standing != null && standing.stale()) {
            found.add("STALE: its inputs have changed since.");
        }
        if (standing != null && standing.mark() != null) {
            found.add("The notice has been " + standing.mark().label() + ".");
        }
        Optional.ofNullable(examination.stamp())
                .map(Examination.Stamp::supersededBy)
                .ifPresent(later -> found.add("SUPERSEDED by examination " + later + "."));
        return found.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", found));
    }
}
