package org.epfd.simulation;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Cursor;
import org.epfd.mask.PfdMask;

/** Steps 13 to 18 of S.1503-3 D5.1.4 for one satellite at one step, exactly. One instance serves one thread. */
final class Look {
    /** Whether it may serve the station. */
    boolean eligible;

    /** Whether it counts whether or not it serves. */
    boolean nearBeam;

    /** Only if it is one or the other. */
    double epfdDb;

    final Sight sight;
    private final Downlink link;
    private final Layers layers;
    private final double cosLon;
    private final double sinLon;
    private final Cursor cursor = new Cursor();

    Look(Downlink link, Layers layers) {
        this.link = link;
        this.layers = layers;
        sight = Sight.from(link.latDeg);
        cosLon = cos(toRadians(link.geometry.lonDeg()));
        sinLon = sin(toRadians(link.geometry.lonDeg()));
    }

    /** Returns itself. */
    Look at(int satellite, long step) {
        Layer layer = layers.of(satellite);
        Vector position = layers.positionKm(satellite, (double) step * link.plan.stepSeconds());
        sight.satellite(
                position.x() * cosLon + position.y() * sinLon,
                position.y() * cosLon - position.x() * sinLon,
                position.z());
        eligible = false;
        nearBeam = false;
        if (sight.sinElevation() > 0 && layer.orbit.transmitsAt(position.length())) {
            double gainDbi = link.antenna.gainDbi(link.pointing, sight);
            nearBeam = link.wholeZone ? !layer.zone.outside(sight) : gainDbi > layer.nearBeamGainDbi;
            eligible = link.minElevation.allows(sight) && layer.zone.outside(sight);
            if (nearBeam || eligible) {
                PfdMask.Form form = layer.mask.form();
                epfdDb = cursor.pfdDb(layer.mask, sight, form.rowAngleDeg(sight), form.columnAngleDeg(sight))
                        + gainDbi
                        + layer.offsetDb;
            }
        }
        return this;
    }

    /** As those of a {@link Cell}. */
    int flags() {
        return (eligible ? Cell.MAY_SERVE | Cell.SURELY_SERVES : 0)
                | (nearBeam ? Cell.MAY_BE_NEAR | Cell.SURELY_NEAR : 0);
    }

    /** In W/m². */
    double power() {
        return Decibels.toPower(epfdDb);
    }
}
