package org.epfd.filing;

import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Interval;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.mask.ByLatitude;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.jspecify.annotations.Nullable;

/** Settles the operating parameters of one band: the XML set first, then the scenario, then {@code non_geo} and {@code grp}. */
public final class Operation {
    private final Filing filing;
    private final Direction direction;
    private final Band band;
    private final FiledParameters filed;
    private final String source;
    private final Consumer<String> warnings;

    public Operation(Filing filing, Scenario scenario, Direction direction, Band band, Consumer<String> warnings) {
        this.filing = filing;
        this.direction = direction;
        this.band = band;
        this.warnings = warnings;
        Optional<ParameterSet> set = filing.parameterSet(band);
        filed = set.map(ParameterSet::values).orElse(FiledParameters.NONE).over(scenario.tabled());
        source =
                set.map(found -> "operating parameters " + found.id()).orElse("operating parameters in the SRS tables");
        set.map(ParameterSet::values).ifPresent(xml -> noteOverruled(xml, scenario.tabled()));
    }

    /** @param deployed whether typical earth stations are to be deployed */
    public OperatingParameters parameters(Constellation constellation, boolean deployed) {
        return new OperatingParameters(
                exclusion(constellation),
                minElevation(),
                coFrequency(),
                Objects.requireNonNullElse(
                        direction == Direction.UP ? null : filed.trackingS(), ByLatitude.everywhere(0.0)),
                Objects.requireNonNullElse(filed.stationLatDeg(), new Interval(-90, 90)),
                deployed ? density() : null,
                rules());
    }

    /** Those that bear on this direction. A tracking duration at any latitude sets MIN_ANGLE_AT_ES aside. */
    private LinkRules rules() {
        LinkRules given = filed.rules();
        if (given == null || direction == Direction.IS) {
            return LinkRules.NONE;
        }
        ByLatitude<Double> trackingS = filed.trackingS();
        double atStationDeg = given.angleAtStationDeg();
        if (atStationDeg > 0 && trackingS != null && Collections.max(trackingS.values()) > 0) {
            warnings.accept("The " + source + " give a min_duration, so their min_angle_at_es does not apply.");
            atStationDeg = 0;
        }
        if (direction == Direction.DOWN) {
            return new LinkRules(atStationDeg, 0, LinkRules.UNLIMITED);
        }
        if (given.stationsPerSatellite() == 0) {
            warnings.accept("The " + source + " give a max_co_freq_sat of 0, which is taken as no limit.");
            return new LinkRules(atStationDeg, given.angleAtSatelliteDeg(), LinkRules.UNLIMITED);
        }
        return new LinkRules(atStationDeg, given.angleAtSatelliteDeg(), given.stationsPerSatellite());
    }

    private Exclusion exclusion(Constellation constellation) {
        Exclusion given = filed.exclusion();
        if (given == null) {
            warnAssumed("no exclusion zone (min_exclude or non_geo.x_zone)");
            return Exclusion.constant(ArcAngle.ALPHA, 0);
        }
        Exclusion exclusion = given.forPlanesOf(constellation);
        for (Plane plane : constellation.planes()) {
            if (!exclusion.covers(plane)) {
                throw filing.fault(
                        source + ", min_exclude", "given for some planes but not for plane " + plane.id() + " (B5.3)");
            }
        }
        return exclusion;
    }

    private ByLatitude<MinElevation> minElevation() {
        ByLatitude<MinElevation> given = filed.minElevation();
        if (given != null) {
            return given;
        }
        OptionalDouble lowest = filing.least(direction, band, Group::minElevationDeg);
        Optional<Group> blank = filing.groups().stream()
                .filter(group -> group.id() >= 0 && group.minElevationDeg() == null && group.uses(direction, band))
                .findFirst();
        if (lowest.isEmpty() || blank.isPresent()) {
            warnAssumed("no minimum elevation (min_elev or grp.elev_min)"
                    + (lowest.isEmpty() ? "" : " in group " + blank.get().id()));
            return ByLatitude.everywhere(MinElevation.constant(0));
        }
        return ByLatitude.everywhere(MinElevation.constant(lowest.getAsDouble()));
    }

    private ByLatitude<Integer> coFrequency() {
        return switch (direction) {
            case DOWN -> required(filed.coFrequencyDown(), "table sat_oper, column nbr_op_sat", "max_co_freq");
            case UP -> required(filed.coFrequencyUp(), "table non_geo, column nbr_sat_td", "max_co_freq");
            case IS -> ByLatitude.everywhere(0); // Every satellite counts, whomever it serves.
        };
    }

    private OperatingParameters.Density density() {
        double distanceKm = required(filed.distanceKm(), "table non_geo, column avg_dist", "es_distance");
        Double given = filed.densityPerKm2();
        double perKm2 = distanceKm == 0 ? 1 : required(given, "table non_geo, column density", "es_density");
        if (perKm2 <= 0) {
            throw filing.fault(source + ", es_density or non_geo.density", "must be above 0 (B5.2)");
        }
        return new OperatingParameters.Density(perKm2, distanceKm);
    }

    private <T> T required(@Nullable T value, String column, String element) {
        if (value == null) {
            throw filing.fault(
                    column, "no value, and no operating-parameter XML gives " + element + " for " + band + " (B5.3)");
        }
        return value;
    }

    /** Zero is the value that lets the most satellites count. */
    private void warnAssumed(String missing) {
        if (direction != Direction.IS) {
            warnings.accept(
                    "The " + source + " give " + missing + " for epfd " + direction.label() + "; 0 degrees is used.");
        }
    }

    private void noteOverruled(FiledParameters xml, FiledParameters tabled) {
        BiConsumer<String, Function<FiledParameters, @Nullable Object>> compare = (name, value) -> {
            if (value.apply(xml) != null
                    && value.apply(tabled) != null
                    && !Objects.equals(value.apply(xml), value.apply(tabled))) {
                warnings.accept("The " + source + " and the SRS tables differ in " + name + "; the XML is used.");
            }
        };
        if (direction != Direction.IS) {
            compare.accept("the exclusion zone (x_zone)", FiledParameters::exclusion);
            compare.accept("the minimum elevation (elev_min)", FiledParameters::minElevation);
        }
        if (direction == Direction.DOWN) {
            compare.accept("N_co (nbr_op_sat)", FiledParameters::coFrequencyDown);
        } else if (direction == Direction.UP) {
            compare.accept("N_co (nbr_sat_td)", FiledParameters::coFrequencyUp);
            compare.accept("the density of stations", FiledParameters::densityPerKm2);
            compare.accept("the distance between stations (avg_dist)", FiledParameters::distanceKm);
        }
    }
}
