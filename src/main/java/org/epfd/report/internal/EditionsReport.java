package org.epfd.report.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.report.ExaminationJson;
import org.epfd.report.Json;
import org.epfd.report.TextTable;
import org.epfd.report.Wording;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/** What {@code editions} prints: the studies of one notice under several editions, with like runs together. */
public final class EditionsReport {
    /** @param repeat from 1, among runs that differ in nothing but their operating parameters */
    private record Subject(String title, List<Integer> masks, int repeat) {}

    private static final List<Double> PERCENTS = List.of(50.0, 1.0, 0.01);

    private final Map<String, Examination> made;
    private final Map<String, String> refusals;

    /** By edition. One that has no such run is absent. */
    private final Map<Subject, Map<String, RunResult>> runs = new LinkedHashMap<>();

    /** Both by edition. At least one examination was made. */
    public EditionsReport(Map<String, Examination> made, Map<String, String> refusals) {
        this.made = made;
        this.refusals = refusals;
        made.forEach((edition, examination) -> {
            Map<Subject, Integer> seen = new HashMap<>();
            for (RunResult run : examination.runs()) {
                Subject kind = new Subject(
                        Wording.title(run.definition()), run.definition().masks(), 0);
                runs.computeIfAbsent(
                                new Subject(kind.title, kind.masks, seen.merge(kind, 1, Integer::sum)),
                                key -> new LinkedHashMap<>())
                        .put(edition, run);
            }
        });
    }

    /** Each once, with the editions that give it. */
    public List<String> warnings() {
        Map<String, List<String>> editions = new LinkedHashMap<>();
        made.forEach((edition, examination) -> examination
                .warnings()
                .forEach(text ->
                        editions.computeIfAbsent(text, key -> new ArrayList<>()).add(edition)));
        return editions.entrySet().stream()
                .map(warning -> "(edition " + Wording.list(warning.getValue()) + ") " + warning.getKey())
                .toList();
    }

    public void print(PrintWriter out) {
        Examination any = made.values().iterator().next();
        out.println("Notice %d (%s), %s, as studies"
                .formatted(any.notice(), TextTable.printable(any.name()), Wording.provision(any)));
        made.forEach((edition, examination) -> out.println(
                "Edition %s, examination %d: %s".formatted(edition, examination.id(), examination.verdict())));
        refusals.forEach((edition, reason) -> out.println(
                "Edition " + edition + " refuses the notice: " + TextTable.printable(reason.replace('\n', ' '))));
        runs.forEach((subject, byEdition) -> {
            out.println();
            out.println(TextTable.printable(subject.title) + ", masks " + Wording.list(subject.masks));
            TextTable table = new TextTable(
                    "edition",
                    "run",
                    "step s",
                    "steps",
                    "lat",
                    "lon",
                    "GSO lon",
                    "50 % dB",
                    "1 % dB",
                    "0.01 % dB",
                    "peak dB",
                    "headroom dB",
                    "verdict");
            made.keySet()
                    .forEach(edition ->
                            table.row(row(edition, byEdition.get(edition)).toArray()));
            table.print(out, "  ");
        });
    }

    private static Stream<String> row(String edition, @Nullable RunResult run) {
        if (run == null) {
            return Stream.of(edition, "", "", "", "", "", "", "", "", "", "", "", "no such run");
        }
        Geometry at = Objects.requireNonNull(run.placement()).geometry();
        Judgement judgement = Objects.requireNonNull(run.judgement());
        return Stream.of(
                        Stream.of(
                                edition,
                                String.valueOf(run.definition().number()),
                                run.stepped() ? Numbers.fixed(run.definition().stepSeconds(), 3) : "",
                                run.stepped() ? Numbers.grouped(run.definition().steps()) : ""),
                        Stream.of(at.latDeg(), at.lonDeg(), at.gsoLonDeg()).map(deg -> Numbers.fixed(deg, 2)),
                        PERCENTS.stream().map(percent -> Wording.tenths(levelDb(run, percent))),
                        Stream.of(
                                Wording.tenths(judgement.cdf().highestDb()),
                                Wording.tenths(judgement.headroomDb()),
                                judgement.verdict().toString()))
                .flatMap(cells -> cells);
    }

    /** The lowest level that is exceeded for no more than a share of the time; absent if there is silence for the rest. */
    private static @Nullable Double levelDb(RunResult run, double percent) {
        Cdf cdf = Objects.requireNonNull(run.judgement()).cdf();
        return run.distribution()
                .filter(bin -> cdf.percentAbove(bin) <= percent)
                .limit(1)
                .filter(bin -> bin > cdf.firstBin())
                .mapToObj(bin -> bin / 10.0)
                .findFirst()
                .orElse(null);
    }

    public Json json() {
        Map<String, Json> examinations = new LinkedHashMap<>();
        made.forEach((edition, examination) -> examinations.put(edition, ExaminationJson.full(examination, null)));
        List<Json> paired = new ArrayList<>();
        runs.forEach((subject, byEdition) -> {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            byEdition.forEach(
                    (edition, run) -> numbers.put(edition, run.definition().number()));
            paired.add(new Json()
                    .put("title", subject.title)
                    .put("masks", subject.masks)
                    .put("run", numbers));
        });
        return new Json().put("editions", examinations).put("refused", refusals).put("runs", paired);
    }
}
