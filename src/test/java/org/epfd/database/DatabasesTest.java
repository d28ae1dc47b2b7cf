package org.epfd.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Engine;
import org.epfd.Spawned;
import org.epfd.circular.Sources;
import org.epfd.config.Home;
import org.epfd.srs.Notice;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One suite for every database. */
class DatabasesTest {
    private static final String ENGINES = "org.epfd.Engine#available";

    @TempDir
    Path folder;

    private Draft ring(String name) {
        return new Draft(folder.resolve(name), Draft.RING, 926500007, 926500008, 926500009)
                .set("non_geo", "sat_name", "Ring-\u00e9\u4e2d'--");
    }

    private static List<String> outcomes(JsonNode summary) {
        return summary.get("notices")
                .valueStream()
                .map(line -> line.get("notice") + " " + line.get("provision").asString("") + " "
                        + line.get("outcome").asString() + " "
                        + line.path("verdict").asString(""))
                .map(line -> line.replaceAll(" +", " ").replace("9265000", "").strip())
                .toList();
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void aCircularItsRepeatAndItsCorrection(Engine engine) throws IOException {
        Cli cli = engine.fresh(folder.resolve("home")).withFewLimits();
        Draft draft = ring("3101");
        JsonNode first = cli.json("circular", draft.folder);
        assertThat(outcomes(first))
                .containsExactly(
                        "04 22 examined FAIL",
                        "04 9.7B examined COORDINATION_REQUIRED",
                        "07 skipped",
                        "08 skipped",
                        "09 9.7A examined COORDINATION_REQUIRED");
        JsonNode stored = cli.json("show 1");
        assertThat(stored.get("name").asString()).isEqualTo("Ring-\u00e9\u4e2d'--");

        assertThat(cli.json("circular", draft.folder).get("notices")).isEmpty();
        assertThat(cli.json("circular", ring("a copy").folder).get("notices")).isEmpty();

        JsonNode corrected =
                cli.json("circular", draft.flatMask(1, 17_800, 18_600, -220).flatMask(2, 12_500, 12_750, -220).folder);
        // No run fails now, but the sample has no satellite e.i.r.p. mask.
        assertThat(outcomes(corrected))
                .containsExactly(
                        "04 22 examined INCOMPLETE",
                        "04 9.7B examined NO_COORDINATION",
                        "07 skipped",
                        "08 skipped",
                        "09 9.7A examined NO_COORDINATION");
        assertThat(cli.json("results")
                        .valueStream()
                        .map(result -> result.get("superseded_by").asInt(0)))
                .containsExactly(4, 5, 6, 0, 0, 0);
        assertThat(cli.json("show 1").get("runs")).isEqualTo(stored.get("runs"));

        JsonNode audit =
                cli.json("audit --recompute --head " + first.get("head").asString());
        assertThat(audit.get("head")).isEqualTo(corrected.get("head"));
        assertThat(audit.get("entries")
                        .valueStream()
                        .map(entry -> entry.get("examination") + " "
                                + entry.get("text").asString()))
                .containsExactly(
                        "1 notice 926500004 has changed since",
                        "2 notice 926500004 has changed since",
                        "3 notice 926500004 has changed since");
        assertThat(cli.json("status").get("circulars")).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void aBadNoticeDoesNotStopTheRestAndLateMasksCompleteIt(Engine engine) throws IOException {
        Cli cli = engine.fresh(folder.resolve("home")).withFewLimits();
        Draft draft = new Draft(folder.resolve("3101"), Draft.RING, Draft.ELLIPSE, Draft.POLAR, 926500009)
                .set("orbit", 1, "perig_arg", 5)
                .replace("phase.csv", "(?m)^926500010,.*\n", "");
        Path late = Files.createDirectory(folder.resolve("3102"));
        Files.move(draft.folder.resolve("mask2.xml"), late.resolve("mask2.xml"));
        Cli.Outcome outcome = cli.run("circular --json", draft.folder);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcomes(JsonMapper.shared().readTree(outcome.out())))
                .containsExactly(
                        "03 22 refused",
                        "03 9.7B examined NOT_APPLICABLE",
                        "04 22 examined FAIL",
                        "04 9.7B examined INCOMPLETE",
                        "09 9.7A examined INCOMPLETE",
                        "10 refused");
        assertThat(cli.ok("status")).contains("perig_arg", "table phase");
        assertThat(outcomes(cli.json("circular", late)))
                .containsExactly(
                        "04 22 examined FAIL",
                        "04 9.7B examined COORDINATION_REQUIRED",
                        "09 9.7A examined COORDINATION_REQUIRED");
    }

    @Test
    void aServersSchemaIsChangedOnlyWhenAsked() {
        Cli cli = Engine.POSTGRESQL.unmigrated(folder);
        assertThat(cli.refused("results")).contains("epfd db migrate");
        assertThat(cli.json("db status").get("version").asInt()).isZero();
        assertThat(cli.json("db migrate").get("version").asInt()).isEqualTo(Schema.LATEST);
        cli.execute("UPDATE flyway_schema_history SET version = '99' WHERE version = '1'");
        assertThat(cli.refused("results")).contains("later epfd");
    }

    @Test
    void theRuntimeAccountCannotAlterAResultOrTheSchema() {
        Cli cli = Engine.POSTGRESQL.fresh(folder);
        for (String sql : List.of(
                "UPDATE examination SET verdict = 'PASS'",
                "DELETE FROM exam_cdf",
                "DELETE FROM content",
                "DROP TABLE exam_point",
                "CREATE TABLE other (a INT)")) {
            assertThatThrownBy(() -> cli.execute(sql)).hasMessageMatching("(?s).*(permission denied|must be owner).*");
        }
    }

    @Test
    void passwordsReachNeitherTheScreenNorTheLog() throws IOException {
        Cli cli = Engine.POSTGRESQL.unmigrated(folder);
        // The driver does not take this port, and says so with the whole URL.
        try (Spawned run = cli.with(
                        Map.of("EPFD_DB_URL", "jdbc:postgresql://localhost:none/epfd?password=" + Engine.PASSWORD))
                .start("results")) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.output()).contains("cannot connect to EPFD_DB_URL").doesNotContain(Engine.PASSWORD);
        }
        try (Stream<Path> logs = Files.list(folder.resolve("logs"))) {
            assertThat(logs.findFirst().orElseThrow())
                    .content()
                    .contains("cannot connect")
                    .doesNotContain(Engine.PASSWORD);
        }
        assertThat(Secrets.hidden("jdbc:sqlserver://h;password={a;b}}c};user=u //me:pw@h"))
                .isEqualTo("jdbc:sqlserver://h;password=***;user=u //me:***@h");
    }

    /** An SRS of someone else's: 32-bit floats, tables keyed by group alone, other tables missing, a read-only account. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsAnExistingSrs(boolean v10) throws IOException {
        Draft draft = ring("files").set("orbit", "inclin_ang", 0.3).set("orbit", "f_stn_keep", "N");
        if (v10) {
            draft.replace(
                            "orbit.csv",
                            "apog,apog_exp,perig,perig_exp,op_ht,op_ht_exp",
                            "apog_km,x,perig_km,y,op_ht_km,z")
                    .table(
                            "epfd_freq",
                            "ntc_id,scen_id,seq_no,emi_rcp,freq_min,freq_max",
                            "N,1,1,E,17800,18600",
                            "N,1,2,E,12500,12750")
                    .table("mask_lnk1", "ntc_id,scen_id,seq_no,orb_id,mask_id", "N,1,1,-1,1", "N,1,2,-1,2");
        }
        draft.replace("freq.csv", "(?m)^(ntc_id|\\d{9}),", "");
        Cli srs = Engine.POSTGRESQL.unmigrated(folder.resolve("other"));
        Jdbi foreign = Jdbi.create(srs.home.variable("EPFD_DB_URL").orElseThrow(), "postgres", "");
        copy(draft, foreign);
        Cli cli = new Cli(
                        folder.resolve("home"),
                        Map.of(
                                "EPFD_SRS_URL",
                                srs.home.variable("EPFD_DB_URL").orElseThrow(),
                                "EPFD_SRS_USER",
                                "reader",
                                "EPFD_MASKS",
                                draft.folder.toString()))
                .withFewLimits();
        Cli imported = new Cli(folder.resolve("imported")).withFewLimits();
        imported.ok("import", draft.folder);
        for (String command : List.of(
                "examine 926500004 --geometry=1,1,0 --step 9 --steps 2000",
                "examine 926500009 --provision 9.7A --step 9 --steps 2000")) {
            JsonNode expected = imported.json(command);
            assertThat(expected.get("runs")).isNotEmpty();
            assertThat(cli.json(command).get("dossier")).isEqualTo(expected.get("dossier"));
        }

        foreign.useHandle(handle -> handle.execute("UPDATE orbit SET inclin_ang = 0"));
        Path obstacle = Files.writeString(cli.home.folder().resolve("reports"), "");
        assertThat(cli.run("circular").status())
                .as("the reports cannot be written")
                .isOne();
        Files.delete(obstacle);
        assertThat(outcomes(cli.json("circular"))).hasSize(3).allMatch(line -> line.contains("examined"));
        assertThat(cli.home.folder().resolve("reports")).isDirectoryRecursivelyContaining("glob:**/report.html");
        assertThat(outcomes(cli.json("circular"))).isEmpty();
        foreign.useHandle(handle -> handle.execute("UPDATE e_stn SET lat_dec = 9"));
        assertThat(outcomes(cli.json("circular")))
                .containsExactly("04 9.7B examined NO_COORDINATION", "09 9.7A examined NO_COORDINATION");
        assertThat(cli.refused("import", draft.folder)).contains("EPFD_SRS_URL");
    }

    @Test
    void findsAnSrsInAnotherSchemaInCapitalsAndWithItsTypesAsTyped() throws IOException {
        Draft draft = ring("files");
        String url = Engine.POSTGRESQL
                .unmigrated(folder.resolve("other"))
                .home
                .variable("EPFD_DB_URL")
                .orElseThrow();
        Jdbi foreign = Jdbi.create(url, "postgres", "");
        copy(draft, foreign);
        Consumer<String> change =
                sql -> foreign.useHandle(handle -> handle.createScript(sql).execute());
        Cli cli = new Cli(
                folder.resolve("home"),
                Map.of("EPFD_SRS_URL", url, "EPFD_SRS_USER", "postgres", "EPFD_MASKS", draft.folder.toString()));
        String plan = "plan 926500004 --provision 9.7B";
        JsonNode expected = cli.json(plan).get("runs");
        assertThat(expected).isNotEmpty();

        change.accept("""
                UPDATE notice SET ntc_type = LOWER(ntc_type) || ' ';
                ALTER TABLE e_stn RENAME COLUMN ntc_id TO "NTC_ID";
                ALTER TABLE e_stn RENAME TO "E_Stn";
                ALTER SCHEMA public RENAME TO "Srs";
                CREATE SCHEMA public""");
        assertThat(cli.json(plan).get("runs")).isEqualTo(expected);
        change.accept("UPDATE \"Srs\".notice SET ntc_type = ' ' WHERE ntc_id = 926500009");
        assertThat(cli.ok(plan + " --json")).contains("926500009");

        change.accept("CREATE SCHEMA old; CREATE TABLE old.notice (ntc_id INT)");
        assertThat(cli.refused(plan)).contains("[Srs, old]", "EPFD_SRS_SCHEMA");
        cli.with(Map.of("EPFD_SRS_SCHEMA", "srs")).ok(plan);
        change.accept("DROP TABLE old.notice; ALTER TABLE \"Srs\".e_ant SET SCHEMA old");
        assertThat(cli.refused(plan)).contains("table e_ant is in schema [old]");
    }

    @Test
    void anOutsideRowFindsItsNoticeThroughItsGroupOrItsMask() throws IOException {
        Draft draft = new Draft(folder.resolve("files"), Draft.ELLIPSE, Draft.RING)
                .set("freq", "ntc_id", "")
                .table("e_as_stn", "e_as_id,stn_type,bmwdth", "71,T,2.5", "72,T,1.5")
                .set("mask_lnk2", "e_as_id", 71)
                .set("mask_lnk2", "seq_e_as", "");
        String url = Engine.POSTGRESQL
                .unmigrated(folder.resolve("other"))
                .home
                .variable("EPFD_DB_URL")
                .orElseThrow();
        copy(draft, Jdbi.create(url, "postgres", ""));
        Home home = new Cli(folder.resolve("home"), Map.of("EPFD_SRS_URL", url, "EPFD_SRS_USER", "reader")).home;
        try (Database database = Database.open(home);
                Srs srs = Sources.open(home, database)) {
            Notice notice = srs.notice(Draft.ELLIPSE);
            assertThat(notice.rows(Table.FREQ)).hasSize(2);
            assertThat(srs.notice(Draft.RING).rows(Table.E_AS_STN)).isEmpty();
            assertThat(notice.rows(Table.E_AS_STN))
                    .extracting(row -> row.real("bmwdth"))
                    .containsExactly(2.5);
        }
    }

    private static void copy(Draft draft, Jdbi database) throws IOException {
        try (Stream<Path> files = Files.list(draft.folder);
                Handle handle = database.open()) {
            for (String file : files.map(path -> path.getFileName().toString())
                    .filter(name -> name.endsWith(".csv"))
                    .toList()) {
                List<String> lines = draft.read(file).lines().toList();
                String table = file.replace(".csv", "");
                handle.execute("CREATE TABLE " + table
                        + Stream.of(lines.get(0).split(",", -1))
                                .map(column -> column
                                        + switch (column) {
                                            case "ntc_id", "grp_id", "pattern_id" -> " INTEGER";
                                            case "inclin_ang", "phase_ang", "lat_dec", "gain" -> " REAL";
                                            case "d_rcv" -> " TIMESTAMP";
                                            default -> " VARCHAR(40)";
                                        })
                                .collect(Collectors.joining(", ", " (", ")")));
                lines.stream()
                        .skip(1)
                        .forEach(line -> handle.execute("INSERT INTO " + table
                                + Stream.of(line.split(",", -1))
                                        .map(cell -> cell.isEmpty() ? "NULL" : "'" + cell.replace("'", "''") + "'")
                                        .collect(Collectors.joining(", ", " VALUES (", ")"))));
            }
            handle.execute("GRANT SELECT ON ALL TABLES IN SCHEMA public TO reader");
        }
    }
}
