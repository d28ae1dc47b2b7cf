package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a test needs from the machine. Where it is missing the test is skipped with a message, but in CI it fails. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertThat(present).as(what + " must be installed").isTrue();
        } else if (!present) {
            System.err.println("Skipped: this test needs " + what);
            org.junit.jupiter.api.Assumptions.abort("needs " + what);
        }
    }

    public static Path program(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name + " on the PATH");
        return found.orElseThrow();
    }
}
