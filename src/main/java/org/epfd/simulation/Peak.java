package org.epfd.simulation;

import static java.lang.Math.ceil;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongConsumer;
import java.util.function.Predicate;

/** Finds a step at which a run reached its highest bin. Only histograms are stored, so the run is made again up to there. */
public final class Peak {
    private static final double PIECE_NANOS = 5e8;

    private Peak() {}

    /** @param progress told how many more steps are done */
    public static OptionalLong step(
            Simulation simulation, long steps, int bin, ForkJoinPool pool, LongConsumer progress) {
        Predicate<StepRange> reaches = range -> simulation.highestBin(range, bin - 1, done -> {}) == bin;
        List<StepRange> pieces = new StepRange(0, steps)
                .split((long) ceil((double) steps * simulation.nanosPerPeakStep() / PIECE_NANOS));
        Optional<StepRange> first = pool.submit(() -> pieces.parallelStream()
                        .filter(piece -> {
                            boolean found = reaches.test(piece);
                            progress.accept(piece.size());
                            return found;
                        })
                        .findFirst())
                .join();
        if (first.isEmpty()) {
            return OptionalLong.empty();
        }
        StepRange range = first.get();
        while (range.size() > 1) {
            List<StepRange> halves = range.split(2);
            range = halves.get(reaches.test(halves.get(0)) ? 0 : 1);
        }
        return OptionalLong.of(simulation.highestStep(range.from()));
    }
}
