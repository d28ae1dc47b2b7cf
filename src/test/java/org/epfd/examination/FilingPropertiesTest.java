package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.RandomRuns;
import org.epfd.Sketch;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.verdict.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated filings in which one part fails, and what must hold however they are damaged or rearranged. */
class FilingPropertiesTest {
    private static final int NOTICE = 77;

    /** @param names one of these must be in what is said anew, if the verdict turns favourable */
    private record Change(String what, Sketch filing, List<String> names) {}

    @TempDir
    Path folder;

    static LongStream seeds() {
        return RandomRuns.seeds(10);
    }

    /** The seed picks the failing part and the layout. Mask 9 is the one that fails. */
    private static Sketch filing(long seed) {
        Random random = new Random(seed * 7919);
        int failing = (int) (seed % 5);
        Sketch filing = Sketch.system(NOTICE)
                .plane(1, 2 + random.nextInt(3))
                .plane(2, 1 + random.nextInt(3))
                .downlink(1, 11_700, 12_200, Sketch.QUIET_DB);
        switch (failing) {
            case 0 -> filing.mask(9, "P", 11_700, 12_200, -120, "").row("mask_lnk1", "grp_id=1 orb_id=2 mask_id=9");
            case 1 -> filing.uplink(9, 20);
            case 2 -> filing.downlink(9, 3700, 4200, -120);
            case 3 ->
                filing.downlink(2, 10_700, 10_950, Sketch.QUIET_DB)
                        .mask(9, "S", 10_700, 10_950, 20, "")
                        .row("mask_lnk1", "grp_id=2 orb_id=-1 mask_id=9");
            default -> {
                filing.group(9, "R", 14_000, 14_500);
                for (int id : List.of(8, 9)) {
                    filing.mask(
                                    id,
                                    "E",
                                    14_000,
                                    14_500,
                                    id == 9 ? 20 : -40,
                                    random.nextBoolean() ? "ES_ID='" + id + "'" : "")
                            .row(
                                    "e_as_stn",
                                    "grp_id=9 seq_no=" + id + " e_as_id=" + id
                                            + " stn_name=GW stn_type=S lat_dec=0 long_dec=0 bmwdth=2")
                            .row(
                                    "mask_lnk2",
                                    "grp_id=9 seq_e_as=" + id + " e_as_id=" + id + " orb_id=-1 mask_id=" + id);
                }
            }
        }
        if (failing == 0 || failing == 2) {
            filing.uplink(3, -40);
        }
        for (Map<String, String> group : filing.tables.get("grp")) {
            if (random.nextBoolean()) {
                filing.row("freq", "seq_no=1 " + place(group));
            }
            filing.row("srv_cls", "grp_id=" + group.get("grp_id") + " seq_no=1 stn_cls=EC")
                    .row("srv_cls", "grp_id=" + group.get("grp_id") + " seq_no=2 stn_cls=ER");
            if (seed / 5 % 2 == 1) {
                filing.row("epfd_freq", "scen_id=" + group.get("grp_id") + " seq_no=1 " + place(group));
            }
        }
        if (seed / 5 % 2 == 1) {
            Stream.of("mask_lnk1", "mask_lnk2")
                    .flatMap(table -> filing.tables.getOrDefault(table, List.of()).stream())
                    .forEach(link -> link.put("scen_id", link.remove("grp_id")));
        }
        return filing;
    }

    private static String place(Map<String, String> row) {
        return "grp_id=" + row.get("grp_id") + " emi_rcp=" + row.get("emi_rcp") + " freq_min=" + row.get("freq_min")
                + " freq_max=" + row.get("freq_max");
    }

