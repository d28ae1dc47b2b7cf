package org.epfd.database.internal;

import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.epfd.database.Outages;
import org.epfd.database.Secrets;
import org.epfd.internal.MachineFault;
import org.epfd.text.internal.FileNames;

/** What to tell a person about a failure that is no fault of the input. */
public final class Failures {
    private Failures() {}

    /** One line, with no password in it. */
    public static String describe(Throwable failure) {
        if (Outages.full(failure)) {
            return "the database cannot write, as its disk is full; free some space. Nothing that was stored is lost";
        }
        if (failure instanceof InvalidPathException path && !FileNames.ascii(path.getInput())) {
            return "the name " + path.getInput() + " cannot be used in this locale; set LC_ALL=C.UTF-8";
        }
        return Secrets.hidden(MachineFault.explained(failure)
                .orElseGet(() ->
                        (Outages.caused(failure) ? "the database cannot be reached; try again once it is back: " : "")
                                + Objects.toString(failure.getMessage(), failure.toString()))
                .lines()
                .findFirst()
                .orElse(failure.toString()));
    }
}
