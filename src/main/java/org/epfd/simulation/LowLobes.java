package org.epfd.simulation;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Vector;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Orbit;

/**
 * Where under the minimum elevation a satellite may still pass the gain test of S.1503-3 D5.1.4, step 18. A small dish
 * has such lobes far from its main beam, and the low sky holds most of the satellites in view, so they are fenced sector
 * by sector.
 */
final class LowLobes {
    private static final int SECTOR_DEG = 20;
    private static final double CELL_DEG = 1;

    private record Box(Interval azimuthDeg, Interval elevationDeg) {
        Box with(Box other) {
            return new Box(azimuthDeg.with(other.azimuthDeg), elevationDeg.with(other.elevationDeg));
        }
    }

    private final Vector zenith;
    private final List<Box> boxes = new ArrayList<>();

    /** @param gainDbi the lowest gain that passes the test */
    LowLobes(Vector stationKm, Antenna antenna, Pointing pointing, double gainDbi, double lowestDeg) {
        zenith = stationKm.unit();
        // No point of a cell is further from its centre than half a side along each axis.
        double turn = toRadians(CELL_DEG);
        for (int sector = 0; sector < 360; sector += SECTOR_DEG) {
            List<Box> cells = new ArrayList<>();
            for (double azimuth = sector + CELL_DEG / 2; azimuth < sector + SECTOR_DEG; azimuth += CELL_DEG) {
                for (double elevation = CELL_DEG / 2; elevation < lowestDeg + CELL_DEG / 2; elevation += CELL_DEG) {
                    if (antenna.highestGainDbi(pointing, towards(azimuth, toRadians(90 - elevation)), turn) > gainDbi) {
                        cells.add(new Box(
                                Interval.around(azimuth, CELL_DEG / 2), Interval.around(elevation, CELL_DEG / 2)));
                    }
                }
            }
            cells.stream().reduce(Box::with).ifPresent(boxes::add);
        }
    }

    /** Together they hold every such satellite of an orbit. */
    Stream<Cap> caps(Orbit orbit) {
        return boxes.stream().map(box -> {
            double lowestKm = min(orbit.lowestActiveRadiusKm(), orbit.apogeeRadiusKm());
            double near = Earth.centralAngle(lowestKm, toRadians(box.elevationDeg.high()));
            double far = Earth.centralAngle(orbit.apogeeRadiusKm(), toRadians(box.elevationDeg.low()));
            double side = box.azimuthDeg.low();
            Vector centre = towards((side + box.azimuthDeg.high()) / 2, (near + far) / 2);
            // On the shell the box is a piece of a ring, whose corners are furthest from its middle.
            return new Cap(centre, max(centre.angleTo(towards(side, near)), centre.angleTo(towards(side, far))));
        });
    }

    private Vector towards(double azimuthDeg, double fromZenith) {
        double north = cos(toRadians(azimuthDeg));
        Vector level = new Vector(-zenith.z() * north, sin(toRadians(azimuthDeg)), zenith.x() * north);
        return zenith.times(cos(fromZenith)).plus(level.times(sin(fromZenith)));
    }
}
