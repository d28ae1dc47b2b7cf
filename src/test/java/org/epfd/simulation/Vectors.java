package org.epfd.simulation;

import java.util.function.Supplier;
import org.epfd.simulation.internal.simd.Simd;

/** Makes a simulation take the vector loops or the plain ones, whatever its size. */
public final class Vectors {
    private static final String PROPERTY = "epfd.vectors";

    private Vectors() {}

    public static <T> T with(boolean on, Supplier<T> making) {
        System.setProperty(PROPERTY, on ? "on" : "off");
        try {
            return making.get();
        } finally {
            System.clearProperty(PROPERTY);
        }
    }

    public static boolean available() {
        return with(true, () -> Simd.suits(0));
    }
}
