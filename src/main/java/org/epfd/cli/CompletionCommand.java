package org.epfd.cli;

import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script with which bash or zsh completes commands and options.",
        footer = "%nExample: source <(epfd completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        epfd().out
                .print(AutoComplete.bash(
                        "epfd", Objects.requireNonNull(spec).root().commandLine()));
        return 0;
    }
}
