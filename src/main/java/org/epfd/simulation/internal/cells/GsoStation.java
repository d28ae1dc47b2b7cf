package org.epfd.simulation.internal.cells;

import static java.lang.Math.min;

import org.epfd.antenna.Antenna;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.plan.Windows;

/** The GSO earth station of a downlink run, and the rules and steps that hold there. Vectors are in the frame of {@link Sight}. */
public final class GsoStation {
    public final Run run;
    public final double latDeg;
    public final Vector stationKm;
    public final Antenna antenna;
    public final Pointing pointing;
    public final MinElevation minElevation;
    public final int coFrequency;

    /** Edition 2 has no gain test: what counts without serving, "near the beam" below, is all that is in the exclusion zone. */
    public final boolean wholeZone;

    public final TimePlan plan;
    public final Windows windows;
    public final Geometry geometry;

    public GsoStation(Run run, TimePlan plan, Geometry geometry) {
        this.run = run;
        this.plan = plan;
        this.geometry = geometry;
        latDeg = geometry.latDeg();
        stationKm = Vector.spherical(Earth.RADIUS_KM, latDeg, 0);
        antenna = run.antenna();
        pointing = Pointing.of(stationKm, geometry.towardsGso());
        minElevation = run.parameters().minElevation().at(latDeg);
        coFrequency = min(
                run.parameters().coFrequency().at(latDeg), run.constellation().size());
        wholeZone = run.edition().has(Edition.Feature.WHOLE_ZONE);
        windows = Windows.of(run, plan, latDeg);
    }

    /** No later step has a part in a result. */
    long lastStep() {
        return windows.totalSteps(plan.steps()) + windows.length() + plan.coarseSteps();
    }
}
