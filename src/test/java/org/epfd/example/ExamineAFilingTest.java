package org.epfd.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamineAFilingTest {
    @Test
    void theExampleGivesTheTutorialsVerdict(@TempDir Path home) throws IOException {
        PrintStream usual = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            ExamineAFiling.main(new String[] {home.toString(), "examples/tutorial/ific3101", "926500030"});
        } finally {
            System.setOut(usual);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .hasSize(7)
                .endsWith("FAIL")
                .anyMatch(line -> line.contains("5 m") && line.contains("headroom -24.5 dB"));
        assertThat(Files.readString(Path.of("src/test/java/org/epfd/example/ExamineAFiling.java")))
                .doesNotContain(".internal.");
    }
}
