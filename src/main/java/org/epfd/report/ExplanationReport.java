package org.epfd.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.examination.Explanation;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.orbit.Satellite;
import org.epfd.plan.Run;
import org.epfd.simulation.Account;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Deployment;
import org.epfd.simulation.StepRange;
import org.jspecify.annotations.Nullable;

/** What {@code explain} prints. */
public final class ExplanationReport {
    private static final int NEAR_MISSES = 10;

    private final Explanation explanation;
    private final Account account;
    private final Run run;
    private final List<Account.Entry> shown;

    /** @param all whether to list all that did not count */
    public ExplanationReport(Explanation explanation, boolean all) {
        this.explanation = explanation;
        account = explanation.account();
        run = explanation.task().run();
        shown = Stream.concat(
                        account.entries().stream().filter(entry -> entry.reason().counts),
                        account.entries().stream()
                                .filter(entry -> !entry.reason().counts)
                                .limit(all ? Long.MAX_VALUE : NEAR_MISSES))
                .toList();
    }

    public Json json() {
        StepRange window = account.window();
        return new Json()
                .put("examination", explanation.examination())
                .put("run", explanation.task().number())
                .put("direction", run.direction().label())
                .put("geometry", ExaminationJson.geometry(explanation.geometry()))
                .put("step", account.step())
                .put("time_s", analytic() ? null : timeS())
                .putIfPresent(
                        "window",
                        window == null
                                ? null
                                : new Json().put("first_step", window.from()).put("steps", window.size()))
                .put("peak_gain_dbi", run.antenna().peakDbi())
                .put("epfd_db", sumDb())
                .put("simulated_db", simulatedDb())
                .put("in_view", account.entries().size())
                .put("entries", shown.stream().map(this::json).toList());
    }

    private Json json(Account.Entry entry) {
        Satellite satellite = run.constellation().satellite(entry.satellite());
        Json json = new Json()
                .put("plane", satellite.plane().id())
                .put("satellite", satellite.id())
                .put("lat", entry.positionKm().latDeg())
                .put("lon", entry.positionKm().lonDeg())
                .put("height_km", entry.positionKm().length() - Earth.RADIUS_KM);
        Optional.ofNullable(entry.station())
                .ifPresent(station -> json.put("station_lat", station.latDeg()).put("station_lon", station.lonDeg()));
        Optional.ofNullable(entry.seen())
                .ifPresent(seen -> json.put("azimuth_deg", seen.azimuthDeg())
                        .put("elevation_deg", seen.elevationDeg())
                        .put("alpha_deg", seen.alphaDeg()));
        return json.put("off_axis_deg", entry.offAxisDeg())
                .put("mask_db", entry.maskDb())
                .put("gain_dbi", entry.gainDbi())
                .put("epfd_db", entry.epfdDb())
                .put("counted", entry.reason().counts)
                .put("reason", entry.reason().text);
    }

    public void print(PrintWriter out) {
        Geometry at = explanation.geometry();
        out.println("Examination %d, run %d (epfd %s, %s): %s %s%s%s"
                .formatted(
                        explanation.examination(),
                        explanation.task().number(),
                        run.direction().label(),
                        explanation.task().definition().label(),
                        analytic() ? "constellation" : "step",
                        Numbers.grouped(account.step()),
                        explanation.peak() ? ", the peak" : "",
                        analytic() ? "" : ", at " + Numbers.fixed(timeS(), 3) + " s"));
        out.println("%s at %s, %s; GSO satellite at %s; peak gain %s dBi"
                .formatted(
                        run.direction() == Direction.DOWN ? "Earth station" : "Beam centre",
                        Numbers.fixed(at.latDeg(), 2),
                        Numbers.fixed(at.lonDeg(), 2),
                        Numbers.fixed(at.gsoLonDeg(), 2),
                        Numbers.fixed(run.antenna().peakDbi(), 2)));
        Optional.ofNullable(account.window())
                .ifPresent(window -> out.println("In the tracking window of steps " + Numbers.grouped(window.from())
                        + " to " + Numbers.grouped(window.to() - 1) + ", the highest of those that hold this step"));
        out.println();
        TextTable table = new TextTable(
                "station lat",
                "station lon",
                "plane",
                "sat",
                "lat",
                "lon",
                "height km",
                "azimuth",
                "elevation",
                "alpha",
                "off axis",
                run.direction() == Direction.DOWN ? "pfd dB" : "e.i.r.p. dBW",
                "gain dBi",
                "epfd dB",
                "counts",
                "why");
        shown.forEach(entry -> row(table, entry));
        table.print(out, "  ");
        out.println(
                shown.size() < account.entries().size()
                        ? "  (" + (account.entries().size() - shown.size()) + " more did not count; --all lists them)\n"
                        : "");
        Double sumDb = sumDb();
        Double binDb = simulatedDb();
        out.println((sumDb == null
                        ? "Nothing counts"
                        : "Sum: " + Numbers.fixed(sumDb, 3) + " dB(W/m2) in "
                                + Numbers.plain(run.limit().bandwidthKhz()) + " kHz")
                + (analytic() ? ". The analytical method has it in " : ". The simulation has this step in ")
                + (binDb == null ? "no bin" : "the bin from " + Numbers.fixed(binDb, 1)) + ". Angles are in degrees.");
    }

    private void row(TextTable table, Account.Entry entry) {
        Satellite satellite = run.constellation().satellite(entry.satellite());
        Deployment.Station station = entry.station();
        Account.Seen seen = entry.seen();
        table.row(
                station == null ? "" : Numbers.fixed(station.latDeg(), 2),
                station == null ? "" : Numbers.fixed(station.lonDeg(), 2),
                satellite.plane().id(),
                satellite.id(),
                Numbers.fixed(entry.positionKm().latDeg(), 2),
                Numbers.fixed(entry.positionKm().lonDeg(), 2),
                Numbers.fixed(entry.positionKm().length() - Earth.RADIUS_KM, 0),
                seen == null ? "" : Numbers.fixed(seen.azimuthDeg(), 1),
                seen == null ? "" : Numbers.fixed(seen.elevationDeg(), 2),
                seen == null ? "" : Numbers.fixed(seen.alphaDeg(), 2),
                Numbers.fixed(entry.offAxisDeg(), 2),
                Numbers.fixed(entry.maskDb(), 2),
                Numbers.fixed(entry.gainDbi(), 2),
                Numbers.fixed(entry.epfdDb(), 2),
                entry.reason().counts ? "yes" : "no",
                entry.reason().text);
    }

    private boolean analytic() {
        return explanation.task().request().analytic();
    }

    private double timeS() {
        return (double) account.sample() * explanation.task().plan().stepSeconds();
    }

    private @Nullable Double sumDb() {
        OptionalDouble db = account.sumDb();
        return db.isPresent() ? db.getAsDouble() : null;
    }

    private @Nullable Double simulatedDb() {
        return account.simulatedBin() == Bins.NONE ? null : account.simulatedBin() / 10.0;
    }
}
