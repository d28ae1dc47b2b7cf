package org.epfd.design;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.round;
import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;

/**
 * Sets a design against a filed mask (S.1503-3 Part E3), at points with no allowance added: what it reports, the design
 * can radiate. It keeps the worst point of each belt of latitudes.
 */
public final class MaskCheck {
    private static final double BELT_DEG = 10;
    private static final double STATION_STEP_DEG = 2;

    private final ConcurrentSkipListMap<Long, Excess> worst = new ConcurrentSkipListMap<>();
    private final double scalingDb;

    private MaskCheck(Design.Heading heading, Mask mask) {
        scalingDb = -mask.scalingDb(heading.bandwidthKhz());
    }

    /** From south to north. */
    public static List<Excess> of(Design.Downlink downlink, PfdMask mask, DoubleConsumer progress) {
        MaskCheck check = new MaskCheck(downlink.heading(), mask);
        List<String> names = switch (mask.form()) {
            case ALPHA -> List.of("alpha", "delta_longitude");
            case X -> List.of("x", "delta_longitude");
            case AZIMUTH_ELEVATION -> List.of("azimuth", "elevation");
        };
        List<Vector> directions = directions(downlink);
        atEachLatitude(
                downlink,
                progress,
                (view, radiation) -> directions.stream()
                        .filter(view::seesGround)
                        .forEach(direction -> {
                            Sight sight = view.sight(direction);
                            double db = radiation.eirpDb(direction, 0)
                                    - view.spreadingDb(
                                            direction.angleTo(Lattice.NADIR),
                                            downlink.payload().isoflux());
                            check.offer(
                                    view.latDeg,
                                    db,
                                    mask.pfdDb(sight),
                                    () -> angles(
                                            List.of(
                                                    names.get(0),
                                                    names.get(1),
                                                    "ground_lat",
                                                    "ground_lon_from_satellite"),
                                            mask.form().rowAngleDeg(sight),
                                            mask.form().columnAngleDeg(sight),
                                            view.groundKm(direction).latDeg(),
                                            view.groundKm(direction).lonDeg()));
                        }));
        return List.copyOf(check.worst.values());
    }

    /** A satellite's mask, in the directions of the points of the GSO arc that it sees. */
    public static List<Excess> of(Design.Downlink downlink, OffAxisMask mask, DoubleConsumer progress) {
        MaskCheck check = new MaskCheck(downlink.heading(), mask);
        atEachLatitude(
                downlink,
                progress,
                (view, radiation) -> steps(-180, 180, downlink.resolutionDeg() / 2)
                        .forEach(lonDeg -> {
                            Vector line = Vector.spherical(Earth.GSO_RADIUS_KM, 0, lonDeg)
                                    .minus(Vector.spherical(view.radiusKm, view.latDeg, 0))
                                    .unit();
                            Vector direction = new Vector(
                                    line.y(),
                                    line.dot(Vector.spherical(1, view.latDeg + 90, 0)),
                                    -line.dot(Vector.spherical(1, view.latDeg, 0)));
                            double deg = toDegrees(direction.angleTo(Lattice.NADIR));
                            if (!view.seesGround(direction)) {
                                check.offer(
                                        view.latDeg,
                                        radiation.eirpDb(direction, 0)
                                                + (downlink.payload().isoflux()
                                                        ? SatelliteView.isofluxDb(view.radiusKm, view.limb)
                                                        : 0),
                                        mask.tables().at(view.latDeg).at(deg),
                                        () -> angles(List.of("off_nadir", "delta_longitude"), deg, lonDeg));
                            }
                        }));
        return List.copyOf(check.worst.values());
    }

    public static List<Excess> of(Design.EarthStation station, EirpMask mask) {
        MaskCheck check = new MaskCheck(station.heading(), mask);
        ByLatitude<Double> powerDb = ByLatitude.nearest(station.powerDb());
        DoubleUnaryOperator gainDbi = deg -> station.highestGainDbi().applyAsDouble(new Interval(deg, deg));
        steps(-80, 80, mask instanceof OffAxisMask ? 0.5 : 5).parallel().forEach(latDeg -> {
            double db = powerDb.at(latDeg);
            if (mask instanceof OffAxisMask offAxis) {
                Curve table = offAxis.tables().at(latDeg);
                // A mask may dip and rise again between two steps, so its own angles are tried too.
                DoubleStream.concat(
                                steps(0, 180, 0.02),
                                IntStream.range(0, table.axis().size()).mapToDouble(table.axis()::point))
                        .forEach(deg -> check.offer(
                                latDeg,
                                db + gainDbi.applyAsDouble(deg),
                                table.at(deg),
                                () -> angles(List.of("off_axis"), deg)));
            } else {
                check.pointings(station, mask, latDeg, deg -> db + gainDbi.applyAsDouble(deg));
            }
        });
        return List.copyOf(check.worst.values());
    }

