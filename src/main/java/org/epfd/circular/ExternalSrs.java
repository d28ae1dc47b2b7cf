package org.epfd.circular;

import static java.lang.Math.min;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Pools;
import org.epfd.srs.Notice;
import org.epfd.srs.NoticeChecks;
import org.epfd.srs.Register;
import org.epfd.srs.Row;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.epfd.text.Bytes;
import org.epfd.text.internal.FileNames;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** An existing SRS database in either layout, which is only ever read. The masks come from EPFD_MASKS. */
public final class ExternalSrs implements Srs {
    /** In one statement. */
    private static final int MOST_LISTED = 1000;
    /** The column that each query adds for the row's notice. */
    private static final String OWNER = "epfd_owner";

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final @Nullable Path masksPath;
    private @Nullable Circular masks;
    private final Map<Table, SrsCatalogue.Found> tables;
    private final Set<Integer> unreadable = new TreeSet<>();

    ExternalSrs(Home home) {
        masksPath = home.variable("EPFD_MASKS").map(FileNames::path).orElse(null);
        pool = Pools.server(home, "EPFD_SRS", true);
        jdbi = Pools.jdbi(pool);
        try {
            tables = jdbi.withHandle(handle -> SrsCatalogue.read(handle, home));
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
    }

    private boolean has(Table table, String column) {
        return tables.containsKey(table) && found(table).columns().containsKey(column);
    }

    private SrsCatalogue.Found found(Table table) {
        return Objects.requireNonNull(tables.get(table));
    }

    private String column(Table table, String name) {
        String sql = found(table).columns().get(name);
        if (sql == null) {
            throw new BadInputException("EPFD_SRS_URL: table " + table.label() + " has no column " + name);
        }
        return sql;
    }

    /** All but the GSO networks, which are never examined. */
    public List<Integer> notices() {
        return notices(type -> !type.equals("G"));
    }

    /** Types are compared here, as an import would: the server's collation decides what a blank or a small letter equals. */
    private List<Integer> notices(Predicate<String> types) {
        String id = column(Table.NOTICE, "ntc_id");
        String sql = "SELECT " + id + ", " + column(Table.NOTICE, "ntc_type") + " FROM "
                + found(Table.NOTICE).sql() + " WHERE " + id + " IS NOT NULL ORDER BY " + id;
        return jdbi.withHandle(handle -> handle.select(sql)
                .map((row, context) -> Map.entry(
                        row.getInt(1),
                        Objects.toString(row.getString(2), "").strip().toUpperCase(Locale.ROOT)))
                .filter(notice -> types.test(notice.getValue()))
                .map(Map.Entry::getKey)
                .list());
    }

    @Override
    public Notice notice(int id) {
        List<String> faults = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        BiConsumer<Row, List<String>> keep = (row, found) -> {
            rows.add(row);
            found.forEach(fault -> faults.add("notice " + id + ", " + fault));
        };
        tables.keySet().forEach(table -> read(table, "= " + id, keep));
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
        readLooseStations(id, new Notice(id, List.copyOf(rows)), keep);
        BadInputException.throwIfAny(faults);
        Notice notice = new Notice(id, rows);
        BadInputException.throwIfAny(NoticeChecks.faults(notice));
        return notice;
    }

    @Override
    public Register register(Set<String> types) {
        List<String> wanted = among(notices(type -> type.isEmpty() || types.contains(type)));
        List<Row> rows = new ArrayList<>();
        unreadable.clear();
        // An import would refuse it. It may be of any type, so it must not simply drop out of the search.
        unreadable.addAll(notices(type -> !type.matches("[A-Z]?")));
        for (Table table : Register.TABLES) {
            boolean whole = table == Table.NOTICE || table == Table.GEO || table == Table.ANT_TYPE;
            for (String condition : whole ? List.of("IS NOT NULL") : wanted) {
                read(table, condition, (row, faults) -> {
                    if (faults.isEmpty()) {
                        rows.add(row);
                    } else if (table != Table.ANT_TYPE) {
                        unreadable.add(row.id("ntc_id"));
                    }
                });
            }
        }
        if (masksPath != null) {
            Set<Integer> declaring = rows.stream()
                    .filter(row -> row.table() == Table.MASK_INFO)
                    .map(row -> row.id("ntc_id"))
                    .collect(Collectors.toSet());
            declaring.forEach(id -> rows.addAll(masks().arrival(id).rows().rows(Table.MASKS)));
        }
        rows.removeIf(row -> row.table() != Table.ANT_TYPE && unreadable.contains(row.id("ntc_id")));
        return new Register(rows);
    }

    /** @param condition on the notice's number; it holds only the product's own constants and integers */
    private void read(Table table, String condition, BiConsumer<Row, List<String>> rows) {
        if (!tables.containsKey(table)) {
            return;
        }
        String all = "SELECT t.*, ";
        String from = " AS " + OWNER + " FROM " + found(table).sql() + " t";
        if (table == Table.ANT_TYPE) {
            select(table, all + "0" + from, rows);
            return;
        }
        boolean grouped = table != Table.GRP && table.has("grp_id") && has(table, "grp_id");
        if (has(table, "ntc_id") || !(grouped || table == Table.E_AS_STN)) {
            String notice = "t." + column(table, "ntc_id");
            select(table, all + notice + from + " WHERE " + notice + " " + condition, rows);
        }
        if (grouped) {
            String notice = "g." + column(Table.GRP, "ntc_id");
            select(
                    table,
                    all + notice + from + " JOIN " + found(Table.GRP).sql() + " g ON g." + column(Table.GRP, "grp_id")
                            + " = t." + column(table, "grp_id") + " WHERE " + notice + " " + condition
                            + without(table, "ntc_id"),
                    rows);
        }
    }

    /**
     * In the v10 layout a station may have neither notice nor group. It belongs to the notices whose links or masks name
     * it, or else to the only system.
     */
    private void readLooseStations(int id, Notice rest, BiConsumer<Row, List<String>> rows) {
        if (!has(Table.E_AS_STN, "e_as_id") || rest.rows(Table.NON_GEO).isEmpty()) {
            return;
        }
        Set<Integer> named = new HashSet<>(rest.by(Table.MASK_LNK2, "e_as_id").keySet());
        named.addAll(rest.by(Table.MASKS, "es_id").keySet());
        boolean only = 1
                == jdbi.withHandle(handle -> handle.select(
                                "SELECT COUNT(*) FROM " + found(Table.NON_GEO).sql())
                        .mapTo(int.class)
                        .one());
        select(
                Table.E_AS_STN,
                "SELECT t.*, " + id + " AS " + OWNER + " FROM "
                        + found(Table.E_AS_STN).sql() + " t WHERE 1 = 1" + without(Table.E_AS_STN, "ntc_id")
                        + without(Table.E_AS_STN, "grp_id"),
                (row, faults) -> {
                    if (only || named.contains(row.integer("e_as_id"))) {
                        rows.accept(row, faults);
                    }
                });
    }

    private String without(Table table, String column) {
        return has(table, column) ? " AND t." + column(table, column) + " IS NULL" : "";
    }

    private static List<String> among(List<Integer> ids) {
        return IntStream.iterate(0, from -> from < ids.size(), from -> from + MOST_LISTED)
                .mapToObj(from -> ids.subList(from, min(ids.size(), from + MOST_LISTED)).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", "IN (", ")")))
                .toList();
    }

    /** Nothing is handed on until the query is through, since a deadlock's victim is repeated. */
    private void select(Table table, String sql, BiConsumer<Row, List<String>> rows) {
        jdbi.withHandle(handle -> handle.select(sql)
                        .mapToMap()
                        .map(values -> {
                            TypedCells cells = TypedCells.of("table " + table.label(), values);
                            cells.values()
                                    .put(
                                            "ntc_id",
                                            Objects.requireNonNull(
                                                    cells.values().get(OWNER)));
                            List<String> faults = new ArrayList<>();
                            return Map.entry(Circular.row(table, cells, faults), faults);
                        })
                        .list())
                .forEach(row -> rows.accept(row.getKey(), row.getValue()));
    }

    @Override
    public List<Integer> amendments(int id) {
        if (!has(Table.NOTICE, "tgt_ntc_id")) {
            return List.of();
        }
        String own = column(Table.NOTICE, "ntc_id");
        String target = column(Table.NOTICE, "tgt_ntc_id");
        String sql = "SELECT " + own + " FROM " + found(Table.NOTICE).sql() + " WHERE " + target + " = ? AND " + own
                + " <> " + target + " ORDER BY " + own;
        return jdbi.withHandle(handle -> handle.select(sql, id).mapTo(int.class).list());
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
