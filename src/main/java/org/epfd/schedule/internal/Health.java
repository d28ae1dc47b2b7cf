package org.epfd.schedule.internal;

import java.util.List;
import org.epfd.database.Database;
import org.epfd.schedule.Firings;

/** Whether the service does its work. The console and {@code epfd status --check} ask the same question. */
public final class Health {
    private Health() {}

    /** Empty if all is well. It throws if the database is away. */
    public static List<String> faults(Database database) {
        return new Firings(database)
                .all().stream()
                        .filter(Firings.Firing::overdue)
                        .map(firing -> "job " + firing.job() + ": " + firing.state())
                        .toList();
    }
}
