package org.epfd.filing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.epfd.Numbers;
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
    private final Optional<ParameterSet> ignored;
    private final boolean tablesAlone;

    public Operation(Filing filing, Scenario scenario, Direction direction, Band band, Consumer<String> warnings) {
        this(filing, scenario, direction, band, warnings, false);
    }

    /** @param tablesAlone as under editions 1 and 2, which know no XML set, and give the uplink a zone of its own */
    public Operation(
            Filing filing,
            Scenario scenario,
            Direction direction,
            Band band,
            Consumer<String> warnings,
            boolean tablesAlone) {
        this.tablesAlone = tablesAlone;
        ignored = filing.parameterSet(band).filter(any -> tablesAlone && direction != Direction.IS);
        this.filing = filing;
        this.direction = direction;
        this.band = band;
        this.warnings = warnings;
        Optional<ParameterSet> set = filing.parameterSet(band).filter(any -> !tablesAlone);
        filed = set.map(ParameterSet::values).orElse(FiledParameters.NONE).over(scenario.tabled());
        source =
                set.map(found -> "operating parameters " + found.id()).orElse("operating parameters in the SRS tables");
        set.map(ParameterSet::values).ifPresent(xml -> noteOverruled(xml, scenario.tabled()));
    }

    /** Where an XML set is ignored, what only it gives, or may give once it arrives. Such a band cannot be examined. */
    public Optional<String> lack() {
        return ignored.flatMap(set -> {
            FiledParameters xml = set.values();
            boolean up = direction == Direction.UP;
            List<String> lacking = new ArrayList<>();
            if ((up ? filed.coFrequencyUp() : filed.coFrequencyDown()) == null) {
                lacking.add(up ? "non_geo.nbr_sat_td" : "sat_oper.nbr_op_sat");
            }
            if (filed.exclusion() == null && separationDeg().isEmpty() && (xml == null || xml.exclusion() != null)) {
                lacking.add(up ? "grp.gso_sep" : "non_geo.x_zone");
            }
            if (filed.minElevation() == null
                    && filing.least(direction, band, Group::minElevationDeg).isEmpty()
                    && (xml == null || xml.minElevation() != null)) {
                lacking.add("grp.elev_min");
            }
            if (up && filed.distanceKm() == null && xml != null && xml.distanceKm() != null) {
                lacking.add("non_geo.avg_dist");
            } else if (up
                    && filed.densityPerKm2() == null
                    && xml != null
                    && xml.densityPerKm2() != null
                    && !Objects.equals(filed.distanceKm(), 0.0)) {
                lacking.add("non_geo.density");
            }
            return lacking.isEmpty()
                    ? Optional.empty()
                    : Optional.of("this edition cannot read the XML of operating parameters " + set.id()
                            + ", and the SRS tables lack " + String.join(", ", lacking));
        });
    }

    /** @param deployed whether typical earth stations are to be deployed */
    public OperatingParameters parameters(Constellation constellation, boolean deployed) {
        ignored.ifPresent(set -> warnings.accept("This edition has no XML of operating parameters. Set " + set.id()
                + " is ignored, and the SRS tables are used."));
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
        OptionalDouble separationDeg = separationDeg();
        if (separationDeg.isPresent()) {
            return uplinkZone(separationDeg.getAsDouble());
        }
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

    /** ES_MIN_GSO: the least among the band's groups, where it is used at all. */
    private OptionalDouble separationDeg() {
        if (!tablesAlone || direction != Direction.UP) {
            return OptionalDouble.empty();
        }
        for (Group group : filing.groups()) {
            Double deg = group.gsoSeparationDeg();
            if (deg != null && group.uses(direction, band) && !(deg >= 0 && deg <= 180)) {
                throw filing.fault(
                        "table grp (grp_id " + group.id() + "), column gso_sep",
                        Numbers.plain(deg) + " is outside 0 to 180");
            }
        }
        return filing.least(direction, band, Group::gsoSeparationDeg);
    }

    /** It is in α. A group that gives none has the downlink's zone, and then the one that shuts out less holds for all. */
    private Exclusion uplinkZone(double separationDeg) {
        Exclusion own = Exclusion.constant(ArcAngle.ALPHA, separationDeg);
        Exclusion downlink = Objects.requireNonNullElse(filed.exclusion(), Exclusion.constant(ArcAngle.ALPHA, 0));
        double downlinkDeg = Objects.requireNonNull(downlink.common()).lowest();
        Optional<Group> blank = filing.groups().stream()
                .filter(group -> group.id() >= 0 && group.gsoSeparationDeg() == null && group.uses(direction, band))
                .findFirst();
        if (blank.isPresent() && !own.equals(downlink)) {
            double deg = Math.min(separationDeg, downlinkDeg);
            warnings.accept(
                    "Group %d has no gso_sep, so the uplink's zone is %s degrees: the lesser of the others' and x_zone."
                            .formatted(blank.get().id(), Numbers.plain(deg)));
            return Exclusion.constant(downlink.angle(), deg);
        }
        if (filed.exclusion() != null && !own.equals(downlink)) {
            warnings.accept(
                    "The uplink's zone is gso_sep, %s degrees in alpha, which differs from x_zone, %s degrees%s."
                            .formatted(
                                    Numbers.plain(separationDeg),
                                    Numbers.plain(downlinkDeg),
                                    downlink.angle() == ArcAngle.X ? " in X" : ""));
        }
        return own;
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
