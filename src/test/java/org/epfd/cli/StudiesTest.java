package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.epfd.Cli;
import org.epfd.Sketch;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.circular.Sources;
import org.epfd.database.Database;
import org.epfd.examination.Casework;
import org.epfd.examination.Dossiers;
import org.epfd.examination.Filter;
import org.epfd.examination.Grid;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.epfd.examination.internal.SweepPlan;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Settings;
import org.epfd.srs.Srs;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Each study from its command to its audit, explanation and report. */
class StudiesTest {
    private static final String SHORT = " --step 20 --steps 1100";

    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
    }

    private org.jsoup.nodes.Document report(int examination) throws IOException {
        cli.ok("report " + examination + " --out", folder.resolve("out"));
        return Jsoup.parse(folder.resolve("out/report.html").toFile());
    }

    @Test
    void jointAndModificationStudiesAreStoredLikeAnyExamination() throws IOException {
        cli.ok(
                "import",
                Sketch.ring(1, -170)
                        .and(Sketch.ring(2, -167.5))
                        .and(Sketch.station(3, 10))
                        .write(folder.resolve("csv")));
        String run = " --dish 1 --bandwidth 40";
        assertThat(cli.refused("examine 1 --joint 2,77")).contains("77");
        assertThat(cli.refused("examine 1 --joint 2,1")).contains("named twice");
        assertThat(cli.refused("examine 1 --joint 2 --provision 9.7B")).contains("Article 22 only");
        assertThat(cli.refused("modification 77 2")).contains("77");
        assertThat(cli.refused("modification 1 3")).contains("no run in a common band");
        assertThat(cli.rows("examination") + cli.rows("work_item")).isZero();

        JsonNode searched = cli.json("modification 1 2" + run);
        assertThat(searched.get("verdict").asString()).isEqualTo("NONE");
        assertThat(searched.at("/modification/largest_rise_db").asDouble()).isEqualTo(2.5);
        assertThat(searched.get("runs")
                        .valueStream()
                        .map(each -> each.get("placed_by").asString()))
                .containsExactly("search", "paired", "paired", "search");
        JsonNode station = cli.json("modification 1 2 --provision 9.7B" + SHORT).get("modification");
        assertThat(station.get("old_notice").asInt()).isEqualTo(1);
        assertThat(station.get("largest_rise_db").asDouble()).isEqualTo(2.5);
        assertThat(station.at("/largest/geometry/lon").asDouble()).isEqualTo(10);
        assertThat(cli.json("examine 1 --joint 2" + run).get("kind").asString()).isEqualTo("study");

        cli.ok("audit --recompute");
        assertThat(cli.ok("show 1")).contains("a rise of 2.5 dB", "no verdict").doesNotContain("PASS", "FAIL");
        assertThat(cli.json("explain 1 2 --step 0").get("entries")).isNotEmpty();
        assertThat(cli.json("explain 3 1 --step 0").get("entries").size())
                .isEqualTo(2 * cli.json("explain 1 3 --step 0").get("entries").size());
        assertThat(report(1).select(".pair-of-runs")).hasSize(2);
        assertThat(Files.readAllLines(folder.resolve("out/runs.csv")).stream().map(line -> line.split(",", -1)[7]))
                .containsExactly("system_notice", "1", "2", "1", "2");
        assertThat(report(3).text()).contains("Notices 1, 2", "One N_co holds for the union");
        assertThat(cli.json("results --in-force")).isEmpty();
    }

    @Test
    void aSweepOfEveryDirectionKeepsWithinItsTerritory() throws IOException {
        Sketch system = Sketch.system(1)
                .plane(1, 4)
                .downlink(1, 12_500, 12_750, -170)
                .uplink(3, -5)
                .mask(2, "S", 12_500, 12_750, -10, "")
                .row("mask_lnk1", "grp_id=1 orb_id=-1 mask_id=2");
        cli.ok("import", system.write(folder.resolve("csv")));
        Path file = folder.resolve("<b>.geojson");
        assertThat(cli.refused("sweep 1 --within", file)).contains("no such file");
        Files.writeString(file, "{\"type\":\"Polygon\",\"coordinates\":[[[10,83],[14,83],[10,85],[10,83]]]}");
        assertThat(cli.refused("sweep 1 --within", file)).contains("no place of the sweep lies within");
        assertThat(cli.rows("examination") + cli.rows("work_item")).isZero();

        Files.writeString(file, "{\"type\":\"Polygon\",\"coordinates\":[[[8,1],[12,1],[8,5],[8,1]]]}");
        JsonNode sweep = cli.json(
                "sweep 1 --dish 0.6 --table 22-1A --geometry=30,0,0 --lat=2:4:2 --gso-lon=10" + SHORT,
                "--within",
                file);
        assertThat(sweep.get("runs").valueStream().skip(1).map(run -> run.get("geometry")))
                .allSatisfy(at -> {
                    assertThat(at.get("lat").asDouble()).isBetween(2.0, 4.0);
                    assertThat(at.get("lon").asDouble())
                            .isBetween(8.0, 13 - at.get("lat").asDouble());
                });
        JsonNode found = sweep.at("/sweeps/0");
        assertThat(found.get("refined_runs").asInt()).isPositive();
        assertThat(found.at("/worst/worse_by_db").asDouble()).isPositive();
        assertThat(found.at("/worst/distance_km").asDouble()).isBetween(3000.0, 3400.0);

        int last = sweep.get("runs").size();
        JsonNode at = sweep.get("runs").get(last - 1).get("geometry");
        assertThat(cli.json("examine 1 --dish 0.6 --table 22-1A" + SHORT + " --geometry=" + at.get("lat") + ","
                                + at.get("lon") + "," + at.get("gso_lon"))
                        .at("/runs/0/cdf"))
                .isEqualTo(sweep.get("runs").get(last - 1).get("cdf"));
        assertThat(cli.json("explain 1 " + last + " --step 0").get("geometry")).isEqualTo(at);
        for (String runs : List.of("--direction up", "--table 22-3")) {
            JsonNode other = cli.json("sweep 1 " + runs + " --lat=0:40:40 --gso-lon=0 --refine" + SHORT);
            assertThat(other.get("runs")
                            .valueStream()
                            .map(run -> run.get("placed_by").asString()))
                    .startsWith("search", "grid", "grid", "refined");
            assertThat(other.at("/runs/0/direction").asString()).isNotEqualTo("down");
        }
        Files.delete(file);
        cli.ok("audit --recompute");
        org.jsoup.nodes.Document page = report(1);
        assertThat(page.select(".sweep .territory")).hasSize(1);
        assertThat(page.select(".sweep .coast")).isNotEmpty();
        assertThat(page.select(".run .coast")).isNotEmpty();
        assertThat(page.text()).contains("Natural Earth", "<b>.geojson");
    }

    @Test
    void aSweepThatIsBrokenOffInItsRefinementGoesOnToTheSameEnd() {
        cli.ok("import", Sketch.ring(1, -170).write(folder.resolve("csv")));
        Request request = new SweepPlan(null, true, false, false)
                .over(
                        new Grid(List.of(2.0, 10.0), 0, List.of(0.0)),
                        new Request(
                                1,
                                Request.ARTICLE_22,
                                new Filter(null, null, 1.0, 40.0),
                                new Geometry(30, 0, 0),
                                new Request.Steps(20, 1100),
                                Settings.DEFAULTS,
                                true,
                                List.of(),
                                null));
        try (Database database = Database.open(cli.home);
                Srs srs = Sources.open(cli.home, database)) {
            Casework casework = new Casework(new Dossiers(cli.home, srs).gather(request));
            Stop stop = new Stop();
            Progress stopsInTheSecondRound = new Progress() {
                private int stages;

                @Override
                public void begin(String what, double total) {
                    if (++stages == 4) {
                        stop.request();
                    }
                }

                @Override
                public void advance(double done) {}

                @Override
                public void end() {}
            };
            try (Examiner examiner = new Examiner(database, 1, stop)) {
                assertThatThrownBy(() -> examiner.examine(casework, stopsInTheSecondRound))
                        .isInstanceOf(RuntimeException.class);
            }
            assertThat(database.jdbi()
                            .<Integer, RuntimeException>withHandle(
                                    handle -> handle.select("SELECT COUNT(*) FROM work_run WHERE placed_by = 'REFINED'")
                                            .mapTo(int.class)
                                            .one()))
                    .isGreaterThan(1);
            try (Examiner examiner = new Examiner(database, 1, new Stop())) {
                assertThat(examiner.examine(casework, Progress.NONE)).isEqualTo(1);
            }
        }
        assertThat(cli.ok("audit --recompute")).contains("no discrepancy");
    }

    /** A ring whose mask is quiet but at one alpha. Off the arc, it is loud only far to the east and west. */
    private static Sketch loudAt(int alphaDeg, ToIntFunction<List<Integer>> fallTenths) {
        Sketch ring = Sketch.ring(1, 0).set("non_geo", "x_zone=2");
        StringBuilder tables = new StringBuilder();
        for (int latDeg : List.of(-20, 0, 20)) {
            tables.append("<by_a a='" + latDeg + "'>");
            for (int deg = -20; deg <= 20; deg += 2) {
                tables.append("<by_b b='" + deg + "'>");
                for (int columnDeg : List.of(-12, -8, 8, 12)) {
                    boolean loud = Math.abs(deg) == alphaDeg && (alphaDeg == 0 || Math.abs(columnDeg) == 12);
                    double db = (loud ? -110 : -190) - fallTenths.applyAsInt(List.of(latDeg, deg, columnDeg)) / 10.0;
                    tables.append("<pfd c='" + columnDeg + "'>" + db + "</pfd>");
                }
                tables.append("</by_b>");
            }
            tables.append("</by_a>");
        }
        ring.xml.compute("mask1.xml", (name, xml) -> xml.replaceFirst("<by_a.*</by_a>", tables.toString()));
        return ring;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, not_notched", "6, 13, mends"})
    void followingTheAdviceGivesAPass(int alphaDeg, double latDeg, String zone) throws IOException {
        String examine = "examine 1 --dish 1 --bandwidth 40 --geometry=" + latDeg + ",0,0";
        Function<Sketch, String> verdict = filing -> {
            cli.ok("import", filing.write(folder.resolve("csv")));
            return cli.json(examine).get("verdict").asString();
        };
        assertThat(verdict.apply(loudAt(alphaDeg, at -> 0))).isEqualTo("FAIL");
        JsonNode advice = cli.json("explain 1 1 --advice");
        JsonNode part = advice.at("/parts/0");
        assertThat(advice.get("parts")).hasSize(1);
        assertThat(part.get("latitudes_deg")).hasToString("[0,0]");
        assertThat(part.at("/b_deg/1").asDouble() - part.at("/b_deg/0").asDouble())
                .isLessThanOrEqualTo(4);
        assertThat(advice.at("/zone/outcome").asString()).isEqualTo(zone);
        assertThat(report(1).select(".advice").text())
                .contains("Lower mask 1 by", "table for latitude 0", "A wider exclusion zone alone");

        BiPredicate<String, Integer> advised =
                (range, deg) -> part.get(range).get(0).asDouble() <= deg
                        && deg <= part.get(range).get(1).asDouble();
        int tenths = (int) Math.round(10 * advice.get("fall_db").asDouble());
        IntFunction<Sketch> lowered = by -> loudAt(
                alphaDeg,
                at -> advised.test("latitudes_deg", at.get(0))
                                && advised.test("b_deg", at.get(1))
                                && advised.test("c_deg", at.get(2))
                        ? by
                        : 0);
        assertThat(verdict.apply(lowered.apply(tenths))).isEqualTo("PASS");
        assertThat(cli.refused("explain 2 1 --advice")).contains("that fails");
        assertThat(verdict.apply(lowered.apply(tenths - 1))).isEqualTo("FAIL");
        assertThat(verdict.apply(loudAt(alphaDeg, at -> 0)
                        .set("non_geo", "x_zone=" + advice.at("/zone/tried_deg").asDouble(30))))
                .isEqualTo(zone.equals("mends") ? "PASS" : "FAIL");
    }
}
