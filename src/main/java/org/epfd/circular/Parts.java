package org.epfd.circular;

import static java.lang.Math.max;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.epfd.srs.Column;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;
import org.epfd.text.Cells;
import org.epfd.text.CsvFile;
import org.epfd.text.Document;
import org.epfd.xml.MaskXml;
import org.jspecify.annotations.Nullable;

/** The tables and the mask XML among a circular's files. A file's content says what kind it is. */
final class Parts {
    static final int SNIFFED_BYTES = 8192;

    private static final Pattern SPLIT = Pattern.compile("(?i)(.*)part(\\d{1,2})of(\\d{1,2})\\.\\w+");

    private enum Kind {
        ZIP,
        ACCESS,
        TABLE,
        MASK,
        OTHER
    }

    /**
     * The rows of one table in one file.
     *
     * @param names of all the files that have this very content
     */
    record TablePart(Table table, List<String> names, Consumer<Consumer<Cells>> rows) {
        String file() {
            return names.get(0);
        }
    }

    /** What a masks database says of the XML in one of its rows. */
    record MaskRow(
            int notice, @Nullable Integer id, @Nullable String kind) {}

    record XmlPart(
            String name,
            List<String> names,
            Document document,
            @Nullable MaskRow row) {}

    final List<TablePart> tables = new ArrayList<>();
    final List<XmlPart> masks = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();
    /** The masks of a masks database that cannot be unpacked, by notice. */
    final Map<Integer, List<String>> faults = new HashMap<>();

    private final Unpacker unpacker;
    private final List<String> databases = new ArrayList<>();
    /** The same content may come twice: loose and zipped, or in the folders of two configurations. */
    private final Map<String, List<String>> namesOfContent = new HashMap<>();

    final List<String> warnings = new ArrayList<>();

    private int recognised;

    Parts(Path scratch) {
        unpacker = new Unpacker(scratch);
    }

    /** A table in text is known by its file's name. */
    static Optional<Table> table(String fileName) {
        return Table.named(fileName.strip().replaceFirst("(?i)\\.(csv|tsv|txt)$", ""))
                .filter(found -> found != Table.MASKS && found != Table.NOTICE_PART);
    }

    void add(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
        int before = recognised;
        List<String> unreadable = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                unpacker.credit(Files.size(file));
                try {
                    addFile(file.toString(), file, 0);
                } catch (BadInputException e) {
                    unreadable.add(e.getMessage());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            MachineFault.ruleOut(path, e);
            throw new BadInputException(path + ": cannot be read: " + e, e);
        }
        BadInputException.throwIfAny(unreadable);
        if (recognised == before) {
            throw new BadInputException(path + ": holds no SRS table and no mask");
        }
    }

