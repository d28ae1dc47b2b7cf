package org.epfd.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Spec;

/** What every command has: its surroundings. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    Epfd epfd() {
        return (Epfd) Objects.requireNonNull(spec).root().userObject();
    }
}
