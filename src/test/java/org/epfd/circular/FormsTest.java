package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.srs.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** One filing, in every form in which it may arrive. */
class FormsTest {
    @TempDir
    Path folder;

    private static List<String> rows(Path... paths) {
        try (Circular circular = Circular.read(List.of(paths))) {
            return circular.notices().stream()
                    .map(circular::arrival)
                    .flatMap(arrival -> {
                        assertThat(arrival.faults()).isEmpty();
                        return arrival.rows()
                                .all()
                                .map(row -> row.table() + " "
                                        + row.table().columns().stream()
                                                .filter(column -> !column.name().equals("xml_hash"))
                                                .map(column -> row.value(column.name()))
                                                .toList());
                    })
                    .toList();
        }
    }

    private JsonNode examined(String home, Path... paths) {
        Cli cli = new Cli(folder.resolve(home));
        for (Path path : paths) {
            cli.ok("import", path);
        }
        return cli.json("examine " + Draft.RING).get("runs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3101 SRS.MDB", "srs.accdb", "no extension"})
    void accessFilesHoldWhatTheTablesDo(String name) throws IOException {
        Path srs = Packing.srs(Samples.WEEKLY, folder.resolve(name), table -> true);
        Path masks = Packing.masks(Samples.WEEKLY, folder.resolve("masks.mdb"), Packing::zipped);
        assertThat(rows(srs, masks)).hasSizeGreaterThan(200).isEqualTo(rows(Samples.WEEKLY));
    }

    @Test
    void aSplitDatabaseInNestedArchivesIsWholeOrRefused() throws IOException {
        Path first =
                Packing.srs(Samples.WEEKLY, folder.resolve("srs3101_part1of2.mdb"), table -> table.compareTo("n") >= 0);
        Path second =
                Packing.srs(Samples.WEEKLY, folder.resolve("srs3101_part2of2.mdb"), table -> table.compareTo("n") < 0);
        Path masks = Packing.zip(folder.resolve("masks.bin"), Packing.files(Samples.WEEKLY, ".xml"));
        Path readme = Files.writeString(folder.resolve("readme.pdf"), "%PDF");
        Path diagrams = Packing.gims(926500001, folder.resolve("diagrams.mdb"));
        assertThat(rows(Packing.zip(folder.resolve("ific.ZIP"), List.of(diagrams, first, second, masks, readme))))
                .isEqualTo(rows(Samples.WEEKLY));
        assertThatThrownBy(() -> rows(first, masks)).hasMessageContaining("part2of2 is missing");
        assertThatThrownBy(() -> rows(Files.move(first, folder.resolve("renamed.mdb"))))
                .hasMessageContaining("table grp is missing");
    }

    @Test
    void aMaskFieldMayBeWrappedOrNotZipped() throws IOException {
        UnaryOperator<byte[]> wrapped = bytes ->
                ByteBuffer.allocate(bytes.length + 40).position(30).put(bytes).array();
        List<UnaryOperator<byte[]>> fields = List.of(xml -> xml, wrapped, xml -> wrapped.apply(Packing.zipped(xml)));
        for (UnaryOperator<byte[]> field : fields) {
            assertThat(rows(Packing.masks(Samples.WEEKLY, folder.resolve(fields.indexOf(field) + ".mdb"), field)))
                    .hasSize(18)
                    .isEqualTo(rows(Packing.files(Samples.WEEKLY, ".xml").toArray(Path[]::new)));
        }
    }

    @Test
    void singlePrecisionIsReadAsTheDecimalThatWasFiled() throws IOException {
        Draft draft = new Draft(folder.resolve("csv"), Draft.POLAR)
                .set("orbit", "inclin_ang", 97.6)
                .set("orbit", 1, "inclin_ang", 87.9);
        try (Circular circular =
                Circular.read(List.of(Packing.srs(draft.folder, folder.resolve("srs.mdb"), table -> true)))) {
            assertThat(circular.arrival(Draft.POLAR).rows().rows(Table.ORBIT))
                    .extracting(row -> row.value("inclin_ang"))
                    .containsOnly(87.9, 97.6);
        }
    }

