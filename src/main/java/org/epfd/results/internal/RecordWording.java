package org.epfd.results.internal;

import org.epfd.results.Summary;

/** How the records of the weekly job are worded. None of the words may read as a verdict. */
public final class RecordWording {
    /** The name under which findings that were made again are recorded, when no circular called for it. */
    public static final String STALE = "(stale findings)";

    private RecordWording() {}

    public static String of(Summary summary) {
        return summary.name().equals(STALE) ? "Stale findings" : "Circular " + summary.name();
    }

    public static String of(Summary.Outcome outcome) {
        return switch (outcome) {
            case EXAMINED -> "examined";
            case UNCHANGED -> "examined before";
            case SKIPPED -> "skipped";
            case REFUSED -> "refused";
            case FAILED -> "to be tried again";
        };
    }
}
