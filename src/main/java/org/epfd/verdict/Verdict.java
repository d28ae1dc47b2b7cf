package org.epfd.verdict;

import java.util.List;
import java.util.Optional;
import org.epfd.limits.Limit;

/** Of a point of a limit, a run, or a whole examination. */
public enum Verdict {
    PASS,
    FAIL,
    /** Nothing failed, but something that is under a limit could not be examined. */
    INCOMPLETE,
    NOT_APPLICABLE,
    /** Under Nos. 9.7A and 9.7B, the trigger is reached. */
    COORDINATION_REQUIRED,
    NO_COORDINATION,
    /** Of a study that gives a figure and no verdict. */
    NONE;

    public static Verdict of(Limit limit, boolean passes) {
        if (limit.trigger()) {
            return passes ? NO_COORDINATION : COORDINATION_REQUIRED;
        }
        return passes ? PASS : FAIL;
    }

    public boolean adverse() {
        return this == FAIL || this == COORDINATION_REQUIRED;
    }

    /** S.1503-3 D7.1.4. With no runs, or with something left out, it is never favourable. */
    public static Verdict of(List<Verdict> runs, boolean omissions) {
        Optional<Verdict> adverse = runs.stream().filter(Verdict::adverse).findFirst();
        if (adverse.isPresent()) {
            return adverse.get();
        }
        if (omissions || runs.contains(INCOMPLETE)) {
            return INCOMPLETE;
        }
        return runs.isEmpty() ? NOT_APPLICABLE : runs.get(0);
    }
}
