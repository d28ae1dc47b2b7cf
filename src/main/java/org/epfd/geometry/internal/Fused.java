package org.epfd.geometry.internal;

/**
 * Multiplies and adds with one rounding. Without the instruction for it, which some virtual machines hide, {@link Math#fma} goes
 * through BigDecimal and is a thousand times slower. Double precision then stands in, and is as accurate.
 */
public final class Fused {
    private static final boolean HARDWARE = quick();

    private Fused() {}

    public static float fma(float a, float b, float c) {
        return HARDWARE ? Math.fma(a, b, c) : (float) ((double) a * b + c);
    }

    /** Java does not say which it is, but the two are far enough apart to tell by the clock. */
    private static boolean quick() {
        float value = 0.1f;
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < 20; i++) {
                value = Math.fma(value, 0.7f, 1e-3f);
            }
            least = Math.min(least, System.nanoTime() - start);
        }
        return value > 0 && least < 6_000;
    }
}
