package org.epfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epfd.circular.Scratch;
import org.epfd.cli.Epfd;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.jdbi.v3.core.Handle;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The command line, run in this process against a home of its own. */
public final class Cli {
    public record Outcome(int status, String out, String err) {}

    /** The embedded database as a first start leaves it. A copy is much quicker to make than all the migrations. */
    private static final class Empty {
        static final String FILE = "epfd.mv.db";
        static final byte[] BYTES = made();

        private static byte[] made() {
            try (Scratch scratch = new Scratch()) {
                Database.open(new Cli(scratch.folder()).home).close();
                return Files.readAllBytes(scratch.folder().resolve(FILE));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        static synchronized void copyInto(Home home) {
            Path folder = home.folder();
            if (home.variable("EPFD_DB_URL").isEmpty()
                    && !Files.exists(folder.resolve("create.lock"))
                    && !Files.exists(folder.resolve(FILE))
                    && (folder.toFile().mkdirs() || Files.isDirectory(folder))) {
                try {
                    Files.write(folder.resolve(FILE), BYTES);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    public final Home home;
    private final Map<String, String> environment;

    public Cli(Path folder) {
        this(folder, Map.of());
    }

    public Cli(Path folder, Map<String, String> variables) {
        environment = new HashMap<>(variables);
        environment.put("EPFD_HOME", folder.toString());
        home = new Home(environment);
    }

    /** @param command words apart by spaces, followed by arguments that may hold spaces */
    public Outcome run(String command, Object... more) {
        if (command.startsWith("import") || command.startsWith("circular")) {
            Empty.copyInto(home);
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(command.split(" ", -1)), Stream.of(more).map(String::valueOf))
                .toArray(String[]::new);
        int status = Epfd.run(home, new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The same command line with more variables. */
    public Cli with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(more);
        return new Cli(home.folder(), all);
    }

    /**
     * Amends this home's limits to the smallest dish of each table. A test of what happens around an examination then does not
     * wait for every dish's run and chart.
     */
    public Cli withFewLimits() throws IOException {
        Path limits = Files.createDirectories(home.folder().resolve("config/limits"));
        Set<String> smallest = Set.of("22-1A 0.6", "22-1B 1", "22-1D 0.3");
        for (String file : List.of("article22.csv", "latitude.csv")) {
            List<String> lines = Files.readAllLines(Path.of("config/limits", file));
            int dish = List.of(lines.get(0).split(",", -1)).indexOf("dish_m");
            Files.write(
                    limits.resolve(file),
                    lines.stream()
                            .filter(line -> {
                                String[] cells = line.split(",", -1);
                                return !cells[0].matches("22-1[ABD]")
                                        || smallest.contains(cells[0] + " " + cells[dish]);
                            })
                            .toList());
        }
        return this;
    }

    /** As a process of its own. */
    public Spawned start(String command, Object... more) {
        return new Spawned(
                environment,
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more).map(String::valueOf))
                        .toList());
    }

    public void execute(String sql) {
        assertThat((int) query(handle -> handle.execute(sql))).as(sql).isPositive();
    }

    public String ok(String command, Object... more) {
        Outcome outcome = run(command, more);
        assertThat(outcome.status)
                .as("%s: %s%s", command, outcome.out, outcome.err)
                .isZero();
        return outcome.out;
    }

    public JsonNode json(String command, Object... more) {
        return JsonMapper.shared().readTree(ok(command + " --json", more));
    }

    /** What it printed on standard error as it exited with status 2. */
    public String refused(String command, Object... more) {
        Outcome outcome = run(command, more);
        assertThat(outcome.status)
                .as("%s: %s%s", command, outcome.out, outcome.err)
                .isEqualTo(2);
        assertThat(outcome.err).doesNotContain("\tat ");
        return outcome.err;
    }

    public <T> T query(Function<Handle, T> query) {
        try (Database database = Database.open(home)) {
            return database.jdbi().withHandle(query::apply);
        }
    }

    public int rows(String table) {
        return query(handle ->
                handle.select("SELECT COUNT(*) FROM " + table).mapTo(int.class).one());
    }
}
