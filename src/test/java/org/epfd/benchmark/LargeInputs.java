package org.epfd.benchmark;

import static java.lang.Math.abs;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiFunction;
import org.epfd.Draft;

/** Writes the inputs of {@link ImportBenchmark}. */
final class LargeInputs {
    private LargeInputs() {}

    /** 179 latitudes by 147 by 147, no two tables alike. */
    static void mask(Path file, int notice, int id) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "<satellite_system ntc_id=\"%d\" sat_name=\"LARGE\">\n<pfd_mask mask_id=\"%d\" low_freq_mhz=\"17800\" high_freq_mhz=\"18600\" type=\"alpha_deltaLongitude\" b_name=\"alpha\">\n"
                            .formatted(notice, id));
            Random random = new Random(id);
            for (int a = -89; a <= 89; a++) {
                out.write("  <by_a a=\"" + a + "\">\n");
                for (int b = -73; b <= 73; b++) {
                    out.write("    <by_b b=\"" + b + "\">\n");
                    for (int c = -73; c <= 73; c++) {
                        out.write("        <pfd c=\"" + c + "\">"
                                + (-1_600_000 + 3000 * abs(b) - random.nextInt(5000)) / 1e4 + "</pfd>\n");
                    }
                    out.write("    </by_b>\n");
                }
                out.write("  </by_a>\n");
            }
            out.write("</pfd_mask>\n</satellite_system>\n");
        }
    }

    /** The ring, with a large mask of its own on each of its first satellites. */
    static Path masked(Path folder, int masks) throws IOException {
        Draft draft = new Draft(folder, Draft.RING);
        for (int id = 11; id < 11 + masks; id++) {
            mask(folder.resolve("large" + id + ".xml"), Draft.RING, id);
            draft.write("mask_info.csv", draft.read("mask_info.csv") + Draft.RING + "," + id + ",P,A,17.8,18.6\n");
            draft.write(
                    "mask_lnk1.csv",
                    draft.read("mask_lnk1.csv") + "%d,3101008,%d,1,%d,%d\n".formatted(Draft.RING, id, id - 10, id));
        }
        return folder;
    }

    /** Each notice has 55 planes of two satellites, and 170 groups of three assignments. */
    static Path circular(Path folder, int notices) throws IOException {
        Files.createDirectories(folder);
        table(folder, "notice", "ntc_type,ntf_rsn,d_rcv", notices, 1, (notice, i) -> "N,C,2026-09-14");
        table(folder, "non_geo", "sat_name", notices, 1, (notice, i) -> "SAT" + notice);
        table(
                folder,
                "orbit",
                "orb_id,nbr_sat_pl,long_asc,inclin_ang,apog_km,perig_km,op_ht_km,f_stn_keep,f_precess",
                notices,
                55,
                (notice, i) -> (i + 1) + ",2," + 6 * i + ",97.6,550,550,550,N,N");
        table(
                folder,
                "phase",
                "orb_id,orb_sat_id,phase_ang",
                notices,
                110,
                (notice, i) -> (i / 2 + 1) + "," + (i % 2 + 1) + "," + i % 2 * 180);
        table(
                folder,
                "grp",
                "grp_id,emi_rcp,beam_name,freq_min,freq_max",
                notices,
                170,
                (notice, i) -> (1000 * notice + i) + ",E,B,10700,12700");
        table(
                folder,
                "freq",
                "grp_id,seq_no,emi_rcp,freq_min,freq_max",
                notices,
                510,
                (notice, i) -> (1000 * notice + i / 3) + "," + (i % 3 + 1) + ",E,10700,12700");
        return folder;
    }

    /** One notice, in planes of 1,000. */
    static Path fleet(Path folder, int satellites) throws IOException {
        circular(folder, 1);
        table(
                folder,
                "orbit",
                "orb_id,nbr_sat_pl,long_asc,inclin_ang,apog_km,perig_km,op_ht_km,f_stn_keep,f_precess",
                1,
                satellites / 1000,
                (notice, i) -> (i + 1) + ",1000," + i % 360 + ",53,550,550,550,N,N");
        table(
                folder,
                "phase",
                "orb_id,orb_sat_id,phase_ang",
                1,
                satellites,
                (notice, i) -> (i / 1000 + 1) + "," + (i % 1000 + 1) + "," + i % 1000 * 36 / 100.0);
        return folder;
    }

    private static void table(
            Path folder, String name, String header, int notices, int rows, BiFunction<Integer, Integer, String> row)
            throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name + ".csv"))) {
            out.write("ntc_id," + header + "\n");
            for (int notice = 1; notice <= notices; notice++) {
                for (int i = 0; i < rows; i++) {
                    out.write(notice + "," + row.apply(notice, i) + "\n");
                }
            }
        }
    }
}
