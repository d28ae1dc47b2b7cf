package org.epfd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The commands of {@code expected/*.json}, whose results come from a separate implementation. */
class ExpectedResultsTest {
    @TempDir
    static Path home;

    @BeforeAll
    static void importTheSamples() {
        new Cli(home).ok("import", Samples.WEEKLY, Samples.LARGE);
    }

    static Stream<Arguments> checks() {
        return Stream.of("weekly", "large")
                .flatMap(name -> JsonMapper.shared()
                        .readTree(Path.of("src/test/resources/expected", name + ".expected.json"))
                        .valueStream())
                .map(check -> Arguments.of(check.get("command").asString(), check));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("checks")
    void agrees(String command, JsonNode check) {
        JsonNode result = new Cli(home).json(command);
        if (check.has("verdict")) {
            assertThat(result.get("verdict")).isEqualTo(check.get("verdict"));
        }
        Map<String, JsonNode> runs = byName(result);
        assertThat(runs.keySet()).isEqualTo(byName(check).keySet());
        byName(check).forEach((name, expected) -> compare(name, runs.get(name), expected));
    }

    private static Map<String, JsonNode> byName(JsonNode document) {
        return document.get("runs")
                .valueStream()
                .collect(Collectors.toMap(
                        run -> run.get("table").asString() + " "
                                + run.get("dish_m").asDouble(0) + " "
                                + run.get("ref_bw_khz").asDouble(),
                        run -> run));
    }

    private static void compare(String run, JsonNode found, JsonNode expected) {
        expected.properties().forEach(field -> {
            JsonNode want = field.getValue();
            JsonNode got = found.get(field.getKey());
            String what = run + " " + field.getKey();
            if (field.getKey().equals("cdf")) {
                compareCdf(what, got, want, expected.get("steps").asLong());
            } else if (want.isObject()) {
                compare(run, got, want);
            } else if (want.isNumber()) {
                double tolerance = field.getKey().startsWith("angular") ? 0.02 * want.asDouble() : 1e-6;
                assertThat(got.asDouble()).as(what).isCloseTo(want.asDouble(), within(tolerance));
            } else {
                assertThat(got).as(what).isEqualTo(want);
            }
        });
    }

    /** Bin for bin, to a few steps. */
    private static void compareCdf(String what, JsonNode got, JsonNode want, long steps) {
        assertThat(got.size()).as(what).isEqualTo(want.size());
        for (int i = 0; i < want.size(); i++) {
            assertThat(got.get(i).get(0).asDouble())
                    .as(what)
                    .isEqualTo(want.get(i).get(0).asDouble());
            assertThat(got.get(i).get(1).asDouble())
                    .as("%s at %s", what, want.get(i).get(0))
                    .isCloseTo(want.get(i).get(1).asDouble(), within(300.0 / (double) steps + 1e-6));
        }
    }
}
