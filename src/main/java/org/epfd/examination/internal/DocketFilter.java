package org.epfd.examination.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.results.Examination;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.Standing;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Which findings to list. An absent part, or an empty set, lets every one through. */
public record DocketFilter(
        Set<Verdict> verdicts,
        @Nullable Provision provision,
        @Nullable Integer circular,
        @Nullable Boolean stale) implements Predicate<Examination> {
    /** Those that a finding can have. */
    public static final List<Verdict> VERDICTS = Arrays.stream(Verdict.values())
            .filter(verdict -> verdict != Verdict.NONE)
            .toList();

    /** @throws BadInputException if a word is no verdict, or no provision */
    public static DocketFilter of(
            List<String> verdicts, @Nullable String provision, @Nullable Integer circular, @Nullable Boolean stale) {
        Provision named = provision == null ? null : Provision.parse(provision);
        return new DocketFilter(
                verdicts.stream().map(DocketFilter::verdict).collect(Collectors.toSet()), named, circular, stale);
    }

    private static Verdict verdict(String word) {
        return VERDICTS.stream()
                .filter(verdict -> verdict.name().equalsIgnoreCase(word.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new BadInputException("verdict '" + word + "' is none of "
                        + VERDICTS.toString().replaceAll("[\\[\\]]", "")));
    }

    @Override
    public boolean test(Examination finding) {
        Standing standing = finding.standing();
        return (verdicts.isEmpty() || verdicts.contains(finding.verdict()))
                && (provision == null || provision.label().equals(finding.provision()))
                && (circular == null || (standing != null && circular.equals(standing.circular())))
                && (stale == null || (standing != null && stale == standing.stale()));
    }
}
