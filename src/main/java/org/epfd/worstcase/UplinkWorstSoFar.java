package org.epfd.worstcase;

import java.util.Optional;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.mask.EirpMask;
import org.epfd.plan.Run;
import org.jspecify.annotations.Nullable;

/** The highest estimate so far of an uplink search. Of equal ones the first found wins. */
final class UplinkWorstSoFar {
    private final Run run;
    private final double stationsDb;
    private double highestDb = Double.NEGATIVE_INFINITY;
    private @Nullable WorstCase worst;

    UplinkWorstSoFar(Run run) {
        this.run = run;
        OperatingParameters.Density density = run.parameters().density();
        stationsDb = density == null ? 0 : Decibels.of(density.stationsPerSite());
    }

    /** From a mask's level to the e.i.r.p. of one site, with all the stations that it stands for. */
    double siteDb(EirpMask mask) {
        return mask.scalingDb(run.limit().bandwidthKhz()) + stationsDb;
    }

    double highestDb() {
        return highestDb;
    }

    /** @param aggregateDb what the estimate adds to the site's e.i.r.p. */
    void offer(Geometry geometry, double eirpDb, double aggregateDb) {
        if (eirpDb + aggregateDb > highestDb + 1e-9) {
            highestDb = eirpDb + aggregateDb;
            worst = WorstCase.of(run, geometry, eirpDb - spreadingDb(geometry), null);
        }
    }

    Optional<WorstCase> worst() {
        return Optional.ofNullable(worst);
    }

    static double spreadingDb(Geometry geometry) {
        return Decibels.of(
                Earth.spreadingM2(geometry.gsoKm().minus(geometry.groundKm()).length()));
    }
}
