package org.epfd.antenna;

import static java.lang.Math.cos;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.stream.DoubleStream;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.internal.Affine;
import org.epfd.geometry.internal.AffineSight;

/** A reference gain pattern: a parabolic main lobe, then pieces that are linear in log φ. Gains in dBi, angles in degrees. */
public final class Antenna {

    /** {@code level + slope · log φ}, for φ under {@code untilDeg} and not in an earlier piece. */
    record Piece(double untilDeg, double level, double slope) {
        double at(double offAxisDeg) {
            return slope == 0 ? level : level + slope * log10(offAxisDeg);
        }
    }

    private static final double ROUNDING = 1e-12;
    private static final Interval ANY_SINE = new Interval(-1, 1);
    private static final AngleTable LOG_DEG = new AngleTable(Math::log10);

    private final String name;
    private final double peakDbi;
    private final double beamwidthDeg;
    final double curvature;
    final double mainLobeDeg;
    final Piece[] pieces;

    /** The cosines of the angles at which the main lobe and each piece end. */
    private final double[] edges;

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
        edges = DoubleStream.concat(
                        DoubleStream.of(mainLobeDeg), pieces.stream().mapToDouble(Piece::untilDeg))
                .map(deg -> deg > 180 ? -2 : cos(toRadians(max(deg, mainLobeDeg))))
                .toArray();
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
        double cosine = sight.along(pointing.boresight());
        int piece = pieceOf(cosine);
        if (piece == pieces.length) {
            return RearLobes.gainDbiAtLog(LOG_DEG.at(cosine), pointing.sinPlaneAngle(sight));
        }
        if (piece >= 0) {
            return sideLobeDbi(piece, cosine);
        }
        double offAxisDeg = pointing.offAxisDeg(sight);
        return gainDbi(offAxisDeg, needsPlaneAngle(offAxisDeg) ? pointing.sinPlaneAngle(sight) : 0);
    }

    /** At plane angle 0, by the cosine of the off-axis angle. */
    public double gainDbiAtCosine(double cosine) {
        int piece = pieceOf(cosine);
        return piece >= 0 && piece < pieces.length
                ? sideLobeDbi(piece, cosine)
                : gainDbi(toDegrees(Angles.acos(cosine)));
    }

    /** Negative in the main lobe, and so near an edge that the angle itself must decide. */
    private int pieceOf(double cosine) {
        int piece = -1;
        while (piece + 1 < edges.length && cosine <= edges[piece + 1] + ROUNDING) {
            piece++;
        }
        return piece >= 0 && cosine < edges[piece] - ROUNDING ? piece : -1;
    }

    private double sideLobeDbi(int index, double cosine) {
        Piece piece = pieces[index];
        return piece.slope == 0 ? piece.level : piece.level + piece.slope * LOG_DEG.at(cosine);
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

    /** Over a small square of directions. */
    public Affine gainDbi(Pointing pointing, AffineSight sight) {
        return GainBounds.dbi(this, sight.offAxisDeg(pointing), () -> sight.sinPlaneAngle(pointing));
    }

    /** No gain within an angle, in radians, of a unit direction is higher. */
    public double highestGainDbi(Pointing pointing, Vector direction, double turn) {
        double offAxis = direction.angleTo(pointing.boresight());
        double sinPlaneAngle = offAxis == 0 ? 0 : direction.dot(pointing.up()) / sin(offAxis);
        return highestGainDbi(
                Interval.around(toDegrees(offAxis), toDegrees(turn) + 1e-5),
                Interval.around(sinPlaneAngle, Angles.longitudeReach(turn, sin(offAxis))));
    }

    /** No gain within this range of angles is higher, at any plane angle. */
    public double highestGainDbi(Interval offAxisDeg) {
        return highestGainDbi(offAxisDeg, ANY_SINE);
    }

    double highestGainDbi(Interval offAxisDeg, Interval sinPlaneAngle) {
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
                : max(highest, RearLobes.highestGainDbi(start, offAxisDeg.high(), sinPlaneAngle));
    }

    /** Within a range of signed angles, the gain plus {@code slope · (angle − fromDeg)} is nowhere higher than this. */
    public double highestTiltedDbi(double fromDeg, double toDeg, double slope) {
        if (fromDeg < 0) {
            double turn = min(0, toDeg);
            double mirrored = highestTiltedDbi(-turn, -fromDeg, -slope) + slope * (turn - fromDeg);
            return toDeg <= 0 ? mirrored : max(mirrored, highestTiltedDbi(0, toDeg, slope) - slope * fromDeg);
        }
        double highest = Double.NEGATIVE_INFINITY;
        if (fromDeg < mainLobeDeg) {
            double top = max(fromDeg, min(slope / (2 * curvature), min(toDeg, mainLobeDeg)));
            highest = peakDbi - curvature * top * top + slope * (top - fromDeg);
        }
        double start = max(fromDeg, mainLobeDeg);
        for (int i = 0; i < pieces.length && start <= toDeg; i++) {
            Piece piece = pieces[i];
            if (start < piece.untilDeg) {
                // A piece is convex, so with any tilt it is highest at an end.
                double end = min(toDeg, piece.untilDeg);
                highest = max(highest, piece.at(start) + slope * (start - fromDeg));
                highest = max(highest, piece.at(end) + slope * (end - fromDeg));
                start = piece.untilDeg;
            }
        }
        return start > toDeg
                ? highest
                : max(
                        highest,
                        RearLobes.highestGainDbi(start, toDeg, ANY_SINE)
                                + max(slope * (start - fromDeg), slope * (toDeg - fromDeg)));
    }

    /** The gain above which a satellite counts whether or not it may serve the station (D5.1.4, step 18). */
    public double nearBeamGainDbi(double exclusionDeg) {
        return min(peakDbi - 30, gainDbi(exclusionDeg));
    }
}
