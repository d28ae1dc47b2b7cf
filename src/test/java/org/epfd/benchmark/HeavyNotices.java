package org.epfd.benchmark;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;

/**
 * Writes invented notices with what today's large systems file: N_co up to 40, rough azimuth-elevation masks by shell, a tracking
 * duration, the link rules of S.1503-4 and a dense uplink. They take 15 MB, so they are not kept.
 */
public final class HeavyNotices {
    static final int MANY_BEAMS = 926500021;
    static final int POLAR_FORTY = 926500022;
    static final int LONG_TRACKS = 926500023;
    static final int LINK_RULES = 926500024;
    static final int DENSE_GROUND = 926500025;

    private record Shell(int planes, int satellites, double inclinationDeg, double heightKm) {}

    /** @param attributes with elements, what else its operating parameters have */
    private record Notice(
            int id,
            String name,
            List<Shell> shells,
            double zoneDeg,
            int coFrequency,
            double elevationDeg,
            int spacingKm,
            String attributes,
            String elements) {}

    private static final List<Shell> FIVE_SHELLS = List.of(
            new Shell(72, 22, 53, 550),
            new Shell(72, 22, 53.2, 540),
            new Shell(36, 20, 70, 570),
            new Shell(6, 58, 97.6, 560),
            new Shell(4, 43, 97.6, 560));
    private static final List<Shell> NINE_SHELLS = List.of(
            new Shell(48, 110, 53, 340),
            new Shell(48, 110, 46, 345),
            new Shell(48, 110, 38, 350),
            new Shell(30, 120, 96.9, 360),
            new Shell(28, 120, 53, 525),
            new Shell(28, 120, 43, 530),
            new Shell(28, 120, 33, 535),
            new Shell(12, 12, 148, 604),
            new Shell(18, 18, 115.7, 614));
    private static final List<Shell> THREE_SHELLS =
            List.of(new Shell(34, 34, 51.9, 630), new Shell(36, 36, 42, 610), new Shell(28, 28, 33, 590));

    private final Path folder;
    private final Random random = new Random(1);
    private final Map<String, StringBuilder> files = new LinkedHashMap<>();
    private int group;

    private HeavyNotices(Path folder) {
        this.folder = folder;
    }

