package org.epfd.results.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.database.Fields;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * One line of an examination's account: what became of some satellites or earth stations in one band and direction.
 * An absent configuration, direction, table or band means all of them.
 *
 * @param reason why they are in no run
 */
public record AccountLine(
        Place place, @Nullable Band band, Subject subject, Status status, List<Integer> runs, String reason) {
    public enum Status {
        IN_RUN,
        EXEMPT,
        NOT_EXAMINED,
        /** By a study's own filter. */
        FILTERED_OUT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param station under Nos. 9.7A and 9.7B, the notice of the very large earth station */
    public record Place(
            int notice,
            @Nullable Integer station,
            @Nullable Integer configuration,
            @Nullable Direction direction,
            @Nullable String table) {
        public static Place of(int notice) {
            return new Place(notice, null, null, null, null);
        }
    }

    /** @param text names them in a few words, however many they are */
    public record Subject(String text, int satellites, int stations) {
        public static Subject of(String text) {
            return new Subject(text, 0, 0);
        }
    }

    /** Of something that bears on every band of a notice. */
    public static AccountLine lacking(int notice, String subject, String reason) {
        return new AccountLine(Place.of(notice), null, Subject.of(subject), Status.NOT_EXAMINED, List.of(), reason);
    }

    public AccountLine in(@Nullable Band other) {
        return new AccountLine(place, other, subject, status, runs, reason);
    }

    public AccountLine inRuns(List<Integer> others) {
        return new AccountLine(place, band, subject, status, others, reason);
    }

    public AccountLine as(Status other, String because) {
        return new AccountLine(place, band, subject, other, List.of(), because);
    }

    /** @param examined the notice that the reader has in mind, which need not be named */
    public String where(int examined) {
        List<String> words = new ArrayList<>();
        if (place.station != null && place.station != place.notice) {
            words.add("system " + place.notice + " at station " + place.station);
        } else if (place.notice != examined) {
            words.add("notice " + place.notice);
        }
        if (place.configuration != null) {
            words.add("configuration " + place.configuration);
        }
        if (place.direction != null) {
            words.add("epfd " + place.direction.label() + (place.table == null ? "" : ", Table " + place.table)
                    + (band == null ? "" : ", in " + band));
        }
        return String.join(", ", words);
    }

    /** What became of its subject. */
    public String outcome() {
        return switch (status) {
            case IN_RUN -> (runs.size() == 1 ? "in run " : "in runs ") + ranges(runs);
            case EXEMPT -> "exempt: " + reason;
            case NOT_EXAMINED -> "not examined: " + reason;
            case FILTERED_OUT -> "left out by the study's filter" + (reason.isEmpty() ? "" : ": " + reason);
        };
    }

    /** As in 1-4, 7. Past ten stretches the rest are counted. */
    public static String ranges(Collection<Integer> numbers) {
        List<Integer> sorted = numbers.stream().distinct().sorted().toList();
        List<String> stretches = new ArrayList<>();
        int from = 0;
        while (from < sorted.size() && stretches.size() < 10) {
            int to = from;
            while (to + 1 < sorted.size() && sorted.get(to + 1) == sorted.get(to) + 1) {
                to++;
            }
            stretches.add(sorted.get(from) + (to == from ? "" : "-" + sorted.get(to)));
            from = to + 1;
        }
        return String.join(", ", stretches) + (from < sorted.size() ? " and " + (sorted.size() - from) + " more" : "");
    }

    Fields fields() {
        return new Fields()
                .put("ntc_id", place.notice)
                .put("station_ntc_id", place.station)
                .put("orbit_set_id", place.configuration)
                .put("direction", place.direction == null ? null : place.direction.label())
                .put("limit_table", place.table)
                .put("freq_min", band == null ? null : band.lowMhz())
                .put("freq_max", band == null ? null : band.highMhz())
                .put("subject", subject.text)
                .put("satellites", subject.satellites)
                .put("earth_stations", subject.stations)
                .put("status", status.label())
                .put("runs", runs.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .put("reason", reason);
    }

    static AccountLine of(Fields row) {
        return new AccountLine(
                new Place(
                        row.integer("ntc_id"),
                        row.optionalInteger("station_ntc_id"),
                        row.optionalInteger("orbit_set_id"),
                        row.has("direction") ? Direction.of(row.text("direction")) : null,
                        row.has("limit_table") ? row.text("limit_table") : null),
                row.has("freq_min") ? new Band(row.real("freq_min"), row.real("freq_max")) : null,
                new Subject(row.text("subject"), row.integer("satellites"), row.integer("earth_stations")),
                Status.valueOf(row.text("status").toUpperCase(Locale.ROOT)),
                Stream.of(row.text("runs").split(" ", -1))
                        .filter(run -> !run.isEmpty())
                        .map(Integer::valueOf)
                        .toList(),
                row.text("reason"));
    }
}
