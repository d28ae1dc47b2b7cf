package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;

import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private Cli cli() {
        return new Cli(folder.resolve("home"));
    }

    private Draft draft(int notice, int... others) {
        return new Draft(folder.resolve("csv"), notice, others);
    }

    private Path srs() throws IOException {
        return Packing.srs(Samples.WEEKLY, folder.resolve("srs.mdb"), table -> true);
    }

    /** Beside a sound circular, which must not be stored either. */
    private void refusedWhole(Path file, String... words) {
        assertThat(cli().refused("import", draft(Draft.RING).folder, file))
                .contains(file.getFileName().toString())
                .contains(words);
        assertThat(cli().rows("notice") + cli().rows("content")).isZero();
    }

    @Test
    void truncatedAndForeignFiles() throws IOException {
        byte[] whole = Files.readAllBytes(srs());
        refusedWhole(Files.write(folder.resolve("cut.mdb"), Arrays.copyOf(whole, whole.length - 100)), "damaged");
        refusedWhole(
                Files.write(folder.resolve("pages.mdb"), Arrays.copyOf(whole, whole.length / 8192 * 4096)), "damaged");
        byte[] zip = Packing.zip(Map.of("srs.mdb", whole));
        refusedWhole(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(zip, zip.length / 2)), "damaged");
        refusedWhole(Files.writeString(folder.resolve("letter.mdb"), "Dear Sir"), "neither a ZIP nor an Access file");
        refusedWhole(Files.writeString(folder.resolve("letter.txt"), "Dear Sir"), "holds no SRS table");
    }

    @Test
    void aLostPageIsNotATableWithFewerRows() throws IOException {
        Path file = srs();
        byte[] bytes = Files.readAllBytes(file);
        int page = new String(bytes, StandardCharsets.ISO_8859_1)
                        .replace("\0", " ")
                        .indexOf("R I N G - M E O")
                / 4096
                * 4096;
        assertThat(page).isPositive();
        Arrays.fill(bytes, page, page + 4096, (byte) 0);
        refusedWhole(Files.write(file, bytes), "damaged");
    }

    @Test
    void linkedTablesAreNotFollowed() throws IOException {
        Path file = Packing.srs(Samples.WEEKLY, folder.resolve("linking.mdb"), table -> !table.equals("phase"));
        try (Database database = DatabaseBuilder.open(file)) {
            database.createLinkedTable("phase", srs().toString(), "phase");
        }
        refusedWhole(file, "table phase", "links are not followed");
    }

    @Test
    void archivesCannotEscapeOrGrowWithoutBound() throws IOException {
        byte[] table = "ntc_id\n1\n".getBytes(StandardCharsets.UTF_8);
        refusedWhole(
                Files.write(folder.resolve("escape.zip"), Packing.zip(Map.of("../notice.csv", table))),
                "points outside");
        byte[] nested = Packing.zip(Map.of("notice.csv", table));
        for (int depth = 1; depth < 5; depth++) {
            nested = Packing.zip(Map.of("inner.zip", nested));
        }
        refusedWhole(Files.write(folder.resolve("deep.zip"), nested), "nested more than 4 deep");
        refusedWhole(
                Files.write(
                        folder.resolve("many.zip"),
                        Packing.zip(IntStream.rangeClosed(0, 20_000)
                                .boxed()
                                .collect(Collectors.toMap(i -> i + ".txt", i -> new byte[0])))),
                "20,000 entries");
        ByteArrayOutputStream padding = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(padding)) {
            out.putNextEntry(new ZipEntry("notice.csv"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 300; i++) {
                out.write(megabyte);
            }
        }
        refusedWhole(
                Files.write(folder.resolve("padded.zip"), Packing.zip(Map.of("inner.zip", padding.toByteArray()))),
                "unpacks beyond the limit");
    }

    @Test
    void anAmbiguousDateIsNamedUnlessItsColumnSettlesIt() {
        Draft draft = draft(Draft.RING, Draft.POLAR).set("notice", "d_rcv", "03/04/2026");
        assertThat(cli().refused("import", draft.folder))
                .contains("notice.csv", "line 2", "d_rcv", "day or the month first");
        cli().ok("import", draft.set("notice", 2, "d_rcv", "25/04/2026").folder);
        assertThat((String) cli().query(handle -> handle.select("SELECT MIN(d_rcv) FROM notice")
                        .mapTo(String.class)
                        .one()))
                .startsWith("2026-04-03");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "orbit.csv | (?m)^(926500004,1,20,0,0.0),0, | $1,NaN, | inclin_ang",
                "phase.csv | (?m)^(926500004,1,3,.*\\n) | $1$1 | duplicate",
                "phase.csv | (?m)^926500004,1,3,.*\\n | '' | phase",
                "mask_info.csv | (?m)^926500004,2,.*\\n | '' | mask_info"
            })
    void aFaultyNoticeInAnAccessFileIsRejectedAlone(String file, String from, String to, String cause)
            throws IOException {
        Draft draft = draft(Draft.RING, Draft.POLAR).replace(file, from, to);
        assertThat(cli().refused("import", Packing.srs(draft.folder, folder.resolve("srs.mdb"), table -> true)))
                .contains("srs.mdb", "notice " + Draft.RING, cause)
                .doesNotContain("notice " + Draft.POLAR);
        assertThat(cli().rows("notice")).isEqualTo(1);
        assertThat(cli().json("examine " + Draft.POLAR).get("verdict").asString())
                .isEqualTo("INCOMPLETE");
    }

    @Test
    void aDamagedMaskFieldIsAFaultOfItsNotice() throws IOException {
        Path masks = Packing.masks(
                draft(Draft.RING).folder, folder.resolve("masks.mdb"), xml -> Arrays.copyOf(Packing.zipped(xml), 200));
        assertThat(cli().refused("import", srs(), masks))
                .contains("notice " + Draft.RING, "masks.mdb, table masks, row 1", "damaged");
        assertThat(cli().rows("notice")).isEqualTo(9);
    }

    @Test
    void validateListsEverythingAtOnceAndStoresNothing() {
        assertThat(cli().ok("validate", Samples.WEEKLY)).contains("10 notices: no problem");
        Draft draft = draft(Draft.RING, Draft.POLAR, Draft.ELLIPSE)
                .set("orbit", 1, "inclin_ang", 200)
                .set("phase", 5, "phase_ang", "x")
                .replace("mask1.xml", "-136.42", "NaN")
                .replace("mask2.xml", "-151.42", "");
        Cli.Outcome outcome = cli().run("validate", draft.folder);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out())
                .contains(
                        "orbit.csv",
                        "inclin_ang",
                        "phase.csv, line 6",
                        "mask1.xml, line 5",
                        "mask1.xml, line 6",
                        "mask2.xml, line 5");
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void aPointThatMayMarkThousandsIsNotGuessed() {
        Draft draft = draft(Draft.ELLIPSE).table("non_geo", "ntc_id;sat_name;avg_dist", Draft.ELLIPSE + ";A;1.000");
        assertThat(cli().refused("import", draft.folder)).contains("non_geo.csv, line 2", "avg_dist", "thousands");
    }

    /** Read as just another code, it would put the notice out of every examination. */
    @ParameterizedTest
    @CsvSource({"st_cur, n/a", "ntc_type, NGSO", "ntf_rsn, C."})
    void aGarbledCodeIsRefused(String column, String value) {
        assertThat(cli().refused("import", draft(Draft.RING).set("notice", column, value).folder))
                .contains("notice.csv", column);
    }

    @Test
    void theLimitsOfSizeAreNamed() {
        Draft draft =
                draft(Draft.MEO, Draft.RING).replace("mask5.xml", "es_distance=\"[^\"]*\"", "es_distance=\"0.01\"");
        cli().ok("import", draft.folder);
        assertThat(cli().refused("examine " + Draft.MEO + " --direction up --geometry=0,0,0"))
                .contains("200,000");
        assertThat(cli().refused("examine " + Draft.RING + " --step 1 --steps 100000000001"))
                .contains("100,000,000,000");
        String row = IntStream.range(0, 1000)
                .mapToObj(c -> "<pfd c=\"" + c / 10.0 + "\">-150</pfd>")
                .collect(Collectors.joining());
        draft.flatMask(1, 17800, 18600, 0)
                .replace(
                        "mask1.xml",
                        "<by_b.*</by_b>",
                        IntStream.range(0, 601)
                                .mapToObj(b -> "<by_b b=\"" + b / 10.0 + "\">" + row + "</by_b>")
                                .collect(Collectors.joining()));
        assertThat(cli().refused("import", draft.folder)).contains("mask1.xml", "600,000");
    }
}
