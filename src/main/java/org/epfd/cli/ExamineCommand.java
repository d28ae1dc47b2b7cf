package org.epfd.cli;

import org.epfd.config.Home;
import org.epfd.examination.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "examine",
        description =
                "Examines a notice and stores the result. With a filter, geometry, time plan or setting of yours it is a study.",
        footer = "%nExample: epfd examine 926500010")
final class ExamineCommand extends ExaminingCommand {
    @Mixin
    private final RequestOptions options = new RequestOptions();

    @Override
    Request request(Home home) {
        return options.request(home);
    }
}
