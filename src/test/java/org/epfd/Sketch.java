package org.epfd;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * An invented filing built up row by row: rings of satellites over the equator, with flat masks. It is quick to examine,
 * and its levels can be worked out by hand.
 */
public final class Sketch {
    /** Under every limit, in either direction. */
    public static final double QUIET_DB = -230;

    public final int notice;
    public final Map<String, List<Map<String, String>>> tables = new TreeMap<>();
    public final Map<String, String> xml = new TreeMap<>();

    public Sketch(int notice) {
        this.notice = notice;
    }

    /** With its operating parameters in the tables, and no plane or band yet. */
    public static Sketch system(int notice) {
        return new Sketch(notice)
                .head("N")
                .row("non_geo", "sat_name=S" + notice + " nbr_sat_td=1 density=0.000001 avg_dist=0 f_x_zone=Y x_zone=0")
                .row("sat_oper", "lat_fr=-90 lat_to=90 nbr_op_sat=1");
    }

    /** One plane, and one downlink at 18.4-18.6 GHz, where Table 22-3 does not apply. */
    public static Sketch ring(int notice, double pfdDb) {
        return system(notice).plane(1, 4).downlink(1, 18_400, 18_600, pfdDb);
    }

    /** One plane, and an uplink from a specific station on the equator at longitude 0. */
    public static Sketch gateway(int notice, String name) {
        Sketch sketch = system(notice)
                .plane(1, 4)
                .uplink(notice, 0.5)
                .set("e_as_stn", "stn_name=" + name + " stn_type=S lat_dec=0 long_dec=0");
        sketch.xml.replaceAll((file, xml) -> xml.replace("ES_ID='-1'", ""));
        return sketch;
    }

    /** A station of Appendix 5 on the equator, which receives that downlink. */
    public static Sketch station(int notice, double lonDeg) {
        return new Sketch(notice)
                .head("S")
                .row("e_stn", "stn_name=BIG" + notice + " lat_dec=0 long_dec=" + lonDeg + " long_nom=" + lonDeg)
                .row("e_ant", "emi_rcp=R beam_name=R gain=68 bmwdth=0.5")
                .row(
                        "grp",
                        "grp_id=" + notice
                                + "1 emi_rcp=R beam_name=R freq_min=17800 freq_max=18600 bdwdth=800000 noise_t=100");
    }

    private Sketch head(String type) {
        return row("notice", "ntc_type=" + type + " ntf_rsn=C st_cur=50 act_code=A d_rcv=2026-09-14 wic_no=3101");
    }

    /** @param cells as {@code column=value}, apart by spaces */
    public Sketch row(String table, String cells) {
        Map<String, String> row = new TreeMap<>(Map.of("ntc_id", String.valueOf(notice)));
        row.putAll(cells(cells));
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
        return this;
    }

    private static Map<String, String> cells(String cells) {
        return Stream.of(cells.split(" ", -1))
                .map(cell -> cell.split("=", -1))
                .collect(Collectors.toMap(cell -> cell[0], cell -> cell[1]));
    }

    /** In every row. */
    public Sketch set(String table, String cells) {
        tables.get(table).forEach(row -> row.putAll(cells(cells)));
        return this;
    }

    public Sketch without(String... names) {
        tables.keySet().removeAll(List.of(names));
        xml.keySet().removeAll(List.of(names));
        return this;
    }

    public Sketch plane(int id, int satellites) {
        row(
                "orbit",
                "orb_id=" + id + " nbr_sat_pl=" + satellites
                        + " inclin_ang=0 apog_km=8062 perig_km=8062 op_ht_km=8062 long_asc=0 f_stn_keep=N");
        IntStream.range(0, satellites)
                .forEach(i -> row(
                        "phase",
                        "orb_id=" + id + " orb_sat_id=" + (i + 1) + " phase_ang="
                                + (360.0 * i / satellites + id % 7 * 11)));
        return this;
    }

    public Sketch group(int id, String direction, double lowMhz, double highMhz) {
        return row(
                "grp",
                "grp_id=" + id + " emi_rcp=" + direction + " beam_name=B" + id + " elev_min=10 "
                        + band(lowMhz, highMhz));
    }

    public static String band(double lowMhz, double highMhz) {
        return "freq_min=" + lowMhz + " freq_max=" + highMhz;
    }

    /** A group, and a mask of the same number on every satellite. */
    public Sketch downlink(int id, double lowMhz, double highMhz, double pfdDb) {
        return group(id, "E", lowMhz, highMhz)
                .mask(id, "P", lowMhz, highMhz, pfdDb, "")
                .row("mask_lnk1", "grp_id=" + id + " orb_id=-1 mask_id=" + id);
    }

    /** The same at 14-14.5 GHz, from a typical station. At 0 dBW it gives -162.1 dB, against a limit of -160. */
    public Sketch uplink(int id, double eirpDb) {
        return group(id, "R", 14_000, 14_500)
                .mask(id, "E", 14_000, 14_500, eirpDb, "ES_ID='-1'")
                .row("e_as_stn", "grp_id=" + id + " seq_no=1 stn_name=TYPICAL stn_type=T bmwdth=2")
                .row("mask_lnk2", "grp_id=" + id + " seq_e_as=1 orb_id=-1 mask_id=" + id);
    }

    public Sketch mask(int id, String kind, double lowMhz, double highMhz, double db, String attributes) {
        String element = Map.of("P", "pfd_mask", "E", "eirp_mask_es", "S", "eirp_mask_ss")
                .get(kind);
        xml.put(
                "mask" + id + ".xml",
                "<satellite_system ntc_id='" + notice + "'><" + element + " mask_id='" + id + "' low_freq_mhz='"
                        + lowMhz + "' high_freq_mhz='" + highMhz + "' " + attributes
                        + (kind.equals("P")
                                ? " type='alpha_deltaLongitude'><by_a a='0'><by_b b='0'><pfd c='0'>" + db
                                        + "</pfd></by_b>"
                                : "><by_a a='0'><eirp d='0'>" + db + "</eirp><eirp d='180'>" + db + "</eirp>")
                        + "</by_a></" + element + "></satellite_system>");
        return row("mask_info", "mask_id=" + id + " f_mask=" + kind + " " + band(lowMhz, highMhz));
    }

    public Sketch copy() {
        return new Sketch(notice).and(this);
    }

    /** With another notice in the same files. */
    public Sketch and(Sketch other) {
        other.tables.forEach((name, rows) -> rows.forEach(
                row -> tables.computeIfAbsent(name, key -> new ArrayList<>()).add(new TreeMap<>(row))));
        other.xml.forEach((name, text) -> xml.put(other.notice == notice ? name : other.notice + "-" + name, text));
        return this;
    }

    public Path write(Path folder) {
        try {
            FileSystemUtils.deleteRecursively(folder);
            Files.createDirectories(folder);
            for (Map.Entry<String, List<Map<String, String>>> table : tables.entrySet()) {
                List<String> columns = table.getValue().stream()
                        .flatMap(row -> row.keySet().stream())
                        .distinct()
                        .toList();
                if (!columns.isEmpty()) {
                    Files.write(
                            folder.resolve(table.getKey() + ".csv"),
                            Stream.concat(
                                            Stream.of(String.join(",", columns)),
                                            table.getValue().stream()
                                                    .map(row -> columns.stream()
                                                            .map(column -> row.getOrDefault(column, ""))
                                                            .collect(Collectors.joining(","))))
                                    .toList());
                }
            }
            for (Map.Entry<String, String> mask : xml.entrySet()) {
                Files.writeString(folder.resolve(mask.getKey()), mask.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
