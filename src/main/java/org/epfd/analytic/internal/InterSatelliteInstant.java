package org.epfd.analytic.internal;

import static java.lang.Math.toDegrees;

import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.OffAxisMask;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;

/** epfd between satellites (D5.3.5). */
final class InterSatelliteInstant extends Instant {
    private final OffAxisMask[] masks;

    /** Takes e.i.r.p. plus gain to the limit's bandwidth and the victim's peak gain. */
    private final double[] offsetsDb;

    private final Antenna antenna;
    private final Vector gsoKm;
    private final Vector boresight;

    InterSatelliteInstant(Shell shell, Run run, MaskAssignment<OffAxisMask> assigned, Geometry geometry) {
        super(shell);
        antenna = run.antenna();
        masks = shell.members.stream().map(one -> assigned.of(one.index())).toArray(OffAxisMask[]::new);
        offsetsDb = shell.members.stream()
                .mapToDouble(
                        one -> assigned.of(one.index()).scalingDb(run.limit().bandwidthKhz()) - antenna.peakDbi())
                .toArray();
        gsoKm = geometry.gsoKm();
        boresight = geometry.groundKm().minus(gsoKm).unit();
    }

    /** The GSO satellite sees most of any shell, so there is little to leave out. */
    @Override
    void narrow(Turn turn, double reachKm) {}

    @Override
    double power(Turn turn) {
        missKm2 = Double.POSITIVE_INFINITY;
        double power = 0;
        for (int i = 0; i < masks.length; i++) {
            Vector positionKm = shell.positionKm(i, turn);
            Vector line = positionKm.minus(gsoKm);
            double rangeKm = line.length();
            double radiusKm = positionKm.length();
            if (rangeKm < Earth.horizonKm(Earth.GSO_RADIUS_KM) + Earth.horizonKm(radiusKm)
                    && shell.transmits(i, positionKm)) {
                noteMiss(line, boresight);
                double offNadirDeg = toDegrees(Angles.acos(line.dot(positionKm) / (rangeKm * radiusKm)));
                double eirpDb =
                        masks[i].tables().atSine(positionKm.z() / radiusKm).at(offNadirDeg);
                power +=
                        Decibels.toPower(eirpDb + antenna.gainDbiAtCosine(line.dot(boresight) / rangeKm) + offsetsDb[i])
                                / Earth.spreadingM2(rangeKm);
            }
        }
        return power;
    }
}
