package org.epfd.simulation;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Orbit;
import org.epfd.plan.Source;

/**
 * Satellites that share an orbit, a mask and an exclusion zone, as one GSO earth station sees them. What one of them can
 * contribute depends only on its direction, so the layer keeps a map of the sky with an upper bound in each cell.
 */
final class Layer {
    /** The bound of a cell in which no satellite can count. */
    static final float NEVER = -Float.MAX_VALUE;
    /** The bound of a cell in which a satellite may pass the gain test, and so must be looked at. */
    static final float NEAR_BEAM = Float.MAX_VALUE;

    final PfdMask mask;
    /** Takes pfd plus gain to epfd in the limit's bandwidth. */
    final double offsetDb;

    final double nearBeamGainDbi;
    final ZoneTest zone;

    private final Orbit orbit;
    private final Downlink link;
    private final double zoneDeg;
    private final int side;
    /** A stereographic grid, filled on demand; zero is unknown. Threads may race, but only to write the same value. */
    private final float[] bounds;

    Layer(Source<PfdMask> source, Downlink link, int side) {
        this.link = link;
        this.side = side;
        orbit = source.orbit();
        mask = source.mask();
        offsetDb = mask.scalingDb(link.run.limit().bandwidthKhz()) - link.antenna.peakDbi();
        zoneDeg = source.zoneDeg().at(link.latDeg);
        zone = new ZoneTest(link.run.parameters().exclusion().angle(), zoneDeg, link.latDeg);
        nearBeamGainDbi = link.antenna.nearBeamGainDbi(zoneDeg);
        bounds = new float[side * side];
    }

    /**
     * No satellite in this direction gives a higher epfd. The arguments are the east and north parts of the unit
     * direction over one plus its upward part.
     */
    float boundDb(double east, double north) {
        double half = side * 0.5;
        int column = min(side - 1, (int) (east * half + half));
        int row = min(side - 1, (int) (north * half + half));
        float bound = bounds[row * side + column];
        if (bound == 0) {
            bound = cellBoundDb((column + 0.5) / half - 1, (row + 0.5) / half - 1);
            bounds[row * side + column] = bound;
        }
        return bound;
    }

    private float cellBoundDb(double east, double north) {
        // A step of s in the projection, at ρ from its centre, turns the direction by 2s / (1 + ρ²).
        double reach = sqrt(2) / side + 1e-9;
        double rho = sqrt(east * east + north * north);
        double turn = 2 * reach / (1 + pow(max(0, min(rho, 1) - reach), 2));
        // A centre below the horizon is moved onto it, which takes it no further from any visible point of the cell.
        double scale = 2 / (rho > 1 ? 2 * rho : 1 + rho * rho);
        Vector zenith = link.stationKm.unit();
        Vector direction = zenith.times(rho > 1 ? 0 : scale - 1)
                .plus(new Vector(0, east * scale, 0))
                .plus(new Vector(-zenith.z(), 0, zenith.x()).times(north * scale));
        Sight centre = Sight.from(link.latDeg);
        Patch patch = place(centre, direction, turn);
        double gainDbi = link.antenna.highestGainDbi(link.pointing, direction, turn);
        if (gainDbi > nearBeamGainDbi) {
            return NEAR_BEAM;
        }
        Interval offArcDeg =
                patch.arcAngleDeg(link.run.parameters().exclusion().angle()).magnitude();
        if (patch.highestElevationDeg() < link.minElevation.lowestDeg() || offArcDeg.high() < zoneDeg) {
            return NEVER;
        }
        float bound = Math.nextUp((float) (mask.highestPfdDb(patch) + gainDbi + offsetDb));
        boolean clear = offArcDeg.low() >= zoneDeg
                && centre.elevationDeg() - toDegrees(turn) >= link.minElevation.atDeg(centre.azimuthDeg());
        return looksEligible(bound) == clear ? bound : Math.nextUp(bound);
    }

    /**
     * Whether the cell seems clear of the zone and high enough. The bound's last bit says so, which saves a second map.
     * It only orders the work.
     */
    static boolean looksEligible(float bound) {
        return (Float.floatToRawIntBits(bound) & 1) == 0;
    }

    /** Puts the satellite midway among the places it can have in the cell. */
    private Patch place(Sight centre, Vector direction, double turn) {
        double elevation = PI / 2 - link.stationKm.angleTo(direction);
        double farKm = Earth.slantRangeKm(orbit.apogeeRadiusKm(), max(0, elevation - turn));
        double nearKm = Earth.slantRangeKm(
                min(orbit.lowestActiveRadiusKm(), orbit.apogeeRadiusKm()), min(PI / 2, elevation + turn));
        Vector satellite = link.stationKm.plus(direction.times((nearKm + farKm) / 2));
        centre.satellite(satellite);
        double spread = ((farKm - nearKm) / 2 + farKm * turn) / satellite.length();
        return new Patch(centre, turn, 0, spread < 1 ? Angles.asin(spread) : PI);
    }
}
