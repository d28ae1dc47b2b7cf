package org.epfd.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.jdbi.v3.core.Jdbi;
import org.slf4j.LoggerFactory;

/** The H2 database in EPFD_HOME. The first process to open it serves the others, on the loopback address. */
final class Embedded {
    private static final String NAME = "epfd";
    private static final String DRAFT = "new";

    private Embedded() {}

    /** @param upgrade whether an earlier schema is brought up to date */
    static HikariDataSource open(Path folder, boolean upgrade) {
        if (folder.toString().contains(";")) {
            throw new BadInputException("EPFD_HOME must not contain a semicolon: " + folder);
        }
        System.setProperty("h2.bindAddress", "127.0.0.1");
        return Outages.ride(() -> inTurn(folder, upgrade));
    }

    /** One process at a time, so that none opens a file that another is about to replace. */
    private static synchronized HikariDataSource inTurn(Path folder, boolean upgrade) {
        try {
            Files.createDirectories(folder);
            try (FileChannel turn = FileChannel.open(
                    folder.resolve("create.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                turn.lock();
                if (!Files.exists(file(folder, NAME))) {
                    migrate(folder);
                }
                requireWritable(folder);
                HikariDataSource pool = shared(folder);
                if (!upgrade || upToDate(pool)) {
                    return pool;
                }
                migrate(folder);
                return shared(folder);
            }
        } catch (IOException e) {
            throw MachineFault.inOwnFolder("EPFD_HOME", folder, e);
        }
    }

    /** H2 would open it to be read, and fail later with no word on why. */
    private static void requireWritable(Path folder) throws IOException {
        for (Path path : List.of(folder, file(folder, NAME))) {
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ, AccessMode.WRITE);
        }
    }

    /** Without WRITE_DELAY=0 a killed process loses commits that it had been told were safe. */
    private static HikariDataSource shared(Path folder) {
        return Pools.embedded(url(folder, NAME) + ";WRITE_DELAY=0;AUTO_SERVER=TRUE;LOCK_TIMEOUT=60000");
    }

    /** The pool is closed unless it is. */
    private static boolean upToDate(HikariDataSource pool) {
        int version = 0;
        try {
            version = new Schema(pool, Dialect.H2).version();
            Schema.requireKnown(version);
            return version == Schema.LATEST;
        } finally {
            if (version != Schema.LATEST) {
                pool.close();
            }
        }
    }

    /** H2 cannot roll back a change of schema, so a copy is migrated, and takes the name only when it is whole. */
    private static void migrate(Path folder) throws IOException {
        Path draft = file(folder, DRAFT);
        Files.deleteIfExists(draft);
        try {
            try (FileChannel old = Files.exists(file(folder, NAME)) ? alone(file(folder, NAME)) : null) {
                if (old != null) {
                    Files.copy(Channels.newInputStream(old), draft);
                    sameAccess(file(folder, NAME), draft);
                }
                try (HikariDataSource pool = Pools.embedded(url(folder, DRAFT))) {
                    new Schema(pool, Dialect.H2).migrate();
                    // Closing would swallow a failure to write.
                    Jdbi.create(pool).useHandle(handle -> handle.execute("CHECKPOINT SYNC"));
                }
                try (FileChannel whole = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    whole.force(true);
                }
            }
            Files.move(draft, file(folder, NAME), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Under the lock that H2 itself takes. An earlier release that had it open would write on to the file replaced. */
    private static FileChannel alone(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return channel;
            }
        } catch (OverlappingFileLockException e) {
            LoggerFactory.getLogger(Embedded.class).warn("This process itself has {} open", file);
        }
        channel.close();
        throw new MachineFault(
                file
                        + " must be upgraded, but another process has it open; stop every epfd that uses it, and try again",
                null);
    }

    /** An administrator who runs the first command after an upgrade must not take the file from the service's account. */
    private static void sameAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException e) {
                LoggerFactory.getLogger(Embedded.class).warn("{} gets a new owner: {}", from, e.toString());
            }
        }
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(name + ".mv.db");
    }

    private static String url(Path folder, String name) {
        return "jdbc:h2:file:" + folder.resolve(name) + ";TRACE_LEVEL_FILE=0";
    }
}
