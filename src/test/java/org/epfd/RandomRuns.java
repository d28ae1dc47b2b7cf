package org.epfd;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.epfd.filing.Configuration;
import org.epfd.filing.Exclusion;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Site;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.limits.Direction;
import org.epfd.limits.LatitudeLimit;
import org.epfd.limits.Limit;
import org.epfd.limits.Victim;
import org.epfd.mask.Axis;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;
import org.epfd.mask.Pointings;
import org.epfd.mask.Surface;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;

/** Seeded random filings that reach the awkward corners: mixed shells, ragged masks, far side lobes, tables that vary. */
public final class RandomRuns {
    private final Random random;
    private final Edition edition;

    public RandomRuns(long seed) {
        this(seed, Edition.THIRD);
    }

    /** Under edition 4 the filings mostly use what it adds. */
    public RandomRuns(long seed, Edition edition) {
        this.edition = edition;
        random = new Random(new Random(seed).nextLong() + seed * 0x9E3779B97F4A7C15L);
    }

    public double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    public int upTo(int most) {
        return random.nextInt(most + 1);
    }

    @SafeVarargs
    public final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    public Orbit orbit() {
        double inclinationDeg = oneOf(0.0, 90.0, between(1, 179), between(30, 100), between(30, 100));
        if (inclinationDeg > 0 && upTo(4) == 0) {
            double perigeeKm = between(400, 3000);
            double apogeeKm = between(6000, 42000);
            double semiMajorKm = Earth.RADIUS_KM + (perigeeKm + apogeeKm) / 2;
            return new Orbit(
                    semiMajorKm,
                    (apogeeKm - perigeeKm) / 2 / semiMajorKm,
                    inclinationDeg,
                    oneOf(90.0, -90.0),
                    between(perigeeKm / 2, apogeeKm * 0.8));
        }
        double heightKm = oneOf(between(300, 1500), between(300, 1500), between(5000, 24000));
        return new Orbit(Earth.RADIUS_KM + heightKm, 0, inclinationDeg, 0, upTo(20) == 0 ? heightKm + 1 : heightKm);
    }

    public Constellation constellation(List<Orbit> shells, int mostPerPlane) {
        boolean repeating = random.nextBoolean();
        List<Satellite> satellites = new ArrayList<>();
        int id = 0;
        for (Orbit orbit : shells) {
            for (int planes = 1 + upTo(4); planes > 0; planes--) {
                Plane.StationKeeping keeping =
                        repeating ? new Plane.StationKeeping(86_164, between(0, 3), oneOf(null, between(-5, 5))) : null;
                id += 1 + upTo(2);
                Plane plane = new Plane(id, orbit, between(0, 360), keeping);
                IntStream.rangeClosed(1, 1 + upTo(mostPerPlane))
                        .forEach(n -> satellites.add(
                                new Satellite(plane, n, oneOf(0.0, between(-360, 360), between(0, 360)))));
            }
        }
        return new Constellation(satellites);
    }

    public Constellation constellation() {
        return constellation(Stream.generate(this::orbit).limit(1 + upTo(2)).toList(), 24);
    }

    public Run downlink(Constellation constellation, double trackingS) {
        Victim.Dish dish = oneOf(
                new Victim.Dish("S.1428", 0.6),
                new Victim.Dish("S.1428", 1.2),
                new Victim.Dish("S.1428", 10),
                new Victim.Dish("BO.1443", 0.3),
                new Victim.Dish("BO.1443", 0.45),
                new Victim.Dish("22.5C.12", 1.2));
        LatitudeLimit belts = oneOf(
                LatitudeLimit.NONE,
                new LatitudeLimit(List.of(
                        new LatitudeLimit.Belt(between(5, 20), 63.75, -160, -165.3125),
                        new LatitudeLimit.Belt(63.75, 90, -165.3, -165.3))));
        Limit limit = new Limit(
                "test",
                Direction.DOWN,
                dish,
                oneOf(40.0, 1000.0),
                List.of(new Limit.Point(-160, BigDecimal.valueOf(100))),
                belts);
        return run(
                constellation, limit, new Emitters.Downlink(assign(constellation, pfdMask(1), pfdMask(2))), trackingS);
    }