    @Test
    void everyLayoutGivesOneResultAndMasksMayComeLater() throws IOException {
        Draft draft = new Draft(folder.resolve("csv"), Draft.RING);
        JsonNode expected = examined("v9", draft.folder);
        assertThat(expected.size()).isGreaterThan(5);
        Path masks = Packing.masks(draft.folder, folder.resolve("masks.mdb"), Packing::zipped);
        draft.replace("orbit.csv", "apog,apog_exp,perig,perig_exp,op_ht,op_ht_exp", "apog_km,x,perig_km,y,op_ht_km,z")
                .table("epfd_param", "ntc_id,scen_id,x_zone", "N,1,")
                .table(
                        "epfd_freq",
                        "ntc_id,scen_id,seq_no,emi_rcp,freq_min,freq_max",
                        "N,1,1,E,17800,18600",
                        "N,1,2,E,12500,12750")
                .table("mask_lnk1", "ntc_id,scen_id,seq_no,orb_id,sat_orb_id,mask_id", "N,1,1,-1,,1", "N,1,2,-1,,2");
        assertThat(examined("v10", Packing.srs(draft.folder, folder.resolve("v10.mdb"), table -> true), masks))
                .isEqualTo(expected);
        draft.table(
                "mask_info",
                "ntc_id,mask_id,f_mask,f_mask_type,freq_min,freq_max",
                "N,1,P,A,17800,18600",
                "N,2,P,A,12500,12750",
                "N,3,R,,12500,18600");
        Path eps = Packing.srs(draft.folder, folder.resolve("eps.accdb"), table -> true);
        assertThat(examined("eps", Packing.zip(folder.resolve("eps.zip"), List.of(eps, masks))))
                .isEqualTo(expected);
    }

    static Stream<Arguments> savings() {
        return Stream.of(
                saved("byte-order mark", "UTF-8", text -> "\uFEFF" + text),
                saved("UTF-16 with tabs", "UTF-16", text -> text.replace(',', '\t')),
                saved("UTF-16 with no mark", "UTF-16LE", text -> text),
                saved("Windows", "windows-1252", text -> text.replace("\n", "\r\n")),
                saved("decimal commas", "UTF-8", text -> text.replace(',', ';').replace('.', ',')),
                saved("stray spaces", "UTF-8", text -> text.replace(",", " , ")),
                saved(
                        "letter case",
                        "UTF-8",
                        text -> text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))
                                        .replace(",N,", ",n,")
                                        .replace(",Y,", ",y,")),
                saved("empty rows", "UTF-8", text -> text.replace("\n", "\n,,,\n\n")),
                saved("a title", "UTF-8", text -> "Export of IFIC 3101\n\n" + text),
                saved("integers as decimals", "UTF-8", text -> text.replaceAll(",([1-9]),", ",$1.0,")),
                saved("plus signs", "UTF-8", text -> text.replace(",53,", ",+53.000000000000,")),
                saved("compact dates", "UTF-8", text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$1$2$3")),
                saved("dotted dates", "UTF-8", text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1 00:00")),
                saved("month first", "UTF-8", text -> text.replace("2026-09-14", "9/14/2026")),
                saved(
                        "named months",
                        "UTF-8",
                        text -> text.replace("2026-09-14", "14-Sep-26").replace("2026-12-08", "\"December 8, 2026\"")));
    }

    private static Arguments saved(String name, String charset, UnaryOperator<String> change) {
        return Arguments.of(name, Charset.forName(charset), change);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savings")
    void tablesAsPeopleSaveThem(String name, Charset charset, UnaryOperator<String> change) throws IOException {
        Draft draft = new Draft(folder, Draft.LEO, Draft.ELLIPSE).set("non_geo", "sat_name", "ÉTOILE €");
        List<String> expected = rows(folder);
        for (Path file : Packing.files(folder, ".csv")) {
            String table = file.getFileName().toString();
            Files.writeString(
                    folder.resolve(" " + table.toUpperCase(Locale.ROOT)), change.apply(draft.read(table)), charset);
            draft.delete(table);
        }
        assertThat(rows(folder)).as(name).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16,''", "ISO-8859-1,''"})
    void maskXmlInAnyEncodingUnderAnyName(Charset charset, String mark) throws IOException {
        Draft draft = new Draft(folder, Draft.RING);
        List<String> expected = rows(folder);
        Files.writeString(
                folder.resolve("Mask_id_6.txt"),
                mark
                        + draft.read("mask1.xml")
                                .replace(" encoding=\"UTF-8\"", "")
                                .replace("RING-MEO", "ÉTOILE")
                                .replace("c=\"60\"", "c=\"+60\""),
                charset);
        draft.delete("mask1.xml");
        assertThat(rows(folder)).isEqualTo(expected);
    }
}
