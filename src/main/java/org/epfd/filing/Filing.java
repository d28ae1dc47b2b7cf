package org.epfd.filing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.filing.internal.Beams;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.jspecify.annotations.Nullable;

/**
 * A notice, as S.1503-3 Part B describes it.
 *
 * @param exemption why the notice is not examined at all, if it is not
 * @param configurations validated when asked for: notices with no band under a limit often leave their orbits blank
 */
public record Filing(
        int notice,
        String name,
        @Nullable String exemption,
        Function<Consumer<String>, List<Configuration>> configurations,
        List<Scenario> scenarios,
        List<Group> groups,
        List<ParameterSet> parameterSets,
        List<String> warnings,
        Beams beams) {
    public Filing(
            int notice,
            String name,
            @Nullable String exemption,
            Function<Consumer<String>, List<Configuration>> configurations,
            List<Scenario> scenarios,
            List<Group> groups,
            List<ParameterSet> parameterSets,
            List<String> warnings) {
        this(notice, name, exemption, configurations, scenarios, groups, parameterSets, warnings, Beams.EVERYWHERE);
    }

    public static Filing exempt(int notice, String name, String reason) {
        return new Filing(notice, name, reason, warnings -> List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** A failed check of Part B5, to be thrown. */
    public BadInputException fault(String place, String cause) {
        return new BadInputException("notice " + notice + ", " + place + ": " + cause);
    }

    public Optional<ParameterSet> parameterSet(Band band) {
        return parameterSets.stream().filter(set -> set.band().overlaps(band)).findFirst();
    }

    /** The least of a value among the groups that use a band. */
    public OptionalDouble least(Direction direction, Band band, Function<Group, @Nullable Double> value) {
        return groups.stream()
                .filter(group -> group.uses(direction, band))
                .map(value)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .min();
    }
}
