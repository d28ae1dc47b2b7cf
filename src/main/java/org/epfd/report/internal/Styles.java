package org.epfd.report.internal;

import org.epfd.verdict.Verdict;

/** The classes of the style sheet that reports and the console share. */
public final class Styles {
    private Styles() {}

    public static String of(Verdict verdict) {
        return switch (verdict) {
            case FAIL, COORDINATION_REQUIRED -> "adverse";
            case INCOMPLETE -> "open";
            case PASS, NO_COORDINATION -> "favourable";
            case NOT_APPLICABLE, NONE -> "neutral";
        };
    }
}
