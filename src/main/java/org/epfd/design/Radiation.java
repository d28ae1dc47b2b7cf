package org.epfd.design;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;

/** The highest e.i.r.p. that any permitted choice of beams gives in a direction (S.1503-3 C2.3.1, C2.4). One instance serves one thread. */
final class Radiation {
    private record Term(double db, boolean coPolar) {}

    private final Payload payload;
    private final Collection<List<LitBeam>> channels;
    private final int[] polarisations;

    Radiation(List<BeamDirections> aims, Switching switching) {
        payload = switching.payload();
        channels = aims.stream()
                .map(one -> new LitBeam(one, switching))
                .collect(Collectors.groupingBy(lit -> lit.beam.channel()))
                .values();
        // A lone polarisation needs no second look unless its cross-polar gain somewhere passes its co-polar.
        boolean leaky = IntStream.rangeClosed(0, 1800)
                .anyMatch(i -> payload.crossPolarDbi().highest(Interval.around(i / 10.0, 0.05))
                        > payload.coPolarDbi().lowest(Interval.around(i / 10.0, 0.05)));
        polarisations = leaky
                ? new int[] {1, 2}
                : payload.beams().stream()
                        .mapToInt(Payload.Beam::polarisation)
                        .distinct()
                        .toArray();
    }

    /** In dBW, within an angle of the direction; minus infinity if every beam is off. */
    double eirpDb(Vector towards, double slackDeg) {
        double highest = 0;
        for (List<LitBeam> channel : channels) {
            for (int polarisation : polarisations) {
                highest = max(highest, power(terms(channel, polarisation, towards, slackDeg)));
            }
        }
        return Decibels.of(highest);
    }

    private List<Term> terms(List<LitBeam> channel, int polarisation, Vector towards, double slackDeg) {
        List<Term> terms = new ArrayList<>();
        for (LitBeam lit : channel) {
            boolean coPolar = lit.beam.polarisation() == polarisation;
            Curve gainDbi = coPolar ? payload.coPolarDbi() : payload.crossPolarDbi();
            double strongestDb = lit.strongestDb(gainDbi, towards, slackDeg);
            terms.add(new Term(strongestDb, coPolar));
            for (int n = 2; n <= min(lit.beam.count(), payload.limits().powered()); n++) {
                terms.add(new Term(min(strongestDb, lit.nthDb(n, gainDbi, slackDeg)), coPolar));
            }
        }
        return terms;
    }

    /** With nothing but counts to keep to, taking the strongest first gives the highest sum. */
    private double power(List<Term> terms) {
        terms.sort(Comparator.comparingDouble(term -> -term.db));
        Payload.Limits limits = payload.limits();
        int[] left = {limits.coPolar(), limits.crossPolar()};
        int powered = 0;
        double sum = 0;
        for (Term term : terms) {
            if (powered < limits.powered() && left[term.coPolar ? 0 : 1]-- > 0) {
                powered++;
                sum += Decibels.toPower(term.db);
            }
        }
        return sum;
    }
}
