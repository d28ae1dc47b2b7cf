package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.epfd.BadInputException;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a valid input, it gives a result or a refusal. */
class MutationTest {
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "90",
            "180",
            "-90",
            "360",
            "1e-9",
            "1e9",
            "1e308",
            "-1e308",
            "2147483647",
            "NaN",
            "Y",
            "N",
            "x",
            "\"",
            "<",
            "0.5");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("epfd.mutations", 150));
    }

    private static String mutated(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(10)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(lines.get(line));
            case 2 ->
                lines.set(
                        line,
                        lines.get(line)
                                .substring(0, random.nextInt(lines.get(line).length() + 1)));
            default -> {
                List<MatchResult> cells = Pattern.compile("(?<=[,\">])(-?[\\d.]+|[A-Z]|)(?=[,\"<\\n])")
                        .matcher(text)
                        .results()
                        .toList();
                if (!cells.isEmpty()) {
                    MatchResult cell = cells.get(random.nextInt(cells.size()));
                    return text.substring(0, cell.start())
                            + VALUES.get(random.nextInt(VALUES.size()))
                            + text.substring(cell.end());
                }
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private boolean accepted(Path path) {
        Cli.Outcome outcome = new Cli(folder.resolve("home")).run("validate", path);
        assertThat(outcome.status()).as(outcome.err()).isIn(0, 2);
        assertThat(outcome.out() + outcome.err()).doesNotContain("\tat ");
        return outcome.status() == 0;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void tablesAndMasks(int seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Draft draft = new Draft(
                folder.resolve("csv"),
                List.of(Draft.RING, Draft.ELLIPSE, Draft.MEO, Draft.LEO).get(seed % 4));
        List<Path> files =
                Packing.files(draft.folder, List.of("", ".xml", "orbit.csv").get(seed % 3));
        Path file = files.get(random.nextInt(files.size()));
        Files.writeString(file, mutated(Files.readString(file), random));
        if (accepted(draft.folder)) {
            try {
                for (Run run : draft.agenda().runs()) {
                    Cdf cdf = Samples.simulate(run, new TimePlan(20, 20, 1, 0, false), new Geometry(30, 10, 0));
                    assertThat(cdf.bins().mapToDouble(cdf::percentAbove).boxed())
                            .allMatch(percent -> percent >= 0 && percent <= 100);
                }
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("notice");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"srs.mdb", "masks.mdb", "all.zip"})
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void binaryFiles(String name) throws IOException {
        Path source = new Draft(folder.resolve("csv"), Draft.RING).folder;
        Path file = switch (name) {
            case "srs.mdb" -> Packing.srs(source, folder.resolve(name), table -> true);
            case "masks.mdb" -> Packing.masks(source, folder.resolve(name), Packing::zipped);
            default -> Packing.zip(folder.resolve(name), Packing.files(source, ""));
        };
        byte[] sound = Files.readAllBytes(file);
        int[] used = IntStream.range(0, sound.length).filter(i -> sound[i] != 0).toArray();
        assertThat(seeds().filter(seed -> seed % 3 == 0)
                        .mapToObj(seed -> {
                            Random random = new Random(seed);
                            byte[] bytes = sound.clone();
                            random.ints(1 + seed % 40, 0, used.length)
                                    .forEach(i -> bytes[used[i]] = (byte) random.nextInt());
                            return bytes;
                        })
                        .map(bytes -> assertDoesNotThrow(() -> accepted(Files.write(file, bytes)))))
                .contains(false);
    }
}
