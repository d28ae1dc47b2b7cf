package org.epfd.srs;

import static java.lang.Math.min;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epfd.antenna.FiledAntennas;
import org.epfd.filing.LargeStation;
import org.epfd.filing.Reception;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Band;

/** Reads the notice of a GSO earth station. */
public final class StationReader {
    /** The necessary bandwidth that opens an emission designator: the letter is both the unit and the decimal point. */
    private static final Pattern DESIGNATOR = Pattern.compile("(\\d{0,3})([HKMG])(\\d{0,3}).*");

    private StationReader() {}

    public static LargeStation station(Notice notice, Register register) {
        Row row = notice.only(Table.E_STN);
        Geometry geometry = new Geometry(
                row.required("lat_dec", -90, 90),
                row.required("long_dec", -360, 360),
                row.required("long_nom", -360, 360));
        if (geometry.gsoElevationDeg() < 0) {
            throw row.fault("long_nom", "the GSO satellite is below the station's horizon");
        }
        return new LargeStation(geometry, register.gsoInclinationDeg(row.text("sat_name"), geometry.gsoLonDeg()));
    }

    /** On an earth station's notice it is R that marks the downlink. */
    public static List<Reception> receptions(Notice notice) {

        Map<Integer, List<Row>> emissions = notice.by(Table.EMISS, "grp_id");
        List<Reception> found = new ArrayList<>();
        for (GroupBands group : GroupBands.of(notice)) {
            for (GroupBands.Use use : group.uses()) {
                Row row = group.row();
                if (!use.emits()) {
                    found.add(
                            row == null
                                    ? new Reception(use.band(), null, null, "", null, null)
                                    : reception(
                                            notice, row, use.band(), emissions.getOrDefault(group.id(), List.of())));
                }
            }
        }
        return found.stream().distinct().toList();
    }

    private static Reception reception(Notice notice, Row group, Band band, List<Row> emissions) {
        Optional<Row> antenna = notice.rows(Table.E_ANT).stream()
                .filter(row ->
                        row.is("emi_rcp", "R") && row.text("beam_name").equalsIgnoreCase(group.text("beam_name")))
                .findFirst();
        Double groupKhz = group.optional("bdwdth", 0, 1e9);
        Double emissionMhz = emissions.stream()
                .filter(row -> row.value("design_emi") != null)
                .map(StationReader::emissionMhz)
                .max(Comparator.naturalOrder())
                .or(() -> Optional.ofNullable(groupKhz).map(khz -> khz / 1000))
                .orElse(null);
        if (emissionMhz != null && emissions.stream().anyMatch(row -> row.value("design_emi") == null)) {
            // The blank one may be the widest.
            emissionMhz = groupKhz == null ? null : Math.max(emissionMhz, groupKhz / 1000);
        }
        return new Reception(
                band,
                antenna.map(row -> row.optional("gain", -50, 100)).orElse(null),
                antenna.map(row -> row.optional("bmwdth", 0, 360))
                        .filter(deg -> deg > 0)
                        .orElse(null),
                antenna.map(row -> row.integer("pattern_id"))
                        .map(id -> pattern(notice, id))
                        .orElse(""),
                group.optional("noise_t", 1, 1e6),
                emissionMhz);
    }

    private static String pattern(Notice notice, int id) {
        List<String> names = notice.rows(Table.ANT_TYPE).stream()
                .filter(row -> row.is("pattern_id", id))
                .flatMap(row -> Stream.of(row.text("pattern"), row.text("apl_name")))
                .filter(name -> !name.isEmpty())
                .toList();
        return names.stream()
                .filter(FiledAntennas::knows)
                .findFirst()
                .orElse(names.isEmpty() ? "number " + id : names.get(0));
    }

    private static double emissionMhz(Row row) {
        String text = row.text("design_emi");
        Matcher parts = DESIGNATOR.matcher(text.substring(0, min(4, text.length())));
        if (!parts.matches() || (parts.group(1) + parts.group(3)).isEmpty()) {
            throw row.fault("design_emi", "'" + text + "' does not open with a bandwidth such as 250M or 1G20");
        }
        return new BigDecimal("0" + parts.group(1) + "." + parts.group(3))
                .scaleByPowerOfTen(3 * "HKMG".indexOf(parts.group(2)) - 6)
                .doubleValue();
    }
}
