package org.epfd.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import org.epfd.Numbers;
import org.epfd.examination.Request;
import org.epfd.results.Examination;
import org.epfd.results.RunResult;
import org.epfd.verdict.PointResult;

/** The phrases and roundings that the terminal and the report share. */
public final class Wording {
    private Wording() {}

    public static String provision(Examination examination) {
        return switch (examination.provision()) {
            case Request.ARTICLE_22 -> "Article 22";
            case Request.RESOLUTION_76 -> "Resolution 76";
            default -> "No. " + examination.provision();
        };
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
