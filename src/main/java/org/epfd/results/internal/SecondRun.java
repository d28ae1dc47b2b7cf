package org.epfd.results.internal;

import org.jspecify.annotations.Nullable;

/**
 * What is kept of a run that was made twice (Part E2), beside the worse of the two results.
 *
 * @param turnDeg how far east of the search's geometry the second was made
 * @param stands whether the second is the worse
 * @param otherPeakDb of the one that does not stand; absent if nothing contributed to it
 */
public record SecondRun(
        double turnDeg, boolean stands, @Nullable Double otherPeakDb) {}
