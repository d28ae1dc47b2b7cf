package org.epfd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.epfd.Draft;
import org.epfd.circular.Packing;
import org.epfd.cli.Epfd;
import org.springframework.util.FileSystemUtils;

/** Times the command line on large inputs, each command in a process with a small heap. Arguments choose the cases. */
public final class ImportBenchmark {
    private ImportBenchmark() {}

    public static void main(String[] chosen) throws IOException, InterruptedException {
        for (String name : chosen.length > 0
                ? List.of(chosen)
                : List.of("mask", "circular", "tenfold", "million", "too-many", "twelve")) {
            Path folder = Files.createTempDirectory("epfd-benchmark");
            Path in = folder.resolve("in");
            try {
                Path input = switch (name) {
                    case "mask" -> LargeInputs.masked(in, 1);
                    case "twelve" -> LargeInputs.masked(in, 12);
                    case "circular" ->
                        Packing.srs(LargeInputs.circular(in, 200), folder.resolve("srs.mdb"), table -> true);
                    case "tenfold" ->
                        Packing.srs(LargeInputs.circular(in, 2000), folder.resolve("srs.mdb"), table -> true);
                    case "million" -> LargeInputs.fleet(in, 1_000_000);
                    case "too-many" -> LargeInputs.fleet(in, 2_000_000);
                    default -> throw new IllegalArgumentException(name);
                };
                time(name, folder, name.equals("million") ? "1g" : "256m", "import", input.toString());
                if (name.equals("twelve")) {
                    time(name, folder, "1g", "examine", String.valueOf(Draft.RING));
                }
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
    }

    private static void time(String name, Path folder, String heap, String command, String argument)
            throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Epfd.class.getName(),
                        command,
                        argument)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(key -> key.startsWith("EPFD_"));
        builder.environment().put("EPFD_HOME", folder.resolve("home").toString());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        System.out.printf(
                Locale.ROOT,
                "%-9s %-8s heap %-5s %6.1f s, exit %d: %s%n",
                name,
                command,
                heap,
                (System.nanoTime() - start) / 1e9,
                status,
                Files.readString(log).lines().findFirst().orElse(""));
    }
}
