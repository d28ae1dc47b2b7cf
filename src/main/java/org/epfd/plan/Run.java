package org.epfd.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epfd.antenna.Antenna;
import org.epfd.filing.Configuration;
import org.epfd.filing.OperatingParameters;
import org.epfd.limits.Direction;
import org.epfd.limits.Limit;
import org.epfd.mask.Curve;
import org.epfd.mask.Mask;
import org.epfd.orbit.Constellation;

/**
 * One simulation to be made and judged (S.1503-3 D2).
 *
 * @param beamwidthDeg of the antenna whose beam the time step must resolve: the victim's, or on the uplink the non-GSO station's
 */
public record Run(
        Configuration configuration,
        Limit limit,
        double frequencyMhz,
        double beamwidthDeg,
        Emitters emitters,
        OperatingParameters parameters,
        Edition edition) {

    public Constellation constellation() {
        return configuration.constellation();
    }

    public Run with(Limit other) {
        return new Run(configuration, other, frequencyMhz, beamwidthDeg, emitters, parameters, edition);
    }

    /** A downlink run at another frequency of its band. */
    public Run at(double otherMhz) {
        return new Run(
                configuration,
                limit,
                otherMhz,
                limit.victim().antenna(otherMhz).beamwidthDeg(),
                emitters,
                parameters,
                edition);
    }

    public Direction direction() {
        return limit.direction();
    }

    public Antenna antenna() {
        return limit.victim().antenna(frequencyMhz);
    }

    /** The exclusion zone of one satellite, by the earth station's latitude. */
    public Curve zoneOf(int satellite) {
        return parameters.exclusion().of(constellation().satellite(satellite).plane());
    }

    /** The different combinations of orbit, mask and exclusion zone among the satellites that have a mask. */
    public <M extends Mask> Map<Source<M>, List<Integer>> sources(MaskAssignment<M> masks) {
        Map<Source<M>, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < constellation().size(); i++) {
            if (masks.has(i)) {
                Source<M> source =
                        new Source<>(constellation().satellite(i).plane().orbit(), masks.of(i), zoneOf(i));
                members.computeIfAbsent(source, key -> new ArrayList<>()).add(i);
            }
        }
        return members;
    }
}
