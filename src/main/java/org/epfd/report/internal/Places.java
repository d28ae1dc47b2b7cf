package org.epfd.report.internal;

import java.util.Objects;
import org.epfd.Numbers;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.report.Json;
import org.epfd.results.RunResult;

/** Where a run was made, in words and as JSON. */
public final class Places {
    private Places() {}

    public static String where(RunResult run) {
        Geometry at = Objects.requireNonNull(run.placement()).geometry();
        return ground(run) + " " + Numbers.fixed(at.latDeg(), 1) + ", " + Numbers.fixed(at.lonDeg(), 1) + "; GSO "
                + Numbers.fixed(at.gsoLonDeg(), 1);
    }

    /** What stands on the ground. */
    public static String ground(RunResult run) {
        return run.definition().direction() == Direction.DOWN ? "station" : "beam centre";
    }

    public static Json json(Geometry at) {
        return new Json().put("lat", at.latDeg()).put("lon", at.lonDeg()).put("gso_lon", at.gsoLonDeg());
    }
}
