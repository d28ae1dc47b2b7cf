package org.epfd.simulation;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/** epfd up (S.1503-3 D5.2). Each station looks only at the satellites that pass over it. */
final class Uplink implements Simulation {
    private final Ephemeris ephemeris;
    private final List<Terminal> terminals;
    private final double bandwidthKhz;
    private final double nanosPerStep;
    /** For each satellite, which of the different exclusion zones it has. */
    private final int[] zoneOf;

    /** What is fixed for one station. */
    private static final class Terminal {
        final Deployment.Station station;
        final Sight origin;
        final Vector towardsGso;
        final MinElevation minElevation;
        final int coFrequency;
        final ZoneTest[] zones;
        final Cones cones;

        Terminal(Deployment.Station station, Run run, double gsoLonDeg, List<Curve> zoneCurves, Ephemeris ephemeris) {
            this.station = station;
            double latDeg = station.latDeg();
            origin = Sight.from(latDeg);
            towardsGso = new Geometry(latDeg, station.lonDeg(), gsoLonDeg).towardsGso();
            minElevation = run.parameters().minElevation().at(latDeg);
            coFrequency = min(
                    run.parameters().coFrequency().at(latDeg),
                    run.constellation().size());
            zones = zoneCurves.stream()
                    .map(zone -> new ZoneTest(run.parameters().exclusion().angle(), zone.at(latDeg), latDeg))
                    .toArray(ZoneTest[]::new);
            cones = new Cones(ephemeris, station.lonDeg(), origin.stationKm(), towardsGso, minElevation.lowestDeg());
        }
    }

    Uplink(Run run, TimePlan plan, Geometry geometry) {
        bandwidthKhz = run.limit().bandwidthKhz();
        Ephemeris all = new Ephemeris(run.constellation(), satellite -> true, plan.orbitModel(), plan.stepSeconds());
        ephemeris = all;
        List<Curve> zones = run.constellation().planes().stream()
                .map(run.parameters().exclusion()::of)
                .distinct()
                .toList();
        zoneOf = IntStream.range(0, run.constellation().size())
                .map(satellite -> zones.indexOf(run.zoneOf(satellite)))
                .toArray();
        terminals = Deployment.of(run, geometry).stream()
                .map(station -> new Terminal(station, run, geometry.gsoLonDeg(), zones, all))
                .filter(terminal -> terminal.coFrequency > 0)
                .toList();
        nanosPerStep = 50
                + terminals.size()
                        * (60
                                + 6
                                        * Workload.satellitesAbove(
                                                run.constellation(),
                                                run.parameters().lowestElevationDeg()));
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Selection selection = new Selection();
        return BlockSums.simulate(selection.passes, range, progress, sums -> {
            for (int terminal = 0; terminal < terminals.size(); terminal++) {
                selection.add(terminal, sums);
            }
        });
    }

    @Override
    public double nanosPerStep() {
        return nanosPerStep;
    }

    /** Chooses, for each step of a block, the eligible satellites nearest to the GSO satellite (steps 15 to 17). */
    private final class Selection {
        private final Passes passes = new Passes(ephemeris);
        private final int steps = ephemeris.blockSteps();
        private final Sight sight = new Sight();
        private final double[] cosines = new double[steps];
        /** For each step, the cosine of the off-axis angle that a satellite must beat. */
        private final double[] thresholds = new double[steps];

        private final Map<Integer, Ranking[]> rankingsByPlaces = new HashMap<>();

        /** For each terminal, the cone to try first. It changes the work, never the choice. */
        private final int[] coneOf = IntStream.range(0, terminals.size())
                .map(terminal -> Cones.WHOLE_SKY)
                .toArray();

