package org.epfd.advice.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.epfd.simulation.Account;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.verdict.Cdf;

/** Picks steps of a run that lie above a level. Only histograms are kept, so each is found by halving a range. */
final class ExcessSteps {
    private static final int RANGES = 256;
    private static final int SAMPLES = 32;

    private final Simulation simulation;
    private final List<StepRange> ranges;
    private final List<Tally> tallies;

    ExcessSteps(Simulation simulation, long steps) {
        this.simulation = simulation;
        ranges = new StepRange(0, steps).split(Math.min(RANGES, steps / 4096 + 1));
        tallies = ranges.parallelStream().map(this::tally).toList();
    }

    Cdf cdf() {
        return Cdf.of(
                tallies.stream().reduce(Tally.empty(tallies.get(0).series().size()), Tally::plus));
    }

    /** Evenly spread among all that are in a higher bin. */
    List<Account> above(int bin) {
        long total = tallies.stream().mapToLong(tally -> count(tally, bin)).sum();
        long samples = Math.min(SAMPLES, total);
        return LongStream.range(0, samples)
                .parallel()
                .map(i -> step((2 * i + 1) * total / (2 * samples), bin))
                .distinct()
                .mapToObj(step -> simulation.account(simulation.highestStep(step)))
                .toList();
    }

    /** @param rank among the steps above the bin, from 0 */
    private long step(long rank, int bin) {
        long left = rank;
        int index = 0;
        for (; left >= count(tallies.get(index), bin); index++) {
            left -= count(tallies.get(index), bin);
        }
        StepRange range = ranges.get(index);
        while (range.size() > 1) {
            List<StepRange> halves = range.split(2);
            long first = count(tally(halves.get(0)), bin);
            range = halves.get(left < first ? 0 : 1);
            left -= left < first ? 0 : first;
        }
        return range.from();
    }

    private Tally tally(StepRange range) {
        return simulation.simulate(range, done -> {});
    }

    private static long count(Tally tally, int bin) {
        return tally.series().stream()
                .mapToLong(series -> Arrays.stream(series.bins())
                        .filter(own -> own > bin)
                        .mapToLong(series::count)
                        .sum())
                .sum();
    }
}
