package org.epfd.srs;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Plane;
import org.jspecify.annotations.Nullable;

/** One row of {@code orbit} as a plane, by S.1503-3 D6.3.7 and the checks of B5.1. */
final class PlaneReader {
    private static final double MOST_CIRCULAR_ECCENTRICITY = 0.01;
    private static final double PERIGEE_TOLERANCE_DEG = 1e-5;
    /** The Earth's hold on a satellite ends about here. */
    private static final double HIGHEST_KM = 1e6;

    private final Row row;
    private final Consumer<String> warnings;

    PlaneReader(Row row, Consumer<String> warnings) {
        this.row = row;
        this.warnings = warnings;
    }

    Plane read() {
        Orbit orbit = orbit();
        if (orbit.activeLatitudesDeg().isEmpty()) {
            warnings.accept(
                    "Planes with a minimum operating height of %s km never get that high, so they never transmit."
                            .formatted(Numbers.plain(orbit.minHeightKm())));
        }
        return new Plane(row.id("orb_id"), orbit, row.required("long_asc", -360, 360), keeping(orbit));
    }

    double apogeeKm() {
        return requiredHeightKm("apog");
    }

    Orbit orbit() {
        double apogeeKm = requiredHeightKm("apog");
        double perigeeKm = requiredHeightKm("perig");
        if (apogeeKm < perigeeKm) {
            throw row.fault(
                    heightColumn("apog"), "the apogee, " + Numbers.plain(apogeeKm) + " km, is under the perigee");
        }
        double inclinationDeg = row.required("inclin_ang", 0, 180);
        double minHeightKm = Objects.requireNonNullElse(heightKm("op_ht"), 0.0);
        double semiMajorKm = Earth.RADIUS_KM + (apogeeKm + perigeeKm) / 2;
        double eccentricity = (apogeeKm - perigeeKm) / (2 * semiMajorKm);
        if (eccentricity < MOST_CIRCULAR_ECCENTRICITY) {
            if (eccentricity > 0) {
                warnings.accept(
                        "Orbits of %s by %s km have an eccentricity under 0.01 and are taken as circular (B5.1)."
                                .formatted(Numbers.plain(perigeeKm), Numbers.plain(apogeeKm)));
            }
            // A satellite that transmits near its real apogee must not fall silent for being put on the mean circle.
            double meanKm = (apogeeKm + perigeeKm) / 2;
            return new Orbit(
                    semiMajorKm,
                    0,
                    inclinationDeg,
                    0,
                    minHeightKm <= apogeeKm ? min(minHeightKm, meanKm) : minHeightKm);
        }
        double perigeeDeg = Angles.wrapDeg(row.required("perig_arg", -360, 360));
        if (abs(abs(perigeeDeg) - 90) > PERIGEE_TOLERANCE_DEG) {
            throw row.fault(
                    "perig_arg",
                    "must be 90 or 270 on an elliptical orbit, so that the apogee is at the highest latitude (B5.1)");
        }
        if (inclinationDeg % 180 == 0) {
            throw row.fault(
                    "inclin_ang", "an elliptical orbit in the equatorial plane is none of the types of Table 3");
        }
        return new Orbit(semiMajorKm, eccentricity, inclinationDeg, Math.copySign(90, perigeeDeg), minHeightKm);
    }

    private double requiredHeightKm(String name) {
        Double heightKm = heightKm(name);
        if (heightKm == null || heightKm < 1) {
            throw row.fault(
                    heightColumn(name),
                    heightKm == null
                            ? "no value, in " + name + " or in " + name + "_km"
                            : "a height of under 1 km is no orbit");
        }
        return heightKm;
    }

    private String heightColumn(String name) {
        return row.value(name + "_km") != null ? name + "_km" : name;
    }

    /** The v10 layout gives kilometres, and the v9 layout a mantissa and a power of ten. */
    private @Nullable Double heightKm(String name) {
        Double plain = row.optional(name + "_km", 0, HIGHEST_KM);
        Double mantissa = row.optional(name, 0, Double.MAX_VALUE);
        if (mantissa == null) {
            return plain;
        }
        if (plain == null
                && row.value(name + "_exp") == null
                && Stream.of("apog_exp", "perig_exp", "op_ht_exp").anyMatch(other -> row.value(other) != null)) {
            warnings.accept(
                    "In table orbit, " + name + "_exp is blank where other exponents are given; it is taken as 0.");
        }
        int exponent = Objects.requireNonNullElse(row.optional(name + "_exp", -9, 9), 0.0)
                .intValue();
        double scaled = BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent).doubleValue();
        if (scaled > HIGHEST_KM || (plain != null && abs(plain - scaled) > 0.01)) {
            throw row.fault(
                    name,
                    Numbers.plain(scaled) + " km " + (plain == null ? "is too high" : "contradicts " + name + "_km"));
        }
        return plain != null ? plain : scaled;
    }

    private Plane.@Nullable StationKeeping keeping(Orbit orbit) {
        if (row.value("f_stn_keep") == null && !orbit.equatorial()) {
            throw row.fault("f_stn_keep", "no value; it chooses the orbit model");
        }
        if (!row.is("f_stn_keep", "Y")) {
            if (row.is("f_precess", "Y")) {
                warnings.accept(
                        "orbit.f_precess is set on planes whose track does not repeat; their filed precession is ignored.");
            }
            return null;
        }
        long periodS =
                ((part("rpt_prd_dd") * 24 + part("rpt_prd_hh")) * 60 + part("rpt_prd_mm")) * 60 + part("rpt_prd_ss");
        if (orbit.equatorial()) {
            return periodS < orbit.keplerPeriodS() * 0.99 ? null : new Plane.StationKeeping(periodS, 0, null);
        }
        // J2, and rounding to the second, leave a one-orbit repeat up to 1 % short of the Keplerian period.
        if (periodS < orbit.keplerPeriodS() * 0.99) {
            throw row.fault(
                    "rpt_prd_dd to rpt_prd_ss",
                    "the repeat period of plane %d, %d s, is shorter than one orbit, %s s"
                            .formatted(row.id("orb_id"), periodS, Numbers.fixed(orbit.keplerPeriodS(), 0)));
        }
        if (row.value("f_precess") == null && Objects.requireNonNullElse(row.real("precession"), 0.0) != 0) {
            warnings.accept("In table orbit, f_precess is blank, so the filed precession is not used.");
        }
        Double precession = row.is("f_precess", "Y") ? row.required("precession", -3600, 3600) : null;
        return new Plane.StationKeeping(periodS, row.required("keep_rnge", 0, 180), precession);
    }

    private long part(String column) {
        return Objects.requireNonNullElse(row.optional(column, 0, 1e6), 0.0).longValue();
    }
}
