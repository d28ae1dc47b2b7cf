package org.epfd.worstcase;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.plan.Run;

/**
 * How far out the GSO satellite's beam is taken to point (S.1503-3 D3.2.2, Tables 8 and 9).
 *
 * @param edgeElevationDeg ε_EOC, the elevation at the edge of coverage
 */
record GsoCoverage(double beamwidthDeg, double edgeElevationDeg) {
    private static final Vector GSO_KM = new Vector(Earth.GSO_RADIUS_KM, 0, 0);

    static GsoCoverage of(Run run) {
        return new GsoCoverage(run.antenna().beamwidthDeg(), run.frequencyMhz() < 17_000 ? 10 : 20);
    }

    /** φ_BS, from the GSO satellite's nadir. */
    double widestBoresight() {
        return Earth.nadirAngle(Earth.GSO_RADIUS_KM, toRadians(edgeElevationDeg)) - toRadians(beamwidthDeg) / 2;
    }

    /** The beam centres of WCGA_UP_General (D3.2.3.3), over the field of view of a GSO satellite at longitude 0. */
    List<Geometry> testPoints(double stepDeg) {
        List<Geometry> points = new ArrayList<>(List.of(new Geometry(0, 0, 0)));
        double widest = widestBoresight();
        int rings = (int) (toDegrees(widest) / stepDeg);
        for (int ring = 1; ring <= rings; ring++) {
            double thetaStepDeg = stepDeg * rings / ring;
            for (int step = 0; step < max(16, (int) (360 / thetaStepDeg + 1e-9)); step++) {
                points.add(pointedAt(toRadians(thetaStepDeg * step), widest * ring / rings));
            }
        }
        return points;
    }

    /** The geometry of S.1503-1, which has no search: the beam as far north as it may point, from 50° east. */
    Geometry fixedBeam() {
        return pointedAt(Math.PI / 2, widestBoresight()).shiftedEast(50);
    }

    /** χ, at the Earth's centre. */
    static double centralAngle(double phi) {
        return Earth.centralAngleOffNadir(Earth.GSO_RADIUS_KM, phi);
    }

    /** A beam at φ from nadir, and θ from east through north, of a GSO satellite at longitude 0. */
    static Geometry pointedAt(double theta, double phi) {
        Vector ground = GSO_KM.turnedTowards(new Vector(0, cos(theta), sin(theta)), centralAngle(phi));
        return new Geometry(ground.latDeg(), ground.lonDeg(), 0);
    }
}
