package org.epfd.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.results.Search;
import org.epfd.results.Share;
import org.epfd.results.internal.Provision;
import org.epfd.verdict.PointResult;
import org.jspecify.annotations.Nullable;

/** The phrases and roundings that the terminal and the report share. */
public final class Wording {
    private Wording() {}

    public static String provision(Examination examination) {
        return Provision.of(examination.provision()).title();
    }

    public static String title(RunResult.Definition run) {
        return "epfd " + run.direction().label() + ", " + run.label() + ", in " + Numbers.plain(run.bandwidthKhz())
                + " kHz";
    }

    public static String unit(RunResult.Definition run) {
        return "dB(W/m²) in " + Numbers.plain(run.bandwidthKhz()) + " kHz";
    }

    public static String tenths(@Nullable Double db) {
        return db == null ? "" : Numbers.fixed(db, 1);
    }

    /** "1 run", "2 runs". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String list(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    public static String searched(Search search) {
        return "Searched " + counted(search.notices(), "notice")
                + (search.latestCircular() == null ? "" : ", up to circular " + search.latestCircular())
                + ". The result holds for those alone.";
    }

    /** The system, its time step and steps, its peak, its share of the mean power, and a note. */
    public static Stream<Object> share(Share share) {
        return Stream.of(
                share.notice(),
                Numbers.fixed(share.stepSeconds(), 3),
                Numbers.grouped(share.steps()),
                tenths(share.peakDb()),
                Numbers.fixed(share.percentOfMean(), 1),
                share.leads() ? "at its worst case" : "");
    }

    /** The limit, the share of time that it requires, and the share that was simulated, unless only the peak was sought. */
    public static Stream<Object> point(PointResult point, RunResult run) {
        return Stream.of(
                Numbers.fixed(point.epfdDb(), 3),
                percentRequired(point),
                run.peakOnly() ? "" : percentSimulated(point));
    }

    public static String headroom(RunResult run) {
        Double db = run.headroomDb();
        return db == null ? "unlimited" : Numbers.fixed(db, 1) + " dB";
    }

    public static String percentRequired(PointResult point) {
        return point.percentRequired().setScale(5, RoundingMode.CEILING).toPlainString();
    }

    /** Rounded down, so that a share just short of what is required never looks equal to it. */
    public static String percentSimulated(PointResult point) {
        return BigDecimal.valueOf(point.percentSimulated())
                .setScale(5, RoundingMode.FLOOR)
                .toPlainString();
    }

    public static String settings(Examination examination) {
        return examination.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
