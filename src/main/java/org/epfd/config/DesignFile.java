package org.epfd.config;

import static java.lang.Math.abs;
import static java.lang.Math.rint;
import static java.lang.Math.round;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.antenna.FiledAntennas;
import org.epfd.design.Design;
import org.epfd.design.Payload;
import org.epfd.geometry.Angles;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Vector;
import org.epfd.limits.Band;
import org.epfd.mask.Curve;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Orbit;

/** Reads and checks a design for {@code epfd mask}. The keys are in docs/masks.md. */
public final class DesignFile {
    private static final int MOST_BEAMS = 5000;
    private static final int LONGEST_NAME = 20;
    private static final int HIGHEST_MASK_ID = 999;

    private final Set<Integer> maskIds = new HashSet<>();

    private DesignFile() {}

    public static Design read(Path file) {
        Section root =
                new Section(file.toString(), "", YamlFile.read(file.toString(), () -> Files.newInputStream(file)));
        DesignFile reader = new DesignFile();
        String name = Normalizer.normalize(root.text("name"), Normalizer.Form.NFC);
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw root.fault("name", "must have 1 to " + LONGEST_NAME + " printable characters");
        }
        Design design = new Design(
                root.integer("notice", 1, 999_999_999),
                name,
                root.has("downlink") ? reader.downlink(root.section("downlink"), root.section("orbit")) : null,
                root.has("earth_station") ? reader.earthStation(root.section("earth_station")) : null);
        root.requireNoOtherKey();
        if (design.downlink() == null && design.earthStation() == null) {
            throw root.fault("downlink", "is missing, and so is earth_station");
        }
        return design;
    }

    private static Orbit orbit(Section orbit) {
        double inclinationDeg = orbit.number("inclination_deg", 0, 179.99);
        if (orbit.has("height_km") || !orbit.has("apogee_km")) {
            return new Orbit(Earth.RADIUS_KM + orbit.number("height_km", 100, 35_000), 0, inclinationDeg, 0, 0);
        }
        double perigeeKm = orbit.number("perigee_km", 100, 35_000);
        double apogeeKm = orbit.number("apogee_km", perigeeKm + 1, 100_000);
        if (inclinationDeg == 0) {
            throw orbit.fault("inclination_deg", "an elliptical orbit must be inclined (B5.1)");
        }
        double semiMajorKm = Earth.RADIUS_KM + (perigeeKm + apogeeKm) / 2;
        return new Orbit(
                semiMajorKm,
                (apogeeKm - perigeeKm) / 2 / semiMajorKm,
                inclinationDeg,
                orbit.choice("apogee", "north", "south").equals("north") ? -90 : 90,
                orbit.number("min_height_km", 0, apogeeKm, 0));
    }

    private Design.Downlink downlink(Section downlink, Section orbitSection) {
        Orbit orbit = orbit(orbitSection);
        PfdMask.Form form = PfdMask.Form.valueOf(
                downlink.choice("form", "alpha", "X", "azimuth_elevation").toUpperCase(Locale.ROOT));
        Section steps = downlink.optionalSection("steps_deg");
        Design.Downlink read = new Design.Downlink(
                heading(downlink),
                downlink.has("satellite_mask_id") ? maskId(downlink, "satellite_mask_id") : null,
                orbit,
                payload(downlink, orbit),
                form,
                new Design.Steps(
                        step(steps, "latitude", 5, 90),
                        step(steps, "b", 1, 180),
                        step(steps, "c", form == PfdMask.Form.AZIMUTH_ELEVATION ? 1 : 5, 180)),
                step(downlink, "resolution_deg", 0.5, 180));
        if (read.activeLatitudesDeg().low() > read.activeLatitudesDeg().high()) {
            throw downlink.fault("latitudes_deg", "the satellite is never high enough there, or never gets there");
        }
        return read;
    }

    private static Payload payload(Section downlink, Orbit orbit) {
        double minElevationDeg = downlink.number("min_elevation_deg", 0, 89.9, 0);
        double widestDeg = toDegrees(Earth.nadirAngle(orbit.lowestActiveRadiusKm(), toRadians(minElevationDeg)));
        List<Payload.Beam> beams = downlink.sections("beams", MOST_BEAMS).stream()
                .map(beam -> beam(beam, widestDeg))
                .toList();
        Section antenna = downlink.section("antenna");
        // With beams in both polarisations, taking the cross-polar gain as nothing would make the mask too low.
        boolean crossed = antenna.has("cross_polar_dbi")
                || beams.stream().map(Payload.Beam::polarisation).distinct().count() > 1;
        Section most = downlink.optionalSection("most_beams");
        return new Payload(
                beams,
                Curve.of(antenna.levels("co_polar_dbi", 0, 180)),
                crossed ? Curve.of(antenna.levels("cross_polar_dbi", 0, 180)) : Curve.constant(-1000),
                Curve.of(downlink.levels("power_dbw", 0, 90)),
                new Payload.Limits(
                        most.integer("co_polar", 1, MOST_BEAMS, Integer.MAX_VALUE),
                        most.integer("cross_polar", 0, MOST_BEAMS, Integer.MAX_VALUE),
                        most.integer("powered", 1, MOST_BEAMS, Integer.MAX_VALUE)),
                minElevationDeg,
                downlink.has("exclusion")
                        ? avoidance(downlink.section("exclusion"))
                        : new Payload.Avoidance(ArcAngle.ALPHA, 0, 0),
                downlink.choice("isoflux", "false", "true").equals("true"),
                downlink.has("latitudes_deg") ? downlink.range("latitudes_deg", -90, 90) : new Interval(-90, 90));
    }

    private static Payload.Beam beam(Section beam, double widestDeg) {
        Vector centre =
                Payload.direction(beam.number("azimuth_deg", -90, 90, 0), beam.number("elevation_deg", -90, 90, 0));
        double steeringDeg = beam.number("steering_deg", 0, 90, 0);
        if (toDegrees(Angles.acos(centre.z())) - steeringDeg > widestDeg) {
            throw beam.fault(
                    "azimuth_deg",
                    "the beam never reaches ground at the minimum elevation, which lies within "
                            + Numbers.fixed(widestDeg, 1) + " degrees of nadir");
        }
        return new Payload.Beam(
                centre,
                steeringDeg,
                beam.integer("count", 1, MOST_BEAMS, 1),
                beam.number("separation_deg", 0, 90, 0),
                beam.integer("polarisation", 1, 2, 1),
                beam.integer("channel", 1, MOST_BEAMS, 1));
    }

    private static Payload.Avoidance avoidance(Section exclusion) {
        return new Payload.Avoidance(
                exclusion.choice("angle", "alpha", "X").equals("X") ? ArcAngle.X : ArcAngle.ALPHA,
                exclusion.number("zone_deg", 0, 90),
                exclusion.choice("observance", "cell-centre", "cell-wide").equals("cell-wide")
                        ? exclusion.number("cell_radius_deg", 0.01, 45)
                        : 0);
    }

    private Design.EarthStation earthStation(Section station) {
        SortedMap<Double, Double> powerDb = station.levels("power_dbw", -90, 90);
        if (!powerDb.keySet().stream().allMatch(DesignFile::hundredths)) {
            throw station.fault("power_dbw", "a latitude has more than two decimals");
        }
        return new Design.EarthStation(
                heading(station),
                gain(station.section("antenna")),
                powerDb,
                station.number("min_elevation_deg", 0, 90, 0),
                station.number("zone_deg", 0, 90, 0));
    }

    private static ToDoubleFunction<Interval> gain(Section antenna) {
        if (!antenna.has("pattern")) {
            return Curve.of(antenna.levels("co_polar_dbi", 0, 180))::highest;
        }
        String pattern = antenna.choice("pattern", "S.1428", "AP8", "REC-465-5", "REC-465-6", "REC-580-6");
        double gainDbi = antenna.number("gain_dbi", 20, 80);
        try {
            return FiledAntennas.of(pattern, gainDbi)::highestGainDbi;
        } catch (BadInputException e) {
            throw antenna.fault("gain_dbi", e.getMessage());
        }
    }

    private Design.Heading heading(Section section) {
        Interval mhz = section.range("band_mhz", 1, 1e6);
        return new Design.Heading(
                maskId(section, "mask_id"),
                new Band(mhz.low(), mhz.high()),
                Double.parseDouble(section.choice("bandwidth_khz", "40", "4", "1000")));
    }

    private int maskId(Section section, String key) {
        int id = section.integer(key, 1, HIGHEST_MASK_ID);
        if (!maskIds.add(id)) {
            throw section.fault(key, "another mask has the number " + id);
        }
        return id;
    }

    /** The schema holds angles to two decimals. */
    private static double step(Section section, String key, double otherwise, double spanDeg) {
        double deg = section.number(key, 0.1, 30, otherwise);
        if (!hundredths(deg) || round(spanDeg * 100) % round(deg * 100) != 0) {
            throw section.fault(key, "must divide " + Numbers.plain(spanDeg) + ", and have at most two decimals");
        }
        return deg;
    }

    private static boolean hundredths(double deg) {
        return abs(deg * 100 - rint(deg * 100)) < 1e-6;
    }
}
