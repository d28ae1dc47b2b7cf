package org.epfd.config;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.limits.Victim;
import org.epfd.text.Document;

/** Reads and checks the tables of Article 22 in {@code config/limits}. */
public final class Article22Files {
    private static final String CURVES = "config/limits/article22.csv";
    private static final String LATITUDES = "config/limits/latitude.csv";
    private static final String DATES = "config/limits/dates.csv";
    private static final String UNEXAMINED = "config/limits/unexamined.csv";
    public static final List<String> PATHS = List.of(CURVES, LATITUDES, DATES, UNEXAMINED);

    /** What the rows of one curve agree in. */
    private record Heading(String table, Direction direction, Band band, Victim victim, double bandwidthKhz) {}

    private final List<ConfigRow> latitudes;
    private final List<ConfigRow> dates;

    private Article22Files(Function<String, Document> files) {
        latitudes = ConfigRow.read(LATITUDES, files.apply(LATITUDES), "table");
        dates = ConfigRow.read(DATES, files.apply(DATES), "received_after");
    }

    public static LimitSet read(Function<String, Document> files) {
        Article22Files reader = new Article22Files(files);
        List<LimitSet.Entry> entries = new ArrayList<>();
        List<ConfigRow> rows = ConfigRow.read(CURVES, files.apply(CURVES), "table");
        List<Limit.Point> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            ConfigRow row = rows.get(i);
            points.add(point(row, points));
            boolean last = i + 1 == rows.size() || !heading(row).equals(heading(rows.get(i + 1)));
            if (points.get(points.size() - 1).always()) {
                entries.add(reader.entry(row, List.copyOf(points)));
                points.clear();
            } else if (last) {
                throw row.fault("percent_not_exceeded", "a curve must end at 100");
            }
        }
        if (entries.isEmpty()) {
            throw new BadInputException(CURVES + ": holds no limit");
        }
        for (ConfigRow belt : reader.latitudes) {
            if (entries.stream()
                    .noneMatch(entry ->
                            names(belt, entry.limit().table(), entry.limit().victim()))) {
                throw belt.fault("dish_m", CURVES + " has no curve for this table and dish");
            }
        }
        List<LimitSet.Gap> gaps = ConfigRow.read(UNEXAMINED, files.apply(UNEXAMINED), "direction").stream()
                .map(row -> new LimitSet.Gap(direction(row), row.band(), row.text("reason")))
                .toList();
        return new LimitSet(entries, gaps);
    }

    private static Limit.Point point(ConfigRow row, List<Limit.Point> earlier) {
        Limit.Point point =
                new Limit.Point(row.level("epfd_db"), BigDecimal.valueOf(row.number("percent_not_exceeded")));
        if (point.percent().signum() < 0 || point.percentExceeded().signum() < 0) {
            throw row.fault("percent_not_exceeded", "must be from 0 to 100");
        }
        if (earlier.stream()
                .anyMatch(before ->
                        before.epfdDb() > point.epfdDb() || before.percent().compareTo(point.percent()) > 0)) {
            throw row.fault("epfd_db", "neither the level nor the percentage may fall along a curve");
        }
        return point;
    }

    private static Heading heading(ConfigRow row) {
        Direction direction = direction(row);
        Victim victim = direction == Direction.DOWN
                ? new Victim.Dish(row.text("pattern").toUpperCase(Locale.ROOT), row.positive("dish_m"))
                : new Victim.SatelliteBeam(row.positive("beamwidth_deg"), row.number("sidelobe_db"));
        return new Heading(
                row.text("table").toUpperCase(Locale.ROOT), direction, row.band(), victim, row.positive("ref_bw_khz"));
    }

    private static Direction direction(ConfigRow row) {
        String label = row.text("direction");
        return row.value("direction", column -> Direction.of(label));
    }

    private LimitSet.Entry entry(ConfigRow row, List<Limit.Point> points) {
        Heading heading = heading(row);
        row.value("pattern", column -> heading.victim.antenna(heading.band.lowMhz()));
        List<LatitudeLimit.Belt> belts = latitudes.stream()
                .filter(belt -> names(belt, heading.table, heading.victim))
                .map(Article22Files::belt)
                .toList();
        // A band with no date of its own binds every filing.
        LocalDate after = dates.stream()
                .filter(date -> date.band().overlaps(heading.band))
                .map(date -> date.date("received_after"))
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        return new LimitSet.Entry(
                new Limit(
                        heading.table,
                        heading.direction,
                        heading.victim,
                        heading.bandwidthKhz,
                        points,
                        new LatitudeLimit(belts)),
                heading.band,
                after);
    }

    private static boolean names(ConfigRow belt, String table, Victim victim) {
        return belt.text("table").equalsIgnoreCase(table)
                && victim instanceof Victim.Dish dish
                && dish.diameterM() == belt.number("dish_m");
    }

    private static LatitudeLimit.Belt belt(ConfigRow row) {
        LatitudeLimit.Belt belt = new LatitudeLimit.Belt(
                row.number("lat_from_deg"),
                row.number("lat_to_deg"),
                row.number("epfd_from_db"),
                row.number("epfd_to_db"));
        if (belt.fromDeg() < 0 || belt.toDeg() <= belt.fromDeg() || belt.toDeg() > 90) {
            throw row.fault("lat_to_deg", "the latitudes must rise, from 0 to 90");
        }
        return belt;
    }
}
