package org.epfd.simulation.internal.cells;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Vector;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Source;
import org.epfd.simulation.internal.TrackSheet;
import org.epfd.simulation.internal.Workload;
import org.epfd.simulation.internal.simd.Simd;
import org.jspecify.annotations.Nullable;

/** The {@link EpfdMap}s of a downlink run, and where each satellite starts on its own. It is shared by all threads. */
public final class EpfdMaps {
    /** Bounds the memory of a run's cells, which are also quicker to read the fewer they are. */
    private static final double MOST_CELLS = 4e6;

    /** Cells overhead that span less than this angle leave little more to gain. */
    private static final double LEAST_TURN = 0.01;

    private static final double NANOS_PER_READ = 20;

    private record Kind(Source<PfdMask> source, double nodeRate, double perigeeRate, double meanMotion) {}

    /** Those that ever transmit, map by map. The other arrays are by the satellite's number. */
    public final int[] satellites;

    private final @Nullable EpfdMap[] maps;
    private final Motion.Track[] tracks;

    /** In turns: its phase at step 0, and its track in the revolution that began at a phase of 0 turns. */
    final double[] firstPhase;

    final double[] firstTrack;

    /** Whether they are read often enough for {@link Simd}. */
    final boolean vectors;

    /**
     * @param leastGainDbi satellites at this gain or under are left out, unless they are near the beam
     * @param steps about how many will be read from them, which says how fine they are worth making
     */
    public EpfdMaps(GsoStation station, MaskAssignment<PfdMask> masks, double leastGainDbi, long steps) {
        Constellation constellation = station.run.constellation();
        Map<Plane, Motion> motions = new HashMap<>();
        Map<Kind, List<Integer>> kinds = new LinkedHashMap<>();
        Function<Integer, Motion> motionOf = satellite -> motions.computeIfAbsent(
                constellation.satellite(satellite).plane(), station.plan.orbitModel()::motionOf);
        station.run
                .sources(masks)
                .forEach((source, members) -> members.forEach(satellite -> {
                    Motion motion = motionOf.apply(satellite);
                    kinds.computeIfAbsent(
                                    new Kind(source, motion.nodeRate(), motion.perigeeRate(), motion.meanMotion()),
                                    kind -> new ArrayList<>())
                            .add(satellite);
                }));
        maps = new EpfdMap[constellation.size()];
        tracks = new Motion.Track[maps.length];
        firstPhase = new double[maps.length];
        firstTrack = new double[maps.length];
        IntStream.Builder active = IntStream.builder();
        for (Map.Entry<Kind, List<Integer>> kind : kinds.entrySet()) {
            Source<PfdMask> source = kind.getKey().source;
            TrackSheet sheet = new TrackSheet(
                    motionOf.apply(kind.getValue().get(0)), (double) station.lastStep() * station.plan.stepSeconds());
            EpfdMap map = new EpfdMap(
                    source,
                    sheet,
                    station,
                    columns(
                            station,
                            source.orbit(),
                            sheet,
                            (double) steps * kind.getValue().size(),
                            MOST_CELLS / kinds.size()),
                    leastGainDbi);
            for (int satellite : kind.getValue()) {
                Motion motion = motionOf.apply(satellite);
                maps[satellite] = map;
                tracks[satellite] = motion.track(constellation.satellite(satellite));
                firstPhase[satellite] = map.sheet.firstPhase(tracks[satellite]);
                firstTrack[satellite] = map.sheet.firstTrack(motion, firstPhase[satellite], station.geometry.lonDeg());
                if (map.orbit.transmitsAt(map.orbit.apogeeRadiusKm())) {
                    active.add(satellite);
                }
            }
        }
        satellites = active.build().toArray();
        vectors = Simd.suits(NANOS_PER_READ
                * (double) steps
                * Arrays.stream(satellites)
                        .mapToDouble(satellite -> Workload.shareSeen(
                                of(satellite).orbit, station.latDeg, station.minElevation.lowestDeg()))
                        .sum());
    }

    /**
     * Cells cost in proportion to the square of the columns. The exact looks that their doubts call for fall with about the power
     * 1.3 of them, and rise with the steps and the satellites. This is where the two together were measured to be least.
     */
    private static double columns(GsoStation station, Orbit orbit, TrackSheet sheet, double reads, double mostCells) {
        double best = 1.2 * pow(reads * pow(sheet.pace(), 1.3), 0.3);
        double share = Workload.shareSeen(orbit, station.latDeg, station.minElevation.lowestDeg())
                + Workload.shareSeen(orbit, station.latDeg, 0) / 4;
        return min(min(best, sqrt(mostCells / share)), min(2 * PI * sheet.pace() / LEAST_TURN, 8 / sheet.blur()));
    }

    public boolean has(int satellite) {
        return maps[satellite] != null;
    }

    public EpfdMap of(int satellite) {
        return Objects.requireNonNull(maps[satellite]);
    }

    /** Earth-fixed. */
    public Vector positionKm(int satellite, double timeS) {
        return tracks[satellite].positionKm(timeS);
    }

    /** No satellite that is left out gives more, in W/m². */
    public double leftOut() {
        return Arrays.stream(maps)
                .filter(Objects::nonNull)
                .distinct()
                .mapToDouble(map -> Decibels.toPower(map.leftOutDb()))
                .max()
                .orElse(0);
    }
}
