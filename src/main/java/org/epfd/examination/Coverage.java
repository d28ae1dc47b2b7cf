package org.epfd.examination;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.Numbers;
import org.epfd.mask.Mask;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.results.internal.AccountLine;

/** Which of a configuration's satellites some runs have, and with what kind of mask. */
final class Coverage {
    private record Masked(BitSet emitting, BitSet silenced, boolean everOn) {}

    private final List<Inventory.FiledSatellite> satellites;
    private final Map<Inventory.FiledSatellite, Integer> positions = new HashMap<>();
    private final Set<Mask> silent;
    private final Map<Emitters, Masked> known = new HashMap<>();

    Coverage(List<Inventory.FiledSatellite> satellites, Set<Mask> silent) {
        this.satellites = satellites;
        this.silent = silent;
        satellites.forEach(each -> positions.put(each, positions.size()));
    }

    /** Those that emit in at least one of the runs. */
    BitSet emitting(List<Run> runs) {
        return union(runs, Masked::emitting);
    }

    BitSet silenced(List<Run> runs) {
        return union(runs, Masked::silenced);
    }

    /** Whether it has satellites that would emit, none of which ever gets to its minimum operating height. */
    boolean grounded(Run run) {
        return !masked(run).emitting.isEmpty() && !masked(run).everOn;
    }

    BitSet where(Predicate<Inventory.FiledSatellite> test) {
        BitSet found = new BitSet();
        IntStream.range(0, satellites.size())
                .filter(i -> test.test(satellites.get(i)))
                .forEach(found::set);
        return found;
    }

    private BitSet union(List<Run> runs, Function<Masked, BitSet> part) {
        BitSet found = new BitSet();
        runs.forEach(run -> found.or(part.apply(masked(run))));
        return found;
    }

    private Masked masked(Run run) {
        return known.computeIfAbsent(run.emitters(), emitters -> {
            BitSet emitting = new BitSet();
            BitSet silenced = new BitSet();
            boolean everOn = false;
            for (MaskAssignment<?> masks : assignments(emitters)) {
                for (int i = 0; i < run.constellation().size(); i++) {
                    Satellite satellite = run.constellation().satellite(i);
                    Integer position = positions.get(
                            new Inventory.FiledSatellite(satellite.plane().id(), satellite.id()));
                    if (position != null && masks.has(i)) {
                        boolean emits = !silent.contains(masks.of(i));
                        (emits ? emitting : silenced).set(position);
                        everOn = everOn
                                || (emits
                                        && satellite
                                                .plane()
                                                .orbit()
                                                .activeLatitudesDeg()
                                                .isPresent());
                    }
                }
            }
            return new Masked(emitting, silenced, everOn);
        });
    }

    private static Collection<? extends MaskAssignment<?>> assignments(Emitters emitters) {
        if (emitters instanceof Emitters.Downlink downlink) {
            return List.of(downlink.pfd());
        }
        if (emitters instanceof Emitters.InterSatellite between) {
            return List.of(between.eirp());
        }
        return emitters instanceof Emitters.TypicalStations typical
                ? List.of(typical.eirp())
                : Set.copyOf(((Emitters.SpecificStations) emitters).eirp().values());
    }

    AccountLine.Subject subject(BitSet some) {
        int count = some.cardinality();
        if (count == satellites.size()) {
            return new AccountLine.Subject(
                    count == 1 ? "the one satellite" : "all " + Numbers.grouped(count) + " satellites", count, 0);
        }
        Set<Integer> planes =
                some.stream().mapToObj(i -> satellites.get(i).plane()).collect(Collectors.toSet());
        String which = planes.size() == 1
                        && satellites.stream()
                                        .filter(each -> planes.contains(each.plane()))
                                        .count()
                                > count
                ? " ("
                        + AccountLine.ranges(some.stream()
                                .mapToObj(i -> satellites.get(i).satellite())
                                .toList()) + ")"
                : "";
        return new AccountLine.Subject(
                Numbers.grouped(count) + " of the satellites" + which + ", in plane" + (planes.size() == 1 ? " " : "s ")
                        + AccountLine.ranges(planes),
                count,
                0);
    }
}
