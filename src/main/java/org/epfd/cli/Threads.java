package org.epfd.cli;

import static java.lang.Math.min;

import org.epfd.BadInputException;
import org.epfd.config.Home;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class Threads {
    private static final int MOST = 512;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute with (default: all cores).")
    private int count = min(MOST, Runtime.getRuntime().availableProcessors());

    /** On a database server, 0 leaves all the computing to workers. */
    int countOrNone(Home home) {
        return count == 0 && home.variable("EPFD_DB_URL").isPresent() ? 0 : count();
    }

    int count() {
        if (count < 1 || count > MOST) {
            throw new BadInputException("--threads must be from 1 to " + MOST
                    + (count == 0 ? ", except where workers on a database server can take the work" : ""));
        }
        return count;
    }
}