    public Run uplink(Constellation constellation, Geometry geometry) {
        Emitters emitters = new Emitters.TypicalStations(assign(constellation, stationMask(1), stationMask(2)));
        if (upTo(2) == 0) {
            Map<Site, MaskAssignment<EirpMask>> sites = new LinkedHashMap<>();
            for (int i = 0; i < 5; i++) {
                sites.put(
                        new Site(
                                "site " + i, geometry.latDeg() * between(0.5, 1), geometry.lonDeg() + between(-30, 30)),
                        assign(constellation, stationMask(i), stationMask(i + 5)));
            }
            emitters = new Emitters.SpecificStations(sites);
        }
        return run(constellation, beamLimit(Direction.UP), emitters, 0);
    }

    /** Two shells of evenly spaced planes, some 800 satellites in all. */
    private Constellation walker() {
        List<Satellite> satellites = new ArrayList<>();
        for (int shell = 0; shell < 2; shell++) {
            double heightKm = between(500, 1400);
            Orbit orbit = new Orbit(Earth.RADIUS_KM + heightKm, 0, between(45, 98), 0, heightKm);
            for (int number = 0; number < 20; number++) {
                Plane plane = new Plane(20 * shell + number, orbit, 18.0 * number + between(0, 1), null);
                for (int n = 0; n < 20; n++) {
                    satellites.add(new Satellite(plane, n, 18.0 * n + between(0, 9)));
                }
            }
        }
        return new Constellation(satellites);
    }

    private Run withPlainParameters(Run run, int places, double trackingS) {
        OperatingParameters parameters = new OperatingParameters(
                Exclusion.constant(ArcAngle.ALPHA, oneOf(0.0, between(3, 20), between(3, 20))),
                ByLatitude.everywhere(MinElevation.constant(between(21, 30))),
                ByLatitude.everywhere(places),
                ByLatitude.everywhere(trackingS),
                new Interval(-90, 90),
                null,
                run.parameters().rules());
        return new Run(run.configuration(), run.limit(), run.frequencyMhz(), 2, run.emitters(), parameters, edition);
    }

    /** With a mask for each shell. */
    public Run largeDownlink(double trackingS) {
        Run run = downlink(walker(), trackingS);
        List<PfdMask> masks = List.of(roughMask(1), oneOf(roughMask(2), pfdMask(2)));
        Emitters byShell = new Emitters.Downlink(new MaskAssignment<>(
                IntStream.range(0, run.constellation().size())
                        .mapToObj(i -> masks.get(
                                run.constellation().satellite(i).plane().id() / 20))
                        .toList()));
        return withPlainParameters(
                new Run(run.configuration(), run.limit(), run.frequencyMhz(), 2, byShell, run.parameters(), edition),
                oneOf(1, 2, 3, 8, 40),
                trackingS);
    }

