package org.epfd.analytic.internal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.simulation.Deployment;

/** epfd up (D5.2.6). */
final class UplinkInstant extends Instant {
    /** @param line from the station to the satellite, Earth-fixed */
    private record Link(Site site, int member, Vector line, double epfdDb) {}

    private final Run run;
    private final List<Site> sites;

    /** The different exclusion zones, and which of them each member has. */
    private final List<Curve> zones;

    private final int[] zoneOf;

    /** Of the members that some station has listed. */
    private final Vector[] positionsKm;

    private int[] inView = new int[0];

    /** Of the satellites that the station in hand may track: their numbers, and the cosines of their angles from the GSO satellite. */
    private final int[] trackable;

    private final double[] cosines;

    UplinkInstant(Shell shell, Run run, List<Deployment.Station> stations, Geometry geometry) {
        super(shell);
        this.run = run;
        zones = shell.members.stream()
                .map(one -> run.zoneOf(one.index()))
                .distinct()
                .toList();
        zoneOf = shell.members.stream()
                .mapToInt(one -> zones.indexOf(run.zoneOf(one.index())))
                .toArray();
        sites = stations.stream()
                .map(station -> new Site(station, geometry))
                .filter(site -> site.coFrequency > 0)
                .toList();
        positionsKm = new Vector[shell.size()];
        trackable = new int[shell.size()];
        cosines = new double[shell.size()];
    }

    @Override
    void narrow(Turn turn, double reachKm) {
        Arrays.setAll(positionsKm, i -> shell.positionKm(i, turn));
        BitSet any = new BitSet();
        for (Site site : sites) {
            site.list(reachKm);
            Arrays.stream(site.listed).forEach(any::set);
        }
        inView = any.stream().toArray();
    }

    @Override
    double power(Turn turn) {
        missKm2 = Double.POSITIVE_INFINITY;
        for (int i : inView) {
            positionsKm[i] = shell.positionKm(i, turn);
        }
        if (run.edition().has(Edition.Feature.LINK_RULES)) {
            return strongest();
        }
        double power = 0;
        for (Site site : sites) {
            power += site.nearest();
        }
        return power;
    }

    /** S.1503-4 D5.2.6, steps 25 to 35: links are made over the whole system, the strongest first. */
    private double strongest() {
        List<Link> links = new ArrayList<>();
        for (Site site : sites) {
            for (int n = 0, count = site.findTrackable(); n < count; n++) {
                int member = trackable[n];
                links.add(new Link(
                        site,
                        member,
                        positionsKm[member].minus(site.groundKm).unit(),
                        site.epfdDb(member, cosines[n])));
            }
        }
        links.sort(Comparator.comparingDouble((Link link) -> -link.epfdDb));
        LinkRules rules = run.parameters().rules();
        Map<Site, List<Vector>> ofStation = new HashMap<>();
        Map<Integer, List<Vector>> ofSatellite = new HashMap<>();
        double power = 0;
        for (Link link : links) {
            List<Vector> atStation = ofStation.computeIfAbsent(link.site, none -> new ArrayList<>());
            List<Vector> atSatellite = ofSatellite.computeIfAbsent(link.member, none -> new ArrayList<>());
            if (admits(atStation, link.site.coFrequency, rules.angleAtStationDeg(), link)
                    && admits(atSatellite, rules.stationsPerSatellite(), rules.angleAtSatelliteDeg(), link)) {
                atStation.add(link.line);
                atSatellite.add(link.line);
                power += Decibels.toPower(link.epfdDb);
            }
        }
        return power;
    }

    private static boolean admits(List<Vector> made, int most, double apartDeg, Link link) {
        return made.size() < most
                && (apartDeg == 0
                        || made.stream().noneMatch(other -> other.dot(link.line) > LinkRules.crowdedAbove(apartDeg)));
    }

