package org.epfd.cli;

import org.epfd.examination.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which notice is to be examined, and under which provision: all that a stored request can say. */
final class SubjectOptions {
    @Parameters(paramLabel = "NTC_ID", description = "The notice.")
    int notice;

    @Option(
            names = "--provision",
            paramLabel = "22|9.7A|9.7B",
            description = "Article 22 (the default); 9.7A for an earth station; 9.7B for a non-GSO system.")
    String provision = Request.ARTICLE_22;

    @Option(
            names = "--with",
            paramLabel = "NTC_ID",
            description = "Under 9.7A or 9.7B, only this counterpart. It gives a study.")
    @Nullable
    Integer counterpart;

    @Option(
            names = "--peak-only",
            description = "Under 9.7A or 9.7B, finds only the highest level of each run, which decides the verdict.")
    boolean peakOnly;
}
