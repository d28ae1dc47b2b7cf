package org.epfd.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.epfd.schedule.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that an operator has put in EPFD_HOME is never passed over for how its name is written. */
class HomeTest {
    private static final String CURVE = "epfd:\n  settings:\n    decision: curve\n";

    @TempDir
    Path folder;

    private Home with(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return new Home(Map.of("EPFD_HOME", folder.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"application.yml", "Application.YAML"})
    void theSettingsAreFound(String name) throws IOException {
        assertThat(with("config/" + name, CURVE).settings().values()).containsEntry("decision", "curve");
    }

    @Test
    void soAreLimitsAndJobs() throws IOException {
        assertThat(with("config/limits/Article22.CSV", "own")
                        .document("config/limits/article22.csv")
                        .text())
                .isEqualTo("own");
        assertThat(JobFile.all(with("jobs/weekly.YAML", "job: circular\ncron: 0 0 20 ? * WED\n")))
                .filteredOn(job -> job.name().equals("weekly"))
                .extracting(JobFile::cron)
                .containsExactly("0 0 20 ? * WED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application.yaml", "application.YAML"})
    void ofTwoNeitherWinsInSilence(String other) throws IOException {
        with("config/application.yml", CURVE);
        assertThatThrownBy(with("config/" + other, "")::settings)
                .hasMessageContainingAll("application.yml", other, "keep one");
    }
}
