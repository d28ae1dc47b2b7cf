package org.epfd.srs.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.jspecify.annotations.Nullable;

/**
 * When one file of a notice was published, and how much of the notice it speaks for. That decides which of two files
 * stands, whatever their order of arrival. It can be taken from faulty rows too.
 *
 * @param alternative whether the notice has configurations that exclude one another
 * @param number the configuration's, from the file's name
 * @param orbits identifies its planes and phases
 * @param bands those that it has masks for, or else all; none if they cannot be read
 */
public record FileScope(
        @Nullable Integer circular,
        @Nullable LocalDate published,
        @Nullable LocalDate received,
        boolean alternative,
        @Nullable Integer number,
        Set<Integer> sets,
        String orbits,
        List<Use> bands) {
    public record Use(boolean downlink, Band band) {
        boolean meets(List<Use> others) {
            return others.stream().anyMatch(other -> other.downlink == downlink && other.band.overlaps(band));
        }
    }

    public static FileScope of(Notice file) {
        Optional<NoticeHead> head = NoticeHead.find(file);
        Optional<Row> system = file.rows(Table.NON_GEO).stream().findFirst();
        boolean alternative =
                system.filter(row -> row.is("multi_config_type", "M")).isPresent();
        return new FileScope(
                head.map(NoticeHead::circular).orElse(null),
                head.map(NoticeHead::published).orElse(null),
                head.map(NoticeHead::received).orElse(null),
                alternative,
                system.map(row -> row.integer("config_no")).orElse(null),
                file.by(Table.ORBIT, "orbit_set_id").keySet(),
                !alternative || file.rows(Table.PHASE).isEmpty()
                        ? ""
                        : new Notice(
                                        0,
                                        Stream.concat(file.rows(Table.ORBIT).stream(), file.rows(Table.PHASE).stream())
                                                .toList())
                                .document()
                                .hash(),
                system.isPresent() ? bands(file) : List.of());
    }

    private static List<Use> bands(Notice file) {
        try {
            List<Use> filed = Stream.of(Table.EPFD_FREQ, Table.GRP, Table.FREQ)
                    .flatMap(table -> file.rows(table).stream())
                    .filter(row -> Bands.given(row) && row.value("emi_rcp") != null)
                    .map(row -> new Use(Bands.emits(row), Bands.band(row)))
                    .distinct()
                    .toList();
            Set<Integer> linked = LinkRow.all(file).stream().map(LinkRow::mask).collect(Collectors.toSet());
            List<Use> masks = Bands.masks(file).values().stream()
                    .filter(row -> Bands.given(row)
                            && !row.is("f_mask", "R")
                            && (linked.isEmpty() || linked.contains(row.id("mask_id"))))
                    .map(row -> new Use(!row.is("f_mask", "E"), Bands.maskBand(row)))
                    .toList();
            List<Use> masked = filed.stream().filter(use -> use.meets(masks)).toList();
            return masked.isEmpty() ? filed : masked;
        } catch (BadInputException unreadable) {
            return List.of();
        }
    }

    /** By the circular's number, then its date, then the date of receipt, as far as both files have them. */
    public int age(FileScope other) {
        int order = compare(circular, other.circular);
        order = order != 0 ? order : compare(published, other.published);
        return order != 0 ? order : compare(received, other.received);
    }

    private static <T extends Comparable<? super T>> int compare(@Nullable T one, @Nullable T other) {
        return one == null || other == null ? 0 : one.compareTo(other);
    }

    /** Whether this file, arriving now, takes the other's place. Only a new date of receipt withdraws other configurations. */
    public boolean replaces(FileScope other) {
        int age = age(other);
        return age == 0
                ? sameConfiguration(other) && !otherBands(other)
                : age > 0 && (sameConfiguration(other) || !Objects.equals(received, other.received));
    }

    /** Whether the other, though it arrives now, comes too late. */
    public boolean outdates(FileScope other) {
        return age(other) > 0 && replaces(other);
    }

    public boolean sameConfiguration(FileScope other) {
        if (!alternative || !other.alternative) {
            return true;
        }
        boolean numbered = number != null && other.number != null;
        boolean inSets = !sets.isEmpty() && !other.sets.isEmpty();
        if (numbered || inSets) {
            return (!numbered || Objects.equals(number, other.number))
                    && (!inSets || !Collections.disjoint(sets, other.sets));
        }
        return orbits.isEmpty() || other.orbits.isEmpty() || orbits.equals(other.orbits);
    }

    /** A correction keeps to the bands of what it corrects, or adds to them. Files by band each have one of their own. */
    private boolean otherBands(FileScope other) {
        return bands.stream().anyMatch(use -> !use.meets(other.bands))
                && other.bands.stream().anyMatch(use -> !use.meets(bands));
    }
}
