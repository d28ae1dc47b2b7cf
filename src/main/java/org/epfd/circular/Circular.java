package org.epfd.circular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.epfd.srs.Column;
import org.epfd.srs.MaskRows;
import org.epfd.srs.Notice;
import org.epfd.srs.NoticeChecks;
import org.epfd.srs.Row;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.srs.internal.Stations;
import org.epfd.text.Bytes;
import org.epfd.text.Cells;
import org.epfd.text.Document;
import org.epfd.xml.MaskHeader;
import org.epfd.xml.MaskXml;
import org.jspecify.annotations.Nullable;

/**
 * The content of a set of files, notice by notice. A fault within a notice is noted against it; a file that cannot be
 * read at all fails the whole.
 */
public final class Circular implements AutoCloseable {
    /** A systematic fault would otherwise be listed once for every row. */
    private static final int MOST_FAULTS_LISTED = 50;

    /**
     * What the circular holds for one notice.
     *
     * @param rows only its masks, if they arrive after the notice itself
     */
    public record Arrival(Notice rows, List<String> faults) {
        public boolean masksOnly() {
            return rows.all().allMatch(row -> row.table() == Table.MASKS);
        }
    }

    private record Mask(MaskHeader header, String hash) {}

    private final Scratch scratch = new Scratch();
    private final Parts parts = new Parts(scratch.folder());
    private final RowSorter sorter;
    private final Map<Integer, List<String>> faults = new HashMap<>();
    private final Map<Integer, Integer> noticeOfGroup = new HashMap<>();
    private final Set<Integer> sharedGroups = new HashSet<>();
    private final Map<Integer, Row> patterns = new TreeMap<>();
    private final Map<String, Document> xml = new HashMap<>();
    private final Map<String, List<MaskHeader>> headers = new HashMap<>();
    private final Map<Mask, Set<String>> filesOfMask = new LinkedHashMap<>();
    private final List<Runnable> stationsWithoutGroup = new ArrayList<>();
    private final Map<Integer, Set<Integer>> noticesOfStation = new HashMap<>();
    private final Set<Integer> systems = new HashSet<>();
    private final List<String> unplaced = new ArrayList<>();

    private Circular(List<Path> paths) {
        sorter = new RowSorter(scratch.folder(), paths);
    }

    public static Circular read(List<Path> paths) {
        return read(paths, true);
    }

    /** Only the masks, whatever tables lie beside them. */
    static Circular readMasks(Path path) {
        return read(List.of(path), false);
    }

    private static Circular read(List<Path> paths, boolean tables) {
        Circular circular = new Circular(paths);
        try {
            circular.load(paths, tables);
            return circular;
        } catch (RuntimeException e) {
            circular.close();
            throw e;
        }
    }

