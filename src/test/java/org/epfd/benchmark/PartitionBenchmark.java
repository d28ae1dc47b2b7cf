package org.epfd.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Engine;
import org.epfd.Samples;
import org.epfd.Spawned;
import org.springframework.util.FileSystemUtils;

/** What a partition costs beyond its simulation: runs of ten steps go through PostgreSQL to a worker process. */
public final class PartitionBenchmark {
    private static final String STUDY =
            "examine " + Draft.LEO + " --direction down --geometry=30,10,0 --step 1 --steps 10 --threads 0";

    private PartitionBenchmark() {}

    private record Timing(double seconds, int partitions) {}

    public static void main(String[] arguments) throws IOException {
        Path home = Files.createTempDirectory("epfd-benchmark");
        Cli cli = Engine.POSTGRESQL.fresh(home);
        cli.ok("import", Samples.WEEKLY);
        try (Spawned worker = cli.start("worker --threads 1")) {
            Timing all = median(cli, STUDY);
            Timing one = median(cli, STUDY + " --table 22-1A --dish 1.2");
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %.0f ms a partition%n",
                    all,
                    one,
                    1000 * (all.seconds - one.seconds) / (all.partitions - one.partitions));
        } finally {
            FileSystemUtils.deleteRecursively(home);
        }
    }

    private static Timing median(Cli cli, String command) {
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int before = cli.rows("BATCH_STEP_EXECUTION");
            long start = System.nanoTime();
            cli.ok(command);
            timings.add(new Timing((System.nanoTime() - start) / 1e9, cli.rows("BATCH_STEP_EXECUTION") - before));
        }
        timings.sort(Comparator.comparingDouble(Timing::seconds));
        return timings.get(2);
    }
}
