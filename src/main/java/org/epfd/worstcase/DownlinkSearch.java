package org.epfd.worstcase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.epfd.mask.PfdMask;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;

/** WCGA_Down (S.1503-3 D3.1.2): every kind of satellite, at every latitude, over all the ground that it sees. */
final class DownlinkSearch {
    private record Place(DownlinkSource source, double latDeg) {}

    final List<DownlinkSource> sources = new ArrayList<>();

    DownlinkSearch(Run run, MaskAssignment<PfdMask> masks) {
        run.sources(masks)
                .forEach((source, satellites) -> sources.add(new DownlinkSource(run, source, satellites.get(0))));
    }

    Optional<Candidate> find(ForkJoinPool pool, DoubleConsumer progress) {
        WorstSoFar leader = new WorstSoFar();
        List<Place> places = new ArrayList<>();
        for (DownlinkSource source : sources) {
            Footprint.checkExtremes(source, leader);
            Arrays.stream(source.latitudesDeg()).forEach(latDeg -> places.add(new Place(source, latDeg)));
        }
        // In random order the lead changes only a few times, so nearly every latitude meets a strong leader.
        Collections.shuffle(places, new Random(0));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < places.size(); i = next.getAndIncrement()) {
                Footprint footprint = new Footprint(places.get(i).source, places.get(i).latDeg, leader);
                if (footprint.transmits()) {
                    new FootprintSearch(footprint, leader).search();
                }
                progress.accept(1.0 / places.size());
            }
        };
        Stream.generate(() -> pool.submit(worker))
                .limit(pool.getParallelism())
                .toList()
                .forEach(task -> task.join());
        return leader.worst();
    }
}