        void add(int number, double[] sums) {
            Terminal terminal = terminals.get(number);
            Ranking[] rankings = rankingsByPlaces.computeIfAbsent(
                    terminal.coFrequency,
                    places -> Stream.generate(() -> new Ranking(places))
                            .limit(steps)
                            .toArray(Ranking[]::new));
            sight.station(terminal.origin.sinStationLatitude(), terminal.origin.cosStationLatitude());
            int cone = coneOf[number];
            double edge = Cones.edgeCosine(cone);
            Arrays.fill(thresholds, edge);
            choose(terminal, rankings, cone, 0, steps, Double.POSITIVE_INFINITY);
            // No satellite outside the cone is nearer than one inside, so only a step with places left needs the rest
            // of the sky.
            int first = steps;
            int end = 0;
            double widest = 1;
            for (int k = 0; k < steps; k++) {
                thresholds[k] = rankings[k].threshold();
                widest = widest < thresholds[k] ? widest : thresholds[k];
                if (thresholds[k] < edge) {
                    first = min(first, k);
                    end = k + 1;
                }
            }
            if (first < end) {
                choose(terminal, rankings, Cones.WHOLE_SKY, first, end, edge);
            }
            coneOf[number] = Cones.next(cone, widest);
            sum(terminal, rankings, sums);
        }

        /** @param below satellites with a cosine of this or more have been offered already */
        private void choose(Terminal terminal, Ranking[] rankings, int cone, int first, int end, double below) {
            passes.visit(terminal.cones.region(cone), first, end, (satellite, from, to) -> {
                if (terminal.station.masks().has(satellite)) {
                    offAxisCosines(terminal, from, to);
                    rank(terminal, rankings, satellite, from, to, below);
                }
            });
        }

        /** A loop plain enough for the JIT to vectorise. */
        private void offAxisCosines(Terminal terminal, int from, int to) {
            double stationX = Earth.RADIUS_KM * sight.cosStationLatitude();
            double stationZ = Earth.RADIUS_KM * sight.sinStationLatitude();
            double gx = terminal.towardsGso.x();
            double gy = terminal.towardsGso.y();
            double gz = terminal.towardsGso.z();
            double[] x = passes.x;
            double[] y = passes.y;
            double[] z = passes.z;
            for (int k = from; k < to; k++) {
                double dx = x[k] - stationX;
                double dz = z[k] - stationZ;
                cosines[k] = (dx * gx + y[k] * gy + dz * gz) / sqrt(dx * dx + y[k] * y[k] + dz * dz);
            }
        }

        /** Only a satellite nearer than those already chosen is worth the tests of elevation and zone. */
        private void rank(Terminal terminal, Ranking[] rankings, int satellite, int from, int to, double below) {
            ZoneTest zone = terminal.zones[zoneOf[satellite]];
            for (int k = from; k < to; k++) {
                if (cosines[k] >= thresholds[k] && cosines[k] < below) {
                    sight.satellite(passes.x[k], passes.y[k], passes.z[k]);
                    if (sight.sinElevation() > 0 && terminal.minElevation.allows(sight) && zone.outside(sight)) {
                        rankings[k].offer(cosines[k], satellite);
                        thresholds[k] = max(thresholds[k], rankings[k].threshold());
                    }
                }
            }
        }

        /** Steps 18 to 23. */
        @SuppressWarnings("ReferenceEquality") // Masks are equal only to themselves.
        private void sum(Terminal terminal, Ranking[] rankings, double[] sums) {
            EirpMask last = null;
            Curve table = null;
            double offsetDb = 0;
            // Far off the axis a mask is mostly constant, and the angle need not be worked out.
            double floorCosine = -1;
            double floor = 0;
            for (int k = 0; k < steps; k++) {
                Ranking chosen = rankings[k];
                for (int place = 0; place < chosen.size(); place++) {
                    EirpMask mask = terminal.station.masks().of(chosen.number(place));
                    if (table == null || mask != last) {
                        last = mask;
                        table = mask.tables().atSine(sight.sinStationLatitude());
                        offsetDb = mask.scalingDb(bandwidthKhz) + terminal.station.couplingDb();
                        floorCosine = cos(toRadians(max(0, min(180, table.flatFrom())))) - 1e-9;
                        floor = Decibels.toPower(table.at(180) + offsetDb);
                    }
                    double cosine = chosen.score(place);
                    sums[k] += cosine < floorCosine
                            ? floor
                            : Decibels.toPower(table.at(toDegrees(Angles.acos(cosine))) + offsetDb);
                }
                chosen.clear();
            }
        }
    }
}
