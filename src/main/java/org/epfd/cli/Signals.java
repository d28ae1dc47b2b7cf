package org.epfd.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.epfd.batch.Stop;
import org.epfd.database.Outages;

/**
 * Turns SIGTERM and Ctrl-C into a request to stop. A shutdown hook would not do: H2's own hook closes the database at
 * the same moment. The JDK's class for signals is reached by reflection, since naming it draws a compiler warning.
 */
final class Signals {
    /** After this the process ends anyway, which is as safe as any crash. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private Signals() {}

    static Stop stop() throws ReflectiveOperationException {
        Stop stop = new Stop();
        Consumer<Object> action = signal -> {
            stop.request();
            Outages.pause(GRACE);
            System.exit(0);
        };
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handler = Class.forName("sun.misc.SignalHandler");
        MethodHandle accept = MethodHandles.publicLookup()
                .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                .bindTo(action);
        for (String name : List.of("TERM", "INT")) {
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(handler, accept));
        }
        return stop;
    }
}
