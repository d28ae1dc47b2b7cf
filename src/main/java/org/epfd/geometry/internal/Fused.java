package org.epfd.geometry.internal;

/**
 * Multiplies and adds in one instruction. Without that instruction, which some virtual machines hide, {@link Math#fma} goes
 * through BigDecimal and is a thousand times slower. The two operations then stand in, and differ from it in the last bit.
 */
public final class Fused {
    private static final boolean HARDWARE = quick();

    private Fused() {}

    public static double fma(double a, double b, double c) {
        return HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** Java does not say which it is, but the two are far enough apart to tell by the clock. */
    private static boolean quick() {
        double value = 0.1;
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < 20; i++) {
                value = Math.fma(value, 0.7, 1e-3);
            }
            least = Math.min(least, System.nanoTime() - start);
        }
        return value > 0 && least < 6_000;
    }
}
