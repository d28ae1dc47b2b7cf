package org.epfd.circular;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.srs.Column;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;
import org.epfd.text.Cells;
import org.epfd.text.CsvFile;
import org.epfd.text.Document;
import org.epfd.text.Encoding;
import org.epfd.xml.MaskXml;

/** The tables and the mask XML among a circular's files. */
final class Parts {
    private static final int SNIFFED_CHARACTERS = 4096;

    /** The rows of one table in one file. */
    record TablePart(Table table, Consumer<Consumer<Cells>> rows) {}

    record XmlPart(String name, Document document) {}

    final List<TablePart> tables = new ArrayList<>();
    final List<XmlPart> masks = new ArrayList<>();
    final List<String> ignored = new ArrayList<>();

    void add(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file or folder");
        }
        int before = tables.size() + masks.size();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                addFile(file.toString(), file);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(path + ": cannot be read: " + e, e);
        }
        if (tables.size() + masks.size() == before) {
            throw new BadInputException(path + ": holds no SRS table and no mask");
        }
    }

    private void addFile(String name, Path file) throws IOException {
        String base = file.getFileName().toString().strip();
        Optional<Table> table = table(base);
        if (table.isPresent()) {
            Set<String> landmarks = table.get().columns().stream()
                    .filter(Column::key)
                    .map(Column::name)
                    .collect(Collectors.toSet());
            tables.add(new TablePart(table.get(), rows -> CsvFile.read(name, Bytes.of(file), landmarks, rows)));
        } else if (isMask(file)
                || (base.toLowerCase(Locale.ROOT).endsWith(".xml")
                        && new MaskXml(name, Bytes.of(file)).notice().isPresent())) {
            masks.add(new XmlPart(name, Document.of(Bytes.of(file))));
        } else {
            ignored.add(name);
        }
    }

    /** A table in text is known by its file's name. */
    static Optional<Table> table(String fileName) {
        return Table.named(fileName.strip().replaceFirst("(?i)\\.(csv|tsv|txt)$", ""))
                .filter(found -> found != Table.MASKS);
    }

    private static boolean isMask(Path file) throws IOException {
        try (Reader reader = Encoding.reader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            CharBuffer start = CharBuffer.allocate(SNIFFED_CHARACTERS);
            reader.read(start);
            String text = start.flip().toString().strip().toLowerCase(Locale.ROOT);
            return text.startsWith("<") && text.contains("<satellite_system");
        }
    }
}
