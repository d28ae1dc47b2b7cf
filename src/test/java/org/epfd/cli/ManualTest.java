package org.epfd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Needs;
import org.epfd.config.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * The examples of the manual and of {@code --help}. Those in a block marked {@code sh} are run, page by page, and give any verdict that their comment starts with. The others
 * need a server or the user's own files, or take minutes, and are only parsed.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    private static CommandLine commandLine() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new CommandLine(new Epfd(new Home(Map.of()), nowhere, nowhere));
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(ManualTest::withSubcommands));
    }

    /** The words after {@code epfd}, up to a comment. */
    private static List<String> arguments(String line) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line.replaceFirst("\\s+#.*", ""))
                .results()
                .skip(1)
                .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesWork(Path page, @TempDir Path folder) throws IOException {
        Cli cli = new Cli(folder.resolve("home"));
        for (java.util.regex.MatchResult block :
                BLOCK.matcher(Files.readString(page)).results().toList()) {
            for (String line : block.group(2)
                    .lines()
                    .filter(text -> text.matches("(\\./)?epfd .*"))
                    .toList()) {
                List<String> words = arguments(line).stream()
                        .map(word ->
                                word.startsWith("out/") ? folder.resolve(word).toString() : word)
                        .toList();
                if (block.group(1).equals("sh")) {
                    String out =
                            cli.ok(words.get(0), words.subList(1, words.size()).toArray());
                    Pattern.compile("# (PASS|FAIL)")
                            .matcher(line)
                            .results()
                            .forEach(verdict -> assertThat(out).as(line).contains(": " + verdict.group(1)));
                } else {
                    assertThat(commandLine()
                                            .parseArgs(words.toArray(String[]::new))
                                            .hasSubcommand()
                                    || line.contains("--help"))
                            .as(line)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) throws IOException {
        for (java.util.regex.MatchResult link : Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyCommandsHelpHasAnExampleOfIt() {
        withSubcommands(commandLine()).forEach(command -> {
            String name = command.getCommandSpec().qualifiedName();
            java.util.regex.Matcher example = Pattern.compile("(?s)Examples?:.*?(" + name + "[^)\\n]*)")
                    .matcher(String.join(
                            "\n", command.getCommandSpec().usageMessage().footer()));
            assertThat(example.find()).as(name).isTrue();
            assertThat(commandLine()
                            .parseArgs(arguments(example.group(1).split("%n", -1)[0])
                                    .toArray(String[]::new))
                            .hasSubcommand())
                    .as(name)
                    .isTrue();
        });
    }

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("completion"), new Cli(folder).ok("completion"));
        Process bash = new ProcessBuilder(Needs.program("bash").toString(), "-c", """
        source "$0"
        try() { COMP_LINE="$*"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _complete_epfd; echo "${COMPREPLY[@]}"; }
        try epfd exam
        try epfd examine --prov
        """, script.toString()).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("examine", "--provision");
        assertThat(bash.waitFor()).isZero();
    }
}
