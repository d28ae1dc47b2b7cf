package org.epfd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.examination.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "aggregate",
        description =
                "Adds up the downlinks of several systems and sets them against the limits of Resolution 76, as a study.",
        footer = "%nExample: epfd aggregate 926500001 926500010 --dish 0.6")
final class AggregateCommand extends ExaminingCommand {
    @Parameters(
            paramLabel = "NTC_ID",
            arity = "1..*",
            description = "The systems. The study is listed under the first.")
    private List<Integer> notices = new ArrayList<>();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    Request request(Home home) {
        if (Set.copyOf(notices).size() < notices.size()) {
            throw new BadInputException("NTC_ID: a notice is named twice, but a system is not independent of itself");
        }
        return options.downlinks(home, notices.get(0)).aggregatedWith(notices.subList(1, notices.size()));
    }
}
