package org.epfd.cli;

import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.examination.Request;
import org.epfd.results.internal.Provision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "modification",
        description =
                "Simulates a notice and its modification at the same geometries, and gives the largest rise in epfd, as a study with no verdict.",
        footer = "%nExample: epfd modification 926500002 926500004 --table 22-1B --dish 1")
final class ModificationCommand extends ExaminingCommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The notice as it was.")
    private int earlier;

    @Parameters(
            index = "1",
            paramLabel = "NEW",
            description = "The notice that replaces it. The study is listed under this one.")
    private int later;

    @Option(
            names = "--provision",
            paramLabel = "22|9.7B",
            description =
                    "Article 22 (the default), at each notice's worst case in turn; or 9.7B, at each very large earth station.")
    private String provision = Request.ARTICLE_22;

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    Request request(Home home) {
        Provision asked =
                Provision.named(provision).orElseThrow(() -> new BadInputException("--provision must be 22 or 9.7B"));
        return options.request(home, later, asked).modifying(earlier);
    }
}
