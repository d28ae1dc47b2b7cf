package org.epfd.antenna;

import static java.lang.Math.PI;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.epfd.antenna.Antennas.END;
import static org.epfd.antenna.Antennas.flat;
import static org.epfd.antenna.Antennas.through;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.epfd.antenna.Antenna.Piece;
import org.epfd.geometry.Decibels;

/** The patterns that earth-station notices name, with the Bureau's main lobes. D/λ, here q, follows from the peak gain. */
public final class FiledAntennas {
    private static final double EFFICIENCY = 0.7;
    /** Where 32 − 25 log φ falls to −10 dBi. */
    private static final double BACK_DEG = pow(10, 42.0 / 25);

    /** By the names in {@code ant_type.pattern} and {@code ant_type.apl_name}. */
    private static final Map<String, DoubleFunction<Antenna>> PATTERNS = Map.of(
            "AP8",
            FiledAntennas::appendix8,
            "APERR_001V01",
            FiledAntennas::appendix8,
            "REC-580-6",
            FiledAntennas::s580,
            "APEREC015V01",
            FiledAntennas::s580,
            "REC-465-5",
            FiledAntennas::s465v5,
            "APEREC013V01",
            FiledAntennas::s465v5,
            "REC-465-6",
            FiledAntennas::s465v6,
            "APEREC025V01",
            FiledAntennas::s465v6);

    private FiledAntennas() {}

    public static boolean knows(String pattern) {
        return PATTERNS.containsKey(key(pattern));
    }

    /** Any pattern that it does not know is taken as Rec. S.1428. */
    public static Antenna of(String pattern, double gainDbi) {
        return PATTERNS.getOrDefault(key(pattern), gain -> Antennas.s1428(pow(10, (gain - 8.4) / 20)))
                .apply(gainDbi);
    }

    /** The receiving and transmitting forms of S.465-6 differ only for dishes far smaller than these. */
    private static String key(String pattern) {
        return pattern.toUpperCase(Locale.ROOT).replaceFirst("-[RE]$", "");
    }

    private static Antenna appendix8(double gainDbi) {
        double q = pow(10, (gainDbi - 7.7) / 20);
        double shelfDbi = 2 + 15 * log10(q);
        return q >= 100
                ? dish(
                        "Appendix 8",
                        q,
                        gainDbi,
                        flat(15.85 * pow(q, -0.6), shelfDbi),
                        new Piece(48, 32, -25),
                        flat(END, -10))
                : small("Appendix 8", q, gainDbi, 48);
    }

    private static Antenna s580(double gainDbi) {
        double q = diameter(gainDbi);
        if (q < 50) {
            return small("S.580-6", q, gainDbi, BACK_DEG);
        }
        Piece shelf = q >= 100 ? flat(15.85 * pow(q, -0.6), -1 + 15 * log10(q)) : flat(100 / q, -21 + 25 * log10(q));
        return dish(
                "S.580-6",
                q,
                gainDbi,
                shelf,
                new Piece(through(19.95), 29, -25),
                flat(pow(10, 35.5 / 25), -3.5),
                new Piece(BACK_DEG, 32, -25),
                flat(END, -10));
    }

    private static Antenna s465v5(double gainDbi) {
        double q = diameter(gainDbi);
        Piece shelf = q > 100 ? flat(1, 32) : flat(100 / q, -18 + 25 * log10(q));
        return dish("S.465-5", q, gainDbi, shelf, new Piece(BACK_DEG, 32, -25), flat(END, -10));
    }

    private static Antenna s465v6(double gainDbi) {
        double q = diameter(gainDbi);
        Piece envelope = new Piece(BACK_DEG, 32, -25);
        if (q > 54.5) {
            double shelfDeg = 15.85 * pow(q, -0.6);
            return dish("S.465-6", q, gainDbi, flat(shelfDeg, envelope.at(shelfDeg)), envelope, flat(END, -10));
        }
        // A small dish has no shelf: its main lobe runs on while it is above the envelope, up to φ_min.
        double endDeg = q >= 50 ? max(1, 100 / q) : max(2, 114 * pow(q, -1.09));
        double curvature = 0.0025 * q * q;
        double mainLobeDeg = DoubleStream.iterate(0.9 * 114 * pow(q, -1.09), deg -> deg + 1e-4)
                .filter(deg -> deg >= endDeg || gainDbi - curvature * deg * deg <= envelope.at(deg))
                .findFirst()
                .orElseThrow();
        return new Antenna("S.465-6", gainDbi, 70 / q, curvature, mainLobeDeg, List.of(envelope, flat(END, -10)));
    }

    private static Antenna small(String name, double q, double gainDbi, double backDeg) {
        return dish(
                name,
                q,
                gainDbi,
                flat(100 / q, 2 + 15 * log10(q)),
                new Piece(backDeg, 52 - 10 * log10(q), -25),
                flat(END, 10 - 10 * log10(q)));
    }

    private static double diameter(double gainDbi) {
        return sqrt(Decibels.toPower(gainDbi) / EFFICIENCY) / PI;
    }

    private static Antenna dish(String name, double q, double gainDbi, Piece shelf, Piece... sideLobes) {
        return Antennas.dish(name, q, gainDbi - 20 * log10(q), shelf, sideLobes);
    }
}
