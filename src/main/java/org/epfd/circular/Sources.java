package org.epfd.circular;

import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.srs.Srs;
import org.epfd.srs.SrsStore;

/** Chooses between the imported filings and an existing SRS database. */
public final class Sources {
    private Sources() {}

    public static boolean external(Home home) {
        return home.variable("EPFD_SRS_URL").isPresent();
    }

    public static Srs open(Home home, Database database) {
        return external(home) ? new ExternalSrs(home) : new SrsStore(database);
    }

    public static void requireOwn(Home home) {
        if (external(home)) {
            throw new BadInputException(
                    "EPFD_SRS_URL is set, so filings are read from that database and nothing imported would be used");
        }
    }
}
