package org.epfd.simulation.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;

/** Whether this JVM can run the rest of the package quickly. Where it cannot, no other class of it may be used. */
public final class Simd {
    /** The numbers in a vector. */
    public static final int LANES = 8;

    /** The loops are very slow until they are compiled, which loses about this much. */
    private static final double WARM_UP_NANOS = 2e9;

    private static final String MODULE = "jdk.incubator.vector";

    private Simd() {}

    /**
     * Whether to use vectors for some work. The system property {@code epfd.vectors} overrules its size: on, or off. The first yes
     * loads the Vector API.
     *
     * @param nanos about how long it would take one core without them
     */
    public static boolean suits(double nanos) {
        String wish = System.getProperty("epfd.vectors", "");
        return !wish.equals("off") && (nanos > WARM_UP_NANOS || wish.equals("on")) && Found.AVAILABLE;
    }

    private static final class Found {
        static final boolean AVAILABLE = compiled() && loaded() && Width.fits();
    }

    /** Without the optimising compiler, or the processor's fused multiply-add, the API is emulated and very slow. */
    private static boolean compiled() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm.getVMOption("TieredStopAtLevel").getValue().equals("4")
                    && jvm.getVMOption("UseCompiler").getValue().equals("true")
                    && jvm.getVMOption("UseFMA").getValue().equals("true");
        } catch (IllegalArgumentException | LinkageError otherJvm) {
            return false;
        }
    }

    /**
     * With --add-modules the JVM would warn on standard error at every start of every command. So the module is loaded as the
     * JDK loads its own agents, which the jar's manifest allows by exporting jdk.internal.module.
     */
    private static boolean loaded() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return true;
        } catch (ReflectiveOperationException refused) {
            return false;
        }
    }

    /** A class apart, so that the module is not looked for before it is loaded. */
    private static final class Width {
        static boolean fits() {
            return FloatVector.SPECIES_PREFERRED.length() >= LANES;
        }
    }
}
