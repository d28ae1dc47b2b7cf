package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.circular.Packing;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Plays each case of {@code src/test/resources/cases}. Its {@code case.json} says why the outcome is the right one. */
class CasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path home;

    static Stream<String> cases() throws IOException {
        return Packing.files(CASES, "case.json").stream()
                .map(file -> CASES.relativize(file.getParent()).toString());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itsOutcomeIsRight(String name) throws IOException {
        Path folder = CASES.resolve(name);
        Cli cli = new Cli(home);
        StringBuilder said = new StringBuilder();
        for (JsonNode step :
                JsonMapper.shared().readTree(folder.resolve("case.json")).get("steps")) {
            if (step.has("config")) {
                FileSystemUtils.copyRecursively(
                        folder.resolve(step.get("config").asString()), home.resolve("config"));
                continue;
            }
            String command =
                    (step.isString() ? step : step.get("run")).asString() + (step.has("verdict") ? " --json" : "");
            Cli.Outcome done = cli.run(
                    command.split(" ", -1)[0],
                    Stream.of(command.split(" ", -1))
                            .skip(1)
                            .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
                            .toArray());
            said.append(done.out()).append(done.err());
            assertThat(done.status())
                    .as("%s: %s", command, done.err())
                    .isIn(step.has("exit") ? List.of(step.get("exit").asInt()) : List.of(0, 2));
            if (step.has("verdict")) {
                assertThat(
                                done.status() == 0
                                        ? JsonMapper.shared()
                                                .readTree(done.out())
                                                .get("verdict")
                                                .asString()
                                        : "REFUSED")
                        .as("%s: %s", command, done.err())
                        .isIn(step.get("verdict")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList());
            }
            step.path("says").forEach(word -> assertThat(said).as(command).containsIgnoringCase(word.asString()));
            step.path("in_force")
                    .forEachEntry((subject, verdict) -> assertThat(cli.json("results --in-force")
                                    .valueStream()
                                    .filter(finding -> (finding.get("notice") + " "
                                                    + finding.get("provision").asString())
                                            .equals(subject))
                                    .map(finding -> finding.get("verdict").asString()))
                            .as(command)
                            .containsExactly(verdict.asString()));
            if (step.size() > 1) {
                said.setLength(0);
            }
        }
    }
}