    /** @param arguments the folder */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]));
    }

    static void write(Path folder) throws IOException {
        HeavyNotices all = new HeavyNotices(folder);
        all.downlink(
                new Notice(MANY_BEAMS, "MANY-BEAMS", NINE_SHELLS, 18, 32, 25, 600, "", ""), 17_800, 18_600, -140, 8);
        all.downlink(
                new Notice(
                        POLAR_FORTY, "POLAR-FORTY", List.of(new Shell(18, 40, 87.9, 1200)), 8.4, 40, 45, 600, "", ""),
                10_700,
                12_700,
                -146,
                4);
        all.downlink(
                new Notice(
                        LONG_TRACKS,
                        "LONG-TRACKS",
                        FIVE_SHELLS,
                        18,
                        8,
                        25,
                        600,
                        "",
                        "<min_duration a=\"0\">60</min_duration>"),
                19_700,
                20_200,
                -145,
                8);
        all.uplink(
                new Notice(
                        LINK_RULES,
                        "LINK-RULES",
                        FIVE_SHELLS,
                        18,
                        4,
                        25,
                        400,
                        "min_angle_at_es=\"10\" min_angle_at_sat=\"5\" max_co_freq_sat=\"8\"",
                        ""),
                14_000,
                14_500,
                9.8);
        all.uplink(
                new Notice(DENSE_GROUND, "DENSE-GROUND", THREE_SHELLS, 12, 4, 35, 100, "", ""), 27_500, 30_000, -4.2);
        all.save();
    }

    private void save() throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, StringBuilder> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private void row(String table, String header, Object... cells) {
        files.computeIfAbsent(table + ".csv", name -> new StringBuilder(header + "\n"))
                .append(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }

    private void xml(Notice notice, int id, CharSequence body) {
        files.put(
                notice.id + "-" + id + ".xml",
                new StringBuilder("<satellite_system ntc_id=\"" + notice.id + "\" sat_name=\"" + notice.name + "\">\n"
                        + body + "\n</satellite_system>\n"));
    }

    private void notice(Notice notice, String direction, int lowMhz, int highMhz) {
        group++;
        row("notice", "ntc_id,ntc_type,ntf_rsn,st_cur,act_code,adm,d_rcv", notice.id, "N,C,50,A,XAA,2026-09-14");
        row(
                "non_geo",
                "ntc_id,sat_name,nbr_plane",
                notice.id,
                notice.name,
                notice.shells.stream().mapToInt(Shell::planes).sum());
        row(
                "grp",
                "ntc_id,grp_id,emi_rcp,beam_name,freq_min,freq_max,d_rcv",
                notice.id,
                group,
                direction,
                "B",
                lowMhz,
                highMhz,
                "2026-09-14");
        row("mask_lnk3", "ntc_id,param_id", notice.id, 20);
        int plane = 0;
        for (Shell shell : notice.shells) {
            for (int p = 0; p < shell.planes; p++) {
                double nodeDeg = (shell.inclinationDeg == 87.9 ? 180.0 : 360.0) * p / shell.planes;
                row(
                        "orbit",
                        "ntc_id,orb_id,nbr_sat_pl,right_asc,long_asc,inclin_ang,apog,apog_exp,perig,perig_exp,op_ht,op_ht_exp,perig_arg,f_stn_keep,f_precess",
                        notice.id,
                        ++plane,
                        shell.satellites,
                        0,
                        nodeDeg,
                        shell.inclinationDeg,
                        shell.heightKm,
                        0,
                        shell.heightKm,
                        0,
                        shell.heightKm,
                        "0,0,N,N");
                for (int n = 0; n < shell.satellites; n++) {
                    row(
                            "phase",
                            "ntc_id,orb_id,orb_sat_id,phase_ang",
                            notice.id,
                            plane,
                            n + 1,
                            Math.round(36_000 * (n + (double) p / shell.planes) / shell.satellites) / 100.0);
                }
            }
        }
        xml(notice, 20, """
                <non_gso_operating_parameters %s param_id="20" low_freq_mhz="%s" high_freq_mhz="%s" es_lat_min="-90" es_lat_max="90"
                    es_distance="%s" es_density="%s" a_name="latitude" b_name="azimuth" c_name="orb_id">
                  <min_exclude c="0"><exclusion_zone_angle a="0">%s</exclusion_zone_angle></min_exclude>
                  <max_co_freq a="0">%s</max_co_freq>%s
                  <min_elev a="0"><elev_angle b="0">%s</elev_angle></min_elev>
                </non_gso_operating_parameters>""".formatted(
                        notice.attributes,
                        lowMhz,
                        highMhz,
                        notice.spacingKm,
                        Numbers.fixed(1.0 / notice.spacingKm / notice.spacingKm, 12),
                        notice.zoneDeg,
                        notice.coFrequency,
                        notice.elements,
                        notice.elevationDeg));
    }

    private void downlink(Notice notice, int lowMhz, int highMhz, double topDb, int latitudeStepDeg) {
        notice(notice, "E", lowMhz, highMhz);
        int plane = 0;
        int mask = 0;
        for (Shell shell : notice.shells) {
            row(
                    "mask_info",
                    "ntc_id,mask_id,f_mask,f_mask_type,freq_min,freq_max",
                    notice.id,
                    ++mask,
                    "P,Z",
                    lowMhz / 1000.0,
                    highMhz / 1000.0);
            for (int p = 0; p < shell.planes; p++) {
                row("mask_lnk1", "ntc_id,grp_id,seq_no,orb_id,mask_id", notice.id, group, ++plane, plane, mask);
            }
            StringBuilder body = new StringBuilder(
                    "<pfd_mask mask_id=\"%s\" low_freq_mhz=\"%s\" high_freq_mhz=\"%s\" refbw_khz=\"40\" type=\"azimuth_elevation\" a_name=\"latitude\" b_name=\"azimuth\" c_name=\"elevation\">"
                            .formatted(mask, lowMhz, highMhz));
            double radiusKm = Earth.RADIUS_KM + shell.heightKm;
            int lastLat = latitudeStepDeg
                    * (int) ceil(min(shell.inclinationDeg, 180 - shell.inclinationDeg) / latitudeStepDeg);
            int last = 3 * (int) ceil(toDegrees(Earth.nadirAngle(radiusKm, 0)) / 3);
            for (int lat = -lastLat; lat <= lastLat; lat += latitudeStepDeg) {
                body.append("<by_a a=\"" + lat + "\">");
                for (int b = -last; b <= last; b += 3) {
                    body.append("\n<by_b b=\"" + b + "\">");
                    for (int c = -last; c <= last; c += 3) {
                        body.append("<pfd c=\"" + c + "\">"
                                + Math.round(10 * (topDb - fallDb(notice, radiusKm, lat, b, c))) / 10.0 + "</pfd>");
                    }
                    body.append("</by_b>");
                }
                body.append("</by_a>");
            }
            xml(notice, mask, body.append("</pfd_mask>"));
        }
    }

    /** None where the satellite may serve. Elsewhere a cliff, a slope with the distance from there, and a floor, all with noise. */
    private double fallDb(Notice notice, double radiusKm, double latDeg, double azimuthDeg, double elevationDeg) {
        Vector satellite = Vector.spherical(radiusKm, latDeg, 0);
        Vector down = satellite.unit().times(-1);
        Vector own = Vector.spherical(1, elevationDeg, azimuthDeg);
        Vector ray = down.times(own.x())
                .plus(new Vector(0, own.y(), 0))
                .plus(new Vector(down.z(), 0, -down.x()).times(own.z()));
        double beyondDeg = toDegrees(Math.acos(own.x()) - Earth.nadirAngle(radiusKm, toRadians(notice.elevationDeg)));
        if (Math.acos(own.x()) < Earth.nadirAngle(radiusKm, 0)) {
            Vector ground = satellite.plus(ray.times(Earth.rangeToGroundKm(radiusKm, own.x())));
            Sight sight = Sight.from(ground.latDeg());
            sight.satellite(satellite.turnedEast(-toRadians(ground.lonDeg())));
            beyondDeg = max(beyondDeg, notice.zoneDeg - abs(sight.alphaDeg()));
        }
        return beyondDeg <= 0 ? 0 : 30 + min(15, beyondDeg) + 2 * random.nextDouble();
    }

    private void uplink(Notice notice, int lowMhz, int highMhz, double peakDb) {
        notice(notice, "R", lowMhz, highMhz);
        row("e_as_stn", "grp_id,seq_no,stn_name,stn_type,bmwdth", group, "1,TYPICAL,T,1.8");
        row(
                "mask_info",
                "ntc_id,mask_id,f_mask,f_mask_type,freq_min,freq_max",
                notice.id,
                1,
                "E,O",
                lowMhz / 1000.0,
                highMhz / 1000.0);
        row("mask_lnk2", "ntc_id,grp_id,seq_no,seq_e_as,orb_id,mask_id", notice.id, group, "1,1,-1,1");
        String points = IntStream.of(0, 1, 2, 3, 5, 8, 12, 20, 30, 48, 180)
                .mapToObj(deg -> "<eirp d=\"" + deg + "\">"
                        + Numbers.fixed(peakDb - (deg < 2 ? 3 * deg : 12 + 25 * log10(min(48, deg) / 2.0)), 2)
                        + "</eirp>")
                .collect(Collectors.joining());
        xml(notice, 1, """
                <eirp_mask_es mask_id="1" low_freq_mhz="%s" high_freq_mhz="%s" refbw_khz="40" a_name="latitude" d_name="separation angle" ES_ID="-1">
                  <by_a a="0">%s</by_a>
                </eirp_mask_es>""".formatted(lowMhz, highMhz, points));
    }
}
