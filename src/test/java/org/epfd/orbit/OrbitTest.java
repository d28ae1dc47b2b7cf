package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.FramesFactory;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;

/** The orbit tests of S.1503-3 Part E1. */
class OrbitTest {
    private static final AbsoluteDate EPOCH = AbsoluteDate.ARBITRARY_EPOCH;
    private static final OrbitModel MODEL = new OrbitModel(0, 86_400, false);

    private static Motion.Track track(Orbit orbit, double nodeDeg, double phaseDeg, Plane.StationKeeping keeping) {
        Plane plane = new Plane(1, orbit, nodeDeg, keeping);
        return MODEL.motionOf(plane).track(new Satellite(plane, 1, phaseDeg));
    }

    private static KeplerianOrbit orekit(Orbit orbit, double nodeDeg, double phaseDeg) {
        return new KeplerianOrbit(
                orbit.semiMajorKm() * 1e3,
                orbit.eccentricity(),
                toRadians(orbit.inclinationDeg()),
                toRadians(orbit.perigeeArgumentDeg()),
                toRadians(nodeDeg),
                toRadians(phaseDeg - orbit.perigeeArgumentDeg()),
                PositionAngleType.TRUE,
                FramesFactory.getGCRF(),
                EPOCH,
                Earth.MU_KM3_S2 * 1e9);
    }

    private static Vector km(Vector3D metres) {
        return new Vector(metres.getX(), metres.getY(), metres.getZ()).times(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "7578.145, 0, 87.9, 0",
        "26561.8, 0.7216, 63.4, -90",
        "42164, 0.25, 116.6, 90",
        "7000, 0, 148, 0",
        "150000, 0.95, 30, 90"
    })
    void thePointMassModelAgreesWithOrekitToAMetre(
            double semiMajorKm, double eccentricity, double inclinationDeg, double perigeeDeg) {
        Orbit orbit = new Orbit(semiMajorKm, eccentricity, inclinationDeg, perigeeDeg, 0);
        Motion.Track track = track(orbit, 200, 67.2, new Plane.StationKeeping(86_164, 0, 0.0));
        KeplerianPropagator propagator = new KeplerianPropagator(orekit(orbit, 200, 67.2));
        for (double timeS = 0; timeS < 3e6; timeS += 7919) {
            Vector expected = km(propagator.propagate(EPOCH.shiftedBy(timeS)).getPosition())
                    .turnedEast(-Earth.ROTATION_RAD_S * timeS);
            assertThat(track.positionKm(timeS).minus(expected).length()).isLessThan(1e-3);
        }
    }

    /** Orekit integrates the J2 force itself. Its elements are osculating and ours mean, which leaves a fraction of a percent. */
    @Test
    void theSecularRatesAgreeWithOrekitsIntegration() {
        Orbit orbit = new Orbit(12_000, 0.3, 40, 90, 0);
        NumericalPropagator propagator = new NumericalPropagator(
                new org.hipparchus.ode.nonstiff.DormandPrince853Integrator(1, 600, 1e-6, 1e-10));
        propagator.addForceModel(new org.orekit.forces.gravity.J2OnlyPerturbation(
                Earth.MU_KM3_S2 * 1e9, Earth.RADIUS_KM * 1e3, Earth.J2, FramesFactory.getGCRF()));
        propagator.setInitialState(new org.orekit.propagation.SpacecraftState(orekit(orbit, 90, 45)));
        double timeS = 40 * 86_400;
        KeplerianOrbit end =
                new KeplerianOrbit(propagator.propagate(EPOCH.shiftedBy(timeS)).getOrbit());
        assertThat(orbit.nodeRate() * timeS)
                .isCloseTo(end.getRightAscensionOfAscendingNode() - PI / 2, withinPercentage(0.5));
        assertThat(orbit.perigeeRate() * timeS)
                .isCloseTo(Angles.positive(end.getPerigeeArgument() - PI / 2), withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"0, 53, 0, 30", "0.7, 63.4, -90, 41", "0.3, 116.6, 90, -20"})
    void theSearchesSatelliteHasOrekitsVelocity(
            double eccentricity, double inclinationDeg, double perigeeDeg, double latDeg) {
        Orbit orbit = new Orbit(26_000, eccentricity, inclinationDeg, perigeeDeg, 0);
        KeplerianOrbit expected =
                orekit(orbit, 0, toDegrees(Math.asin(sin(toRadians(latDeg)) / sin(toRadians(inclinationDeg)))));
        double turn = -toRadians(km(expected.getPosition()).lonDeg());
        Orbit.State state = orbit.northboundAt(latDeg);
        assertThat(state.positionKm()
                        .minus(km(expected.getPosition()).turnedEast(turn))
                        .length())
                .isLessThan(1e-6);
        assertThat(state.velocityKmS()
                        .minus(km(expected.getPVCoordinates().getVelocity()).turnedEast(turn))
                        .length())
                .isLessThan(1e-9);
        assertThat(orbit.radiusAtKm(latDeg)).isCloseTo(state.positionKm().length(), within(1e-6));
    }

    /** Notice 926500001 makes twelve orbits in 23 h 45 min 23 s, and so misses by under a second of flight. */
    @Test
    void aRepeatingTrackClosesUnderJ2() {
        Motion.Track track = track(
                new Orbit(Earth.RADIUS_KM + 1628.71, 0, 53, 0, 0), 36, 10, new Plane.StationKeeping(85_523, 0, null));
        assertThat(track.positionKm(85_523).minus(track.positionKm(0)).length()).isLessThan(7);
    }

    private static double nodeAfterADayDeg(double inclinationDeg, Plane.StationKeeping keeping, OrbitModel model) {
        Motion motion = model.motionOf(new Plane(1, new Orbit(8000, 0, inclinationDeg, 0, 0), 0, keeping));
        return toDegrees(motion.node() + (motion.nodeRate() + Earth.ROTATION_RAD_S) * 86_400);
    }

    /** A known fault: the filed rate was taken as degrees a second. */
    @Test
    void filedPrecessionIsInDegreesADay() {
        Plane.StationKeeping keeping = new Plane.StationKeeping(86_164, 0, 3.45);
        OrbitModel physical = new OrbitModel(0, 86_400, true);
        assertThat(nodeAfterADayDeg(53, keeping, MODEL)).isCloseTo(3.45, within(1e-9));
        assertThat(nodeAfterADayDeg(53, keeping, physical)).isCloseTo(-3.45, within(1e-9));
        assertThat(nodeAfterADayDeg(98, keeping, physical)).isCloseTo(3.45, within(1e-9));
    }

    @Test
    void stationKeepingSweepsTheNodeAcrossItsRange() {
        Plane.StationKeeping keeping = new Plane.StationKeeping(86_164, 0.5, 0.0);
        assertThat(toDegrees(MODEL.motionOf(new Plane(1, new Orbit(8000, 0, 53, 0, 0), 0, keeping))
                        .node()))
                .isCloseTo(-0.5, within(1e-9));
        assertThat(nodeAfterADayDeg(53, keeping, MODEL)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void artificialPrecessionMovesInclinedPlanesOnly() {
        OrbitModel artificial = new OrbitModel(-1.0 / 86_400, 86_400, false);
        assertThat(nodeAfterADayDeg(53, null, artificial) - nodeAfterADayDeg(53, null, MODEL))
                .isCloseTo(-1, within(1e-9));
        assertThat(nodeAfterADayDeg(0, new Plane.StationKeeping(86_164, 5, 3.0), artificial))
                .isEqualTo(nodeAfterADayDeg(0, null, MODEL));
    }
}
