package org.epfd.examination;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.database.Fields;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Settings;
import org.epfd.results.internal.Provision;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for.
 *
 * @param geometry replaces the search
 * @param steps replaces the time plan
 * @param study whether anything departs from the regulator's configured method
 * @param others the further notices of an aggregate or a joint study, or the one that a modification replaces
 * @param grid of a sweep
 * @param options whatever else is asked for, by name
 */
public record Request(
        int notice,
        String provision,
        Filter filter,
        @Nullable Geometry geometry,
        @Nullable Steps steps,
        Settings settings,
        boolean study,
        List<Integer> others,
        @Nullable Grid grid,
        SortedMap<String, String> options) {
    public static final String ARTICLE_22 = "22";
    /** One earth station against every non-GSO system. */
    public static final String FROM_STATION = "9.7A";
    /** One non-GSO system against every earth station. */
    public static final String FROM_SYSTEM = "9.7B";

    /** The downlinks of several systems together. It is only ever a study. */
    public static final String RESOLUTION_76 = "Res76";

    public static final List<String> PROVISIONS = List.of(ARTICLE_22, FROM_STATION, FROM_SYSTEM);

    private static final String SETTING = "set.";
    private static final String OPTION = "option.";
    private static final String PEAK_ONLY = "peak_only";
    private static final String COUNTERPART = "with";
    private static final String ADD_NCO = "add_nco";
    private static final String MODIFICATION = "modification";
    private static final String METHOD = "method";

    public Request(
            int notice,
            String provision,
            Filter filter,
            @Nullable Geometry geometry,
            @Nullable Steps steps,
            Settings settings,
            boolean study,
            List<Integer> others,
            @Nullable Grid grid) {
        this(notice, provision, filter, geometry, steps, settings, study, others, grid, Collections.emptySortedMap());
    }

    public record Steps(double stepSeconds, long count) {}

    /** The examination that gives the notice's finding. */
    public static Request finding(int notice, String provision, Settings configured) {
        return new Request(notice, provision, Filter.ALL, null, null, configured, false, List.of(), null);
    }

    public Request aggregatedWith(List<Integer> systems) {
        return new Request(notice, RESOLUTION_76, filter, geometry, steps, settings, true, systems, null, options);
    }

    public Request sweeping(Grid places) {
        Filter downlinks = new Filter(Direction.DOWN, filter.table(), filter.dishM(), filter.bandwidthKhz());
        return new Request(notice, provision, downlinks, geometry, steps, settings, true, others, places, options);
    }

    /** Only the highest bin of each run is found, which is all that a trigger needs. It is a finding all the same. */
    public Request forPeakOnly() {
        requireCoordination("--peak-only");
        return with(PEAK_ONLY, "true", study);
    }

    public boolean peakOnly() {
        return options.containsKey(PEAK_ONLY);
    }

    /** A study by the analytical method of S.1503-1. */
    public Request analytically() {
        if (steps != null) {
            throw new BadInputException("--method analytic has no time step, so it takes neither --step nor --steps");
        }
        return with(METHOD, "analytic", true);
    }

    public boolean analytic() {
        return options.containsKey(METHOD);
    }

    /** A study of one counterpart. */
    public Request against(int counterpart) {
        requireCoordination("--with");
        return with(COUNTERPART, String.valueOf(counterpart), true);
    }

    Optional<Integer> counterpart() {
        return Optional.ofNullable(options.get(COUNTERPART)).map(Integer::valueOf);
    }

    /** A study of one system that is filed in this notice and some others. */
    public Request jointWith(List<Integer> notices, boolean addCoFrequency) {
        if (under() != Provision.ARTICLE_22) {
            throw new BadInputException("--joint is for Article 22 only");
        }
        Request joint = studyWith(notices.stream().sorted().toList(), "--joint");
        return addCoFrequency ? joint.with(ADD_NCO, "true", true) : joint;
    }

    boolean joint() {
        return under() == Provision.ARTICLE_22 && !others.isEmpty() && !modification();
    }

    boolean addsCoFrequency() {
        return options.containsKey(ADD_NCO);
    }

    /** A study that sets this notice against the one that it replaces. */
    public Request modifying(int earlier) {
        if (under() != Provision.ARTICLE_22 && under() != Provision.FROM_SYSTEM) {
            throw new BadInputException("--provision must be 22 or 9.7B");
        }
        return studyWith(List.of(earlier), "OLD and NEW").with(MODIFICATION, "true", true);
    }

    boolean modification() {
        return options.containsKey(MODIFICATION);
    }

    private Request studyWith(List<Integer> notices, String option) {
        if (notices.contains(notice) || Set.copyOf(notices).size() < notices.size()) {
            throw new BadInputException(option + ": a notice is named twice");
        }
        return new Request(notice, provision, filter, geometry, steps, settings, true, notices, grid, options);
    }

    private void requireCoordination(String option) {
        if (!under().coordination()) {
            throw new BadInputException(option + " is for the provisions 9.7A and 9.7B only");
        }
    }

    private Request with(String option, String value, boolean asStudy) {
        SortedMap<String, String> more = new TreeMap<>(options);
        more.put(option, value);
        return new Request(notice, provision, filter, geometry, steps, settings, asStudy, others, grid, more);
    }

    Provision under() {
        return Provision.of(provision);
    }

    /** The notice, then the others. */
    public List<Integer> notices() {
        return Stream.concat(Stream.of(notice), others.stream()).toList();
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
        fields.put("others", others.isEmpty() ? null : words(others));
        if (grid != null) {
            fields.put("grid_lat", words(grid.latitudesDeg()))
                    .put("grid_lon", grid.lonDeg())
                    .put("grid_gso_lon", words(grid.gsoLongitudesDeg()));
        }
        options.forEach((key, value) -> fields.put(OPTION + key, value));
        settings.values().forEach((key, value) -> fields.put(SETTING + key, value));
        return Document.of(
                fields.values().entrySet().stream().map(pair -> pair + "\n").collect(Collectors.joining()));
    }

    private static String words(List<? extends Number> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static <T> List<T> numbers(@Nullable String words, Function<String, T> parser) {
        return words == null
                ? List.of()
                : Stream.of(words.split(" ", -1)).map(parser).toList();
    }

    static Request parse(Document document) {
        Map<String, String> values = new HashMap<>();
        Map<String, String> settings = new HashMap<>();
        document.text()
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(pair ->
                        (pair[0].startsWith(SETTING) ? settings : values).put(pair[0].replace(SETTING, ""), pair[1]));
        SortedMap<String, String> options = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(OPTION)) {
                options.put(key.substring(OPTION.length()), value);
            }
        });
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
                Boolean.parseBoolean(text.apply("study")),
                numbers(values.get("others"), Integer::valueOf),
                values.containsKey("grid_lon")
                        ? new Grid(
                                numbers(values.get("grid_lat"), Double::valueOf),
                                number.applyAsDouble("grid_lon"),
                                numbers(values.get("grid_gso_lon"), Double::valueOf))
                        : null,
                options);
    }
}
