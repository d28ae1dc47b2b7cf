package org.epfd.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.report.internal.Places;
import org.epfd.report.internal.SweepTable;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sweep, with the same run at each point of the grid.
 *
 * @param base at the worst case, or the geometry given
 * @param refined the runs that were added about the worst points
 */
public record SweepMap(RunResult base, List<RunResult> grid, List<RunResult> refined) {
    public SweepMap(RunResult base, List<RunResult> grid) {
        this(base, grid, List.of());
    }

    /** None unless the examination is a sweep. */
    public static List<SweepMap> of(Examination examination) {
        List<SweepMap> maps = new ArrayList<>();
        for (RunResult run : examination.runs()) {
            if (run.swept()) {
                SweepMap last = maps.get(maps.size() - 1);
                (Objects.requireNonNull(run.placement()).by() == Placement.By.GRID ? last.grid : last.refined).add(run);
            } else {
                maps.add(new SweepMap(run, new ArrayList<>(), new ArrayList<>()));
            }
        }
        return maps.stream().filter(map -> !map.grid.isEmpty()).toList();
    }

    public static Geometry place(RunResult run) {
        return Objects.requireNonNull(run.placement()).geometry();
    }

    /** From north to south. */
    public List<Double> latitudesDeg() {
        return grid.stream()
                .map(run -> place(run).latDeg())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** From west to east of the station. */
    public List<Double> gsoLongitudesDeg() {
        double lonDeg = place(grid.get(0)).lonDeg();
        return grid.stream()
                .map(run -> place(run).gsoLonDeg())
                .distinct()
                .sorted(Comparator.comparingDouble(deg -> Angles.wrapDeg(deg - lonDeg)))
                .toList();
    }

    public Optional<RunResult> at(double latDeg, double gsoLonDeg) {
        return grid.stream()
                .filter(run -> place(run).latDeg() == latDeg && place(run).gsoLonDeg() == gsoLonDeg)
                .findFirst();
    }

    /** The grid, then the refinement. */
    public List<RunResult> swept() {
        return Stream.concat(grid.stream(), refined.stream()).toList();
    }

    /** Of all that were swept; empty if nothing contributed at any. */
    public Optional<RunResult> worst() {
        return least(swept());
    }

    private static Optional<RunResult> least(List<RunResult> runs) {
        return runs.stream().filter(run -> run.headroomDb() != null).min(SweepTable.BY_HEADROOM);
    }

    /** How the sweep compares with the base, in a few sentences. */
    public String conclusion() {
        String own =
                "At the %s (%s) the headroom is %s.".formatted(origin(), Places.where(base), Wording.headroom(base));
        String least = least(grid)
                .map(run -> " On the grid the least is " + located(run))
                .orElse("");
        boolean missed = failing(swept()) > 0 && failing(List.of(base)) == 0;
        String count = " " + failing(grid) + " of " + grid.size() + " places fail"
                + (missed && failing(grid) > 0 ? ", although that one passes." : ".");
        String further = worst().filter(run -> !refined.isEmpty())
                .map(run -> " After " + refined.size() + " more about the worst of them, the least is " + located(run)
                        + (missed && failing(grid) == 0 ? " It fails, although the " + origin() + " does not." : ""))
                .orElse("");
        return own + least + count + further + worst().map(this::apart).orElse("");
    }

    private String origin() {
        return switch (Objects.requireNonNull(base.placement()).by()) {
            case SEARCH -> "worst case";
            case DEFAULT -> "default place";
            default -> "geometry given";
        };
    }

    private static String located(RunResult run) {
        return "%s, in run %d (%s)."
                .formatted(Wording.headroom(run), run.definition().number(), Places.where(run));
    }

    private String apart(RunResult worst) {
        Double db = worseDb(worst);
        String level = db == null
                ? "worse than"
                : db == 0
                        ? "as bad as"
                        : Numbers.fixed(Math.abs(db), 1) + " dB " + (db > 0 ? "worse" : "better") + " than";
        return " The worst place found is %s the %s, and lies %s km from it, with its GSO satellite %s degrees away and at an elevation of %s."
                .formatted(
                        level,
                        origin().equals("worst case") ? "method's" : origin(),
                        Numbers.grouped(Math.round(distanceKm(worst))),
                        Numbers.fixed(gsoApartDeg(worst), 1),
                        Numbers.fixed(place(worst).gsoElevationDeg(), 1));
    }

    /** Absent if nothing contributed at the base. */
    private @Nullable Double worseDb(RunResult worst) {
        Double own = base.headroomDb();
        return own == null ? null : Math.round(10 * (own - Objects.requireNonNull(worst.headroomDb()))) / 10.0;
    }

    private double distanceKm(RunResult run) {
        return Earth.RADIUS_KM * place(base).groundKm().angleTo(place(run).groundKm());
    }

    private double gsoApartDeg(RunResult run) {
        return Math.abs(Angles.wrapDeg(place(run).gsoLonDeg() - place(base).gsoLonDeg()));
    }

    private static long failing(List<RunResult> runs) {
        return runs.stream()
                .filter(run -> Objects.requireNonNull(run.judgement()).verdict().adverse())
                .count();
    }

    void print(PrintWriter out) {
        SweepTable layout = new SweepTable(grid);
        out.println("Headroom in dB for %s in %s kHz, by %s. Below zero fails."
                .formatted(
                        base.definition().label(),
                        Numbers.plain(base.definition().bandwidthKhz()),
                        layout.axes()));
        TextTable table = new TextTable(layout.headings().toArray(String[]::new));
        layout.rows(SweepMap::cell).forEach(row -> table.row(row.toArray()));
        table.print(out, "  ");
        out.println(conclusion());
    }

    Json json() {
        return new Json()
                .put("run", base.definition().number())
                .put("headroom_db", base.headroomDb())
                .put("grid_runs", grid.size())
                .put("refined_runs", refined.size())
                .put("failing_runs", failing(swept()))
                .put(
                        "worst",
                        worst().map(run -> new Json()
                                        .put("run", run.definition().number())
                                        .put("geometry", Places.json(place(run)))
                                        .put("headroom_db", run.headroomDb())
                                        .put("worse_by_db", worseDb(run))
                                        .put("distance_km", distanceKm(run))
                                        .put("gso_apart_deg", gsoApartDeg(run)))
                                .orElse(null));
    }

    /** A dash where nothing contributed. */
    public static String cell(RunResult run) {
        Double db = run.headroomDb();
        return db == null ? "-" : Numbers.fixed(db, 1);
    }
}
