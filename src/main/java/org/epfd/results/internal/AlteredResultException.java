package org.epfd.results.internal;

import java.util.List;

/** Stored rows are not those that were sealed, so they must not be shown as a result. */
public final class AlteredResultException extends RuntimeException {
    public AlteredResultException(long examination, List<String> tables) {
        super("examination " + examination + " has been altered since it was stored ("
                + (tables.size() == 1 ? "table " : "tables ") + String.join(", ", tables)
                + "), so it is not shown; run 'epfd audit " + examination + "'");
    }
}
