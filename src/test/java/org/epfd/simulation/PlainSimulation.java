package org.epfd.simulation;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epfd.antenna.Antenna;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Curve;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;
import org.epfd.mask.Pointings;
import org.epfd.orbit.Motion;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;

/**
 * S.1503-3 D5 as it is written: every satellite at every step, on one thread. The engine must give its histograms. It
 * shares only the formulae for one satellite (position, angles, mask, gain), which have tests of their own.
 */
public final class PlainSimulation {
    private record Heard(int satellite, Vector line, double epfdDb, double power, boolean eligible, boolean nearBeam) {}

    private record Link(int station, int satellite, Vector line, double offAxisDeg, double epfdDb) {}

    private final Run run;
    private final TimePlan plan;
    private final Geometry geometry;
    private final OperatingParameters parameters;
    private final Antenna antenna;
    private final Motion.Track[] tracks;
    private final Orbit[] orbits;
    private final Curve[] zones;

    public PlainSimulation(Run run, TimePlan plan, Geometry geometry) {
        this.run = run;
        this.plan = plan;
        this.geometry = geometry;
        parameters = run.parameters();
        antenna = run.antenna();
        List<Satellite> satellites = IntStream.range(0, run.constellation().size())
                .mapToObj(run.constellation()::satellite)
                .toList();
        tracks = satellites.stream()
                .map(satellite -> plan.orbitModel().motionOf(satellite.plane()).track(satellite))
                .toArray(Motion.Track[]::new);
        orbits = satellites.stream().map(satellite -> satellite.plane().orbit()).toArray(Orbit[]::new);
        zones = IntStream.range(0, tracks.length).mapToObj(run::zoneOf).toArray(Curve[]::new);
    }

    /** The first steps of the run; all of them for a result, fewer for a timing. */
    public Tally simulate(long steps) {
        if (run.emitters() instanceof Emitters.Downlink downlink) {
            return downlink(downlink.pfd(), steps);
        }
        List<Deployment.Station> stations = Deployment.of(run, geometry);
        Histogram histogram = new Histogram();
        for (long step = 0; step < steps; step++) {
            double power = run.emitters() instanceof Emitters.InterSatellite satellites
                    ? interSatellite(satellites.eirp(), step)
                    : uplink(stations, step);
            histogram.add(Bins.of(power), 1);
        }
        return new Tally(List.of(histogram));
    }

    private Tally downlink(MaskAssignment<PfdMask> masks, long steps) {
        Windows windows = Windows.of(run, plan, geometry.latDeg());
        Tally tally = Tally.empty(windows.series());
        long total = windows.totalSteps(plan.steps());
        List<List<Heard>> recent = new ArrayList<>(Collections.nCopies(windows.length(), null));
        Map<Long, Boolean> known = new HashMap<>();
        LongPredicate nearBeam = step ->
                known.computeIfAbsent(step, k -> listen(masks, k).stream().anyMatch(Heard::nearBeam));
        long sample = 0;
        List<Heard> heard = listen(masks, 0);
        for (long step = 0; step < windows.totalSteps(steps); step++) {
            if (step > sample) { // Step 6. No coarse step may carry a satellite into or across the fine region.
                boolean fine = plan.coarseSteps() == 1
                        || total - 1 - sample < plan.coarseSteps()
                        || LongStream.rangeClosed(sample, sample + plan.coarseSteps())
                                .anyMatch(nearBeam);
                sample += fine ? 1 : plan.coarseSteps();
                heard = listen(masks, sample);
            }
            recent.set((int) (step % windows.length()), heard);
            long start = step + 1 - windows.length();
            long offset = start % windows.length();
            if (start >= 0 && offset % windows.slide() == 0 && start - offset < steps) { // Step 19
                List<List<Heard>> window = new ArrayList<>(recent);
                Collections.rotate(window, (int) -offset);
                close(
                        window,
                        (int) min(windows.length(), steps - (start - offset)),
                        tally.series().get((int) (offset / windows.slide())));
            }
        }
        return tally;
    }

