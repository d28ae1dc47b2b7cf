package org.epfd.examination;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.Exclusion;
import org.epfd.filing.OperatingParameters;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.mask.Axis;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.plan.Run;

/** The operating parameters that several notices give for one band, which must agree if they are one system. */
final class JointParameters {
    private final Map<Integer, Run> runs;
    private final Band band;
    private final boolean addCoFrequency;

    /** @param runs by notice */
    JointParameters(Map<Integer, Run> runs, Band band, boolean addCoFrequency) {
        this.runs = runs;
        this.band = band;
        this.addCoFrequency = addCoFrequency;
        runs.forEach((notice, run) -> runs.forEach((later, other) -> {
            if (notice < later) {
                requireAgreement(notice, run, later, other);
            }
        }));
    }

    /** @param zones of the planes of the union */
    OperatingParameters with(Exclusion zones) {
        List<OperatingParameters> all =
                runs.values().stream().map(Run::parameters).toList();
        OperatingParameters first = all.get(0);
        return new OperatingParameters(
                zones,
                first.minElevation(),
                addCoFrequency
                        ? all.stream()
                                .map(OperatingParameters::coFrequency)
                                .reduce(JointParameters::sum)
                                .orElseThrow()
                        : first.coFrequency(),
                first.trackingS(),
                first.stationLatDeg(),
                first.density(),
                first.rules());
    }

    private void requireAgreement(int notice, Run run, int later, Run other) {
        OperatingParameters a = run.parameters();
        OperatingParameters b = other.parameters();
        Map<String, Boolean> agree = new LinkedHashMap<>();
        agree.put(
                "the kind of earth station (typical or specific)",
                run.emitters().getClass() == other.emitters().getClass());
        agree.put("the exclusion zone (min_exclude or x_zone)", same(run, other));
        agree.put(
                "the minimum elevation (min_elev or elev_min)",
                same(a.minElevation(), b.minElevation(), (x, y) -> same(x.byAzimuth(), y.byAzimuth())));
        agree.put(
                "N_co (max_co_freq, nbr_op_sat or nbr_sat_td; --add-nco adds them)",
                addCoFrequency || same(a.coFrequency(), b.coFrequency(), Objects::equals));
        agree.put("the tracking duration (min_duration)", same(a.trackingS(), b.trackingS(), Objects::equals));
        agree.put(
                "the latitudes of the earth stations (es_lat_min, es_lat_max)",
                a.stationLatDeg().equals(b.stationLatDeg()));
        agree.put("the density of earth stations (es_density, es_distance)", Objects.equals(a.density(), b.density()));
        agree.put(
                "the rules for links (min_angle_at_es, min_angle_at_sat, max_co_freq_sat)",
                a.rules().equals(b.rules()));
        agree.values().removeIf(Boolean::booleanValue);
        // Between satellites every one counts, whomever it serves.
        if (!agree.isEmpty() && run.direction() != Direction.IS) {
            throw new BadInputException("notices %d and %d cannot be one system: for epfd %s in %s they differ in %s"
                    .formatted(notice, later, run.direction().label(), band, String.join(", and in ", agree.keySet())));
        }
    }

    /** A plane may have a zone of its own, as in one notice. The zones for all planes must agree. */
    private static boolean same(Run run, Run other) {
        Exclusion one = run.parameters().exclusion();
        Exclusion two = other.parameters().exclusion();
        return one.angle() == two.angle()
                && (one.common() == null || two.common() == null || same(one.common(), two.common()));
    }

    /** However each is tabulated. */
    private static boolean same(Curve one, Curve other) {
        return points(one.axis(), other.axis()).allMatch(x -> Math.abs(one.at(x) - other.at(x)) < 1e-9);
    }

    private static <T> boolean same(ByLatitude<T> one, ByLatitude<T> other, BiPredicate<T, T> alike) {
        return points(one.starts(), other.starts()).allMatch(sine -> alike.test(one.atSine(sine), other.atSine(sine)));
    }

    private static ByLatitude<Integer> sum(ByLatitude<Integer> one, ByLatitude<Integer> other) {
        double[] sines = points(one.starts(), other.starts()).toArray();
        return ByLatitude.belts(
                Arrays.stream(sines)
                        .skip(1)
                        .mapToObj(sine -> Math.rint(Math.toDegrees(Math.asin(sine)) * 1e6) / 1e6)
                        .toList(),
                Arrays.stream(sines)
                        .mapToObj(
                                sine -> (int) Math.min(Integer.MAX_VALUE, (long) one.atSine(sine) + other.atSine(sine)))
                        .toList());
    }

    private static DoubleStream points(Axis one, Axis other) {
        return Stream.of(one, other)
                .flatMapToDouble(axis -> IntStream.range(0, axis.size()).mapToDouble(axis::point))
                .sorted()
                .distinct();
    }
}
