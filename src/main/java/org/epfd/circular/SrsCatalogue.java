package org.epfd.circular;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Dialect;
import org.epfd.srs.Table;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The tables of someone else's SRS database, as its server spells them. A table that is not found is done without, so one
 * in another schema, or in capitals under a case-sensitive collation, must never merely go unseen.
 */
final class SrsCatalogue {
    private static final String SCHEMA = "EPFD_SRS_SCHEMA";

    /** @param columns each as SQL, by its name in lower case */
    record Found(String sql, Map<String, String> columns) {}

    private record Listed(String schema, String name) {}

    private final Handle handle;
    private final List<Listed> listed = new ArrayList<>();

    private SrsCatalogue(Handle handle) {
        this.handle = handle;
    }

    static Map<Table, Found> read(Handle handle, Home home) {
        try {
            return new SrsCatalogue(handle).tables(home.variable(SCHEMA).orElse(null));
        } catch (SQLException e) {
            throw new IllegalStateException("EPFD_SRS_URL: its tables cannot be listed: " + e.getMessage(), e);
        }
    }

    private Map<Table, Found> tables(@Nullable String named) throws SQLException {
        Connection connection = handle.getConnection();
        try (ResultSet rows = connection.getMetaData().getTables(connection.getCatalog(), null, "%", null)) {
            while (rows.next()) {
                if (Objects.toString(rows.getString("TABLE_TYPE"), "").matches("(?!SYSTEM|TEMP).*(TABLE|VIEW)")) {
                    listed.add(new Listed(
                            Objects.toString(rows.getString("TABLE_SCHEM"), ""), rows.getString("TABLE_NAME")));
                }
            }
        }
        String schema = named == null ? schema(Objects.toString(connection.getSchema(), "")) : spelling(named);
        Map<Table, Found> tables = new EnumMap<>(Table.class);
        for (Table table : EnumSet.complementOf(EnumSet.of(Table.MASKS, Table.NOTICE_PART))) {
            Optional<Found> found = probe(table, schema);
            found.ifPresent(it -> tables.put(table, it));
            Set<String> strays = schemasWith(table);
            strays.removeAll(schemasWith(Table.NOTICE));
            if (found.isEmpty() && named == null && !strays.isEmpty()) {
                throw new BadInputException("EPFD_SRS_URL: table " + table.label() + " is in schema " + strays
                        + ", but the SRS is read from schema " + schema + ". Give that a view of it, or set " + SCHEMA
                        + "=" + schema + " to do without it");
            }
        }
        if (!tables.containsKey(Table.NOTICE) || !tables.containsKey(Table.GRP)) {
            throw new BadInputException("EPFD_SRS_URL: the database has no table notice, or no table grp, in schema "
                    + schema + " or visible to this login; " + SCHEMA + " names another schema");
        }
        return tables;
    }

    /** The login's own if the SRS is there, and otherwise the only one that it is in. */
    private String schema(String own) {
        Set<String> schemas = schemasWith(Table.NOTICE);
        if (schemas.isEmpty() || schemas.contains(own)) {
            return own;
        }
        if (schemas.size() > 1) {
            throw new BadInputException(
                    "EPFD_SRS_URL: each of the schemas " + schemas + " has a table notice; name one in " + SCHEMA);
        }
        return schemas.iterator().next();
    }

    private String spelling(String schema) {
        List<String> alike = listed.stream()
                .map(Listed::schema)
                .filter(schema::equalsIgnoreCase)
                .toList();
        return alike.isEmpty() || alike.contains(schema) ? schema : alike.get(0);
    }

    private Set<String> schemasWith(Table table) {
        return listed.stream()
                .filter(one -> one.name.equalsIgnoreCase(table.label()))
                .map(Listed::schema)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** One that is not listed is tried all the same: SQL Server lists no synonym, and no table that the login may not read. */
    private Optional<Found> probe(Table table, String schema) {
        List<String> names = listed.stream()
                .filter(one -> one.schema.equals(schema) && one.name.equalsIgnoreCase(table.label()))
                .map(Listed::name)
                .sorted()
                .toList();
        if (names.size() > 1) {
            throw new BadInputException(
                    "EPFD_SRS_URL: schema " + schema + " has the tables " + names + ", which differ only in case");
        }
        String sql = (schema.isEmpty() ? "" : quoted(schema) + ".")
                + (names.isEmpty() ? table.label() : quoted(names.get(0)));
        try (PreparedStatement statement =
                        handle.getConnection().prepareStatement("SELECT * FROM " + sql + " WHERE 1 = 0");
                ResultSet rows = statement.executeQuery()) {
            Map<String, String> columns = new HashMap<>();
            for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                String column = rows.getMetaData().getColumnLabel(i);
                columns.put(column.toLowerCase(Locale.ROOT), quoted(column));
            }
            return Optional.of(new Found(sql, columns));
        } catch (SQLException e) {
            if (Dialect.noSuchTable(e)) {
                return Optional.empty();
            }
            throw new IllegalStateException(
                    "EPFD_SRS_URL: table " + table.label() + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
