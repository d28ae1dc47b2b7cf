package org.epfd.analytic.internal;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.epfd.analytic.internal.Shell.Member;

/**
 * How often a shell repeats itself in a whole turn of the node, and of the mean anomaly. Only one repeat has to be worked out.
 *
 * @param members moved onto the exact pattern, since filed angles are rounded
 */
record Pattern(int nodeRepeats, int anomalyRepeats, List<Member> members) {
    /** Phases are often filed as multiples of a rounded step, whose error adds up from plane to plane. */
    static final double TOLERANCE_DEG = 0.5;

    /** @param kindOf by a satellite's index: what two must share to stand for each other */
    static Pattern of(List<Member> filed, IntFunction<Object> kindOf) {
        Finder finder = new Finder(filed, kindOf);
        Pattern inPlane = divisors(filed.size())
                .mapToObj(repeats -> finder.fit(1, repeats, 0))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        for (int planes : divisors(filed.size() / inPlane.anomalyRepeats).toArray()) {
            for (int phasing = 0; phasing < planes; phasing++) {
                Optional<Pattern> found = finder.fit(planes, inPlane.anomalyRepeats, phasing);
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        return inPlane;
    }

    /** The largest first. */
    private static IntStream divisors(int number) {
        return IntStream.iterate(number, each -> each > 0, each -> each - 1).filter(each -> number % each == 0);
    }

    private static final class Finder {
        /** In a turn. Each is wider than the tolerance. */
        private static final int BUCKETS = 360;

        private static final double TOLERANCE = toRadians(TOLERANCE_DEG) + 1e-9;

        private final List<Member> filed;
        private final int[] kinds;
        private final Map<Integer, List<Integer>> buckets = new HashMap<>();

        Finder(List<Member> filed, IntFunction<Object> kindOf) {
            this.filed = filed;
            Map<Object, Integer> numbers = new HashMap<>();
            kinds = new int[filed.size()];
            for (int i = 0; i < kinds.length; i++) {
                Member member = filed.get(i);
                Object kind = kindOf.apply(member.index());
                numbers.putIfAbsent(kind, numbers.size());
                kinds[i] = numbers.getOrDefault(kind, 0);
                buckets.computeIfAbsent(bucket(member.node(), member.meanAnomaly(), 0, 0), key -> new ArrayList<>())
                        .add(i);
            }
        }

        /** Whether the satellites fall into Walker patterns of these planes, satellites to a plane, and phasing. */
        Optional<Pattern> fit(int planes, int perPlane, int phasing) {
            BitSet placed = new BitSet();
            List<Member> exact = new ArrayList<>();
            for (int first = 0; first < kinds.length; first = placed.nextClearBit(first)) {
                Member lead = filed.get(first);
                placed.set(first);
                exact.add(lead);
                for (int n = 1; n < planes * perPlane; n++) {
                    int plane = n % planes;
                    int slot = n / planes;
                    double node = lead.node() + 2 * PI * plane / planes;
                    double anomaly =
                            lead.meanAnomaly() + 2 * PI * (slot + (double) phasing * plane / planes) / perPlane;
                    int found = at(node, anomaly, kinds[first], placed);
                    if (found < 0) {
                        return Optional.empty();
                    }
                    placed.set(found);
                    exact.add(new Member(
                            filed.get(found).index(), filed.get(found).orbit(), node, anomaly));
                }
            }
            exact.sort(Comparator.comparingInt(Member::index)); // Ties go by number.
            return Optional.of(new Pattern(planes, perPlane, exact));
        }

        /** Negative if there is none. */
        private int at(double node, double anomaly, int kind, BitSet placed) {
            for (int around = 0; around < 9; around++) {
                for (int i : buckets.getOrDefault(bucket(node, anomaly, around / 3 - 1, around % 3 - 1), List.of())) {
                    if (kinds[i] == kind
                            && !placed.get(i)
                            && near(filed.get(i).node(), node)
                            && near(filed.get(i).meanAnomaly(), anomaly)) {
                        return i;
                    }
                }
            }
            return -1;
        }

        private static boolean near(double one, double other) {
            return abs(Math.IEEEremainder(one - other, 2 * PI)) <= TOLERANCE;
        }

        private static int bucket(double node, double anomaly, int nodeOffset, int anomalyOffset) {
            return bucket(node, nodeOffset) * BUCKETS + bucket(anomaly, anomalyOffset);
        }

        private static int bucket(double angle, int offset) {
            return Math.floorMod((int) Math.floor(angle / (2 * PI) * BUCKETS) + offset, BUCKETS);
        }
    }
}
