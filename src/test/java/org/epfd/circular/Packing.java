package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;

import com.healthmarketscience.jackcess.ColumnBuilder;
import com.healthmarketscience.jackcess.DataType;
import com.healthmarketscience.jackcess.Database;
import com.healthmarketscience.jackcess.DatabaseBuilder;
import com.healthmarketscience.jackcess.Table;
import com.healthmarketscience.jackcess.TableBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Turns a folder of plain CSV and XML into the files that the Bureau hands out. */
public final class Packing {
    private static final Map<DataType, String> TYPES = Map.of(
            DataType.LONG, "ntc_id|tgt_ntc_id|grp_id|mask_id|param_id|e_as_id|bdwdth|noise_t",
            DataType.INT, "orb_.*|sat_orb_id|seq_.*|nbr_.*|.*_exp|rpt_prd_.*|wic_no|pattern_id|scen_id|orbit_set_id",
            DataType.FLOAT,
                    ".*_ang|.*_asc|perig_arg|keep_rnge|precession|avg_dist|x_zone|elev_min|gain|bmwdth|lat_.*|long_.*",
            DataType.DOUBLE, "(apog|perig|op_ht)(_km)?|density|freq_m.*",
            DataType.SHORT_DATE_TIME, "d_.*");

    private Packing() {}

    public static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static Database create(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return DatabaseBuilder.newDatabase(file)
                .setAutoSync(false)
                .setFileFormat(
                        file.toString().endsWith(".accdb") ? Database.FileFormat.V2010 : Database.FileFormat.V2003)
                .create();
    }

    /** With the column types of a real SRS, the columns in reverse order, and a table that nobody needs. */
    public static Path srs(Path folder, Path file, Predicate<String> tables) throws IOException {
        try (Database database = create(file)) {
            new TableBuilder("srs_ooak")
                    .addColumn(new ColumnBuilder("version_no", DataType.INT))
                    .toTable(database)
                    .addRow(10);
            for (Path csv : files(folder, ".csv")) {
                String name = csv.getFileName().toString().replace(".csv", "");
                if (tables.test(name)) {
                    copy(Files.readAllLines(csv), name, database);
                }
            }
        }
        return file;
    }

    private static void copy(List<String> lines, String name, Database database) throws IOException {
        String[] columns = lines.get(0).split(",", -1);
        DataType[] types = Stream.of(columns)
                .map(column -> TYPES.keySet().stream()
                        .filter(type -> column.matches(TYPES.get(type)))
                        .findFirst()
                        .orElse(DataType.TEXT))
                .toArray(DataType[]::new);
        TableBuilder table = new TableBuilder(name);
        for (int i = columns.length - 1; i >= 0; i--) {
            table.addColumn(new ColumnBuilder(columns[i], types[i]));
        }
        table.toTable(database)
                .addRows(lines.stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(cells -> IntStream.range(0, cells.length)
                                .map(i -> cells.length - 1 - i)
                                .mapToObj(i -> value(types[i], cells[i]))
                                .toArray())
                        .toList());
    }

    private static Object value(DataType type, String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        return switch (type) {
            case TEXT -> cell;
            case SHORT_DATE_TIME -> LocalDate.parse(cell).atStartOfDay();
            default -> Double.valueOf(cell);
        };
    }

    /** @param field what the OLE field holds for a mask's XML */
    static Path masks(Path folder, Path file, UnaryOperator<byte[]> field) throws IOException {
        try (Database database = create(file)) {
            Table table = new TableBuilder("masks")
                    .addColumn(new ColumnBuilder("ntc_id", DataType.LONG))
                    .addColumn(new ColumnBuilder("mask_id", DataType.LONG))
                    .addColumn(new ColumnBuilder("sat_name", DataType.TEXT))
                    .addColumn(new ColumnBuilder("mask", DataType.OLE))
                    .toTable(database);
            for (Path xml : files(folder, ".xml")) {
                Matcher ids = Pattern.compile("(?s)ntc_id=\"(\\d+)\".*?(?:mask|param)_id=\"(\\d+)\"")
                        .matcher(Files.readString(xml));
                assertThat(ids.find()).isTrue();
                table.addRow(
                        Integer.valueOf(ids.group(1)),
                        Integer.valueOf(ids.group(2)),
                        "SAMPLE",
                        field.apply(Files.readAllBytes(xml)));
            }
        }
        return file;
    }

    /** A database of diagrams, whose own table of notices has other columns than the SRS's. */
    static Path gims(int notice, Path file) throws IOException {
        try (Database database = create(file)) {
            for (String name : List.of("db_info", "ngeo_diag", "notice")) {
                new TableBuilder(name)
                        .addColumn(new ColumnBuilder("ntc_id", DataType.LONG))
                        .addColumn(new ColumnBuilder("sat_name", DataType.TEXT))
                        .toTable(database)
                        .addRow(notice, "DIAGRAMS");
            }
        }
        return file;
    }

    static byte[] zipped(byte[] xml) {
        return zip(Map.of("mask ntc_id 101 mask_id 3.xml", xml));
    }

    static byte[] zip(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Path zip(Path file, List<Path> members) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        for (Path member : members) {
            entries.put("IFIC 3101/" + member.getFileName(), Files.readAllBytes(member));
        }
        return Files.write(file, zip(entries));
    }
}
