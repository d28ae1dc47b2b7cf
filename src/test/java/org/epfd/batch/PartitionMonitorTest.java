package org.epfd.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartitionMonitorTest {
    /** The rounds of a sweep are short, so a look often finds the next partition waiting and the worker between two. */
    @Test
    void aWorkerIsMissedOnlyIfOnePartitionKeepsWaiting() {
        AtomicLong seconds = new AtomicLong();
        List<String> said = new ArrayList<>();
        PartitionMonitor monitor = new PartitionMonitor(
                () -> Instant.ofEpochSecond(seconds.get()),
                new Stop(),
                () -> OptionalLong.of(Math.min(20, seconds.get())),
                line -> said.add(seconds + " s: " + line));
        IntStream.range(0, 30).forEach(look -> {
            seconds.addAndGet(2);
            monitor.look();
        });
        assertThat(said).singleElement().asString().startsWith("22 s: waiting for a worker");
    }
}