    /** Steps 19 to 22. */
    private void close(List<List<Heard>> window, int counted, Histogram histogram) {
        int[] eligibleSteps = new int[tracks.length];
        double[] highestDb = new double[tracks.length];
        for (List<Heard> step : window) {
            for (Heard one : step) {
                if (one.eligible && (eligibleSteps[one.satellite]++ == 0 || one.epfdDb > highestDb[one.satellite])) {
                    highestDb[one.satellite] = one.epfdDb;
                }
            }
        }
        boolean[] tracked = new boolean[tracks.length];
        // With no tracking duration this is D5.1.4.1 of edition 4. With one, or under edition 3, the angle is zero.
        List<Heard> pool = new ArrayList<>(window.get(0));
        pool.removeIf(one -> eligibleSteps[one.satellite] < window.size());
        pool.sort(Comparator.comparingDouble(
                one -> window.size() == 1 && parameters.rules().angleAtStationDeg() == 0
                        ? -one.epfdDb
                        : -Math.rint(highestDb[one.satellite] * 1e6)));
        for (int chosen = 0; chosen < parameters.coFrequency().at(geometry.latDeg()) && !pool.isEmpty(); chosen++) {
            Heard best = pool.remove(0);
            tracked[best.satellite] = true;
            if (parameters.rules().angleAtStationDeg() > 0) {
                pool.removeIf(other -> toDegrees(other.line.angleTo(best.line))
                        < parameters.rules().angleAtStationDeg());
            }
        }
        for (List<Heard> step : window.subList(0, counted)) {
            double power = 0;
            for (Heard one : step) {
                power += one.nearBeam || tracked[one.satellite] ? one.power : 0;
            }
            histogram.add(Bins.of(power), 1);
        }
    }

    /** Steps 9 to 18. */
    private List<Heard> listen(MaskAssignment<PfdMask> masks, long step) {
        Vector station = geometry.groundKm();
        Sight sight = Sight.from(geometry.latDeg());
        Pointing pointing = Pointing.of(sight.stationKm(), geometry.towardsGso());
        MinElevation least = parameters.minElevation().at(geometry.latDeg());
        List<Heard> heard = new ArrayList<>();
        for (int i = 0; i < tracks.length; i++) {
            Vector position = tracks[i].positionKm((double) step * plan.stepSeconds());
            if (position.minus(station).dot(station) > 0 && masks.has(i) && orbits[i].transmitsAt(position.length())) {
                sight.satellite(position.turnedEast(-toRadians(geometry.lonDeg())));
                double gainDbi = antenna.gainDbi(pointing, sight);
                double epfdDb = masks.of(i).pfdDb(sight)
                        + gainDbi
                        + (masks.of(i).scalingDb(run.limit().bandwidthKhz()) - antenna.peakDbi());
                double zoneDeg = zones[i].at(geometry.latDeg());
                boolean nearBeam = run.edition().has(Edition.Feature.WHOLE_ZONE)
                        ? abs(sight.arcAngleDeg(parameters.exclusion().angle())) < zoneDeg
                        : gainDbi > min(antenna.peakDbi() - 30, antenna.gainDbi(zoneDeg));
                boolean eligible = eligible(sight, geometry.latDeg(), least, zones[i]);
                if (eligible || nearBeam) {
                    heard.add(new Heard(i, position.minus(station), epfdDb, pow(10, epfdDb / 10), eligible, nearBeam));
                }
            }
        }
        return heard;
    }

    private boolean eligible(Sight sight, double latDeg, MinElevation least, Curve zone) {
        double elevationDeg = sight.elevationDeg();
        return elevationDeg >= least.lowestDeg()
                && elevationDeg >= least.atDeg(sight.azimuthDeg())
                && abs(sight.arcAngleDeg(parameters.exclusion().angle())) >= zone.at(latDeg);
    }

    /** D5.2.6, steps 9 to 23. */
    private double uplink(List<Deployment.Station> stations, long step) {
        Vector[] positions = Arrays.stream(tracks)
                .map(track -> track.positionKm((double) step * plan.stepSeconds()))
                .toArray(Vector[]::new);
        List<Link> links = new ArrayList<>();
        for (int n = 0; n < stations.size(); n++) {
            Deployment.Station station = stations.get(n);
            Vector ground = Vector.spherical(Earth.RADIUS_KM, station.latDeg(), station.lonDeg());
            Vector towardsGso = geometry.gsoKm().minus(ground);
            Sight sight = Sight.from(station.latDeg());
            MinElevation least = parameters.minElevation().at(station.latDeg());
            for (int i = 0; i < positions.length; i++) {
                if (positions[i].minus(ground).dot(ground) > 0
                        && station.masks().has(i)
                        && orbits[i].transmitsAt(positions[i].length())) {
                    sight.satellite(positions[i].turnedEast(-toRadians(station.lonDeg())));
                    if (eligible(sight, station.latDeg(), least, zones[i])) {
                        Vector line = positions[i].minus(ground);
                        double offAxisDeg = toDegrees(line.angleTo(towardsGso));
                        double eirpDb = station.masks().of(i) instanceof PointingMask mask
                                ? eirpDb(
                                                mask.tables().at(station.latDeg()),
                                                sight.azimuthDeg(),
                                                sight.elevationDeg(),
                                                Angles.wrapDeg(geometry.gsoLonDeg() - station.lonDeg()))
                                        + mask.scalingDb(run.limit().bandwidthKhz())
                                : eirpDb((OffAxisMask) station.masks().of(i), station.latDeg(), offAxisDeg);
                        links.add(new Link(n, i, line, offAxisDeg, eirpDb + station.couplingDb()));
                    }
                }
            }
        }
        int[] places = stations.stream()
                .mapToInt(station -> parameters.coFrequency().at(station.latDeg()))
                .toArray();
        return (run.edition() == Edition.FOURTH ? strongest(links, places) : nearest(links, places))
                .stream().mapToDouble(link -> pow(10, link.epfdDb / 10)).sum();
    }

