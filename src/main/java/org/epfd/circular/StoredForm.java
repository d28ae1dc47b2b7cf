package org.epfd.circular;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.Bands;
import org.epfd.srs.internal.FileScope;
import org.epfd.srs.internal.Rejection;

/** What stands for one notice, as files arrive for it: its sound files, and the rejected ones that nothing has replaced. */
final class StoredForm {
    private final int id;
    private final List<Notice> files;
    private final List<Rejection> rejections;
    private final Consumer<String> warnings;

    /** @param files perhaps one that has only masks, which wait for their notice */
    StoredForm(int id, List<Notice> files, List<Rejection> rejections, Consumer<String> warnings) {
        this.id = id;
        this.files = new ArrayList<>(files);
        this.rejections = new ArrayList<>(rejections);
        this.warnings = warnings;
        this.files.removeIf(file -> file.all().findAny().isEmpty());
    }

    List<Notice> files() {
        return files;
    }

    List<Rejection> rejections() {
        return rejections;
    }

    private boolean outdated(FileScope arriving) {
        return files.stream().anyMatch(file -> FileScope.of(file).outdates(arriving));
    }

    private static FileScope imprint(Rejection rejection) {
        return FileScope.of(Objects.requireNonNullElse(rejection.rows(), new Notice(0, List.of())));
    }

    /** Returns those that are taken: all but the ones that a later form has overtaken. */
    List<Notice> add(List<Notice> arriving) {
        List<Notice> before = List.copyOf(files);
        List<Notice> taken = new ArrayList<>();
        for (Notice file : arriving) {
            if (add(file)) {
                taken.add(file);
            }
        }
        if (before.stream()
                .filter(files::contains)
                .anyMatch(kept ->
                        taken.stream().anyMatch(file -> FileScope.of(file).sameConfiguration(FileScope.of(kept))))) {
            warnings.accept(
                    "Notice " + id
                            + " is stored with other bands under the same dates. They are kept, and examined with these; 'epfd import --replace' would drop them.");
        }
        return taken;
    }

    private boolean add(Notice file) {
        FileScope imprint = FileScope.of(file);
        if (outdated(imprint)) {
            warnings.accept(
                    "Notice " + id
                            + " is stored in a later form, which stays; 'epfd import --replace' would put this one in its place.");
            return false;
        }
        List<Notice> replaced = files.stream()
                .filter(stored -> imprint.replaces(FileScope.of(stored)))
                .toList();
        files.removeAll(replaced);

        List<Row> inherited = replaced.stream()
                .filter(stored -> imprint.age(FileScope.of(stored)) == 0 && !laterGroups(file, stored))
                .flatMap(stored -> stored.rows(Table.MASKS).stream())
                .filter(mask -> declares(file, mask))
                .toList();
        files.add(withMasks(withMasks(file, inherited), file.rows(Table.MASKS)));
        // Masks that were rejected on their own are not made good by the old ones that they were to replace.
        boolean ownMasks = inherited.isEmpty() || !file.rows(Table.MASKS).isEmpty();
        rejections.removeIf(rejection -> masksOnly(rejection) ? ownMasks : imprint.replaces(imprint(rejection)));
        return true;
    }

    private static boolean masksOnly(Rejection rejection) {
        return rejection.rows() != null && rejection.rows().rows(Table.NOTICE).isEmpty();
    }

    private static boolean laterGroups(Notice file, Notice stored) {
        Function<Notice, Optional<LocalDate>> latest = notice -> notice.rows(Table.GRP).stream()
                .map(row -> row.date("d_rcv"))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
        return latest.apply(file)
                .flatMap(own -> latest.apply(stored).map(own::isAfter))
                .orElse(false);
    }

    private static boolean declares(Notice file, Row mask) {
        return file.rows(Table.MASK_INFO).isEmpty()
                || file.by(Table.MASK_INFO, "mask_id").containsKey(mask.id("mask_id"))
                || file.by(Table.MASK_LNK3, "param_id").containsKey(mask.id("mask_id"))
                || (mask.is("f_mask", "R") && file.rows(Table.MASK_LNK3).isEmpty());
    }

    private static Notice withMasks(Notice file, List<Row> masks) {
        Map<Integer, Row> byNumber = new TreeMap<>();
        Stream.concat(file.rows(Table.MASKS).stream(), masks.stream())
                .forEach(mask -> byNumber.put(mask.id("mask_id"), mask));
        return file.with(Table.MASKS, byNumber.values());
    }

    /**
     * Masks that come after their notice, or before it.
     *
     * @throws BadInputException if one of them could be for either of two files
     */
    void addMasks(List<Row> masks, Optional<Integer> configuration) {
        if (files.isEmpty()) {
            files.add(new Notice(id, List.of()));
        }
        if (files.get(0).rows(Table.NOTICE).isEmpty()) {
            warnings.accept("Masks for notice " + id + " are kept, but the notice itself has not been imported.");
        }
        Map<Integer, List<Row>> byFile =
                masks.stream().collect(Collectors.groupingBy(mask -> owner(mask, configuration)));
        byFile.forEach((index, own) -> files.set(index, withMasks(files.get(index), own)));
        rejections.removeIf(StoredForm::masksOnly);
    }

    private int owner(Row mask, Optional<Integer> configuration) {
        List<Integer> candidates = IntStream.range(0, files.size())
                .boxed()
                .filter(i -> configuration
                        .map(number -> mayBe(FileScope.of(files.get(i)), number))
                        .orElse(true))
                .toList();
        List<Predicate<Notice>> tests = List.of(
                file -> declares(file, mask),
                file -> file.rows(Table.MASK_INFO).stream()
                        .anyMatch(info -> info.is("mask_id", mask.id("mask_id"))
                                && Bands.given(info)
                                && Bands.maskBand(info).overlaps(Bands.band(mask))),
                file -> !file.by(Table.MASKS, "mask_id").containsKey(mask.id("mask_id")));
        for (Predicate<Notice> test : tests) {
            List<Integer> narrowed =
                    candidates.stream().filter(i -> test.test(files.get(i))).toList();
            candidates = narrowed.isEmpty() ? candidates : narrowed;
        }
        if (candidates.size() != 1) {
            throw new BadInputException("notice " + id + ", mask " + mask.id("mask_id") + ": "
                    + (candidates.isEmpty()
                            ? "its configuration is not stored"
                            : "the notice is stored as several files, and the mask could be for more than one")
                    + "; import it together with its own tables");
        }
        return candidates.get(0);
    }

    private static boolean mayBe(FileScope file, int configuration) {
        return !file.alternative()
                || (file.number() != null
                        ? file.number() == configuration
                        : file.sets().isEmpty() || file.sets().contains(configuration));
    }

    /** It marks the notice only if it is not older than what stands. */
    void reject(Notice file, String reason) {
        Rejection rejection = new Rejection(id, reason, file.with(Table.PHASE, List.of()));
        FileScope imprint = imprint(rejection);
        if (!outdated(imprint)
                && rejections.stream().noneMatch(other -> imprint(other).outdates(imprint))) {
            rejections.removeIf(other -> masksOnly(other) == masksOnly(rejection) && imprint.replaces(imprint(other)));
            rejections.add(rejection);
        }
    }
}
