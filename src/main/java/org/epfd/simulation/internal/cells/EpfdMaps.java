package org.epfd.simulation.internal.cells;

import static java.lang.Math.max;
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
import org.epfd.orbit.Plane;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Source;
import org.jspecify.annotations.Nullable;

/** The {@link EpfdMap}s of a downlink run, and where each satellite starts on its own. It is shared by all threads. */
public final class EpfdMaps {
    /** About the angle that a cell overhead spans. Smaller ones leave fewer steps in doubt, and cost more to work out. */
    private static final double CELL_TURN = Integer.getInteger("cell",55)*1e-3;

    /** With more maps than this their cells are larger, which bounds the memory. */
    private static final int MANY = 50;

    private record Kind(Source<PfdMask> source, double nodeRate, double perigeeRate, double meanMotion) {}

    /** Those that ever transmit, map by map. The other arrays are by the satellite's number. */
    public final int[] satellites;

    final CellStore store = new CellStore();
    private final @Nullable EpfdMap[] maps;
    private final Motion.Track[] tracks;

    /** In turns: its phase at step 0, and its track in the revolution that began at a phase of 0 turns. */
    final double[] firstPhase;

    final double[] firstTrack;

    /** @param leastGainDbi satellites at this gain or under are left out, unless they are near the beam */
    public EpfdMaps(GsoStation station, MaskAssignment<PfdMask> masks, double leastGainDbi) {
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
        double cellTurn = CELL_TURN * sqrt(max(1, (double) kinds.size() / MANY));
        IntStream.Builder active = IntStream.builder();
        for (Map.Entry<Kind, List<Integer>> kind : kinds.entrySet()) {
            EpfdMap map = new EpfdMap(
                    kind.getKey().source,
                    motionOf.apply(kind.getValue().get(0)),
                    station,
                    cellTurn,
                    leastGainDbi,
                    store);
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
