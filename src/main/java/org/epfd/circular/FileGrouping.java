package org.epfd.circular;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from their names which files belong together, when one notice is in several. */
final class FileGrouping {
    private static final Pattern CONFIGURATION = Pattern.compile("(?i)conf(?:ig(?:uration)?)?[-_ .]?(\\d{1,4})(?!\\d)");

    private FileGrouping() {}

    /**
     * The heads that a file goes with: those in the nearest folder, and among them those with most words of their name
     * in common.
     *
     * @param heads the names of the files that have the notice's row of table notice
     */
    static List<String> nearest(String file, Collection<String> heads) {
        if (heads.contains(file)) {
            return List.of(file);
        }
        Comparator<String> closeness = Comparator.comparingInt((String head) -> sharedFolders(file, head))
                .thenComparingLong(head ->
                        words(head).stream().filter(words(file)::contains).count());
        String best = Collections.max(heads, closeness);
        return heads.stream().filter(head -> closeness.compare(head, best) == 0).toList();
    }

    private static int sharedFolders(String one, String other) {
        int differs = Arrays.mismatch(one.split("[/\\\\]", -1), other.split("[/\\\\]", -1));
        return differs < 0 ? Integer.MAX_VALUE : differs;
    }

    private static Set<String> words(String name) {
        Set<String> words = new HashSet<>(List.of(
                name.toLowerCase(Locale.ROOT).replaceFirst(", table .*", "").split("[^\\p{L}\\d]+", -1)));
        configuration(name).ifPresent(number -> words.add("configuration " + number));
        return words;
    }

    /** The number in a name such as {@code Config2}; the last, if there are several. */
    static Optional<Integer> configuration(String name) {
        return CONFIGURATION
                .matcher(name)
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> Integer.valueOf(found.group(1)));
    }
}
