package org.epfd.internal;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fault of the machine, never of a filing: the same work may succeed once it is mended. Its message names the place,
 * the cause and the remedy. Whoever would turn a failure into a {@link org.epfd.BadInputException} calls {@link #ruleOut}
 * first.
 */
public final class MachineFault extends RuntimeException {
    private static final String MEMORY = "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g";
    /** The last blocks of a full disk are often left free. */
    private static final long NEARLY_FULL = 1 << 20;

    public MachineFault(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Throws if the machine is to blame for a failure to read or write something, and returns if its content may be. */
    public static void ruleOut(Object place, Throwable failure) {
        for (Throwable cause : causes(failure)) {
            if (cause instanceof MachineFault known) {
                throw known;
            }
        }
        Optional<Throwable> cause =
                causes(failure).stream().filter(MachineFault::ofMachine).findFirst();
        if (cause.isPresent()) {
            throw new MachineFault(place + ": " + words(cause.get(), null), failure);
        }
    }

    /** The product's own folders hold nothing of the user's, so whatever goes wrong there is the machine's. */
    public static MachineFault inOwnFolder(String what, Path folder, IOException failure) {
        return new MachineFault(what + " " + folder + " cannot be used: " + words(failure, folder), failure);
    }

    public static MachineFault inTemporaryFolder(IOException failure) {
        MachineFault fault =
                inOwnFolder("the temporary folder", Path.of(System.getProperty("java.io.tmpdir")), failure);
        return new MachineFault(
                fault.getMessage() + ", or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER", failure);
    }

    /** The cause and the remedy, if the machine is to blame. */
    public static Optional<String> explained(Throwable failure) {
        List<Throwable> causes = causes(failure);
        return causes.stream()
                .filter(MachineFault.class::isInstance)
                .map(Throwable::getMessage)
                .findFirst()
                .or(() -> causes.stream()
                        .filter(MachineFault::ofMachine)
                        .map(cause -> words(cause, null))
                        .findFirst());
    }

    /** The failure, its causes, and what was suppressed on the way. */
    public static List<Throwable> causes(Throwable failure) {
        List<Throwable> found = new ArrayList<>(List.of(failure));
        for (int i = 0; i < found.size(); i++) {
            Stream.concat(
                            Stream.ofNullable(found.get(i).getCause()),
                            Stream.of(found.get(i).getSuppressed()))
                    .filter(next -> !found.contains(next))
                    .forEachOrdered(found::add);
        }
        return found;
    }

    /**
     * The operating system reports its faults through the file system's exceptions or from native code, and in the user's
     * language. A parser throws the same IOException from Java. A path that leads nowhere is the fault of whoever gave it,
     * and a seek fails only on an offset that a damaged file gave.
     */
    private static boolean ofMachine(Throwable cause) {
        if (cause instanceof FileSystemException system) {
            return !(cause instanceof NoSuchFileException
                    || cause instanceof NotDirectoryException
                    || cause instanceof FileAlreadyExistsException
                    || cause instanceof FileSystemLoopException
                    || leadsThroughAFile(system.getFile()));
        }
        if (cause.getClass() == IOException.class || cause instanceof FileNotFoundException) {
            return Stream.of(cause.getStackTrace())
                    .limit(1)
                    .anyMatch(frame ->
                            frame.isNativeMethod() && !frame.getMethodName().startsWith("seek"));
        }
        return cause instanceof OutOfMemoryError;
    }

    private static boolean leadsThroughAFile(@Nullable String file) {
        return file != null
                && Stream.iterate(new File(file).getParentFile(), Objects::nonNull, File::getParentFile)
                        .anyMatch(File::isFile);
    }

    private static String words(Throwable cause, @Nullable Path folder) {
        if (cause instanceof OutOfMemoryError) {
            return MEMORY;
        }
        String said = Objects.toString(cause.getMessage(), cause.toString());
        if (cause instanceof AccessDeniedException || said.contains("Permission denied")) {
            return "permission denied (" + said + "); give the account " + System.getProperty("user.name")
                    + " access to it";
        }
        if (cause instanceof NoSuchFileException) {
            return said + " does not exist; create the folder";
        }
        if (cause instanceof FileAlreadyExistsException
                || (cause instanceof FileSystemException system && leadsThroughAFile(system.getFile()))) {
            return "a file is in the way of a folder (" + said + "); move it";
        }
        if (said.contains("Read-only file system")) {
            return "the file system is read-only (" + said + "); make it writable";
        }
        if (said.matches("(?s).*(No space left|not enough space|quota exceeded).*")
                || (folder != null && Files.exists(folder) && folder.toFile().getUsableSpace() < NEARLY_FULL)) {
            return "the disk is full (" + said + "); free some space";
        }
        return "a fault of this machine (" + said + "); check its disks, their free space and its limits";
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