    /** Identifies a file or folder by what it holds, whatever it is called. */
    public static String hash(Path path) {
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return Document.of(files.filter(Files::isRegularFile)
                            .map(file -> Document.of(Bytes.of(file)).hash() + " "
                                    + Parts.table(file.getFileName().toString())
                                            .map(Table::label)
                                            .orElse("") + "\n")
                            .sorted()
                            .collect(Collectors.joining()))
                    .hash();
        } catch (IOException | UncheckedIOException e) {
            MachineFault.ruleOut(path, e);
            throw new BadInputException(
                    path + (Files.exists(path) ? ": cannot be read: " + e : ": no such file or folder"), e);
        }
    }

    private void load(List<Path> paths, boolean tables) {
        paths.stream().distinct().forEach(path -> guarded(() -> parts.add(path)));
        BadInputException.throwIfAny(unplaced);
        parts.requireWhole();
        parts.faults.forEach((notice, found) -> found.forEach(fault -> noteFault(notice, fault)));
        if (!tables) {
            parts.tables.clear();
        }
        // Groups come before the tables that find their notice through them.
        parts.tables.sort(Comparator.comparing(Parts.TablePart::table));
        if (!parts.tables.isEmpty()
                && parts.tables.get(0).table() != Table.NOTICE
                && parts.tables.get(0).table() != Table.ANT_TYPE) {
            throw new BadInputException(paths.get(0) + ": there are SRS tables, but the table notice is missing");
        }
        parts.tables.forEach(part -> guarded(() -> part.rows().accept(cells -> add(part, cells))));
        parts.masks.forEach(part -> guarded(() -> add(part)));
        filesOfMask.forEach((mask, files) ->
                sorter.add(mask.header.notice(), List.copyOf(files), MaskRows.row(mask.header, mask.hash)));
        stationsWithoutGroup.forEach(Runnable::run);
        if (!unplaced.isEmpty()) {
            throw new BadInputException(
                    Stream.concat(unplaced.stream(), faults.values().stream().flatMap(List::stream))
                            .collect(Collectors.joining("\n")));
        }
    }

    /** Goes on after an unreadable file, so that all are named at once. */
    private void guarded(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException e) {
            note(unplaced, e.getMessage());
        }
    }

    private void add(Parts.TablePart part, Cells cells) {
        Table table = part.table();
        List<String> found = new ArrayList<>();
        Row row = row(table, cells, found);
        if (table == Table.E_AS_STN
                && row.is("grp_id", Stations.NO_GROUP)
                && row.value("ntc_id") == null
                && found.isEmpty()) {
            String place = cells.place();
            stationsWithoutGroup.add(() -> addStation(part, place, row));
            return;
        }
        if (table == Table.ANT_TYPE && found.isEmpty()) {
            patterns.put(row.id("pattern_id"), row);
            return;
        }
        Integer notice = table == Table.ANT_TYPE ? null : row.integer("ntc_id");
        if (notice == null && found.isEmpty()) {
            Integer group = table.has("grp_id") ? row.integer("grp_id") : null;
            notice = sharedGroups.contains(group) ? null : noticeOfGroup.get(group);
            if (notice == null && table == Table.SRV_CLS) {
                return; // A class of station can only exempt a group, so none is lost with it.
            }
            if (notice == null) {
                found.add(cells.place()
                        + ", column grp_id: the row has no ntc_id, and table grp does not have exactly one group "
                        + group);
            }
        } else if (notice == null && table.has("grp_id")) {
            notice = noticeOfGroup.get(row.integer("grp_id"));
        }
        if (notice == null) {
            found.forEach(fault -> note(unplaced, fault));
            return;
        }
        if (table == Table.GRP
                && row.value("grp_id") != null
                && !notice.equals(noticeOfGroup.merge(row.id("grp_id"), notice, (first, second) -> first))) {
            sharedGroups.add(row.id("grp_id"));
        }
        if (table == Table.NON_GEO) {
            systems.add(notice);
        } else if (table == Table.MASK_LNK2 && row.value("e_as_id") != null) {
            noticesOfStation
                    .computeIfAbsent(row.id("e_as_id"), id -> new TreeSet<>())
                    .add(notice);
        }
        sorter.add(notice, part.names(), row.value("ntc_id") == null ? row.with("ntc_id", notice) : row);
        for (String fault : found) {
            noteFault(notice, fault);
        }
    }

    /** A station without a group belongs to the notices whose links or masks name it, or else to the only system. */
    private void addStation(Parts.TablePart part, String place, Row station) {
        Set<Integer> owners =
                noticesOfStation.getOrDefault(station.id("e_as_id"), systems.size() == 1 ? systems : Set.of());
        if (owners.isEmpty()) {
            note(
                    unplaced,
                    place
                            + ", column grp_id: no value, and no link or mask names the station, so its notice is not known");
        }
        owners.forEach(notice -> sorter.add(notice, part.names(), station.with("ntc_id", notice)));
    }

    /** In the v10 layout a station may have only its {@code e_as_id}, which then stands for its key. */
    static Row row(Table table, Cells cells, List<String> found) {
        boolean withoutGroup = table == Table.E_AS_STN && cells.text("grp_id") == null && cells.text("e_as_id") != null;
        Row row = new Row(table, column -> withoutGroup && column.key() ? null : value(column, cells, found));
        Integer id = withoutGroup ? row.integer("e_as_id") : null;
        return id == null ? row : row.with("grp_id", Stations.NO_GROUP).with("seq_no", id);
    }

    static @Nullable Object value(Column column, Cells cells, List<String> found) {
        try {
            Object value = column.read(cells);
            if (value == null && column.key()) {
                throw new BadInputException("no value");
            }
            return value;
        } catch (BadInputException e) {
            found.add(cells.place() + ", column " + column.name() + ": " + e.getMessage());
            return null;
        }
    }

    private void add(Parts.XmlPart part) {
        xml.putIfAbsent(part.document().hash(), part.document());

        MaskXml file = new MaskXml(part.name(), part.document().bytes());
        Parts.MaskRow row = part.row();
        int notice = row != null
                ? row.notice()
                : file.notice()
                        .orElseThrow(() ->
                                new BadInputException(part.name() + ": the root element is not satellite_system"));
        try {
            if (!file.notice().equals(OptionalInt.of(notice))) {
                throw new BadInputException(part.name() + ": the XML is not that of a mask of this notice");
            }

            List<MaskHeader> held = headers.computeIfAbsent(part.document().hash(), hash -> file.check());
            if (row != null) {
                requireAgreement(part.name(), row, held);
            }
            for (MaskHeader header : held) {
                filesOfMask
                        .computeIfAbsent(new Mask(header, part.document().hash()), mask -> new LinkedHashSet<>())
                        .addAll(part.names());
                if (header.stationId() != null) {
                    noticesOfStation
                            .computeIfAbsent(header.stationId(), id -> new TreeSet<>())
                            .add(notice);
                }
            }
        } catch (BadInputException e) {
            e.getMessage().lines().forEach(fault -> noteFault(notice, fault));
        }
    }

    private static void requireAgreement(String place, Parts.MaskRow row, List<MaskHeader> held) {
        List<MaskHeader> named = held.stream()
                .filter(header -> row.id() == null || header.id() == row.id())
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException(place + ", column mask_id: the row is for mask " + row.id()
                    + ", but its XML holds mask " + held.get(0).id());
        }
        if (row.kind() != null
                && named.stream().noneMatch(header -> header.kind().letter().equalsIgnoreCase(row.kind()))) {
            throw new BadInputException(place + ", column f_mask: it says " + row.kind() + ", but the XML holds: "
                    + named.get(0).kind().label());
        }
    }

    private void noteFault(int notice, String fault) {
        note(faults.computeIfAbsent(notice, id -> new ArrayList<>()), "notice " + notice + ", " + fault);
    }

    private static void note(List<String> list, String fault) {
        if (list.size() <= MOST_FAULTS_LISTED) {
            list.add(list.size() < MOST_FAULTS_LISTED ? fault : "(further faults are not listed)");
        }
    }

    public NavigableSet<Integer> notices() {
        return Stream.concat(sorter.notices().stream(), faults.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Arrival arrival(int id) {
        List<String> found = new ArrayList<>(faults.getOrDefault(id, List.of()));
        Optional<String> excess = sorter.excess(id);
        if (excess.isPresent()) {
            found.add("notice " + id + ", " + excess.get());
            return new Arrival(new Notice(id, List.of()), found);
        }
        List<Notice> files = NoticeAssembly.of(sorter.files(id));
        Notice notice = NoticeParts.join(files, rows -> xml.put(rows.hash(), rows));
        Arrival arrival = new Arrival(notice, found);
        if (!arrival.masksOnly() && notice.rows(Table.NOTICE).isEmpty()) {
            found.add("notice " + id
                    + ", table notice, column ntc_id: other tables have rows for it, but this one has none");
        } else {
            files.stream()
                    .filter(file -> file.all().allMatch(Row::keyed))
                    .flatMap(file -> NoticeChecks.faults(file).stream())
                    .forEach(fault -> note(found, located(fault)));
        }
        return arrival;
    }

    /** A fault that names only a table, with the table's file put before it. */
    public String located(String fault) {
        return parts.tables.stream()
                .filter(part -> Pattern.compile(
                                "^notice \\d+, table " + part.table().label() + "\\b")
                        .matcher(fault)
                        .find())
                .map(Parts.TablePart::file)
                .limit(5)
                .reduce((one, other) -> one + " or " + other)
                .map(file -> file + ": " + fault)
                .orElse(fault);
    }

    public Collection<Row> patterns() {
        return patterns.values();
    }

    /** A mask, or the rows of a further file of a notice. */
    public Document xml(String hash) {
        return Objects.requireNonNull(xml.get(hash), hash);
    }

    Optional<Integer> configurationOfMasks(int notice) {
        return sorter.configurationOfMasks(notice);
    }

    /** What is amiss in its files, and does no harm. */
    public List<String> warnings() {
        return parts.warnings;
    }

    /** The files that are neither a known table nor a mask. */
    public List<String> ignored() {
        return parts.ignored;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
