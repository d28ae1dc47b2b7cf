package org.epfd.results;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.database.Fields;
import org.epfd.limits.Direction;
import org.epfd.results.internal.FilingAccount;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.RunColumns;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.PointResult;
import org.epfd.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One examination as the rows of the result tables. */
public record ResultRows(Map<String, List<Fields>> byTable) {
    /** In the order of writing, each with the columns that order its rows. */
    static final Map<String, String> TABLES = new LinkedHashMap<>();

    static {
        TABLES.put("examination", "exam_id");
        TABLES.put("exam_input", "input_name");
        TABLES.put("exam_warning", "run_no, seq_no");
        TABLES.put("exam_left_out", "seq_no");
        TABLES.put("exam_run", "run_no");
        TABLES.put("exam_point", "run_no, seq_no");
        TABLES.put("exam_cdf", "run_no, bin");
        TABLES.put("exam_share", "run_no, ntc_id");
        TABLES.put("exam_account", "seq_no");
    }

    static ResultRows of(Examination examination) {
        Examination.Stamp stamp = Objects.requireNonNull(examination.stamp());
        ResultRows rows = new ResultRows(new LinkedHashMap<>());
        TABLES.keySet().forEach(table -> rows.byTable.put(table, new ArrayList<>()));
        rows.add("examination")
                .put("ntc_id", examination.notice())
                .put("ntc_name", examination.name())
                .put("provision", examination.provision())
                .put("kind", examination.kind())
                .put("verdict", String.valueOf(examination.verdict()))
                .put("omissions", examination.omissions())
                .put(
                        "settings",
                        examination.settings().entrySet().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(" ")))
                .put("dossier_hash", stamp.dossierHash())
                .put("product_version", stamp.productVersion())
                .put("examined_by", stamp.user())
                .put("examined_at", stamp.time().toString());
        Optional.ofNullable(examination.search()).ifPresent(rows::addSearch);
        stamp.inputs()
                .forEach((name, hash) ->
                        rows.add("exam_input").put("input_name", name).put("content_hash", hash));
        rows.addWarnings(0, examination.warnings());
        examination.runs().forEach(rows::addRun);
        Optional.ofNullable(examination.account())
                .ifPresent(account -> rows.rows("exam_account").addAll(account.rows()));
        rows.byTable.values().forEach(table -> table.forEach(row -> row.put("exam_id", stamp.id())));
        return rows;
    }

    private void addSearch(Search search) {
        rows("examination")
                .get(0)
                .put("searched_notices", search.notices())
                .put("latest_circular", search.latestCircular());
        for (int i = 0; i < search.leftOut().size(); i++) {
            Search.LeftOut notice = search.leftOut().get(i);
            add("exam_left_out")
                    .put("seq_no", i + 1)
                    .put("ntc_id", notice.notice())
                    .put("ntc_name", notice.name())
                    .put("reason", notice.reason());
        }
    }

    private @Nullable Search search(Fields head) {
        List<Search.LeftOut> leftOut = rows("exam_left_out").stream()
                .map(row -> new Search.LeftOut(row.integer("ntc_id"), row.text("ntc_name"), row.text("reason")))
                .toList();
        return head.has("searched_notices")
                ? new Search(head.integer("searched_notices"), head.optionalInteger("latest_circular"), leftOut)
                : null;
    }

    private void addRun(RunResult result) {
        RunResult.Definition run = result.definition();
        Judgement judgement = Objects.requireNonNull(result.judgement());
        add("exam_run")
                .and(Objects.requireNonNull(result.placement()).fields())
                .and(RunColumns.of(result))
                .and(run.pairing() == null ? new Fields() : run.pairing().fields())
                .put("run_no", run.number())
                .put("orbit_set_id", run.configuration())
                .put("direction", run.direction().label())
                .put("limit_table", run.table())
                .put("dish_m", run.dishM())
                .put("ref_bw_khz", run.bandwidthKhz())
                .put("frequency_mhz", run.frequencyMhz())
                .put("antenna", run.antenna())
                .put("beamwidth_deg", run.beamwidthDeg())
                .put("mask_ids", run.masks().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .put("time_step_s", run.stepSeconds())
                .put("steps", run.steps())
                .put("coarse_steps", run.coarseSteps())
                .put("artificial_deg_s", run.artificialDegS())
                .put("earth_stations", result.earthStations())
                .put("verdict", judgement.verdict().name());
        addWarnings(run.number(), judgement.warnings());
        result.shares().forEach(share -> add("exam_share").and(share.fields()).put("run_no", run.number()));
        for (int i = 0; i < judgement.points().size(); i++) {
            PointResult point = judgement.points().get(i);
            add("exam_point")
                    .put("run_no", run.number())
                    .put("seq_no", i + 1)
                    .put("epfd_db", point.epfdDb())
                    .put("percent_required", point.percentRequired().doubleValue())
                    .put("percent_simulated", point.percentSimulated())
                    .put("verdict", point.verdict().name());
        }
        Cdf cdf = judgement.cdf();
        result.distribution()
                .forEach(bin -> add("exam_cdf")
                        .put("run_no", run.number())
                        .put("bin", bin)
                        .put("steps_above", cdf.stepsAbove(bin)));
    }

    private void addWarnings(int run, List<String> warnings) {
        for (int i = 0; i < warnings.size(); i++) {
            add("exam_warning").put("run_no", run).put("seq_no", i + 1).put("warning", warnings.get(i));
        }
    }

    private Fields add(String table) {
        Fields row = new Fields();
        Objects.requireNonNull(byTable.get(table)).add(row);
        return row;
    }

    /** From whichever tables were read. */
    public Examination examination() {
        Fields head = rows("examination").get(0);
        SortedMap<String, String> settings = Findings.settings(head.text("settings"));
        SortedMap<String, String> inputs = new TreeMap<>();
        rows("exam_input").forEach(row -> inputs.put(row.text("input_name"), row.text("content_hash")));
        Examination.Stamp stamp = new Examination.Stamp(
                head.whole("exam_id"),
                head.text("dossier_hash"),
                inputs,
                head.text("product_version"),
                head.text("examined_by"),
                Instant.parse(head.text("examined_at")),
                null);
        return new Examination(
                head.integer("ntc_id"),
                head.text("ntc_name"),
                head.text("provision"),
                head.text("kind").equals("study"),
                settings,
                head.integer("omissions"),
                warnings(0),
                rows("exam_run").stream().map(this::run).toList(),
                search(head),
                Verdict.valueOf(head.text("verdict")),
                stamp,
                FilingAccount.of(rows("exam_account")),
                null,
                List.of());
    }

    private RunResult run(Fields row) {
        int number = row.integer("run_no");
        List<Integer> masks = Stream.of(row.text("mask_ids").split(" ", -1))
                .map(Integer::valueOf)
                .toList();
        RunResult.Definition definition = new RunResult.Definition(
                number,
                row.optionalInteger("orbit_set_id"),
                Direction.of(row.text("direction")),
                row.text("limit_table"),
                row.optionalReal("dish_m"),
                row.real("ref_bw_khz"),
                row.real("frequency_mhz"),
                row.text("antenna"),
                row.real("beamwidth_deg"),
                masks,
                row.real("time_step_s"),
                row.whole("steps"),
                row.integer("coarse_steps"),
                row.real("artificial_deg_s"),
                row.has("station_ntc_id") ? Pairing.of(row) : null);
        List<PointResult> points = ofRun("exam_point", number)
                .map(point -> new PointResult(
                        point.real("epfd_db"),
                        BigDecimal.valueOf(point.real("percent_required")).stripTrailingZeros(),
                        point.real("percent_simulated"),
                        Verdict.valueOf(point.text("verdict"))))
                .toList();
        List<Fields> bins = ofRun("exam_cdf", number).toList();
        Cdf cdf = new Cdf(
                definition.steps(),
                bins.isEmpty() ? 0 : bins.get(0).integer("bin"),
                bins.stream().map(bin -> bin.whole("steps_above")).toList());
        Judgement judgement = new Judgement(Verdict.valueOf(row.text("verdict")), points, cdf, warnings(number));
        return RunColumns.read(
                new RunResult(
                        definition,
                        Placement.of(row),
                        row.optionalInteger("earth_stations"),
                        judgement,
                        ofRun("exam_share", number).map(Share::of).toList()),
                row);
    }

    private List<String> warnings(int run) {
        return ofRun("exam_warning", run).map(row -> row.text("warning")).toList();
    }

    /** Rows are in the order of their runs, and a sweep has hundreds of those. */
    private Stream<Fields> ofRun(String table, int run) {
        List<Fields> rows = rows(table);
        int first = Collections.binarySearch(
                rows, new Fields().put("run_no", run - 0.5), Comparator.comparingDouble(row -> row.real("run_no")));
        return rows.subList(-first - 1, rows.size()).stream().takeWhile(row -> row.integer("run_no") == run);
    }

    public List<Fields> rows(String table) {
        return byTable.getOrDefault(table, List.of());
    }
}
