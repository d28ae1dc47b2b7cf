package org.epfd.results.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.epfd.database.Fields;
import org.epfd.results.Examination;
import org.epfd.results.Search;
import org.epfd.srs.internal.Revision;
import org.epfd.verdict.Verdict;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The findings in force, and the table {@code finding_state}, which keeps how each stood at its last review. */
public record Findings(Jdbi jdbi) {
    /**
     * @param revision of the filings that it was set against
     * @param basis identifies the limits and settings that it was set against
     * @param noticeChange the part of the reason that is its own notice's
     */
    public record State(
            long revision, String basis, @Nullable String noticeChange, Standing standing) {}

    /** @param head without runs, inputs or warnings */
    public record Finding(Examination head, @Nullable State state) {}

    /** By notice and provision. */
    public List<Finding> inForce(int lowest, int highest) {
        Map<String, SortedMap<String, String>> settings = new HashMap<>();
        return jdbi
                .withHandle(handle -> handle.select("""
                SELECT e.exam_id, e.ntc_id, e.ntc_name, e.provision, e.verdict, e.omissions, e.settings, e.searched_notices,
                    e.latest_circular, e.dossier_hash, e.product_version, e.examined_by, e.examined_at,
                    s.revision, s.basis, s.notice_change, s.stale_reason, s.mark, s.wic_no
                FROM (SELECT MAX(exam_id) AS exam_id FROM examination WHERE kind = 'finding' AND ntc_id BETWEEN ? AND ?
                    GROUP BY kind, ntc_id, provision) f
                LEFT JOIN examination e ON e.exam_id = f.exam_id
                LEFT JOIN finding_state s ON s.exam_id = f.exam_id""", lowest, highest)
                        .map((row, context) -> new Finding(head(row, settings), state(row)))
                        .list())
                .stream()
                .sorted(Comparator.comparingInt((Finding finding) -> finding.head.notice())
                        .thenComparing(finding -> finding.head.provision()))
                .toList();
    }

    private static Examination head(ResultSet row, Map<String, SortedMap<String, String>> settings)
            throws SQLException {
        Integer searched = row.getObject(8, Integer.class);
        return new Examination(
                row.getInt(2),
                row.getString(3),
                row.getString(4),
                false,
                settings.computeIfAbsent(row.getString(7), Findings::settings),
                row.getInt(6),
                List.of(),
                List.of(),
                searched == null ? null : new Search(searched, row.getObject(9, Integer.class), List.of()),
                Verdict.valueOf(row.getString(5)),
                new Examination.Stamp(
                        row.getLong(1),
                        row.getString(10),
                        Collections.emptySortedMap(),
                        row.getString(11),
                        row.getString(12),
                        instant(row.getString(13)),
                        null));
    }

    /** The general parser would take a third of the docket's time. */
    private static Instant instant(String text) {
        IntBinaryOperator number = (from, to) -> Integer.parseInt(text, from, to, 10);
        return text.length() != "2026-12-08T20:00:00Z".length()
                ? Instant.parse(text)
                : LocalDateTime.of(
                                number.applyAsInt(0, 4),
                                number.applyAsInt(5, 7),
                                number.applyAsInt(8, 10),
                                number.applyAsInt(11, 13),
                                number.applyAsInt(14, 16),
                                number.applyAsInt(17, 19))
                        .toInstant(ZoneOffset.UTC);
    }

    /** As the column {@code settings} has them. */
    public static SortedMap<String, String> settings(String pairs) {
        SortedMap<String, String> settings = new TreeMap<>();
        for (String pair : pairs.split(" ", -1)) {
            settings.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return settings;
    }

    private static @Nullable State state(ResultSet row) throws SQLException {
        String basis = row.getString(15);
        String mark = row.getString(18);
        return basis == null
                ? null
                : new State(
                        row.getLong(14),
                        basis,
                        row.getString(16),
                        new Standing(
                                row.getString(17),
                                mark == null ? null : Standing.Mark.valueOf(mark.toUpperCase(Locale.ROOT)),
                                row.getObject(19, Integer.class)));
    }

    public long revision() {
        return jdbi.withHandle(Revision::of);
    }

    /** The hash of each input by name, but for the masks, which their notice's hash takes in. */
    public Map<String, String> inputs(long examination) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT input_name, content_hash FROM exam_input WHERE exam_id = ? AND input_name NOT LIKE 'notice/%/%'",
                        examination)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public boolean peakOnly(long examination) {
        return jdbi.withHandle(
                handle -> handle.select("SELECT run_no FROM exam_run WHERE exam_id = ? AND peak_only = 1", examination)
                        .mapTo(int.class)
                        .findFirst()
                        .isPresent());
    }

    public boolean accounted(long examination) {
        return jdbi.withHandle(
                handle -> handle.select("SELECT seq_no FROM exam_account WHERE exam_id = ? AND seq_no = 1", examination)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }

    /** Returns false, and stores nothing, if the filings have changed since that revision. */
    public boolean store(List<Finding> reviewed, long revision) {
        return jdbi.inTransaction(handle -> {
            if (Revision.held(handle) != revision) {
                return false;
            }
            try (PreparedBatch old =
                    handle.prepareBatch("DELETE FROM finding_state WHERE ntc_id = ? AND provision = ?")) {
                reviewed.forEach(finding -> old.add(finding.head.notice(), finding.head.provision()));
                old.execute();
            }
            Fields.insert(
                    handle,
                    "finding_state",
                    reviewed.stream().map(Findings::fields).toList());
            return true;
        });
    }

    private static Fields fields(Finding finding) {
        State state = Objects.requireNonNull(finding.state);
        Standing.Mark mark = state.standing.mark();
        return new Fields()
                .put("exam_id", finding.head.id())
                .put("ntc_id", finding.head.notice())
                .put("provision", finding.head.provision())
                .put("revision", state.revision)
                .put("basis", state.basis)
                .put("wic_no", state.standing.circular())
                .put("mark", mark == null ? null : mark.label())
                .put("notice_change", state.noticeChange)
                .put("stale_reason", state.standing.staleReason());
    }

    /** The same, each with its warnings. */
    public List<Examination> warned(List<Examination> heads) {
        LongSummaryStatistics ids = heads.stream().mapToLong(Examination::id).summaryStatistics();
        Map<Long, List<String>> warnings = new HashMap<>();
        heads.forEach(head -> warnings.put(head.id(), new ArrayList<>()));
        jdbi.useHandle(handle -> {
            // A page of findings is asked for one by one, and the whole docket in one sweep.
            for (long[] range : heads.size() <= 500
                    ? heads.stream()
                            .map(head -> new long[] {head.id(), head.id()})
                            .toList()
                    : List.of(new long[] {ids.getMin(), ids.getMax()})) {
                handle.select(
                                "SELECT exam_id, warning FROM exam_warning WHERE exam_id BETWEEN ? AND ? AND run_no = 0 ORDER BY exam_id, run_no, seq_no",
                                range[0],
                                range[1])
                        .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                        .forEach(warning -> Optional.ofNullable(warnings.get(warning.getKey()))
                                .ifPresent(own -> own.add(warning.getValue())));
            }
        });
        return heads.stream()
                .map(head -> new Examination(
                        head.notice(),
                        head.name(),
                        head.provision(),
                        false,
                        head.settings(),
                        head.omissions(),
                        Objects.requireNonNull(warnings.get(head.id())),
                        List.of(),
                        head.search(),
                        head.verdict(),
                        head.stamp(),
                        null,
                        head.standing(),
                        head.notes()))
                .toList();
    }
}
