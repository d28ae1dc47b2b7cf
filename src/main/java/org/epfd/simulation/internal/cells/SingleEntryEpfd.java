package org.epfd.simulation.internal.cells;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;

import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.epfd.mask.Cursor;
import org.epfd.mask.PfdMask;

/** Steps 13 to 18 of S.1503-3 D5.1.4 for one satellite at one step, exactly. One instance serves one thread. */
public final class SingleEntryEpfd {
    /** Whether it may serve the station. */
    public boolean eligible;

    /** Whether it counts whether or not it serves. */
    public boolean nearBeam;

    /** Only if it is one or the other. */
    public double epfdDb;

    public final Sight sight;
    private final GsoStation station;
    private final EpfdMaps maps;
    private final Cursor cursor = new Cursor();

    public SingleEntryEpfd(GsoStation station, EpfdMaps maps) {
        this.station = station;
        this.maps = maps;
        sight = Sight.from(station.latDeg);
    }

    /** Returns itself. */
    public SingleEntryEpfd at(int satellite, long step) {
        EpfdMap map = maps.of(satellite);
        double timeS = (double) step * station.plan.stepSeconds();
        if (map.orbit.circular()) {
            sight.satellite(map.sheet.circularKm(
                    maps.firstTrack[satellite], maps.firstPhase[satellite] + map.sheet.phaseRate * timeS * (0.5 / PI)));
        } else {
            sight.satellite(maps.positionKm(satellite, timeS).turnedEast(-toRadians(station.geometry.lonDeg())));
        }
        eligible = false;
        nearBeam = false;
        if (sight.sinElevation() > 0
                && map.orbit.transmitsAt(
                        map.orbit.circular()
                                ? map.orbit.semiMajorKm()
                                : sight.satelliteKm().length())) {
            double gainDbi = station.antenna.gainDbi(station.pointing, sight);
            nearBeam = station.wholeZone ? !map.zone.outside(sight) : gainDbi > map.nearBeamGainDbi;
            eligible = station.minElevation.allows(sight) && map.zone.outside(sight);
            if (nearBeam || eligible) {
                PfdMask.Form form = map.mask.form();
                epfdDb = cursor.pfdDb(map.mask, sight, form.rowAngleDeg(sight), form.columnAngleDeg(sight))
                        + gainDbi
                        + map.offsetDb;
            }
        }
        return this;
    }

    /** As those of a {@link Cell}. */
    public int flags() {
        return (eligible ? Cell.MAY_SERVE | Cell.SURELY_SERVES : 0)
                | (nearBeam ? Cell.MAY_BE_NEAR | Cell.SURELY_NEAR : 0);
    }

    /** In W/m². */
    public double power() {
        return Decibels.toPower(epfdDb);
    }
}
