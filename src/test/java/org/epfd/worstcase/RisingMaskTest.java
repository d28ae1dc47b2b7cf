package org.epfd.worstcase;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epfd.Samples;
import org.epfd.filing.Configuration;
import org.epfd.filing.Exclusion;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.filing.OperatingParameters;
import org.epfd.filing.Site;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.limits.Limit;
import org.epfd.mask.Axis;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Edition;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Source;
import org.epfd.plan.TimePlan;
import org.epfd.worstcase.internal.SingleEntry;
import org.epfd.worstcase.internal.TrackTurn;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a lobe 40 dB over the rest of the mask, a search finds what trying every place finds, and the run reaches it. */
class RisingMaskTest {
    private static final TimePlan PLAN = new TimePlan(10, 9000, 1, 0, false);
    private static final Orbit ORBIT = new Orbit(20_270.4, 0, 55, 0, 0);
    private static final int SATELLITES = 3;

    private static OffAxisMask mask(double lobeDeg) {
        return new OffAxisMask(
                1,
                40,
                new TreeMap<>(Map.of(
                        0.0,
                        new Curve(
                                new Axis(0, 3, lobeDeg - 12, lobeDeg - 2, lobeDeg + 2, lobeDeg + 4),
                                0,
                                -30,
                                -30,
                                10,
                                10,
                                -30))));
    }

    private static Run run(String table, Emitters emitters, boolean repeating, Edition edition) {
        Constellation constellation = new Constellation(IntStream.range(0, SATELLITES)
                .mapToObj(i -> new Satellite(
                        new Plane(i, ORBIT, 50 + 100 * i, repeating ? new Plane.StationKeeping(86_164, 0, 0.0) : null),
                        1,
                        70 * i))
                .toList());
        OperatingParameters parameters = new OperatingParameters(
                Exclusion.constant(ArcAngle.ALPHA, 5),
                ByLatitude.everywhere(MinElevation.constant(20)),
                ByLatitude.everywhere(SATELLITES), // Edition 3 tracks the nearest first, whatever the mask.
                ByLatitude.everywhere(0.0),
                new Interval(20, 24),
                emitters instanceof Emitters.TypicalStations ? new OperatingParameters.Density(1, 0) : null,
                LinkRules.NONE);
        Limit limit = Samples.limit(table, null);
        return new Run(new Configuration(null, constellation), limit, 6000.02, 2, emitters, parameters, edition);
    }

    private static <M extends Mask> MaskAssignment<M> everySatellite(M mask) {
        return new MaskAssignment<>(Collections.nCopies(SATELLITES, mask));
    }

    /** The highest single entry at any of the geometries, with a satellite anywhere on a grid over its shell. */
    private static double plainDb(Run run, Mask mask, List<Geometry> geometries) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Geometry geometry : geometries) {
            SingleEntry entry = new SingleEntry(run, new Source<>(ORBIT, mask, run.zoneOf(0)), geometry);
            for (int lat = -54; lat <= 54; lat += 2) {
                for (int lon = -180; lon < 180; lon += 2) {
                    highest = max(highest, entry.epfdDb(Vector.spherical(ORBIT.semiMajorKm(), lat, lon)));
                }
            }
        }
        return highest;
    }

    private static double peakDb(Run run, Geometry geometry) {
        return Samples.simulate(run, PLAN, geometry).highestDb() + 0.05;
    }

    /** One day leaves most longitudes unvisited, so unless the station is fixed the run is turned to the track. */
    private static void assertReached(Run run, WorstCase worst) {
        Geometry at = run.emitters() instanceof Emitters.SpecificStations
                ? worst.geometry()
                : TrackTurn.of(run, PLAN, worst.geometry()).orElse(worst.geometry());
        assertThat(peakDb(run, at)).isGreaterThan(worst.epfdDb() - 0.5);
    }

    @ParameterizedTest
    @CsvSource({"40, false, THIRD", "125, true, THIRD", "125, true, FOURTH"})
    void typicalStations(double lobeDeg, boolean repeating, Edition edition) {
        EirpMask mask = mask(lobeDeg);
        Run run = run("22-2", new Emitters.TypicalStations(everySatellite(mask)), repeating, edition);
        WorstCase worst = Samples.worstCase(run, PLAN);
        List<Geometry> points = GsoCoverage.of(run).testPoints(0.5).stream()
                .filter(point -> run.parameters().serves(point.latDeg()))
                .toList();
        assertThat(worst.epfdDb())
                .isCloseTo(plainDb(run, mask, points), within(0.7))
                .isGreaterThan(-165);
        assertReached(run, worst);
    }

    /** From 65° the whole arc is under 17°. The flown search leaves out the spreading loss, which spans 1.3 dB. */
    @ParameterizedTest
    @CsvSource({"10, 40, false", "10, 130, true", "65, 80, false", "65, 80, true"})
    void specificStations(double latDeg, double lobeDeg, boolean repeating) {
        EirpMask mask = mask(lobeDeg);
        Run run = run(
                "22-2",
                new Emitters.SpecificStations(Map.of(new Site("gateway", latDeg, 30), everySatellite(mask))),
                repeating,
                Edition.THIRD);
        WorstCase worst = Samples.worstCase(run, PLAN);
        List<Geometry> arc = IntStream.rangeClosed(-20, 20)
                .mapToObj(i -> new Geometry(latDeg, 30, 30 + UplinkSearch.widestArcDeg(latDeg) * i / 20))
                .toList();
        assertThat(worst.epfdDb()).isCloseTo(plainDb(run, mask, arc), within(repeating ? 1.3 : 0.1));
        assertReached(run, worst);
    }

    /** The method's own two geometries are at 18° and 166° from the satellite's nadir. */
    @ParameterizedTest
    @CsvSource({"60", "120", "178"})
    void betweenSatellites(double lobeDeg) {
        OffAxisMask mask = mask(lobeDeg);
        Run run = run("22-3", new Emitters.InterSatellite(everySatellite(mask)), false, Edition.THIRD);
        WorstCase worst = Samples.worstCase(run, PLAN);
        double widest = GsoCoverage.of(run).widestBoresight();
        List<Geometry> beams = IntStream.rangeClosed(0, 12)
                .mapToObj(i -> GsoCoverage.pointedAt(0, widest * i / 12))
                .toList();
        assertThat(worst.epfdDb() - plainDb(run, mask, beams)).isBetween(-0.1, 0.6);
        assertReached(run, worst);
    }
}
