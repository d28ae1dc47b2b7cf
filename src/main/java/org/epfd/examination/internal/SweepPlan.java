package org.epfd.examination.internal;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.epfd.examination.Grid;
import org.epfd.examination.Request;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep is asked beyond its grid. It is kept among the request's options.
 *
 * @param territory the name of the GeoJSON file that the places are kept within
 * @param anyLatitude whether the user left the latitudes to the sweep
 * @param anyGso the same for the GSO longitudes
 */
public record SweepPlan(@Nullable String territory, boolean refine, boolean anyLatitude, boolean anyGso) {
    /** The name of the GeoJSON file among an examination's inputs. */
    public static final String TERRITORY = "territory";

    private static final String REFINE = "refine";
    private static final String FREE = "free";

    public static SweepPlan of(Request request) {
        String free = request.options().getOrDefault(FREE, "");
        return new SweepPlan(
                request.options().get(TERRITORY),
                request.options().containsKey(REFINE),
                free.contains("lat"),
                free.contains("gso_lon"));
    }

    /** Unlike {@link Request#sweeping}, it keeps the request's own directions. */
    public Request over(Grid grid, Request request) {
        SortedMap<String, String> options = new TreeMap<>(request.options());
        Optional.ofNullable(territory).ifPresent(name -> options.put(TERRITORY, name));
        if (refine) {
            options.put(REFINE, "true");
        }
        if (anyLatitude || anyGso) {
            options.put(FREE, ((anyLatitude ? "lat " : "") + (anyGso ? "gso_lon" : "")).strip());
        }
        return new Request(
                request.notice(),
                request.provision(),
                request.filter(),
                request.geometry(),
                request.steps(),
                request.settings(),
                true,
                request.others(),
                grid,
                options);
    }
}
