package org.epfd.srs;

import static java.lang.Math.min;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.srs.internal.Rejection;
import org.epfd.srs.internal.Rejections;
import org.epfd.srs.internal.Revision;
import org.epfd.text.Bytes;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jspecify.annotations.Nullable;

/** The SRS-style tables of the product's own database. Table and column names come from {@link Table}, never from a file. */
public final class SrsStore implements Srs {
    private static final int BATCH_ROWS = 2000;

    private final Database database;
    private final Jdbi jdbi;

    public SrsStore(Database database) {
        this.database = database;
        jdbi = database.jdbi();
    }

    @Override
    public Bytes xml(String hash) {
        return new Contents(jdbi).get(hash);
    }

    @Override
    public Notice notice(int id) {
        return database.inTurn(handle -> {
            List<Row> rows = new ArrayList<>();
            for (Table table : Table.values()) {
                rows.addAll(rows(handle, table, id));
            }
            Notice notice = new Notice(id, rows);
            if (notice.rows(Table.NOTICE).isEmpty()) {
                throw new BadInputException(rejection(id)
                        .map(reason -> "notice " + id + " was rejected when it was imported:\n" + reason)
                        .orElse("notice " + id + " is not in the database; load its circular with 'epfd import'"));
            }
            return notice;
        });
    }

    @Override
    public Register register(Set<String> types) {
        return database.inTurn(handle -> {
            List<Row> rows = new ArrayList<>();
            for (Table table : Register.TABLES) {
                String condition = table == Table.ANT_TYPE
                        ? "pattern_id IN (SELECT pattern_id FROM e_ant)"
                        : "ntc_id IN (SELECT ntc_id FROM notice WHERE ntc_type IS NULL OR ntc_type IN (<types>))";
                boolean everyNotice = table == Table.NOTICE || table == Table.GEO;
                rows.addAll(handle.createQuery("SELECT " + names(table) + " FROM " + table.label()
                                + (everyNotice ? "" : " WHERE " + condition))
                        .configure(SqlStatements.class, statements -> statements.setUnusedBindingAllowed(true))
                        .bindList("types", new TreeSet<>(types))
                        .map((result, context) -> row(table, result))
                        .list());
            }
            return new Register(rows);
        });
    }

    @Override
    public List<Integer> amendments(int id) {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT ntc_id FROM notice WHERE tgt_ntc_id = ? AND ntc_id <> tgt_ntc_id ORDER BY ntc_id", id)
                .mapTo(int.class)
                .list());
    }

    @Override
    public List<Integer> missing() {
        return jdbi.withHandle(handle -> handle.select(
                        "SELECT ntc_id FROM rejected_notice WHERE ntc_id NOT IN (SELECT ntc_id FROM notice) ORDER BY ntc_id")
                .mapTo(int.class)
                .list());
    }

    @Override
    public List<Rejection> rejections() {
        return jdbi.withHandle(handle -> new Rejections(handle).all());
    }

    /** Why the last import that held this notice turned it down. */
    public Optional<String> rejection(int id) {
        return jdbi.withHandle(handle -> handle.select("SELECT reason FROM rejected_notice WHERE ntc_id = ?", id)
                .mapTo(String.class)
                .findOne());
    }

    public static List<Row> rows(Handle handle, Table table, int notice) {
        String condition = table == Table.ANT_TYPE
                ? "pattern_id IN (SELECT pattern_id FROM e_ant WHERE ntc_id = ?)"
                : "ntc_id = ?";
        return handle.select("SELECT " + names(table) + " FROM " + table.label() + " WHERE " + condition, notice)
                .map((result, context) -> row(table, result))
                .list();
    }

    public static void replace(Handle handle, Notice notice) {
        handle.execute("DELETE FROM rejected_notice WHERE ntc_id = ?", notice.id());
        // Before and after, since what it amends may change.
        Revision.touch(handle, notice.id());
        for (Table table : Table.values()) {
            if (table != Table.ANT_TYPE) {
                write(handle, table, notice.id(), notice.rows(table));
            }
        }
        Revision.touch(handle, notice.id());
    }

    public static void replace(Handle handle, Table table, int notice, List<Row> rows) {
        Revision.touch(handle, notice);
        write(handle, table, notice, rows);
        Revision.touch(handle, notice);
    }

    private static void write(Handle handle, Table table, int notice, List<Row> rows) {
        handle.execute("DELETE FROM " + table.label() + " WHERE ntc_id = ?", notice);
        insert(handle, table, rows);
    }

    public static void replacePatterns(Handle handle, Collection<Row> patterns) {
        Set<Row> stored = new TreeSet<>(handle.select("SELECT " + names(Table.ANT_TYPE) + " FROM ant_type")
                .map((result, context) -> row(Table.ANT_TYPE, result))
                .list());
        List<Row> changed =
                patterns.stream().filter(row -> !stored.contains(row)).toList();
        for (Row row : changed) {
            handle.select("SELECT DISTINCT ntc_id FROM e_ant WHERE pattern_id = ?", row.id("pattern_id"))
                    .mapTo(int.class)
                    .list()
                    .forEach(station -> Revision.touch(handle, station));
            handle.execute("DELETE FROM ant_type WHERE pattern_id = ?", row.id("pattern_id"));
        }
        insert(handle, Table.ANT_TYPE, changed);
    }

    public static void reject(Handle handle, int notice, String reason) {
        new Rejections(handle).set(notice, List.of(new Rejection(notice, reason, null)));
    }

    private static void insert(Handle handle, Table table, List<Row> rows) {
        String marks = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
        for (int from = 0; from < rows.size(); from += BATCH_ROWS) {
            try (PreparedBatch batch = handle.prepareBatch(
                    "INSERT INTO " + table.label() + " (" + names(table) + ") VALUES (" + marks + ")")) {
                for (Row row : rows.subList(from, min(rows.size(), from + BATCH_ROWS))) {
                    for (int i = 0; i < table.columns().size(); i++) {
                        Column column = table.columns().get(i);
                        batch.bindByType(i, row.value(column.name()), column.javaType());
                    }
                    batch.add();
                }
                batch.execute();
            }
        }
    }

    private static String names(Table table) {
        return table.columns().stream().map(Column::name).collect(Collectors.joining(", "));
    }

    private static Row row(Table table, ResultSet result) throws SQLException {
        @Nullable Object[] values = new Object[table.columns().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = result.getObject(i + 1, table.columns().get(i).javaType());
        }
        return new Row(table, column -> values[table.position(column.name())]);
    }
}
