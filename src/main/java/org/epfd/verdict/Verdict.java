package org.epfd.verdict;

import java.util.List;

/** Of a point of a limit, a run, or a whole examination. */
public enum Verdict {
    PASS,
    FAIL,
    /** Nothing failed, but something that is under a limit could not be examined. */
    INCOMPLETE,
    NOT_APPLICABLE;

    /** S.1503-3 D7.1.4. With no runs, or with something left out, it is never PASS. */
    public static Verdict of(List<Verdict> runs, boolean omissions) {
        if (runs.contains(FAIL)) {
            return FAIL;
        }
        if (omissions || runs.contains(INCOMPLETE)) {
            return INCOMPLETE;
        }
        return runs.isEmpty() ? NOT_APPLICABLE : PASS;
    }
}
