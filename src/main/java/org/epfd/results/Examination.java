package org.epfd.results;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Note;
import org.epfd.results.internal.Standing;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An examination of one notice under one provision.
 *
 * @param study made with a filter, geometry, time plan or setting of the user's, and so never the notice's finding
 * @param omissions how many things under a limit could not be examined; the warnings name them
 * @param search under Nos. 9.7A and 9.7B
 * @param verdict absent from a plan
 * @param stamp absent until it is stored
 * @param account the account; absent from a list, and from what release 0.1.0 stored
 * @param standing of a finding in force, once it has been set against today's filings
 * @param notes the examiners', once they have been looked up
 */
public record Examination(
        int notice,
        String name,
        String provision,
        boolean study,
        SortedMap<String, String> settings,
        int omissions,
        List<String> warnings,
        List<RunResult> runs,
        @Nullable Search search,
        @Nullable Verdict verdict,
        @Nullable Stamp stamp,
        @Nullable FilingAccount account,
        @Nullable Standing standing,
        List<Note> notes) {
    /** As release 0.1.0 had it. */
    public Examination(
            int notice,
            String name,
            String provision,
            boolean study,
            SortedMap<String, String> settings,
            int omissions,
            List<String> warnings,
            List<RunResult> runs,
            @Nullable Search search,
            @Nullable Verdict verdict,
            @Nullable Stamp stamp) {
        this(
                notice, name, provision, study, settings, omissions, warnings, runs, search, verdict, stamp, null, null,
                List.of());
    }

    /**
     * @param dossierHash identifies all the inputs together
     * @param inputs the hash of each by name
     */
    public record Stamp(
            long id,
            String dossierHash,
            SortedMap<String, String> inputs,
            String productVersion,
            String user,
            Instant time,
            @Nullable Long supersededBy) {}

    public String kind() {
        return study ? "study" : "finding";
    }

    /** The run with the least headroom. */
    public Optional<RunResult> tightest() {
        return runs.stream()
                .filter(run -> run.headroomDb() != null)
                .min(Comparator.comparingDouble(run -> Objects.requireNonNull(run.headroomDb())));
    }

    public Examination stamped(Stamp given) {
        return new Examination(
                notice, name, provision, study, settings, omissions, warnings, runs, search, verdict, given, account,
                standing, notes);
    }

    public Examination with(@Nullable Standing today) {
        return new Examination(
                notice, name, provision, study, settings, omissions, warnings, runs, search, verdict, stamp, account,
                today, notes);
    }

    public Examination noted(List<Note> all) {
        return new Examination(
                notice, name, provision, study, settings, omissions, warnings, runs, search, verdict, stamp, account,
                standing, all);
    }

    Examination supersededBy(@Nullable Long later) {
        Stamp own = Objects.requireNonNull(stamp);
        return stamped(new Stamp(own.id, own.dossierHash, own.inputs, own.productVersion, own.user, own.time, later));
    }

    /** Of a stored examination. */
    public long id() {
        return Objects.requireNonNull(stamp).id();
    }
}
