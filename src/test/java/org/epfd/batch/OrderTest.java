package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.RandomRuns;
import org.epfd.Sketch;
import org.epfd.circular.Circular;
import org.epfd.circular.Import;
import org.epfd.database.Database;
import org.epfd.examination.Progress;
import org.epfd.examination.Request;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For any order, repetition and interruption of a set of circulars, the findings in force end the same. */
class OrderTest {
    private static final List<String> PROVISIONS = List.of(Request.FROM_STATION, Request.FROM_SYSTEM);

    @TempDir
    Path folder;

    static LongStream seeds() {
        return RandomRuns.seeds(4);
    }

    private List<Path> circulars() {
        List<Sketch> issues = List.of(
                Sketch.ring(1, Sketch.QUIET_DB)
                        .and(Sketch.station(2, 10))
                        .and(Sketch.ring(5, -150).set("grp", "grp_id=5").set("mask_lnk1", "grp_id=5")),
                Sketch.ring(1, -150).and(Sketch.station(3, 20).set("e_stn", "lat_dec=x")),
                Sketch.station(3, 20).and(Sketch.ring(5, -150).without("mask1.xml")),
                Sketch.station(2, 10)
                        .set("e_ant", "gain=50")
                        .and(new Sketch(9).row("notice", "ntc_type=S ntf_rsn=D act_code=S tgt_ntc_id=3")));
        return IntStream.range(0, issues.size())
                .mapToObj(i ->
                        issues.get(i).set("notice", "wic_no=" + (3101 + i)).write(folder.resolve("ific" + (3101 + i))))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFindingsInForceAreThoseOfTheLatestForms(long seed) {
        Random random = new Random(seed * 7919);
        List<Path> arrivals = new ArrayList<>(circulars());
        arrivals.add(arrivals.get(random.nextInt(arrivals.size())));
        Collections.shuffle(arrivals, random);
        Deque<Path> waiting = new ArrayDeque<>(arrivals);
        Cli cli = new Cli(folder.resolve("home"));
        try (Database database = Database.open(cli.home);
                Examiner examiner = new Examiner(database, 1, new Stop())) {
            for (int interruptions = 2; !waiting.isEmpty(); ) {
                Path circular = waiting.removeFirst();
                int reportsFail = interruptions > 0 && random.nextBoolean() ? interruptions-- : 0;
                try {
                    if (reportsFail == 2) {
                        // Broken off after its import, before any examination.
                        try (Circular files = Circular.read(List.of(circular))) {
                            Import.of(files, database);
                        }
                        throw new CancellationException();
                    }
                    new CircularJob(cli.home, database, examiner, PROVISIONS, Progress.NONE, new Stop(), summary -> {
                                if (reportsFail == 1) {
                                    throw new CancellationException();
                                }
                            })
                            .process(circular, random.nextInt(4) == 0);
                } catch (CancellationException brokenOff) {
                    waiting.addLast(circular);
                }
            }
        }
        assertThat(cli.json("results --in-force")
                        .valueStream()
                        .map(found -> Stream.of("notice", "provision", "verdict", "circular", "stale", "mark")
                                .map(field -> found.get(field).asString(""))
                                .collect(Collectors.joining(" "))
                                .strip()))
                .containsExactly(
                        "1 9.7B COORDINATION_REQUIRED 3102 false",
                        "2 9.7A NOT_APPLICABLE 3104 false",
                        "3 9.7A COORDINATION_REQUIRED 3103 false suppressed",
                        "5 9.7B INCOMPLETE 3103 false");
    }
}
