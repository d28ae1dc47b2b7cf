package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.epfd.cli.Epfd;
import org.epfd.database.Outages;

/** The product in a real process, which a test may kill. */
public final class Spawned implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path output;

    Spawned(Map<String, String> environment, List<String> arguments) {
        try {
            output = Files.createTempFile("epfd", ".out");
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path")));
            // By default it starts quickly and leaves a core to the test.
            command.addAll(List.of(environment
                    .getOrDefault("JAVA_OPTS", "-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1")
                    .split(" ", -1)));
            command.add(Epfd.class.getName());
            command.addAll(arguments);
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("EPFD_"));
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Polls until the condition holds. */
    public static void await(String what, BooleanSupplier condition) {
        Instant giveUp = Instant.now().plus(PATIENCE);
        while (!Outages.ride(condition::getAsBoolean)) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(giveUp);
            Outages.pause(Duration.ofMillis(100));
        }
    }

    public Spawned awaitOutput(String text) {
        await(text, () -> !process.isAlive() || output().contains(text));
        assertThat(output()).contains(text);
        return this;
    }

    public String output() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long pid() {
        return process.pid();
    }

    public boolean alive() {
        return process.isAlive();
    }

    public int status() {
        await("the process to end", () -> !process.isAlive());
        return process.exitValue();
    }

    /** SIGTERM. */
    public int terminate() {
        process.destroy();
        return status();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly();
        status();
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.delete(output);
    }
}
