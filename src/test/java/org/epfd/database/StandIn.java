package org.epfd.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.epfd.Cli;
import org.h2.jdbcx.JdbcDataSource;

/** An H2 database that misbehaves as SQL Server is documented to. It starts each session with NOCOUNT on. */
final class StandIn {
    /** An error that the next statement with this text meets, when it is executed or when its rows are read. */
    record Fault(String text, String method, int code, String state) {}

    final Queue<Fault> faults = new ConcurrentLinkedQueue<>();
    final AtomicInteger connections = new AtomicInteger();
    private final JdbcDataSource h2 = new JdbcDataSource();

    StandIn(Path home) {
        Database.open(new Cli(home).home).close();
        h2.setURL("jdbc:h2:file:" + home.resolve("epfd") + ";TRACE_LEVEL_FILE=0");
        h2.setUser("epfd");
    }

    /** Through a pool that is set up as for SQL Server. */
    Database open() {
        HikariConfig config = Pools.config("jdbc:sqlserver://stand-in", Dialect.SQLSERVER);
        config.setDataSource(proxy(DataSource.class, (self, method, arguments) -> {
            Object result = call(h2, method, arguments);
            return result instanceof Connection connection ? session(connection) : result;
        }));
        return new Database(new HikariDataSource(config), Dialect.SQLSERVER);
    }

    private Connection session(Connection connection) {
        connections.incrementAndGet();
        AtomicBoolean noCount = new AtomicBoolean(true);
        return proxy(Connection.class, (self, method, arguments) -> {
            Object result = call(connection, method, arguments);
            return result instanceof Statement statement
                    ? statement(
                            method.getReturnType(),
                            statement,
                            result instanceof PreparedStatement ? (String) arguments[0] : "",
                            noCount)
                    : result;
        });
    }

    private Object statement(Class<?> type, Statement statement, String sql, AtomicBoolean noCount) {
        return proxy(type, (self, method, arguments) -> {
            if (arguments != null && "SET NOCOUNT OFF".equals(arguments[0])) {
                noCount.set(false);
                return false;
            }
            strike(sql, method, statement);
            Object result = call(statement, method, arguments);
            if (result instanceof ResultSet rows) {
                return proxy(ResultSet.class, (same, reading, given) -> {
                    strike(sql, reading, statement);
                    return call(rows, reading, given);
                });
            }
            return noCount.get() && method.getName().matches("getUpdateCount|executeUpdate") ? -1 : result;
        });
    }

    private void strike(String sql, Method method, Statement statement) throws SQLException {
        Fault fault = faults.peek();
        if (fault != null
                && sql.contains(fault.text)
                && method.getName().startsWith(fault.method)
                && faults.remove(fault)) {
            statement.getConnection().rollback();
            throw new SQLException("error " + fault.code, fault.state, fault.code);
        }
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(StandIn.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
