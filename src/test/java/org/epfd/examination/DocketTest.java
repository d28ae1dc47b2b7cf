package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.epfd.Cli;
import org.epfd.Engine;
import org.epfd.Sketch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What stands today. A ring at -150 dB needs coordination with a large station; one at -230 dB does not. */
class DocketTest {
    @TempDir
    Path folder;

    private Cli cli;

    @BeforeEach
    void home() {
        cli = new Cli(folder.resolve("home"));
    }

    private void load(Sketch filing) {
        cli.run("import", filing.write(folder.resolve("in")));
    }

    private Map<String, String> stale() {
        return cli.json("results --in-force --stale")
                .valueStream()
                .collect(Collectors.toMap(
                        found -> found.get("notice") + " "
                                + found.get("provision").asString(),
                        found -> found.get("stale_reason").asString()));
    }

    private void examined() {
        load(Sketch.ring(1, Sketch.QUIET_DB).and(Sketch.station(2, 10)));
        Stream.of("examine 1", "examine 1 --provision 9.7B", "examine 2 --provision 9.7A")
                .forEach(cli::ok);
        assertThat(stale()).isEmpty();
    }

    @Test
    void whateverAFindingWasMadeFromMakesItStaleAndNothingElseDoes() throws IOException {
        examined();
        load(Sketch.station(3, 20)
                .set("e_ant", "gain=50")
                .and(Sketch.system(4).plane(1, 2).uplink(1, 0)));
        assertThat(stale()).as("notices that do not overlap").isEmpty();
        load(Sketch.station(3, 20));
        assertThat(stale()).isEqualTo(Map.of("1 9.7B", "counterpart 3 is new"));
        load(Sketch.station(3, 20).set("e_ant", "gain=50"));
        assertThat(stale()).isEmpty();
        load(Sketch.ring(1, -150));
        assertThat(stale())
                .isEqualTo(Map.of(
                        "1 22",
                        "its masks have changed",
                        "1 9.7B",
                        "its masks have changed",
                        "2 9.7A",
                        "counterpart 1 has changed"));
        assertThat(List.of(
                        cli.ok("show 1"),
                        cli.ok("results"),
                        cli.ok("results --in-force"),
                        Files.readString(
                                Path.of(cli.json("report 2").at("/files/0").asString()))))
                .allMatch(text -> text.contains("STALE: its masks have changed"));
        load(Sketch.ring(1, Sketch.QUIET_DB));
        assertThat(stale()).isEmpty();

        Path settings =
                Files.createDirectories(cli.home.folder().resolve("config")).resolve("application.yaml");
        Files.writeString(settings, "epfd: {settings: {tracks: keep}}");
        assertThat(stale()).hasSize(3).containsEntry("1 22", "the setting tracks is now keep, not reduce");
        Files.writeString(settings, "epfd: {settings: {tracks: nonsense}}");
        assertThat(stale().values())
                .as("a faulty file vouches for nothing")
                .hasSize(3)
                .allMatch(reason -> reason.contains("nonsense"));
        Files.delete(settings);
        Files.writeString(
                Files.createDirectories(settings.resolveSibling("limits")).resolve("appendix5.csv"),
                Files.readString(Path.of("config/limits/appendix5.csv")).replace("-185", "-260"));
        assertThat(stale()).containsOnlyKeys("1 9.7B", "2 9.7A");
        cli.ok("refresh");
        assertThat(stale()).isEmpty();
        assertThat(cli.json("results --in-force --verdict coordination_required"))
                .hasSize(2);
    }

    @Test
    void aRejectedOrSuppressedNoticeKeepsItsFindingMarkedAndItsCounterpartsFollow() {
        examined();
        load(Sketch.ring(1, -150).set("notice", "wic_no=3102").set("orbit", "inclin_ang=x"));
        assertThat(stale())
                .containsEntry("2 9.7A", "counterpart 1 was rejected")
                .hasSize(3);
        cli.ok("refresh");
        assertThat(cli.json("results --in-force")
                        .valueStream()
                        .map(found -> found.get("verdict").asString() + " "
                                + found.get("mark").asString("none")))
                .containsExactly("PASS rejected", "NO_COORDINATION rejected", "INCOMPLETE none");
        load(Sketch.ring(1, Sketch.QUIET_DB));
        assertThat(cli.json("examine 1").get("verdict").asString())
                .as("the older form clears nothing")
                .isEqualTo("INCOMPLETE");
        load(Sketch.ring(1, Sketch.QUIET_DB)
                .set("notice", "wic_no=3102")
                .and(new Sketch(9).row("notice", "ntc_type=S ntf_rsn=D act_code=S tgt_ntc_id=2")));
        cli.ok("refresh");
        assertThat(stale()).isEmpty();
        assertThat(cli.json("results 2 --in-force").get(0).get("mark").asString())
                .isEqualTo("suppressed");
        assertThat(cli.json("results --in-force --circular 3102")).hasSize(2);
    }

    @Test
    void aRejectedNoticeThatWasNeverStoredCountsOnlyIfItCouldOverlap() {
        load(Sketch.station(2, 10).and(Sketch.system(4).plane(1, 2).uplink(1, 0).set("orbit", "inclin_ang=x")));
        assertThat(cli.json("examine 2 --provision 9.7A").get("verdict").asString())
                .isEqualTo("NOT_APPLICABLE");
        load(Sketch.ring(1, -150).set("orbit", "inclin_ang=x"));
        assertThat(cli.json("examine 2 --provision 9.7A").get("verdict").asString())
                .isEqualTo("INCOMPLETE");
    }

    @ParameterizedTest
    @MethodSource("org.epfd.Engine#available")
    void theViewIsTheDocket(Engine engine) throws IOException {
        cli = engine.fresh(folder.resolve("home"));
        load(Sketch.station(2, 10).set("e_stn", "stn_name=@SUM(1)").and(Sketch.station(3, 10)));
        Stream.of(2, 3, 2).forEach(station -> cli.ok("examine --provision 9.7A " + station));
        load(Sketch.station(3, 20));
        List<String> listed = CSVFormat.RFC4180.parse(new StringReader(cli.ok("results --in-force --csv"))).stream()
                .skip(1)
                .map(row -> String.join("|", row))
                .toList();
        assertThat(listed).hasSize(2);
        assertThat(listed.get(0))
                .startsWith("2|9.7A|'@SUM(1)|NOT_APPLICABLE|3|")
                .endsWith("|3101|0|||0");
        assertThat(listed.get(1)).endsWith("|3101|1|its notice has changed||0");
        List<String> viewed = cli.query(handle -> handle.select("SELECT * FROM docket ORDER BY ntc_id")
                .mapToMap()
                .map(row -> row.values().stream()
                        .map(value -> Objects.toString(value, ""))
                        .collect(Collectors.joining("|")))
                .list());
        assertThat(viewed)
                .isEqualTo(listed.stream().map(row -> row.replace("'", "")).toList());
    }

    @Test
    void alteredRowsAreNotShown() {
        load(Sketch.station(2, 10));
        cli.ok("examine 2 --provision 9.7A");
        cli.execute("UPDATE exam_account SET reason = 'none'");
        for (Cli.Outcome outcome : List.of(
                cli.run("show 1"), cli.run("report 1"), cli.run("export-results 1", folder.resolve("out.mdb")))) {
            assertThat(outcome.status()).isEqualTo(3);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).contains("altered", "exam_account");
        }
    }
}
