package org.epfd.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epfd.BadInputException;

/** The readings of the Recommendation that a regulator may choose between. Every result records them. */
public final class Settings {
    /** For each key the values allowed, the default first. */
    private static final Map<String, List<String>> CHOICES = new TreeMap<>(Map.of(
            "edition", List.of("3", "4", "2", "1", "1-recovered"),
            "decision", List.of("points", "curve"),
            "tracks", List.of("reduce", "keep", "none"),
            "dual-step", List.of("off", "on"),
            "precession", List.of("as-filed", "physical"),
            "f672", List.of("corrected", "as-printed")));

    public static final Settings DEFAULTS = new Settings(CHOICES.entrySet().stream()
            .collect(Collectors.toMap(
                    Map.Entry::getKey, choice -> choice.getValue().get(0))));

    private final SortedMap<String, String> values;

    private Settings(Map<String, String> values) {
        this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    public Settings with(Map<String, String> changes) {
        Map<String, String> changed = new TreeMap<>(values);
        changes.forEach((key, value) -> {
            List<String> allowed = CHOICES.get(key);
            if (allowed == null) {
                throw new BadInputException(
                        "'" + key + "' is not a setting; they are " + String.join(", ", CHOICES.keySet()));
            }
            if (!allowed.contains(value)) {
                throw new BadInputException(
                        "setting " + key + " cannot be '" + value + "'; it takes " + String.join(" or ", allowed));
            }
            changed.put(key, value);
        });
        return new Settings(changed);
    }

    public SortedMap<String, String> values() {
        return values;
    }

    public Edition edition() {
        return Edition.of(values.get("edition"));
    }

    /** Whether the whole curve of No. 22.5C.5 decides a run, and not only the listed points (D7.1.3). */
    public boolean curveDecides() {
        return "curve".equals(values.get("decision"));
    }

    /** Whether N_tracks falls with N_hit past 1e8 steps (D4.1). */
    public boolean reduceTracks() {
        return "reduce".equals(values.get("tracks"));
    }

    /** Whether N_hit does. Edition 2, as it is written, has no such reduction. */
    boolean reduceHits() {
        return !"none".equals(values.get("tracks"));
    }

    public boolean dualStep() {
        return "on".equals(values.get("dual-step"));
    }

    public boolean physicalPrecession() {
        return "physical".equals(values.get("precession"));
    }

    /** Whether the uplink search multiplies F672 by (D_ES/100)², as D3.2.3.1 prints it. */
    public boolean f672AsPrinted() {
        return "as-printed".equals(values.get("f672"));
    }
}
