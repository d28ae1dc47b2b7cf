package org.epfd.cli;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.epfd.report.Json;
import picocli.CommandLine.Option;

/** A command whose result is text for a person or, with {@code --json}, a document for a program. */
abstract class PrintingCommand extends Subcommand {
    @Option(names = "--json", order = 1, description = "Prints one JSON document.")
    boolean json;

    /** Only the form that was asked for is made. */
    void print(Supplier<Object> document, Consumer<PrintWriter> text) {
        if (json) {
            epfd().out.println(Json.write(document.get()));
        } else {
            text.accept(epfd().out);
        }
    }
}
