package org.epfd.worstcase;

/**
 * The Padé fits of S.1503-3 Table 10: the sum, in dB, of relative gain over spreading loss for stations 100 km apart
 * within the beam's 15 dB contour. It only ranks geometries.
 */
public final class F672 {
    private static final double[] WIDE = {
        -133.536851, 0.001384021, 0.000637798, 6.9531e-7, -1.94494e-7, 1.41944e-9, -0.033027982, 0.000434998
    };
    private static final double[] KA_NEAR = {
        -133.323814, 0.017909858, -0.011981864, 0.002350044, -4.61428e-5, -3.30e-7, -0.408584467, 0.054553642
    };
    private static final double[] KA_FAR = {
        -133.323814, 0.02314611, -0.001336397, 2.26511e-5, -6.95017e-8, -7.75011e-10, -0.036720978, 0.000370144
    };
    private static final double[] NARROW = {
        -142.1952459, -0.001235207, 0.00121213, -4.77102e-5, 6.5926e-7, -2.83069e-9, -0.033787173, 0.000306156
    };

    private F672() {}

    /** @param centralDeg χ, between the beam centre and the point under the GSO satellite */
    public static double db(double beamwidthDeg, double centralDeg) {
        double[] ka = centralDeg < 35 ? KA_NEAR : KA_FAR;
        double[] narrow = beamwidthDeg == 1.5 ? NARROW : ka;
        double[] c = beamwidthDeg == 4 ? WIDE : narrow;
        double x = centralDeg;
        return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * c[5])))) / (1 + x * (c[6] + x * c[7]));
    }
}
