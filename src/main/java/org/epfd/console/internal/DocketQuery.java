package org.epfd.console.internal;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.epfd.BadInputException;
import org.epfd.examination.internal.DocketFilter;
import org.epfd.results.Examination;
import org.jspecify.annotations.Nullable;

/**
 * One page of the docket, as the parameters of a call choose it. The API and the console read them alike.
 *
 * @param all that pass the filters, in order
 * @param number of the page, from 1
 */
record DocketQuery(List<Examination> all, int number, int size, Map<String, String> parameters) {
    static final Map<String, Comparator<Examination>> ORDERS = Map.of(
            "notice", Comparator.comparingInt(Examination::notice),
            "name", Comparator.comparing(Examination::name, String.CASE_INSENSITIVE_ORDER),
            "provision", Comparator.comparing(Examination::provision),
            "verdict", Comparator.comparing(finding -> String.valueOf(finding.verdict())),
            "circular",
                    Comparator.comparingInt(finding -> Objects.requireNonNullElse(
                            Objects.requireNonNull(finding.standing()).circular(), 0)),
            "examination", Comparator.comparingLong(Examination::id));

    private static final Set<String> NAMES =
            Set.of("q", "notice", "verdict", "provision", "circular", "stale", "sort", "page", "size");
    private static final int LARGEST = 1000;

    /** @throws BadInputException for a parameter that is not known, since ignoring it would list the wrong findings */
    static DocketQuery of(List<Examination> inForce, Map<String, String[]> given, int usualSize) {
        Map<String, String> set = new TreeMap<>();
        given.forEach((name, values) -> {
            if (!NAMES.contains(name)) {
                throw new BadInputException(
                        "the parameter '" + name + "' is none of " + String.join(", ", new TreeSet<>(NAMES)));
            }
            set.put(name, String.join(",", values).strip());
        });
        set.values().removeIf(String::isEmpty);
        String stale = set.get("stale");
        if (stale != null && !stale.matches("true|false")) {
            throw new BadInputException("stale must be true or false");
        }
        DocketFilter filter = DocketFilter.of(
                set.containsKey("verdict") ? List.of(set.get("verdict").split(",", -1)) : List.of(),
                set.get("provision"),
                whole(set, "circular", Integer.MAX_VALUE),
                stale == null ? null : Boolean.valueOf(stale));
        Integer notice = whole(set, "notice", Integer.MAX_VALUE);
        String words = set.getOrDefault("q", "").toLowerCase(Locale.ROOT);
        String sort = set.getOrDefault("sort", "notice");
        Comparator<Examination> order = ORDERS.get(sort.replaceFirst("^-", ""));
        if (order == null) {
            throw new BadInputException("sort must be one of " + String.join(", ", new TreeSet<>(ORDERS.keySet()))
                    + ", with - before it to reverse it");
        }
        List<Examination> all = inForce.stream()
                .filter(filter)
                .filter(finding -> notice == null || finding.notice() == notice)
                .filter(finding -> words.isEmpty()
                        || String.valueOf(finding.notice()).contains(words)
                        || finding.name().toLowerCase(Locale.ROOT).contains(words))
                .sorted(sort.startsWith("-") ? order.reversed() : order)
                .toList();
        return new DocketQuery(
                all,
                Objects.requireNonNullElse(whole(set, "page", Integer.MAX_VALUE), 1),
                Objects.requireNonNullElse(whole(set, "size", LARGEST), usualSize),
                set);
    }

    private static @Nullable Integer whole(Map<String, String> set, String name, int most) {
        String text = set.get(name);
        if (text != null
                && !(text.matches("[0-9]{1,10}") && Long.parseLong(text) >= 1 && Long.parseLong(text) <= most)) {
            throw new BadInputException(name + " must be a whole number from 1"
                    + (most == Integer.MAX_VALUE ? "" : " to " + most) + ", not '" + text + "'");
        }
        return text == null ? null : Integer.valueOf(text);
    }

    List<Examination> shown() {
        return all.stream().skip((number - 1L) * size).limit(size).toList();
    }

    int pages() {
        return Math.max(1, (all.size() + size - 1) / size);
    }

    /** The same query with one parameter changed, and from the first page unless that is the one. */
    String query(String name, Object value) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.remove("page");
        changed.put(name, value.toString());
        return changed.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", "?", ""));
    }
}