    private static List<Link> nearest(List<Link> links, int[] places) {
        links.sort(Comparator.comparingDouble(Link::offAxisDeg));
        links.removeIf(link -> places[link.station]-- <= 0);
        return links;
    }

    /** S.1503-4 D5.2.6, steps 25 to 35. */
    private List<Link> strongest(List<Link> links, int[] places) {
        LinkRules rules = parameters.rules();
        int[] tracked = new int[tracks.length];
        links.removeIf(link -> places[link.station] == 0);
        links.sort(Comparator.comparingDouble(link -> -link.epfdDb));
        List<Link> made = new ArrayList<>();
        while (!links.isEmpty()) {
            Link best = links.remove(0);
            made.add(best);
            boolean stationFull = --places[best.station] == 0;
            boolean satelliteFull = ++tracked[best.satellite] == rules.stationsPerSatellite();
            links.removeIf(link -> link.station == best.station
                    && (stationFull || toDegrees(link.line.angleTo(best.line)) < rules.angleAtStationDeg()));
            links.removeIf(link -> link.satellite == best.satellite
                    && (satelliteFull || toDegrees(link.line.angleTo(best.line)) < rules.angleAtSatelliteDeg()));
        }
        return made;
    }

    /** S.1503-4 D5.2.7, over every entry. */
    public static double eirpDb(Pointings table, double azimuthDeg, double elevationDeg, double deltaLongitudeDeg) {
        double elevation = toRadians(elevationDeg);
        double[] cosines = table.entries().stream()
                .mapToDouble(entry -> sin(elevation) * sin(toRadians(entry.elevationDeg()))
                        + cos(elevation)
                                * cos(toRadians(entry.elevationDeg()))
                                * cos(toRadians(azimuthDeg - entry.azimuthDeg())))
                .toArray();
        double nearest = Arrays.stream(cosines).max().orElseThrow();
        return IntStream.range(0, cosines.length)
                .filter(i -> cosines[i] >= nearest - 1e-12)
                .mapToDouble(i -> table.entries().get(i).eirpDb().at(deltaLongitudeDeg))
                .max()
                .orElseThrow();
    }

    /** D5.3.5, steps 7 to 18. */
    private double interSatellite(MaskAssignment<OffAxisMask> masks, long step) {
        Vector gso = geometry.gsoKm();
        Vector boresight = geometry.groundKm().minus(gso);
        double power = 0;
        for (int i = 0; i < tracks.length; i++) {
            Vector position = tracks[i].positionKm((double) step * plan.stepSeconds());
            Vector line = position.minus(gso);
            boolean visible = line.length() < Earth.horizonKm(gso.length()) + Earth.horizonKm(position.length());
            if (visible && masks.has(i) && orbits[i].transmitsAt(position.length())) {
                double lossDb = 10 * log10(4 * PI * line.dot(line)) + 60;
                double gainDb = antenna.gainDbi(toDegrees(line.angleTo(boresight))) - antenna.peakDbi();
                power += pow(
                        10,
                        (eirpDb(masks.of(i), position.latDeg(), toDegrees(line.angleTo(position))) - lossDb + gainDb)
                                / 10);
            }
        }
        return power;
    }

    private double eirpDb(OffAxisMask mask, double latDeg, double offAxisDeg) {
        return mask.tables().at(latDeg).at(offAxisDeg)
                + mask.scalingDb(run.limit().bandwidthKhz());
    }
}
