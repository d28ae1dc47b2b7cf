package org.epfd.config;

import java.util.List;
import org.epfd.BadInputException;
import org.epfd.limits.Appendix5;
import org.epfd.text.Document;

/** Reads and checks the conditions and triggers of Nos. 9.7A and 9.7B. */
public final class Appendix5File {
    public static final String PATH = "config/limits/appendix5.csv";

    private Appendix5File() {}

    public static List<Appendix5> read(Document file) {
        List<Appendix5> bands = ConfigRow.read(PATH, file, "band").stream()
                .map(row -> new Appendix5(
                        row.text("band"),
                        row.band(),
                        row.positive("min_gain_dbi"),
                        row.number("min_g_over_t_db_k"),
                        row.number("min_emission_mhz"),
                        row.positive("ref_bw_khz"),
                        row.positive("height_km"),
                        row.level("trigger_low_db"),
                        row.level("trigger_high_db")))
                .toList();
        if (bands.isEmpty()) {
            throw new BadInputException(PATH + ": holds no band");
        }
        return bands;
    }
}