    private void addFile(String name, Path file, int depth) {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SNIFFED_BYTES);
        } catch (IOException e) {
            MachineFault.ruleOut(name, e);
            throw new BadInputException(name + ": cannot be read: " + e, e);
        }
        switch (kind(name, start)) {
            case ZIP ->
                unpacker.unzip(name, file, depth, this::wanted, (inner, entry) -> addFile(inner, entry, depth + 1));
            case ACCESS -> addDatabase(new AccessFile(name, file));
            case TABLE -> addTable(table(base(name)).orElseThrow(), name, file);
            case MASK -> addMask(name, file);
            case OTHER -> ignored.add(name);
        }
    }

    private boolean wanted(String name, byte[] start) {
        boolean other = kind(name, start) == Kind.OTHER;
        if (other) {
            ignored.add(name);
        }
        return !other;
    }

    /** The name matters only where the content is not recognised: then it tells a damaged input from a stray file. */
    private static Kind kind(String name, byte[] start) {
        String base = base(name).toLowerCase(Locale.ROOT);
        if (base.startsWith("._") || base.startsWith("~$")) {
            return Kind.OTHER; // What macOS and Office leave beside a file.
        }
        if (start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8) {
            return Kind.ZIP;
        }
        if (AccessFile.begins(start)) {
            return Kind.ACCESS;
        }
        String text =
                new String(start, StandardCharsets.ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
        if (text.matches("(?s)[^\\x21-\\x7e]*<.*") && text.contains("satellite_system")) {
            return Kind.MASK;
        }
        if (base.matches(".*\\.(zip|mdb|accdb)")) {
            throw new BadInputException(name + ": it is damaged, or is neither a ZIP nor an Access file");
        }
        if (table(base).isPresent()) {
            return Kind.TABLE;
        }
        return base.endsWith(".xml") ? Kind.MASK : Kind.OTHER;
    }

    private static String base(String name) {
        return name.substring(max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .strip();
    }

    private void addTable(Table table, String name, Path file) {
        recognised++;
        Set<String> landmarks =
                table.columns().stream().filter(Column::key).map(Column::name).collect(Collectors.toSet());
        List<String> names = named(table + Document.of(Bytes.of(file)).hash(), name);
        if (names.size() == 1) {
            tables.add(new TablePart(table, names, rows -> CsvFile.read(name, Bytes.of(file), landmarks, rows)));
        }
    }

    private List<String> named(String content, String name) {
        List<String> names = namesOfContent.computeIfAbsent(content, hash -> new ArrayList<>());
        names.add(name);
        return names;
    }

    private void addMask(String name, Path file) {
        if (new MaskXml(name, Bytes.of(file)).notice().isPresent()) {
            recognised++;
            masks.add(new XmlPart(name, List.of(name), Document.of(Bytes.of(file)), null));
        } else {
            ignored.add(name);
        }
    }

    private void addDatabase(AccessFile database) {
        databases.add(database.name());
        Set<String> held = database.tables();
        List<Table> known = held.stream()
                .flatMap(table -> Table.named(table).stream())
                .filter(table -> table != Table.NOTICE_PART)
                .toList();
        // The GIMS database of diagrams has a table notice of its own, which is not that of the SRS.
        boolean diagrams = (held.contains("db_info") || held.contains("ngeo_diag"))
                && Collections.disjoint(known, List.of(Table.GRP, Table.ORBIT, Table.MASKS));
        if (known.isEmpty() || diagrams) {
            ignored.add(database.name());
            return;
        }
        recognised++;
        List<String> names = named(Document.of(Bytes.of(database.file())).hash(), database.name());
        if (names.size() > 1) {
            return;
        }
        for (Table table : known) {
            if (table == Table.MASKS) {
                database.rows(
                        "masks",
                        Set.of("ntc_id", "mask_id", "f_mask", "mask")::contains,
                        row -> addField(row, names),
                        warnings::add);
            } else {
                tables.add(new TablePart(
                        table, names, rows -> database.rows(table.label(), table::has, rows::accept, warnings::add)));
            }
        }
    }

    /** An empty field is a mask that has not arrived. */
    private void addField(TypedCells row, List<String> names) {
        Double notice = row.number("ntc_id");
        if (notice == null) {
            throw new BadInputException(row.place() + ", column ntc_id: no value");
        }
        Double id = row.number("mask_id");
        MaskRow filed = new MaskRow(notice.intValue(), id == null ? null : id.intValue(), row.text("f_mask"));
        Object field = row.values().get("mask");
        byte[] bytes = field instanceof byte[] binary
                ? binary
                : Objects.toString(field, "").getBytes(StandardCharsets.UTF_8);
        try {
            for (Path file : bytes.length == 0 ? List.<Path>of() : unpacker.fromField(row.place(), bytes)) {
                masks.add(new XmlPart(row.place(), names, Document.of(Bytes.of(file)), filed));
            }
        } catch (IOException | IllegalArgumentException e) {
            MachineFault.ruleOut(row.place(), e);
            faults.computeIfAbsent(notice.intValue(), key -> new ArrayList<>())
                    .add(row.place() + ", column mask: the zipped mask is damaged: " + e.getMessage());
        }
    }

    /** The full SRS is split by table, so a missing part would read as tables that are simply absent. */
    void requireWhole() {
        Set<String> present = databases.stream()
                .map(name -> base(name).toLowerCase(Locale.ROOT).replaceFirst("\\.\\w+$", ""))
                .collect(Collectors.toSet());
        for (String name : databases) {
            Matcher part = SPLIT.matcher(base(name));
            for (int i = 1; part.matches() && i <= Integer.parseInt(part.group(3)); i++) {
                String other = part.group(1) + "part" + i + "of" + part.group(3);
                if (!present.contains(other.toLowerCase(Locale.ROOT))) {
                    throw new BadInputException(
                            name + ": it is one part of a split database, and " + other + " is missing");
                }
            }
        }
        Optional<TablePart> notices = tables.stream()
                .filter(part -> part.table == Table.NOTICE && databases.contains(part.file()))
                .findFirst();
        if (notices.isPresent()
                && tables.stream().noneMatch(part -> part.table == Table.GRP || part.table == Table.EPFD_FREQ)) {
            throw new BadInputException(notices.get().file()
                    + ": table grp is missing; if the database is split, import all its parts together");
        }
    }
}
