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
import org.epfd.geometry.Geometry;
import org.epfd.results.Examination;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;

/**
 * One run of a sweep, with the same run at each point of the grid.
 *
 * @param base at the worst case, or the geometry given
 */
public record SweepMap(RunResult base, List<RunResult> grid) {
    /** None unless the examination is a sweep. */
    public static List<SweepMap> of(Examination examination) {
        List<SweepMap> maps = new ArrayList<>();
        for (RunResult run : examination.runs()) {
            if (run.swept()) {
                maps.get(maps.size() - 1).grid.add(run);
            } else {
                maps.add(new SweepMap(run, new ArrayList<>()));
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

    /** How the grid compares with the base, in a sentence or two. */
    public String conclusion() {
        String own = "At the %s (%s) the headroom is %s."
                .formatted(
                        Objects.requireNonNull(base.placement()).by() == Placement.By.SEARCH
                                ? "worst case"
                                : "geometry given",
                        where(base),
                        Wording.headroom(base));
        long failing = grid.stream()
                .filter(run -> Objects.requireNonNull(run.judgement()).verdict().adverse())
                .count();
        String least = grid.stream()
                .filter(run -> run.headroomDb() != null)
                .min(Comparator.comparingDouble(run -> Objects.requireNonNull(run.headroomDb())))
                .map(run -> " On the grid the least is %s, in run %d (%s)."
                        .formatted(Wording.headroom(run), run.definition().number(), where(run)))
                .orElse("");
        boolean missed = failing > 0
                && !Objects.requireNonNull(base.judgement()).verdict().adverse();
        return own + least + " " + failing + " of " + grid.size() + " places fail"
                + (missed ? ", although that one passes." : ".");
    }

    private static String where(RunResult run) {
        Geometry at = place(run);
        return "station " + Numbers.fixed(at.latDeg(), 1) + ", " + Numbers.fixed(at.lonDeg(), 1) + "; GSO "
                + Numbers.fixed(at.gsoLonDeg(), 1);
    }

    void print(PrintWriter out) {
        out.println(
                "Headroom in dB for %s in %s kHz, by the station's latitude and the GSO longitude. Below zero fails."
                        .formatted(
                                base.definition().label(),
                                Numbers.plain(base.definition().bandwidthKhz())));
        List<Double> longitudes = gsoLongitudesDeg();
        TextTable table = new TextTable(
                Stream.concat(Stream.of("lat"), longitudes.stream().map(Numbers::plain))
                        .toArray(String[]::new));
        for (double latDeg : latitudesDeg()) {
            table.row(Stream.concat(
                            Stream.of(latDeg),
                            longitudes.stream()
                                    .map(lonDeg -> at(latDeg, lonDeg)
                                            .map(SweepMap::cell)
                                            .orElse("")))
                    .toArray());
        }
        table.print(out, "  ");
        out.println(conclusion());
    }

    /** A dash where nothing contributed. */
    public static String cell(RunResult run) {
        Double db = run.headroomDb();
        return db == null ? "-" : Numbers.fixed(db, 1);
    }
}
