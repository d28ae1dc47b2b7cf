package org.epfd.simulation;

import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import java.util.List;
import java.util.function.LongConsumer;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Passes;
import org.epfd.orbit.Region;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;

/** epfd between satellites (S.1503-3 D5.3). Every satellite that the GSO satellite sees counts, so none is skipped. */
final class InterSatellite implements Simulation {
    private static final double GSO_HORIZON_KM = Earth.horizonKm(Earth.GSO_RADIUS_KM);

    private final MaskAssignment<EirpMask> masks;
    private final double bandwidthKhz;
    private final int satellites;
    private final Antenna antenna;
    private final Vector boresight;
    private final Ephemeris ephemeris;
    private final Region region;

    InterSatellite(Run run, MaskAssignment<EirpMask> masks, TimePlan plan, Geometry geometry) {
        this.masks = masks;
        bandwidthKhz = run.limit().bandwidthKhz();
        satellites = run.constellation().size();
        antenna = run.antenna();
        Geometry own = geometry.shiftedEast(-geometry.gsoLonDeg());
        boresight = own.groundKm().minus(own.gsoKm()).unit();
        ephemeris = new Ephemeris(run.constellation(), masks::has, plan.orbitModel(), plan.stepSeconds());
        region = ephemeris.region(geometry.gsoLonDeg(), orbit -> List.of(Cap.EVERYWHERE));
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Passes passes = new Passes(ephemeris);
        return BlockSums.simulate(
                passes,
                range,
                progress,
                sums -> passes.visit(region, (satellite, from, to) -> {
                    EirpMask mask = masks.of(satellite);
                    double offsetDb = mask.scalingDb(bandwidthKhz) - antenna.peakDbi();
                    for (int k = from; k < to; k++) {
                        sums[k] += epfd(passes.x[k], passes.y[k], passes.z[k], mask, offsetDb);
                    }
                }));
    }

    /** Steps 11 to 17, with the GSO satellite on the x axis. */
    private double epfd(double x, double y, double z, EirpMask mask, double offsetDb) {
        double dx = x - Earth.GSO_RADIUS_KM;
        double offAxisKm = sqrt(y * y + z * z);
        double rangeKm = sqrt(dx * dx + offAxisKm * offAxisKm);
        double radiusKm = sqrt(x * x + offAxisKm * offAxisKm);
        if (rangeKm >= GSO_HORIZON_KM + Earth.horizonKm(radiusKm)) {
            return 0;
        }
        double fromNadir = Angles.atan2(Earth.GSO_RADIUS_KM * offAxisKm, radiusKm * radiusKm - Earth.GSO_RADIUS_KM * x);
        double offBeam = Angles.acos((dx * boresight.x() + y * boresight.y() + z * boresight.z()) / rangeKm);
        double eirpDb = mask.tables().atSine(z / radiusKm).at(toDegrees(fromNadir));
        return Decibels.toPower(eirpDb + antenna.gainDbi(toDegrees(offBeam)) + offsetDb) / Earth.spreadingM2(rangeKm);
    }

    @Override
    public double nanosPerStep() {
        return 50 + 50.0 * satellites;
    }
}