    /** One earth station. */
    private final class Site {
        private final Deployment.Station station;
        private final Vector groundKm;
        private final Vector towardsGso;
        private final double deltaLongitudeDeg;
        private final double cosLon;
        private final double sinLon;
        private final Sight sight;
        private final MinElevation minElevation;
        private final int coFrequency;
        private final ZoneTest[] zoneTests;

        /** Whether it may track a satellite whose main beam reaches the GSO satellite. If not, its line needs no fine cells. */
        private final boolean mayLineUp;

        private int[] listed = new int[0];

        Site(Deployment.Station station, Geometry geometry) {
            this.station = station;
            double latDeg = station.latDeg();
            groundKm = Vector.spherical(Earth.RADIUS_KM, latDeg, station.lonDeg());
            towardsGso = geometry.gsoKm().minus(groundKm).unit();
            deltaLongitudeDeg = Angles.wrapDeg(geometry.gsoLonDeg() - station.lonDeg());
            cosLon = cos(toRadians(station.lonDeg()));
            sinLon = sin(toRadians(station.lonDeg()));
            sight = Sight.from(latDeg);
            minElevation = run.parameters().minElevation().at(latDeg);
            coFrequency = run.parameters().coFrequency().at(latDeg);
            ArcAngle angle = run.parameters().exclusion().angle();
            zoneTests = zones.stream()
                    .map(zone -> new ZoneTest(angle, zone.at(latDeg), latDeg))
                    .toArray(ZoneTest[]::new);
            mayLineUp =
                    angle == ArcAngle.X || zones.stream().anyMatch(zone -> zone.at(latDeg) < 2 * run.beamwidthDeg());
        }

        /** A move of d changes height − sin ε · range by at most d (1 + sin ε). */
        void list(double reachKm) {
            double sine = sin(toRadians(minElevation.lowestDeg()));
            listed = IntStream.range(0, positionsKm.length)
                    .filter(i -> {
                        Vector line = positionsKm[i].minus(groundKm);
                        double spareKm = line.dot(groundKm) / Earth.RADIUS_KM + reachKm * (1 + sine) + 1e-3;
                        return spareKm > 0
                                && spareKm > sine * line.length()
                                && station.masks().has(shell.members.get(i).index());
                    })
                    .toArray();
        }

        /** How many there are. */
        int findTrackable() {
            int count = 0;
            for (int i : listed) {
                look(i);
                if (sight.sinElevation() > 0
                        && minElevation.allows(sight)
                        && shell.transmits(i, positionsKm[i])
                        && zoneTests[zoneOf[i]].outside(sight)) {
                    Vector line = positionsKm[i].minus(groundKm);
                    if (mayLineUp) {
                        noteMiss(line, towardsGso);
                    }
                    trackable[count] = i;
                    cosines[count++] = line.dot(towardsGso) / sight.rangeKm();
                }
            }
            return count;
        }

        /** While it tracks the N_co satellites that are nearest to the GSO satellite. */
        double nearest() {
            double power = 0;
            int count = findTrackable();
            for (int chosen = 0; chosen < coFrequency && chosen < count; chosen++) {
                int best = 0;
                for (int n = 1; n < count; n++) {
                    best = cosines[n] > cosines[best] ? n : best;
                }
                power += Decibels.toPower(epfdDb(trackable[best], cosines[best]));
                cosines[best] = Double.NEGATIVE_INFINITY;
            }
            return power;
        }

        double epfdDb(int member, double cosOffAxis) {
            look(member);
            EirpMask mask = station.masks().of(shell.members.get(member).index());
            return mask.eirpDb(sight, toDegrees(Angles.acos(cosOffAxis)), deltaLongitudeDeg)
                    + mask.scalingDb(run.limit().bandwidthKhz())
                    + station.couplingDb();
        }

        private void look(int member) {
            Vector at = positionsKm[member];
            sight.satellite(at.x() * cosLon + at.y() * sinLon, at.y() * cosLon - at.x() * sinLon, at.z());
        }
    }
}
