package org.epfd;

import java.util.Collection;
import java.util.Objects;

/** A fault in what the user supplied. Its message names the place and the cause, and needs no stack trace. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws all the faults at once, one to a line, if there are any. */
    public static void throwIfAny(Collection<String> faults) {
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join("\n", faults));
        }
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
