package org.epfd.circular;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Dialect;
import org.epfd.database.Pools;
import org.epfd.srs.Notice;
import org.epfd.srs.NoticeChecks;
import org.epfd.srs.Register;
import org.epfd.srs.Row;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;
import org.epfd.text.Cells;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** An existing SRS database in either layout, which is only ever read. The masks come from EPFD_MASKS. */
public final class ExternalSrs implements Srs {
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final @Nullable Path masksPath;
    private @Nullable Circular masks;
    /** The tables that it has, each with its columns. */
    private final Map<Table, Set<String>> tables = new EnumMap<>(Table.class);

    private final Set<Integer> unreadable = new TreeSet<>();

    ExternalSrs(Home home) {
        masksPath = home.variable("EPFD_MASKS").map(Path::of).orElse(null);
        pool = Pools.server(home, "EPFD_SRS", true);
        jdbi = Jdbi.create(pool);
        try {
            Arrays.stream(Table.values()).filter(table -> table != Table.MASKS).forEach(this::probe);
            if (!tables.containsKey(Table.NOTICE) || !tables.containsKey(Table.GRP)) {
                throw new BadInputException("EPFD_SRS_URL: the database has no table notice, or no table grp");
            }
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    /** Only a table that does not exist may be done without. One that this account may not read is an error. */
    private void probe(Table table) {
        try {
            tables.put(
                    table,
                    jdbi.withHandle(handle -> handle.select("SELECT * FROM " + table.label() + " WHERE 1 = 0")
                            .scanResultSet((rows, context) -> {
                                ResultSetMetaData columns = rows.get().getMetaData();
                                Set<String> names = new HashSet<>();
                                for (int i = 1; i <= columns.getColumnCount(); i++) {
                                    names.add(columns.getColumnLabel(i).toLowerCase(Locale.ROOT));
                                }
                                return names;
                            })));
        } catch (JdbiException e) {
            if (!(e.getCause() instanceof SQLException sql && Dialect.noSuchTable(sql))) {
                throw new IllegalStateException(
                        "EPFD_SRS_URL: table " + table.label() + " cannot be read: " + e.getMessage(), e);
            }
        }
    }

    private boolean has(Table table, String column) {
        return tables.getOrDefault(table, Set.of()).contains(column);
    }

    /** All but the GSO networks, which are never examined. */
    public List<Integer> notices() {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT ntc_id FROM notice WHERE ntc_type IS NULL OR ntc_type <> 'G' ORDER BY ntc_id")
                .mapTo(int.class)
                .list());
    }

    @Override
    public Notice notice(int id) {
        List<String> faults = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        tables.keySet()
                .forEach(table -> read(table, "= " + id, (row, found) -> {
                    rows.add(row);
                    found.forEach(fault -> faults.add("notice " + id + ", " + fault));
                }));
        Set<Object> patterns = rows.stream()
                .filter(row -> row.table() == Table.E_ANT)
                .map(row -> row.value("pattern_id"))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        rows.removeIf(row -> row.table() == Table.ANT_TYPE && !patterns.contains(row.value("pattern_id")));
        if (rows.stream().noneMatch(row -> row.table() == Table.NOTICE)) {
            throw new BadInputException("notice " + id + " is not in the database of EPFD_SRS_URL");
        }
        if (masksPath != null && rows.stream().anyMatch(row -> row.table() == Table.MASK_INFO)) {
            Circular.Arrival arrival = masks().arrival(id);
            rows.addAll(arrival.rows().rows(Table.MASKS));
            faults.addAll(arrival.faults());
        }
        BadInputException.throwIfAny(faults);
        Notice notice = new Notice(id, rows);
        BadInputException.throwIfAny(NoticeChecks.faults(notice));
        return notice;
    }

    @Override
    public Register register(Set<String> types) {
        String wanted = types.stream()
                .sorted()
                .map(type -> "'" + type + "'")
                .collect(Collectors.joining(
                        ", ", "IN (SELECT ntc_id FROM notice WHERE ntc_type IS NULL OR ntc_type IN (", "))"));
        List<Row> rows = new ArrayList<>();
        unreadable.clear();
        for (Table table : Register.TABLES) {
            if (tables.containsKey(table)) {
                read(table, table == Table.NOTICE || table == Table.GEO ? "IS NOT NULL" : wanted, (row, faults) -> {
                    if (faults.isEmpty()) {
                        rows.add(row);
                    } else if (table != Table.ANT_TYPE) {
                        unreadable.add(row.id("ntc_id"));
                    }
                });
            }
        }
        rows.removeIf(row -> row.table() != Table.ANT_TYPE && unreadable.contains(row.id("ntc_id")));
        return new Register(rows);
    }

    /** @param condition on the notice's number; it holds only the product's own constants and integers */
    private void read(Table table, String condition, BiConsumer<Row, List<String>> rows) {
        String sql;
        if (table == Table.ANT_TYPE) {
            sql = "SELECT * FROM ant_type";
        } else if (has(table, "ntc_id") || !table.has("grp_id")) {
            sql = "SELECT * FROM " + table.label() + " WHERE ntc_id " + condition;
        } else {
            sql = "SELECT t.*, g.ntc_id FROM " + table.label() + " t JOIN grp g ON g.grp_id = t.grp_id WHERE g.ntc_id "
                    + condition;
        }
        jdbi.useHandle(handle -> handle.select(sql).mapToMap().forEach(values -> {
            Cells cells = TypedCells.of("table " + table.label(), values);
            List<String> faults = new ArrayList<>();
            rows.accept(new Row(table, column -> Circular.value(column, cells, faults)), faults);
        }));
    }

    @Override
    public List<Integer> amendments(int id) {
        if (!has(Table.NOTICE, "tgt_ntc_id")) {
            return List.of();
        }
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT ntc_id FROM notice WHERE tgt_ntc_id = ? AND ntc_id <> tgt_ntc_id ORDER BY ntc_id", id)
                .mapTo(int.class)
                .list());
    }

    @Override
    public List<Integer> missing() {
        return List.copyOf(unreadable);
    }

    @Override
    public Bytes xml(String hash) {
        return masks().xml(hash).bytes();
    }

    private synchronized Circular masks() {
        if (masks == null) {
            masks = Circular.readMasks(Objects.requireNonNull(masksPath));
        }
        return masks;
    }

    @Override
    public synchronized void close() {
        pool.close();
        if (masks != null) {
            masks.close();
        }
    }
}
