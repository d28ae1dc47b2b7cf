package org.epfd.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.epfd.plan.Settings;
import org.epfd.text.Bytes;
import org.epfd.text.Document;

/** Where an installation keeps its data, and where it finds its configuration. */
public final class Home {
    private final Map<String, String> environment;

    public Home(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /** An empty variable counts as not set. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    public Path folder() {
        return variable("EPFD_HOME")
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".epfd"))
                .toAbsolutePath()
                .normalize();
    }

    /** The first that exists of a path under EPFD_HOME and under the installation. */
    public Optional<Path> find(String path) {
        return Stream.concat(
                        Stream.of(folder()),
                        Stream.ofNullable(System.getProperty("epfd.install")).map(Path::of))
                .flatMap(root -> named(root.resolve(path)).stream())
                .findFirst();
    }

    /** In any case of letters, and as .yml for .yaml: a file that was passed over would leave the defaults in force unnoticed. */
    private static Optional<Path> named(Path file) {
        Path folder = file.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return Optional.of(file).filter(Files::exists);
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(other -> plainName(other).equals(plainName(file)))
                    .sorted()
                    .toList();
            if (found.size() > 1) {
                throw new BadInputException(found.get(0) + " and " + found.get(1) + ": both stand for "
                        + file.getFileName() + "; keep one");
            }
            return found.stream().findFirst();
        } catch (IOException e) {
            MachineFault.ruleOut(folder, e);
            throw new BadInputException(folder + ": cannot be read: " + e, e);
        }
    }

    private static String plainName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.yml$", ".yaml");
    }

    /** A file by {@link #find}, or else the jar's own copy. It is read now, so a later edit cannot change what was used. */
    public Document document(String path) {
        Optional<Path> file = find(path);
        try (InputStream in =
                file.isPresent() ? Files.newInputStream(file.get()) : Home.class.getResourceAsStream("/" + path)) {
            return Document.of(Bytes.of(Objects.requireNonNull(in, path).readAllBytes()));
        } catch (IOException e) {
            String fault = file.map(Path::toString).orElse(path) + ": cannot be read";
            MachineFault.ruleOut(fault, e);
            throw new BadInputException(fault + ": " + e, e);
        }
    }

    public Map<?, ?> yaml(String path) {
        return YamlFile.read(path, document(path).bytes());
    }

    /** Reads the settings and all the limits, to find a fault in them before work begins. */
    public void check() {
        settings();
        LimitFiles.ARTICLE_22.read(this::document);
        LimitFiles.RESOLUTION_76.read(this::document);
        Appendix5File.read(document(Appendix5File.PATH));
    }

    /** The settings that findings are made with. */
    public Settings settings() {
        String path = "config/application.yaml";
        Map<?, ?> given = section(path, section(path, yaml(path), "epfd"), "settings");
        Map<String, String> values = new HashMap<>();
        // YAML reads a bare on or off as a boolean.
        given.forEach((key, value) -> values.put(
                String.valueOf(key), value instanceof Boolean on ? (on ? "on" : "off") : Objects.toString(value, "")));
        try {
            Settings settings = Settings.DEFAULTS.with(values);
            if (settings.edition().reservation().isPresent()) {
                throw new BadInputException(
                        "setting edition: it gives only studies, so it can be chosen with --set alone");
            }
            return settings;
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage(), e);
        }
    }

    /** A misspelt key would otherwise leave the defaults in force unnoticed. */
    private static Map<?, ?> section(String path, Map<?, ?> parent, String only) {
        Object section = Objects.requireNonNullElse(parent.get(only), Map.of());
        if (!Set.of(only).containsAll(parent.keySet()) || !(section instanceof Map<?, ?> map)) {
            throw new BadInputException(path + ": expected the section '" + only + "', but found " + parent.keySet());
        }
        return map;
    }
}
