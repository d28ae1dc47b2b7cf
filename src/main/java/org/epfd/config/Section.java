package org.epfd.config;

import static java.lang.Math.rint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.geometry.Interval;
import org.jspecify.annotations.Nullable;

/** One mapping of a YAML file. Its faults name the file and the key, and it knows which keys nobody asked for. */
final class Section {
    private final String file;
    private final String path;
    private final Map<?, ?> values;
    private final Set<String> asked = new TreeSet<>();
    private final List<Section> children = new ArrayList<>();

    Section(String file, String path, Map<?, ?> values) {
        this.file = file;
        this.path = path;
        this.values = values;
    }

    boolean has(String key) {
        asked.add(key);
        return values.get(key) != null;
    }

    Section section(String key) {
        return child(key, required(key));
    }

    /** An empty one if it is absent. */
    Section optionalSection(String key) {
        return child(key, has(key) ? required(key) : Map.of());
    }

    List<Section> sections(String key, int most) {
        if (!(required(key) instanceof List<?> items) || items.isEmpty() || items.size() > most) {
            throw fault(key, "must be a list of 1 to " + most + " entries");
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> child(key + "[" + (i + 1) + "]", items.get(i)))
                .toList();
    }

    String text(String key) {
        return String.valueOf(required(key));
    }

    /** The first choice is the default. */
    String choice(String key, String... choices) {
        String given = has(key) ? text(key) : choices[0];
        return Stream.of(choices)
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault(key, "'" + given + "' is not " + String.join(" or ", choices)));
    }

    double number(String key, double least, double most) {
        return number(key, required(key), least, most);
    }

    double number(String key, double least, double most, double otherwise) {
        return has(key) ? number(key, least, most) : otherwise;
    }

    int integer(String key, int least, int most) {
        double value = number(key, least, most);
        if (value != rint(value)) {
            throw fault(key, "must be a whole number");
        }
        return (int) value;
    }

    int integer(String key, int least, int most, int otherwise) {
        return has(key) ? integer(key, least, most) : otherwise;
    }

    Interval range(String key, double least, double most) {
        if (!(required(key) instanceof List<?> ends) || ends.size() != 2) {
            throw fault(key, "must be [from, to]");
        }
        Interval range = new Interval(number(key, ends.get(0), least, most), number(key, ends.get(1), least, most));
        if (range.low() >= range.high()) {
            throw fault(key, "must rise");
        }
        return range;
    }

    /** A level in dB, as one number or as a mapping from angles to levels. */
    SortedMap<Double, Double> levels(String key, double leastDeg, double mostDeg) {
        Object given = required(key);
        SortedMap<Double, Double> levels = new TreeMap<>();
        (given instanceof Map<?, ?> points && !points.isEmpty() ? points : Map.of(0, given)).forEach((deg, db) -> {
            if (levels.put(number(key, deg, leastDeg, mostDeg) + 0.0, number(key, db, -300, 100)) != null) {
                throw fault(key, "the angle " + deg + " is repeated");
            }
        });
        return levels;
    }

    /** A misspelt key would otherwise leave a default in force unnoticed. */
    void requireNoOtherKey() {
        values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !asked.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw fault(key, "is not a key here; they are " + String.join(", ", asked));
                });
        children.forEach(Section::requireNoOtherKey);
    }

    BadInputException fault(String key, String cause) {
        return new BadInputException(file + ", key " + path + key + ": " + cause);
    }

    private Section child(String key, @Nullable Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw fault(key, "must hold keys and values");
        }
        Section child = new Section(file, path + key + ".", map);
        children.add(child);
        return child;
    }

    private Object required(String key) {
        if (!has(key)) {
            throw fault(key, "is missing");
        }
        return Objects.requireNonNull(values.get(key));
    }

    private double number(String key, @Nullable Object value, double least, double most) {
        Object read =
                value instanceof String text && text.matches("[-+]?\\d+(\\.\\d+)?") ? new BigDecimal(text) : value;
        if (!(read instanceof Number number)) {
            throw fault(key, "'" + value + "' is not a number");
        }
        if (!(number.doubleValue() >= least && number.doubleValue() <= most)) {
            throw fault(key, "must be from " + Numbers.plain(least) + " to " + Numbers.plain(most) + ", not " + number);
        }
        return number.doubleValue();
    }
}
