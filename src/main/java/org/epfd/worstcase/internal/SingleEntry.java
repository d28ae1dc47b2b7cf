package org.epfd.worstcase.internal;

import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.epfd.antenna.Antenna;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Source;

/** The epfd that one satellite causes at one geometry, wherever it is. On the uplink the station is at the beam centre. */
public final class SingleEntry {
    static final double NONE = Double.NEGATIVE_INFINITY;

    private final Run run;
    private final Source<? extends Mask> source;
    private final Geometry geometry;
    private final Antenna antenna;
    private final Sight sight;
    private final Vector towardsGso;

    public SingleEntry(Run run, Source<? extends Mask> source, Geometry geometry) {
        this.run = run;
        this.source = source;
        this.geometry = geometry;
        antenna = run.antenna();
        sight = Sight.from(geometry.latDeg());
        towardsGso = geometry.towardsGso();
    }

    /** {@link #NONE} where the satellite would not count. */
    public double epfdDb(Vector satelliteKm) {
        if (!source.orbit().transmitsAt(satelliteKm.length())) {
            return NONE;
        }
        return switch (run.direction()) {
            case DOWN -> inView(satelliteKm) ? down((PfdMask) source.mask()) : NONE;
            case UP -> inView(satelliteKm) && trackable() ? up((EirpMask) source.mask()) : NONE;
            case IS ->
                satelliteKm.minus(geometry.gsoKm()).length()
                                < Earth.horizonKm(Earth.GSO_RADIUS_KM) + Earth.horizonKm(satelliteKm.length())
                        ? betweenSatellites(satelliteKm)
                        : NONE;
        };
    }

    /** Whether or not the Earth is in the way, since the method's own geometries lie on the limb. */
    public double betweenSatellites(Vector satelliteKm) {
        Vector line = satelliteKm.minus(geometry.gsoKm());
        double eirpDb = ((OffAxisMask) source.mask())
                .tables()
                .at(satelliteKm.latDeg())
                .at(toDegrees(line.angleTo(satelliteKm)));
        double gainDbi =
                antenna.gainDbi(toDegrees(line.angleTo(geometry.groundKm().minus(geometry.gsoKm()))));
        return eirpDb + scalingDb() + gainDbi - antenna.peakDbi() - Decibels.of(Earth.spreadingM2(line.length()));
    }

    private boolean inView(Vector satelliteKm) {
        sight.satellite(satelliteKm.turnedEast(-toRadians(geometry.lonDeg())));
        return sight.sinElevation() > 0;
    }

    private boolean trackable() {
        OperatingParameters parameters = run.parameters();
        return parameters.minElevation().atSine(sight.sinStationLatitude()).allows(sight)
                && abs(sight.arcAngleDeg(parameters.exclusion().angle())) >= zoneDeg();
    }

    private double down(PfdMask mask) {
        double gainDbi = antenna.gainDbi(Pointing.of(sight.stationKm(), towardsGso), sight);
        boolean anyway = run.edition().has(Edition.Feature.WHOLE_ZONE)
                ? abs(sight.arcAngleDeg(run.parameters().exclusion().angle())) < zoneDeg()
                : gainDbi > antenna.nearBeamGainDbi(zoneDeg());
        return trackable() || anyway ? mask.pfdDb(sight) + scalingDb() + gainDbi - antenna.peakDbi() : NONE;
    }

    private double up(EirpMask mask) {
        double offAxisDeg = toDegrees(sight.direction().angleTo(towardsGso));
        return mask.eirpDb(sight, offAxisDeg, Angles.wrapDeg(geometry.gsoLonDeg() - geometry.lonDeg()))
                + scalingDb()
                - Decibels.of(Earth.spreadingM2(
                        geometry.gsoKm().minus(geometry.groundKm()).length()));
    }

    private double zoneDeg() {
        return source.zoneDeg().at(geometry.latDeg());
    }

    private double scalingDb() {
        return source.mask().scalingDb(run.limit().bandwidthKhz());
    }
}
