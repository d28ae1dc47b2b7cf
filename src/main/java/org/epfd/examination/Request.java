package org.epfd.examination;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.epfd.database.Fields;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Settings;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for.
 *
 * @param geometry replaces the search
 * @param steps replaces the time plan
 * @param study whether anything departs from the regulator's configured method
 */
public record Request(
        int notice,
        String provision,
        Filter filter,
        @Nullable Geometry geometry,
        @Nullable Steps steps,
        Settings settings,
        boolean study) {
    public static final String ARTICLE_22 = "22";
    /** One earth station against every non-GSO system. */
    public static final String FROM_STATION = "9.7A";
    /** One non-GSO system against every earth station. */
    public static final String FROM_SYSTEM = "9.7B";

    public static final List<String> PROVISIONS = List.of(ARTICLE_22, FROM_STATION, FROM_SYSTEM);

    private static final String SETTING = "set.";

    public record Steps(double stepSeconds, long count) {}

    /** The examination that gives the notice's finding. */
    public static Request finding(int notice, String provision, Settings configured) {
        return new Request(notice, provision, Filter.ALL, null, null, configured, false);
    }

    /** One {@code key=value} to a line. */
    Document document() {
        Fields fields = new Fields()
                .put("notice", notice)
                .put("provision", provision)
                .put("study", study)
                .put("direction", filter.direction())
                .put("table", filter.table())
                .put("dish_m", filter.dishM())
                .put("ref_bw_khz", filter.bandwidthKhz());
        if (geometry != null) {
            fields.put("lat", geometry.latDeg()).put("lon", geometry.lonDeg()).put("gso_lon", geometry.gsoLonDeg());
        }
        if (steps != null) {
            fields.put("time_step_s", steps.stepSeconds).put("steps", steps.count);
        }
        settings.values().forEach((key, value) -> fields.put(SETTING + key, value));
        return Document.of(
                fields.values().entrySet().stream().map(pair -> pair + "\n").collect(Collectors.joining()));
    }

    static Request parse(Document document) {
        Map<String, String> values = new HashMap<>();
        Map<String, String> settings = new HashMap<>();
        document.text()
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(pair ->
                        (pair[0].startsWith(SETTING) ? settings : values).put(pair[0].replace(SETTING, ""), pair[1]));
        Function<String, String> text = key -> Objects.requireNonNull(values.get(key), key);
        ToDoubleFunction<String> number = key -> Double.parseDouble(text.apply(key));
        Filter filter = new Filter(
                values.containsKey("direction") ? Direction.of(text.apply("direction")) : null,
                values.get("table"),
                values.containsKey("dish_m") ? number.applyAsDouble("dish_m") : null,
                values.containsKey("ref_bw_khz") ? number.applyAsDouble("ref_bw_khz") : null);
        return new Request(
                Integer.parseInt(text.apply("notice")),
                text.apply("provision"),
                filter,
                values.containsKey("lat")
                        ? new Geometry(
                                number.applyAsDouble("lat"),
                                number.applyAsDouble("lon"),
                                number.applyAsDouble("gso_lon"))
                        : null,
                values.containsKey("steps")
                        ? new Steps(number.applyAsDouble("time_step_s"), Long.parseLong(text.apply("steps")))
                        : null,
                Settings.DEFAULTS.with(settings),
                Boolean.parseBoolean(text.apply("study")));
    }
}