    private Examination examine(Sketch filing) {
        return Desk.examine(filing.write(folder.resolve("in")), Desk.request(NOTICE));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingDropsOutInSilence(long seed) {
        Sketch whole = filing(seed);
        Examination before = examine(whole);
        assertThat(before.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(before.account().complete()).isTrue();
        for (Change change : changes(whole, new Random(seed))) {
            Examination after;
            try {
                after = examine(change.filing);
            } catch (BadInputException refused) {
                continue;
            }
            if (after.verdict() != Verdict.FAIL && after.verdict() != Verdict.INCOMPLETE) {
                Set<String> news = Desk.said(after);
                news.removeAll(Desk.said(before));
                assertThat(news)
                        .as(change.what)
                        .anyMatch(text -> change.names.stream().anyMatch(text::contains));
            }
        }
    }

    private static List<Change> changes(Sketch whole, Random random) {
        List<Change> changes = new ArrayList<>();
        whole.xml
                .keySet()
                .forEach(file -> changes.add(new Change(
                        "without " + file, whole.copy().without(file), List.of(file.replaceAll("mask|.xml", "")))));
        whole.tables.forEach((table, rows) -> {
            changes.add(new Change(
                    "without table " + table, whole.copy().without(table), List.of(table, "Mask 9", "no mask links")));
            for (int i = 0; i < rows.size(); i++) {
                Sketch shorter = whole.copy();
                shorter.tables.get(table).remove(i);
                changes.add(new Change("without " + table + " " + rows.get(i), shorter, List.of(table, "Mask 9")));
                for (String column : rows.get(i).keySet()) {
                    // Every cell that bears on the failing part, and a sample of the rest.
                    if (rows.get(i).containsValue("9") || random.nextInt(6) == 0) {
                        Sketch blanked = whole.copy();
                        blanked.tables.get(table).get(i).put(column, "");
                        changes.add(new Change(
                                "blank " + column + " in " + table + " " + rows.get(i), blanked, List.of(column)));
                    }
                }
            }
        });
        return changes;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBandCountsInWhicheverTableItStands(long seed) {
        for (String table : List.of("epfd_freq", "freq", "grp")) {
            Sketch moved = filing(seed);
            List<Map<String, String>> groups = moved.copy().tables.get("grp");
            moved.without("epfd_freq", "freq");
            if (!table.equals("grp")) {
                groups.forEach(
                        group -> moved.row(table, "scen_id=" + group.get("grp_id") + " seq_no=1 " + place(group)));
                moved.set("grp", "freq_min= freq_max=");
            }
            if (table.equals("epfd_freq")) {
                moved.without("grp", "srv_cls");
            }
            assertThat(examine(moved).verdict()).as(table).isEqualTo(Verdict.FAIL);
        }
    }

    /** By direction, each file a whole notice with numbers of its own; and by table, with the notice's row in both. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aFilingFailsHoweverItIsSplit(long seed) {
        Sketch whole = filing(seed);
        for (Map<String, String> group : whole.tables.get("grp")) {
            String id = group.get("grp_id");
            Sketch part = whole.copy();
            part.tables
                    .values()
                    .forEach(rows -> rows.removeIf(row -> !row.getOrDefault("grp_id", row.getOrDefault("scen_id", id))
                            .equals(id)));
            part.write(folder.resolve("bands").resolve("band " + id));
        }
        Random random = new Random(seed);
        Sketch one = whole.copy();
        Sketch other = whole.copy();
        Stream.concat(whole.tables.keySet().stream(), whole.xml.keySet().stream())
                .filter(name -> !name.equals("notice"))
                .forEach(name -> (random.nextBoolean() ? one : other).without(name));
        one.write(folder.resolve("tables/one"));
        other.write(folder.resolve("tables/other"));
        for (String split : List.of("bands", "tables")) {
            Examination together = Desk.examine(folder.resolve(split), Desk.request(NOTICE));
            assertThat(together.verdict()).as(split).isEqualTo(Verdict.FAIL);
            assertThat(together.account().lacks(NOTICE)).as(split).isEmpty();
            assertThat(outcomes(together)).as(split).isEqualTo(outcomes(examine(whole)));
        }
    }

    private static List<String> outcomes(Examination examination) {
        return examination.runs().stream()
                .map(run -> run.definition().label() + " " + run.judgement().verdict() + " "
                        + run.judgement().cdf().highestDb())
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void numbersAndOrderChangeNothing(long seed) {
        // Two masks compete on each plane, and only the two strong ones together reach the peak.
        Sketch filing = filing(seed).group(4, "E", 19_700, 20_200).set("sat_oper", "nbr_op_sat=4");
        for (int id = 4; id < 8; id++) {
            filing.mask(id, "P", 19_700, 20_200, id == 4 || id == 7 ? -190 : -200, "")
                    .row("mask_lnk1", "grp_id=4 orb_id=" + (id / 2 - 1) + " mask_id=" + id);
        }
        Random random = new Random(seed);
        List<Integer> numbers = new ArrayList<>(IntStream.range(10, 40).boxed().toList());
        Collections.shuffle(numbers, random);
        UnaryOperator<String> renumber = id -> id.equals("-1") ? id : String.valueOf(numbers.get(Integer.parseInt(id)));
        Sketch other = filing.copy();
        other.tables.values().forEach(rows -> {
            Collections.shuffle(rows, random);
            rows.forEach(row -> row.replaceAll(
                    (column, value) -> column.matches("(grp|scen|mask|orb|orb_sat|e_as)_id|seq_no|seq_e_as")
                            ? renumber.apply(value)
                            : value));
        });
        other.xml.replaceAll((name, text) -> Pattern.compile("(?<=mask_id='|ES_ID=')[-\\d]+")
                .matcher(text)
                .replaceAll(found -> renumber.apply(found.group())));
        assertThat(outcomes(examine(other))).isEqualTo(outcomes(examine(filing)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void addingASystemNeverLowersAnAggregate(long seed) {
        Random random = new Random(seed * 104_729);
        Sketch all = new Sketch(0);
        for (int notice = 1; notice <= 3; notice++) {
            double lowMhz = 10_700 + 500 * random.nextInt(4);
            double maskFromMhz = random.nextBoolean() ? 10_700 : lowMhz;
            all.and(Sketch.system(notice)
                    .plane(notice, 2)
                    .group(notice, "E", lowMhz, Math.min(12_750, lowMhz + 500 * (1 + random.nextInt(3))))
                    .mask(1, "P", maskFromMhz, 12_750, random.nextBoolean() ? -260 : -150 - random.nextInt(30), "")
                    .row("mask_lnk1", "grp_id=" + notice + " orb_id=-1 mask_id=1"));
        }
        Path files = all.write(folder);
        Request alone = new Request(
                1,
                Request.ARTICLE_22,
                new Filter(null, "76-1A", 0.6, null),
                new Geometry(20, 0, 0),
                new Request.Steps(60, 400),
                Settings.DEFAULTS,
                true,
                List.of(),
                null);
        double headroomDb = Double.POSITIVE_INFINITY;
        double peakDb = Double.NEGATIVE_INFINITY;
        for (List<Integer> others : List.of(List.<Integer>of(), List.of(2), List.of(2, 3))) {
            Examination sum = Desk.examine(files, alone.aggregatedWith(others));
            assertThat(sum.account().complete()).isTrue();
            assertThat(sum.tightest().orElseThrow().headroomDb()).isLessThanOrEqualTo(headroomDb);
            headroomDb = sum.tightest().orElseThrow().headroomDb();
            double highestDb = sum.runs().stream()
                    .mapToDouble(run -> run.judgement().cdf().highestDb())
                    .max()
                    .orElseThrow();
            assertThat(highestDb).isGreaterThanOrEqualTo(peakDb);
            peakDb = highestDb;
        }
    }
}
