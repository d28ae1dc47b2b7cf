package org.epfd.results.internal;

import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jdbi.v3.core.Jdbi;

/** Puts the weekly job's records of release 0.1.0 into the chain, with the migration that makes room for them. */
public final class EarlierRecords implements Callback {
    private static final String MIGRATION = "7";

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        if (MIGRATION.equals(String.valueOf(context.getMigrationInfo().getVersion()))) {
            // The connection, and its transaction, stay Flyway's.
            Jdbi.create(context.getConnection())
                    .useHandle(handle -> JobRecord.heads(handle, "1 = 1")
                            .forEach(head -> JobRecord.of(handle, head).link(handle)));
        }
    }

    @Override
    public String getCallbackName() {
        return "earlier records";
    }
}
