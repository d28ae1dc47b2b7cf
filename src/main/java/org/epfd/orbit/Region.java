package org.epfd.orbit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;

/** The caps that one observer watches on each shell, in the frame that has it on the meridian 0. */
public final class Region {
    /** Room for rounding, in radians. */
    private static final double MARGIN = 1e-7;

    final double cosLongitude;
    final double sinLongitude;
    final Cap[][] caps;
    /** For each cap, the cosine of its radius once widened by the most that a node moves in half a block. */
    final double[][] widenedCos;

    Region(double lonDeg, List<List<Cap>> capsByShell, Ephemeris ephemeris) {
        cosLongitude = cos(toRadians(lonDeg));
        sinLongitude = sin(toRadians(lonDeg));
        double fastestNode = Arrays.stream(ephemeris.rings)
                .mapToDouble(ring -> abs(ring.motion.nodeRate()))
                .max()
                .orElse(0);
        double widening = fastestNode * (ephemeris.blockSteps() - 1) * ephemeris.stepSeconds / 2 + MARGIN;
        caps = capsByShell.stream().map(shell -> shell.toArray(Cap[]::new)).toArray(Cap[][]::new);
        widenedCos = capsByShell.stream()
                .map(shell -> shell.stream()
                        .mapToDouble(cap -> cos(min(PI, cap.radius() + widening)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
