package org.epfd.config;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.limits.Victim;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/** Reads and checks a set of limit curves in {@code config/limits}. */
public final class LimitFiles {
    public static final LimitFiles ARTICLE_22 =
            new LimitFiles("article22", "latitude", "dates", "unexamined", Addition.TO_ARTICLE_22);

    /** The aggregate limits bind all systems together, whatever their dates. */
    public static final LimitFiles RESOLUTION_76 =
            new LimitFiles("resolution76", "resolution76-latitude", null, null, List.of());

    /** What the rows of one curve agree in. */
    private record Heading(String table, Direction direction, Band band, Victim victim, double bandwidthKhz) {}

    private final String curves;
    private final String byLatitude;
    private final @Nullable String byDate;
    private final @Nullable String unexamined;
    private final List<Addition> additions;

    private LimitFiles(
            String curves,
            String byLatitude,
            @Nullable String byDate,
            @Nullable String unexamined,
            List<Addition> additions) {
        this.curves = curves;
        this.byLatitude = byLatitude;
        this.byDate = byDate;
        this.unexamined = unexamined;
        this.additions = additions;
    }

    public List<String> paths() {
        return Stream.of(curves, byLatitude, byDate, unexamined)
                .filter(Objects::nonNull)
                .map(LimitFiles::path)
                .toList();
    }

    private static String path(String name) {
        return "config/limits/" + name + ".csv";
    }

    private static List<ConfigRow> rows(@Nullable String name, Function<String, Document> files, String landmark) {
        return name == null ? List.of() : ConfigRow.read(path(name), files.apply(path(name)), landmark);
    }

    public LimitSet read(Function<String, Document> files) {
        List<ConfigRow> latitudes = rows(byLatitude, files, "table");
        List<ConfigRow> dates = rows(byDate, files, "received_after");
        List<LimitSet.Entry> entries = new ArrayList<>();
        List<ConfigRow> rows = rows(curves, files, "table");
        List<Limit.Point> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            ConfigRow row = rows.get(i);
            points.add(point(row, points));
            boolean last = i + 1 == rows.size() || !heading(row).equals(heading(rows.get(i + 1)));
            if (points.get(points.size() - 1).always()) {
                entries.add(entry(row, List.copyOf(points), latitudes, dates));
                points.clear();
            } else if (last) {
                throw row.fault("percent_not_exceeded", "a curve must end at 100");
            }
        }
        if (entries.isEmpty()) {
            throw new BadInputException(path(curves) + ": holds no limit");
        }
        for (ConfigRow belt : latitudes) {
            if (entries.stream()
                    .noneMatch(entry ->
                            names(belt, entry.limit().table(), entry.limit().victim()))) {
                throw belt.fault("dish_m", path(curves) + " has no curve for this table and dish");
            }
        }
        LimitSet listed = new LimitSet(
                entries,
                rows(unexamined, files, "direction").stream()
                        .map(row -> gap(row, entries))
                        .toList());
        return new LimitSet(
                entries,
                Stream.concat(
                                listed.gaps().stream(),
                                additions.stream().flatMap(addition -> addition.missingFrom(listed)))
                        .toList());
    }

    /** Where the two files contradict each other, the band stays unexamined, and the reason says which row does that. */
    private LimitSet.Gap gap(ConfigRow row, List<LimitSet.Entry> entries) {
        Direction direction = direction(row);
        Band band = row.band();
        boolean limited = entries.stream()
                .anyMatch(entry ->
                        entry.limit().direction() == direction && entry.band().overlaps(band));
        return new LimitSet.Gap(
                direction,
                band,
                row.text("reason")
                        + (limited
                                ? " (so says %s, though %s has limits there; a copy under EPFD_HOME may be out of date)"
                                        .formatted(row.cells().place(), path(curves))
                                : ""));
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

    private LimitSet.Entry entry(
            ConfigRow row, List<Limit.Point> points, List<ConfigRow> latitudes, List<ConfigRow> dates) {
        Heading heading = heading(row);
        row.value("pattern", column -> heading.victim.antenna(heading.band.lowMhz()));
        List<LatitudeLimit.Belt> belts = latitudes.stream()
                .filter(belt -> names(belt, heading.table, heading.victim))
                .map(LimitFiles::belt)
                .toList();
        // A band with no date of its own binds every filing.
        LocalDate after = dates.stream()
                .filter(date -> date.band().overlaps(heading.band))
                .filter(date -> additions.stream()
                        .noneMatch(addition -> addition.postdates(heading.direction, heading.band, date.band())))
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