    /** A grid of stations that are near enough to share their satellites. */
    public Run denseUplink(Geometry geometry) {
        Constellation constellation = walker();
        MaskAssignment<EirpMask> masks = upTo(3) == 0
                ? assign(constellation, eirpMask(1), eirpMask(2))
                : new MaskAssignment<>(Collections.nCopies(constellation.size(), eirpMask(1)));
        double spacingDeg = between(0.5, 4);
        Map<Site, MaskAssignment<EirpMask>> sites = new LinkedHashMap<>();
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 6; column++) {
                sites.put(
                        new Site(
                                row + " " + column,
                                0.7 * geometry.latDeg() + row * spacingDeg,
                                geometry.lonDeg() + column * spacingDeg),
                        masks);
            }
        }
        return withPlainParameters(
                run(constellation, beamLimit(Direction.UP), new Emitters.SpecificStations(sites), 0),
                oneOf(1, 1, 2, 4),
                0);
    }

    /** By azimuth and elevation: a level top, on which satellites tie, then a cliff and a noisy floor. */
    public PfdMask roughMask(int id) {
        Axis angles =
                new Axis(IntStream.rangeClosed(-12, 12).mapToDouble(i -> 6 * i).toArray());
        double topDeg = between(30, 60);
        ByLatitude<Surface> tables = byLatitude(() -> new Surface(
                angles,
                IntStream.range(0, angles.size())
                        .mapToObj(b -> new Curve(
                                angles,
                                IntStream.range(0, angles.size())
                                        .mapToDouble(c -> Math.hypot(angles.point(b), angles.point(c)) < topDeg
                                                ? -140
                                                : between(-180, -170))
                                        .toArray()))
                        .toList()));
        return new PfdMask(id, 40, PfdMask.Form.AZIMUTH_ELEVATION, new Interval(-90, 90), () -> tables);
    }

    public Run interSatellite(Constellation constellation) {
        return run(
                constellation,
                beamLimit(Direction.IS),
                new Emitters.InterSatellite(assign(constellation, eirpMask(1), eirpMask(2))),
                0);
    }

    public Geometry geometry() {
        while (true) {
            double lonDeg = oneOf(0.0, 180.0, between(-180, 180));
            Geometry geometry = new Geometry(
                    oneOf(0.0, between(-81, 81), between(-81, 81), between(-81, 81)),
                    lonDeg,
                    lonDeg + oneOf(0.0, between(-80, 80), between(-80, 80)));
            if (geometry.gsoElevationDeg() > 0) {
                return geometry;
            }
        }
    }

    /** A satellite that a station at this latitude sees, in the frame of {@link Sight}. */
    public Vector visibleSatellite(double latDeg, double radiusKm) {
        double elevation = Math.asin(between(0, 1));
        Vector station = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        return station.plus(
                station.turnedTowards(direction(), PI / 2 - elevation).times(Earth.slantRangeKm(radiusKm, elevation)));
    }

    public Vector direction() {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private Limit beamLimit(Direction direction) {
        Victim beam = oneOf(
                new Victim.SatelliteBeam(4, -20),
                new Victim.SatelliteBeam(1.5, -20),
                new Victim.SatelliteBeam(1.55, -10));
        return new Limit(
                "test",
                direction,
                beam,
                40,
                List.of(new Limit.Point(-160, BigDecimal.valueOf(100))),
                LatitudeLimit.NONE);
    }

    private Run run(Constellation constellation, Limit limit, Emitters emitters, double trackingS) {
        Exclusion exclusion = new Exclusion(
                upTo(5) == 0 ? ArcAngle.X : ArcAngle.ALPHA,
                zone(),
                Map.of(constellation.planes().get(0).id(), zone()));
        OperatingParameters parameters = new OperatingParameters(
                exclusion,
                byLatitude(() -> oneOf(
                        MinElevation.constant(oneOf(0.0, between(0, 40))),
                        new MinElevation(points(4, 0, 360, () -> between(5, 45))))),
                byLatitude(() -> oneOf(0, 1, 1, 1, 2, 3, 8, 50)),
                ByLatitude.everywhere(trackingS),
                oneOf(new Interval(-90, 90), new Interval(between(-80, -10), between(10, 80))),
                emitters instanceof Emitters.TypicalStations
                        ? new OperatingParameters.Density(1e-6, oneOf(0.0, between(900, 2500), between(900, 2500)))
                        : null,
                edition == Edition.FOURTH && trackingS == 0 && upTo(3) > 0 ? rules() : LinkRules.NONE);
        return new Run(new Configuration(null, constellation), limit, 11_700.02, 2, emitters, parameters, edition);
    }

    private LinkRules rules() {
        return new LinkRules(
                oneOf(0.0, between(1, 30), between(1, 90)),
                oneOf(0.0, between(1, 60)),
                oneOf(LinkRules.UNLIMITED, 1, 2, 5));
    }

    private Curve zone() {
        return oneOf(
                Curve.constant(oneOf(0.0, 4.0, 18.0, 40.0)),
                Curve.of(points(3, -80, 80, () -> between(0, 19))),
                Curve.of(points(3, -80, 80, () -> between(0, 60))));
    }

    private <M extends Mask> MaskAssignment<M> assign(Constellation constellation, M usual, M other) {
        boolean mixed = random.nextBoolean();
        return new MaskAssignment<>(IntStream.range(0, constellation.size())
                .mapToObj(i -> i > 0 && mixed ? oneOf(usual, other, other, null) : usual)
                .toList());
    }

    /** Flat, smooth with a notch at the arc, or ragged with silent patches. */
    public PfdMask pfdMask(int id) {
        int kind = upTo(5);
        double notchDeg = between(2, 20);
        double span = oneOf(30.0, 100.0);
        ByLatitude<Surface> tables = byLatitude(() -> {
            SortedMap<Double, Double> rows = points(kind == 0 ? 1 : 14, -span, span, () -> 0.0);
            rows.put(0.0, 0.0);
            return new Surface(
                    Curve.of(rows).axis(),
                    rows.keySet().stream()
                            .map(b -> Curve.of(points(1 + upTo(6), -span, span, () -> switch (kind) {
                                case 0 -> -150.0;
                                case 1, 2, 3 -> -150 - 30 * max(0, 1 - abs(b) / notchDeg) + between(-1, 1);
                                default -> upTo(9) == 0 ? (kind == 4 ? -999 : -9999) : between(-185, -145);
                            })))
                            .toList());
        });
        return new PfdMask(
                id,
                oneOf(4.0, 40.0),
                oneOf(
                        PfdMask.Form.ALPHA,
                        PfdMask.Form.ALPHA,
                        PfdMask.Form.ALPHA,
                        PfdMask.Form.X,
                        PfdMask.Form.AZIMUTH_ELEVATION),
                new Interval(-90, 90),
                () -> tables);
    }

    private EirpMask stationMask(int id) {
        return edition == Edition.FOURTH && random.nextBoolean() ? pointingMask(id) : eirpMask(id);
    }

    public PointingMask pointingMask(int id) {
        Supplier<Pointings.Entry> entry = () -> new Pointings.Entry(
                between(-180, 360),
                oneOf(90.0, between(0, 90), between(0, 90), between(0, 90)),
                Curve.of(points(1 + upTo(3), -80, 80, () -> between(-35, -5))));
        return new PointingMask(
                id,
                oneOf(4.0, 40.0),
                points(
                        1 + upTo(2),
                        -60,
                        60,
                        () -> new Pointings(
                                Stream.generate(entry).limit(1 + upTo(40)).toList())));
    }

    /** Falling, or rising by tens of dB in places, or with parts so low that their power is rounded to zero. */
    private OffAxisMask eirpMask(int id) {
        int kind = upTo(5);
        SortedMap<Double, Curve> tables = new TreeMap<>();
        for (int i = upTo(2); i >= 0; i--) {
            double peakDb = between(0, 15);
            tables.put(
                    between(-60, 60),
                    switch (kind) {
                        case 0 -> new Curve(new Axis(0, 15, 60, 180), peakDb - 50, peakDb - 40, peakDb, peakDb + 5);
                        case 1 -> Curve.of(points(9, 0, 120, () -> between(-45, peakDb)));
                        case 2 -> Curve.of(points(9, 0, 120, () -> upTo(3) == 0 ? -9999 : between(-45, peakDb)));
                        case 3 ->
                            new Curve(
                                    new Axis(1, 7, 15, 25, 40),
                                    peakDb,
                                    peakDb - 20,
                                    peakDb - 20,
                                    peakDb - 35,
                                    peakDb - 40);
                        default ->
                            new Curve(
                                    new Axis(0, 2, 10, 48, 180),
                                    peakDb,
                                    peakDb - 12,
                                    peakDb - 28,
                                    peakDb - 45,
                                    peakDb - 46);
                    });
        }
        return new OffAxisMask(id, oneOf(4.0, 40.0), tables);
    }

    private <T> ByLatitude<T> byLatitude(Supplier<T> value) {
        return ByLatitude.nearest(points(1 + upTo(3), -80, 80, value));
    }

    private <T> SortedMap<Double, T> points(int count, double low, double high, Supplier<T> value) {
        SortedMap<Double, T> points = new TreeMap<>();
        IntStream.range(0, count).forEach(i -> points.put(between(low, high), value.get()));
        return points;
    }

    /** The seeds of a property test. {@code -Depfd.seeds=10} runs ten times as many, and 0.1 a tenth. */
    public static LongStream seeds(int count) {
        return LongStream.range(0, (long) Math.ceil(count * Double.parseDouble(System.getProperty("epfd.seeds", "1"))));
    }
}
