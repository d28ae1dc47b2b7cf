package org.epfd.antenna;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;

/** A reference gain pattern: a parabolic main lobe, then pieces that are linear in log φ. Gains in dBi, angles in degrees. */
public final class Antenna {

    /** {@code level + slope · log φ}, for φ under {@code untilDeg} and not in an earlier piece. */
    record Piece(double untilDeg, double level, double slope) {
        double at(double offAxisDeg) {
            return slope == 0 ? level : level + slope * log10(offAxisDeg);
        }
    }

    private final String name;
    private final double peakDbi;
    private final double beamwidthDeg;
    private final double curvature;
    private final double mainLobeDeg;
    private final Piece[] pieces;

    /** Angles past the last piece take the {@link RearLobes}. */
    Antenna(
            String name,
            double peakDbi,
            double beamwidthDeg,
            double curvature,
            double mainLobeDeg,
            List<Piece> pieces) {
        this.name = name;
        this.peakDbi = peakDbi;
        this.beamwidthDeg = beamwidthDeg;
        this.curvature = curvature;
        this.mainLobeDeg = mainLobeDeg;
        this.pieces = pieces.toArray(Piece[]::new);
    }

    /** The same pattern, where the beamwidth is filed and not derived. */
    public Antenna withBeamwidth(double deg) {
        return new Antenna(name, peakDbi, deg, curvature, mainLobeDeg, List.of(pieces));
    }

    public String name() {
        return name;
    }

    public double peakDbi() {
        return peakDbi;
    }

    /** The full half-power beamwidth that sizes the time step (S.1503-3 D4). */
    public double beamwidthDeg() {
        return beamwidthDeg;
    }

    /** Whether the gain at this angle varies round the boresight. */
    public boolean needsPlaneAngle(double offAxisDeg) {
        return offAxisDeg >= pieces[pieces.length - 1].untilDeg;
    }

    /** At plane angle 0. */
    public double gainDbi(double offAxisDeg) {
        return gainDbi(offAxisDeg, 0);
    }

    /** Towards the satellite of a sight. */
    public double gainDbi(Pointing pointing, Sight sight) {
        double offAxisDeg = pointing.offAxisDeg(sight);
        return gainDbi(offAxisDeg, needsPlaneAngle(offAxisDeg) ? pointing.sinPlaneAngle(sight) : 0);
    }

    public double gainDbi(double offAxisDeg, double sinPlaneAngle) {
        if (offAxisDeg < mainLobeDeg) {
            return peakDbi - curvature * offAxisDeg * offAxisDeg;
        }
        for (Piece piece : pieces) {
            if (offAxisDeg < piece.untilDeg) {
                return piece.at(offAxisDeg);
            }
        }
        return RearLobes.gainDbi(offAxisDeg, sinPlaneAngle);
    }

    /** No gain within this range of angles is higher, at any plane angle whose sine is at most the one given. */
    public double highestGainDbi(Interval offAxisDeg, double highestSinPlaneAngle) {
        double low = max(0, offAxisDeg.low());
        double highest = low < mainLobeDeg ? gainDbi(low) : Double.NEGATIVE_INFINITY;
        double start = max(low, mainLobeDeg);
        for (Piece piece : pieces) {
            if (start > offAxisDeg.high()) {
                return highest;
            }
            if (start < piece.untilDeg) {
                highest = max(highest, piece.at(start)); // No piece rises.
                start = piece.untilDeg;
            }
        }
        return start > offAxisDeg.high()
                ? highest
                : max(highest, RearLobes.highestGainDbi(start, offAxisDeg.high(), highestSinPlaneAngle));
    }

    /** The gain above which a satellite counts whether or not it may serve the station (D5.1.4, step 18). */
    public double nearBeamGainDbi(double exclusionDeg) {
        return min(peakDbi - 30, gainDbi(exclusionDeg));
    }

    /** An angle beyond which the gain never exceeds a level. Far side lobes can put it well outside the main beam. */
    public double reachDeg(double gainDbi) {
        double inside = 0;
        double outside = 180;
        while (outside - inside > 1e-3) {
            double middle = (inside + outside) / 2;
            if (highestGainDbi(new Interval(middle, 180), 1) > gainDbi) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }
}
