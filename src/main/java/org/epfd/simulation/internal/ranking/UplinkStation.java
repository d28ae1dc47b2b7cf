package org.epfd.simulation.internal.ranking;

import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.PolynomialTable;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.plan.Edition;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.simulation.Deployment;
import org.jspecify.annotations.Nullable;

/** What is fixed for one earth station of an uplink run. Vectors are Earth-fixed. */
public final class UplinkStation {
    /** With more stations times kinds of satellite than this, neighbours share their cones, which bounds the memory. */
    private static final int MOST_CONES = 20_000;

    private static final double[] SHARES = {0.9, 0.998};

    public final Deployment.Station station;
    public final StationRow row;
    public final Vector stationKm;
    public final Vector towardsGso;
    final LinkOrder order;
    final double lonTurns;

    /** None where the whole sky holds few more satellites than the station takes. */
    final @Nullable Cones cones;

    final double sinLat;
    final double cosLat;
    final double sinLon;
    final double cosLon;
    private final boolean usesAll;
    private final Vector ownGso;
    private final double deltaLongitudeDeg;
    private final double bandwidthKhz;

    /** For each of its masks that goes by the off-axis angle: the table in W, and what takes that to epfd. */
    record Powers(Curve eirpDb, PolynomialTable table, double scale) {}

    private final IdentityHashMap<EirpMask, Powers> powers = new IdentityHashMap<>(2);

    /** If it has no other mask. */
    final @Nullable Powers onlyPowers;

    private UplinkStation(
            Deployment.Station station, StationRow row, Cones shared, boolean all, Run run, Geometry geometry) {
        this.station = station;
        this.row = row;
        sinLat = sin(toRadians(station.latDeg()));
        cosLat = cos(toRadians(station.latDeg()));
        sinLon = sin(toRadians(station.lonDeg()));
        cosLon = cos(toRadians(station.lonDeg()));
        lonTurns = station.lonDeg() / 360;
        deltaLongitudeDeg = Angles.wrapDeg(geometry.gsoLonDeg() - station.lonDeg());
        stationKm = Vector.spherical(Earth.RADIUS_KM, station.latDeg(), station.lonDeg());
        towardsGso = geometry.gsoKm().minus(stationKm).unit();
        ownGso = ownGso(station, geometry);
        bandwidthKhz = run.limit().bandwidthKhz();
        List<EirpMask> masks = station.masks().masks();
        OffAxisMask only = masks.size() == 1 && masks.get(0) instanceof OffAxisMask mask ? mask : null;
        for (EirpMask mask : masks) {
            if (mask instanceof OffAxisMask offAxis) {
                Curve eirpDb = offAxis.tables().atSine(sinLat);
                powers.put(
                        mask,
                        new Powers(
                                eirpDb,
                                row.fleet.powers(eirpDb),
                                Decibels.toPower(mask.scalingDb(bandwidthKhz) + station.couplingDb())));
            }
        }
        usesAll = all;
        onlyPowers = only == null ? null : powers.get(only);
        order = run.edition().has(Edition.Feature.LINK_RULES)
                ? LinkOrder.strongest(only == null ? null : only.tables().atSine(sinLat))
                : LinkOrder.NEAREST;
        cones = order.byAngle() && row.crowded() ? shared : null;
    }

