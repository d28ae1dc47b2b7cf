package org.epfd.database.internal;

import java.util.Objects;
import org.epfd.database.Secrets;
import org.epfd.internal.MachineFault;

/** What to tell a person about a failure that is no fault of the input. */
public final class Failures {
    private Failures() {}

    /** One line, with no password in it. */
    public static String describe(Throwable failure) {
        return Secrets.hidden(MachineFault.explained(failure)
                .orElseGet(() -> Objects.toString(failure.getMessage(), failure.toString()))
                .lines()
                .findFirst()
                .orElse(failure.toString()));
    }
}
