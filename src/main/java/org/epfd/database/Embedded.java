package org.epfd.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.epfd.BadInputException;

/** The H2 database in EPFD_HOME. The first process to open it serves the others, on the loopback address. */
final class Embedded {
    private Embedded() {}

    static HikariDataSource open(Path folder) {
        if (folder.toString().contains(";")) {
            throw new BadInputException("EPFD_HOME must not contain a semicolon: " + folder);
        }
        System.setProperty("h2.bindAddress", "127.0.0.1");
        if (!Files.exists(folder.resolve("epfd.mv.db"))) {
            create(folder);
        }
        // Without WRITE_DELAY=0 a killed process loses commits that it had been told were safe.
        return Outages.ride(() -> Pools.embedded("jdbc:h2:file:" + folder.resolve("epfd")
                + ";WRITE_DELAY=0;AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000;TRACE_LEVEL_FILE=0"));
    }

    /** H2 cannot roll back a CREATE TABLE, so the file gets its name only when it is whole. */
    private static synchronized void create(Path folder) {
        try {
            Files.createDirectories(folder);
            try (FileChannel turn = FileChannel.open(
                    folder.resolve("create.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                turn.lock();
                if (!Files.exists(folder.resolve("epfd.mv.db"))) {
                    Files.deleteIfExists(folder.resolve("new.mv.db"));
                    try (HikariDataSource fresh =
                            Pools.embedded("jdbc:h2:file:" + folder.resolve("new") + ";TRACE_LEVEL_FILE=0")) {
                        new Schema(fresh, Dialect.H2).migrate();
                    }
                    Files.move(folder.resolve("new.mv.db"), folder.resolve("epfd.mv.db"));
                }
            }
        } catch (IOException e) {
            throw new BadInputException("EPFD_HOME " + folder + " cannot be written: " + e, e);
        }
    }
}
