package org.epfd.simulation.internal;

import static java.lang.Math.abs;

import java.util.Optional;
import org.epfd.geometry.Sight;
import org.epfd.plan.Run;
import org.epfd.simulation.Account;
import org.epfd.simulation.Account.Entry;
import org.epfd.simulation.Account.Reason;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;

/** What the explanations of a step share, in all three directions. */
public final class Explanations {
    private Explanations() {}

    public static Entry because(Entry entry, Reason reason) {
        return new Entry(
                entry.satellite(),
                entry.positionKm(),
                entry.station(),
                entry.seen(),
                entry.offAxisDeg(),
                entry.maskDb(),
                entry.gainDbi(),
                entry.epfdDb(),
                reason);
    }

    public static Account.Seen seen(Sight sight) {
        return new Account.Seen(sight.azimuthDeg(), sight.elevationDeg(), sight.alphaDeg());
    }

    /** Of a run without windows. */
    public static int binAt(Simulation simulation, long step) {
        return simulation
                .simulate(new StepRange(step, step + 1), done -> {})
                .series()
                .get(0)
                .highestBin();
    }

    /** Why a station may not use the satellite of a sight, if so. */
    public static Optional<Reason> bar(Run run, int satellite, double latDeg, Sight sight) {
        if (!run.constellation()
                .satellite(satellite)
                .plane()
                .orbit()
                .transmitsAt(sight.satelliteKm().length())) {
            return Optional.of(Reason.SILENT);
        }
        if (!run.parameters().minElevation().at(latDeg).allows(sight)) {
            return Optional.of(Reason.TOO_LOW);
        }
        double zoneDeg = run.zoneOf(satellite).at(latDeg);
        return abs(sight.arcAngleDeg(run.parameters().exclusion().angle())) < zoneDeg
                ? Optional.of(Reason.IN_ZONE)
                : Optional.empty();
    }
}