    /** Those that transmit, in the order of the deployment. */
    public static List<UplinkStation> of(Run run, Fleet fleet, Geometry geometry, long steps) {
        List<Deployment.Station> stations = Deployment.of(run, geometry);
        Map<Double, List<Integer>> byLatitude = IntStream.range(0, stations.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> stations.get(i).lonDeg()))
                .collect(Collectors.groupingBy(i -> stations.get(i).latDeg()));
        int sharing = 1 + (int) ((long) stations.size() * fleet.kinds.size() / MOST_CONES);
        Map<MaskAssignment<EirpMask>, Boolean> whole = new HashMap<>();
        UplinkStation[] all = new UplinkStation[stations.size()];
        byLatitude.forEach((latDeg, members) -> {
            StationRow row = new StationRow(latDeg, members.size(), byLatitude.size(), run, fleet);
            for (int first = 0; first < members.size(); first += sharing) {
                List<Integer> neighbours = members.subList(first, min(members.size(), first + sharing));
                Cones cones = new Cones(
                        angle -> ConeWindow.of(
                                neighbours.stream()
                                        .map(i -> row.cone(row.stationKm, ownGso(stations.get(i), geometry), angle))
                                        .toList(),
                                fleet.kinds,
                                neighbours.size()),
                        neighbours.size(),
                        steps,
                        SHARES);
                neighbours.forEach(i -> all[i] = new UplinkStation(
                        stations.get(i),
                        row,
                        cones,
                        whole.computeIfAbsent(
                                stations.get(i).masks(),
                                masks -> IntStream.range(0, fleet.paths.length).allMatch(masks::has)),
                        run,
                        geometry));
            }
        });
        return Arrays.stream(all)
                .filter(terminal -> terminal.row.coFrequency > 0)
                .toList();
    }

    private static Vector ownGso(Deployment.Station station, Geometry geometry) {
        return new Geometry(station.latDeg(), station.lonDeg(), geometry.gsoLonDeg()).towardsGso();
    }

    /** If not, each satellite that it may track needs its level worked out. */
    public boolean ranksByAngle() {
        return order.byAngle();
    }

    boolean uses(int satellite) {
        return usesAll || station.masks().has(satellite);
    }

    /** Puts the station in a sight, and a satellite at an Earth-fixed place. */
    public Sight aim(Sight sight, Vector km) {
        sight.station(sinLat, cosLat);
        sight.satellite(km.x() * cosLon + km.y() * sinLon, km.y() * cosLon - km.x() * sinLon, km.z());
        return sight;
    }

    public double offAxisDeg(Sight sight) {
        return toDegrees(Angles.acos(sight.along(ownGso)));
    }

    /** Towards the GSO satellite, in the limit's bandwidth, while it tracks the satellite of the sight. */
    public double eirpDb(int satellite, Sight sight) {
        EirpMask mask = station.masks().of(satellite);
        return mask.eirpDb(sight, offAxisDeg(sight), deltaLongitudeDeg) + mask.scalingDb(bandwidthKhz);
    }

    public double epfdDb(int satellite, Sight sight) {
        return eirpDb(satellite, sight) + station.couplingDb();
    }

    /** The key of the satellite of a sight. */
    long key(int satellite, Sight sight) {
        double cosine = sight.along(ownGso);
        return row.fleet.keys.of(
                order.byAngle()
                        ? order.score(LinkOrder.nearness(cosine))
                        : LinkOrder.scoreOfDb(epfdDb(satellite, sight)),
                satellite);
    }

    /** Of a link, in W/m². NaN if its key does not tell. */
    double epfd(long key) {
        LinkKeys keys = row.fleet.keys;
        Powers own =
                onlyPowers != null ? onlyPowers : powers.get(station.masks().of(keys.satellite(key)));
        return own != null && order.byAngle() ? own.scale * own.table.at(keys.score(key)) : Double.NaN;
    }

    /** Adds the epfd of each step's link, if it has one. False if their keys do not tell. */
    boolean addEpfd(long[] links, int from, int to, double[] sums) {
        if (onlyPowers == null || !order.byAngle()) {
            return false;
        }
        for (int k = addQuickly(onlyPowers, links, from, to, sums); k < to; ) {
            sums[k] += epfd(links[k]);
            k = addQuickly(onlyPowers, links, k + 1, to, sums);
        }
        return true;
    }

    /** Up to the first step whose link is not in the table. */
    private int addQuickly(Powers own, long[] links, int from, int to, double[] sums) {
        LinkKeys keys = row.fleet.keys;
        for (int k = from; k < to; k++) {
            if (links[k] != LinkKeys.NONE) {
                double power = own.table.quickly(keys.score(links[k]));
                if (Double.isNaN(power)) {
                    return k;
                }
                sums[k] += own.scale * power;
            }
        }
        return to;
    }

    /** Whether the station may transmit to the satellite of the sight (S.1503-3 D5.2.6, step 15). */
    boolean mayTrack(SatelliteKind kind, Sight sight) {
        return sight.sinElevation() > 0
                && row.minElevation.allows(sight)
                && (kind.orbit.circular()
                        || kind.orbit.transmitsAt(sight.satelliteKm().length()))
                && row.zones[kind.zone].outside(sight);
    }
}
