package org.epfd.cli;

import java.util.ArrayList;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.examination.Request;
import picocli.CommandLine.Option;

/** The options that take several notices for one system. */
final class JointOptions {
    @Option(
            names = "--joint",
            paramLabel = "NTC_ID",
            split = ",",
            description =
                    "Further notices of the same system, whose planes are examined with its own under Article 22. It gives a study.")
    private List<Integer> notices = new ArrayList<>();

    @Option(
            names = "--add-nco",
            description = "With --joint, adds up the notices' own N_co, in place of one for the union.")
    private boolean addCoFrequency;

    Request applied(Request request) {
        if (notices.isEmpty() && addCoFrequency) {
            throw new BadInputException("--add-nco goes with --joint");
        }
        return notices.isEmpty() ? request : request.jointWith(notices, addCoFrequency);
    }
}
