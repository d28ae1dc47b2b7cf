package org.epfd.antenna;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.antenna.Antenna.Piece;

/** The reference patterns that Article 22 names. Here q is D/λ. */
public final class Antennas {
    private static final double LIGHT_M_PER_MICROSECOND = 299.792458;
    static final double END = Double.POSITIVE_INFINITY;

    private Antennas() {}

    /** The earth-station pattern that a table of limits names. */
    public static Antenna dish(String pattern, double diameterM, double frequencyMhz) {
        double q = diameterM * frequencyMhz / LIGHT_M_PER_MICROSECOND;
        return switch (pattern) {
            case "S.1428" -> s1428(q);
            case "BO.1443" -> bo1443(q);
            case "22.5C.12" -> cBand(q);
            default -> throw new BadInputException("pattern " + pattern + " is not S.1428, BO.1443 or 22.5C.12");
        };
    }

    /** Rec. S.672-4 as Nos. 22.5D.3 and 22.5F.3 amend it, with the peak gains of S.1503-3 Table 16. */
    public static Antenna satelliteBeam(double beamwidthDeg, double sideLobeDb) {
        Double peak = Map.of(1.5, 41.0, 1.55, 40.7, 4.0, 32.4).get(beamwidthDeg);
        Double mainLobe = Map.of(-20.0, 2.58, -10.0, 1.83).get(sideLobeDb);
        if (peak == null || mainLobe == null) {
            throw new BadInputException(
                    "S.672 needs a beamwidth of 1.5, 1.55 or 4 degrees and a side lobe of -10 or -20 dB");
        }
        double half = beamwidthDeg / 2;
        double farLevel = peak + sideLobeDb + 20 + 25 * log10(half);
        List<Piece> pieces = List.of(
                flat(through(6.32 * half), peak + sideLobeDb),
                new Piece(pow(10, farLevel / 25), farLevel, -25),
                flat(END, 0));
        return new Antenna("S.672", peak, beamwidthDeg, 3 / (half * half), through(mainLobe * half), pieces);
    }

    /** Rec. S.1428-1. */
    public static Antenna s1428(double q) {
        requireSize("S.1428", q, 20);
        if (q > 100) {
            return large("S.1428", q, 8.4);
        }
        Piece envelope = new Piece(through(33.1), 29, -25);
        return q <= 25
                ? small("S.1428", q, 7.7, envelope, flat(through(80), -9), flat(END, -5))
                : small("S.1428", q, 7.7, envelope, flat(through(80), -9), flat(through(120), -4), flat(END, -9));
    }

    /** Rec. BO.1443-3. */
    private static Antenna bo1443(double q) {
        requireSize("BO.1443", q, 11);
        if (q > 100) {
            return large("BO.1443", q, 8.1);
        }
        return q <= 25.5
                ? small("BO.1443", q, 8.1, new Piece(36.3, 29, -25), flat(RearLobes.START_DEG, -10))
                : small(
                        "BO.1443",
                        q,
                        8.1,
                        new Piece(33.1, 29, -25),
                        flat(through(80), -9),
                        flat(through(120), -4),
                        flat(END, -9));
    }

    /** No. 22.5C.12, the footnote to Table 22-1E. It jumps at φr as printed. */
    private static Antenna cBand(double q) {
        Piece shelf = flat(q < 100 ? 100 / q : 15.85 * pow(q, -0.6), 2 + 15 * log10(q));
        Piece far = new Piece(48, 32, -25);
        return q < 42
                ? dish("22.5C.12", q, 7.7, shelf, far, flat(END, -10))
                : dish("22.5C.12", q, 7.7, shelf, new Piece(20, 29, -25), flat(26.3, -3.5), far, flat(END, -10));
    }

    private static Antenna small(String name, double q, double peakOffset, Piece... sideLobes) {
        return dish(name, q, peakOffset, flat(95 / q, 29 - 25 * log10(95 / q)), sideLobes);
    }

    private static Antenna large(String name, double q, double peakOffset) {
        Piece shelf = flat(15.85 * pow(q, -0.6), -1 + 15 * log10(q));
        return dish(
                name,
                q,
                peakOffset,
                shelf,
                new Piece(10, 29, -25),
                new Piece(34.1, 34, -30),
                flat(80, -12),
                flat(120, -7),
                flat(END, -12));
    }

    /** The main lobe runs down to the shelf G1. The beamwidth is 70 λ/D, which the Bureau's time plans imply. */
    static Antenna dish(String name, double q, double peakOffset, Piece shelf, Piece... sideLobes) {
        double peak = 20 * log10(q) + peakOffset;
        List<Piece> pieces =
                Stream.concat(Stream.of(shelf), Stream.of(sideLobes)).toList();
        return new Antenna(name, peak, 70 / q, 0.0025 * q * q, 20 / q * sqrt(peak - shelf.level()), pieces);
    }

    private static void requireSize(String name, double q, double least) {
        if (q < least) {
            throw new BadInputException("pattern " + name + " needs a dish of at least " + Numbers.plain(least)
                    + " wavelengths, not " + Numbers.fixed(q, 1));
        }
    }

    static Piece flat(double untilDeg, double level) {
        return new Piece(untilDeg, level, 0);
    }

    /** For a range that includes its upper end. */
    static double through(double deg) {
        return Math.nextUp(deg);
    }
}
