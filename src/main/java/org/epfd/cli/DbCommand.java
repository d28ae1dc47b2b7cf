package org.epfd.cli;

import java.util.List;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.Schema;
import org.epfd.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "db",
        description = "For the administrator of a database server, whose schema is never changed unasked.",
        footer = "%nExample: epfd db status")
final class DbCommand extends PrintingCommand {
    @Parameters(paramLabel = "migrate|status", description = "Brings the schema up to date, or only reports on it.")
    private String action = "";

    @Override
    public Integer call() {
        if (!List.of("migrate", "status").contains(action)) {
            throw new BadInputException("db takes migrate or status");
        }
        Home home = epfd().home;
        boolean migratesItself =
                action.equals("migrate") && home.variable("EPFD_DB_URL").isEmpty();
        try (Database database = migratesItself ? Database.open(home) : Database.connect(home)) {
            Schema schema = database.schema();
            if (action.equals("migrate")) {
                schema.migrate();
            }
            int version = Outages.ride(schema::version);
            List<String> warnings = Outages.ride(schema::warnings);
            epfd().warn(warnings);
            print(
                    () -> new Json()
                            .put("database", schema.dialect().label())
                            .put("version", version)
                            .put("latest", Schema.LATEST)
                            .put("warnings", warnings),
                    out -> out.println("The " + schema.dialect().label() + " schema is at version " + version + " of "
                            + Schema.LATEST
                            + (version < Schema.LATEST ? ": run 'epfd db migrate'." : ".")));
        }
        return 0;
    }
}