    /** Every way that the station may point, against every point of the arc that it sees. */
    private void pointings(Design.EarthStation station, EirpMask mask, double latDeg, DoubleUnaryOperator eirpDb) {
        Sight sight = Sight.from(latDeg);
        double endDeg = toDegrees(Sight.visibleArc(sight.cosStationLatitude()));
        Map<Double, Vector> arc = steps(-endDeg, endDeg, STATION_STEP_DEG)
                .boxed()
                .collect(Collectors.toMap(lonDeg -> lonDeg, lonDeg -> new Geometry(latDeg, 0, lonDeg).towardsGso()));
        steps(station.minElevationDeg(), 90, STATION_STEP_DEG)
                .forEach(elevationDeg -> steps(0, 360, STATION_STEP_DEG).forEach(azimuthDeg -> {
                    sight.face(Vector.bearing(azimuthDeg, elevationDeg));
                    if (abs(sight.alphaDeg()) >= station.zoneDeg()) {
                        arc.forEach((lonDeg, towards) -> {
                            double deg = toDegrees(Angles.acos(sight.along(towards)));
                            offer(
                                    latDeg,
                                    eirpDb.applyAsDouble(deg),
                                    mask.eirpDb(sight, deg, lonDeg),
                                    () -> angles(
                                            List.of("azimuth", "elevation", "delta_longitude"),
                                            azimuthDeg,
                                            elevationDeg,
                                            lonDeg));
                        });
                    }
                }));
    }

    private static void atEachLatitude(
            Design.Downlink downlink, DoubleConsumer progress, BiConsumer<SatelliteView, Radiation> check) {
        List<BeamDirections> aims = BeamDirections.of(downlink, false);
        double[] latitudesDeg = steps(
                        downlink.activeLatitudesDeg().low(),
                        downlink.activeLatitudesDeg().high(),
                        downlink.resolutionDeg())
                .toArray();
        Arrays.stream(latitudesDeg).parallel().forEach(latDeg -> {
            SatelliteView view = new SatelliteView(downlink.orbit(), latDeg);
            check.accept(view, new Radiation(aims, new Switching(downlink.payload(), List.of(view), true)));
            progress.accept(1.0 / latitudesDeg.length);
        });
    }

    private static List<Vector> directions(Design.Downlink downlink) {
        return Stream.concat(
                        downlink.payload().beams().stream().map(Payload.Beam::centre),
                        Lattice.of(downlink).points().stream())
                .toList();
    }

    /** Both ends, and between them no further apart than the step. */
    private static DoubleStream steps(double from, double to, double step) {
        int count = (int) ceil((to - from) / step - 1e-9);
        return IntStream.rangeClosed(0, count).mapToDouble(i -> count == 0 ? from : from + (to - from) * i / count);
    }

    private static Map<String, Double> angles(List<String> names, double... deg) {
        Map<String, Double> angles = new LinkedHashMap<>();
        IntStream.range(0, deg.length).forEach(i -> angles.put(names.get(i), deg[i]));
        return angles;
    }

    /** Of equal ones the southernmost is kept, whichever thread comes first. */
    private void offer(double latDeg, double designDb, double maskDb, Supplier<Map<String, Double>> angles) {
        long belt = round(latDeg / BELT_DEG);
        double db = designDb + scalingDb;
        Excess known = worst.get(belt);
        if (db > Levels.SILENT_DB && (known == null || db - maskDb >= known.db())) {
            worst.merge(
                    belt,
                    new Excess(latDeg, angles.get(), db, maskDb),
                    BinaryOperator.maxBy(
                            Comparator.comparingDouble(Excess::db).thenComparingDouble(found -> -found.latDeg())));
        }
    }
}
