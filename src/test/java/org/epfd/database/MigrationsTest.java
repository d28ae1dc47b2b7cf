package org.epfd.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.srs.Column;
import org.epfd.srs.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationsTest {
    private static final Pattern TABLE = Pattern.compile("(?is)CREATE TABLE \\[?(\\w+)]?\\s*\\((.*?)\\n\\s*\\)");
    private static final Pattern COLUMN = Pattern.compile(
            "(?im)^\\s*\\[?(?!(?:PRIMARY|FOREIGN|CONSTRAINT|REFERENCES)\\b)(\\w+)]?\\s+\\[?([A-Z]\\w*)(.*)$");

    private static final Pattern ADDED = Pattern.compile("(?m)^ALTER TABLE (\\w+) ADD (?!CONSTRAINT)(\\w+) (.*);");

    /** Each table's columns. For the product's own tables also the kind of value, and whether it may be null. */
    private static Map<String, Set<String>> tables(Dialect dialect) throws IOException {
        Map<String, Set<String>> tables = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of("sql", dialect.label()))) {
            List<Path> migrations = files.sorted().toList();
            assertThat(migrations).hasSize(Schema.LATEST);
            for (Path file : migrations) {
                TABLE.matcher(Files.readString(file)).results().forEach(table -> {
                    String name = table.group(1).toLowerCase(Locale.ROOT);
                    boolean own = !name.startsWith("batch_") && !name.startsWith("qrtz_");
                    tables.put(
                            name,
                            COLUMN.matcher(table.group(2))
                                    .results()
                                    .map(column -> column.group(1).toLowerCase(Locale.ROOT)
                                            + (own ? " " + kind(column.group(2) + column.group(3)) : ""))
                                    .collect(Collectors.toCollection(TreeSet::new)));
                });
                ADDED.matcher(Files.readString(file))
                        .results()
                        .filter(added -> !added.group(1).matches("(?i)(batch|qrtz)_.*"))
                        .forEach(added ->
                                tables.get(added.group(1)).add(added.group(2) + " " + kind(added.group(3) + ",")));
            }
        }
        return tables;
    }

    private static String kind(String definition) {
        return definition
                .replaceAll("NVARCHAR\\(MAX\\)|CHARACTER VARYING", "TEXT")
                .replace("NVARCHAR", "VARCHAR")
                .replace("FLOAT(53)", "DOUBLE PRECISION")
                .replaceAll("VARBINARY\\(MAX\\)|BYTEA", "BLOB");
    }

    @Test
    void allThreeDescribeTheSameTablesAndColumns() throws IOException {
        Map<String, Set<String>> h2 = tables(Dialect.H2);
        assertThat(h2).containsKeys("orbit", "exam_cdf", "batch_step_execution", "qrtz_triggers");
        assertThat(tables(Dialect.POSTGRESQL)).isEqualTo(h2);
        assertThat(tables(Dialect.SQLSERVER)).isEqualTo(h2);
        for (Table table : Table.values()) {
            assertThat(h2.get(table.label()).stream().map(column -> column.split(" ", -1)[0]))
                    .containsExactlyInAnyOrderElementsOf(
                            table.columns().stream().map(Column::name).toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "sqlserver"})
    void theGrantsCoverEveryTable(String dialect) throws IOException {
        String grants =
                Files.readString(Path.of("sql/grants", dialect + ".sql")).toLowerCase(Locale.ROOT);
        assertThat(tables(Dialect.H2).keySet()).allMatch(table -> grants.contains(" on " + table + " to "));
        assertThat(grants).doesNotContainPattern("(update|delete).* on (exam|content)");
    }
}
