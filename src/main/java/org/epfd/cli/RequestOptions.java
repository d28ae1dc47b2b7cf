package org.epfd.cli;

import java.util.Locale;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.examination.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code plan} and {@code examine} share. */
final class RequestOptions {
    @Parameters(paramLabel = "NTC_ID", description = "The notice.")
    private int notice;

    @Option(
            names = "--provision",
            paramLabel = "22|9.7A|9.7B",
            description = "Article 22 (the default); 9.7A for an earth station; 9.7B for a non-GSO system.")
    private String provision = Request.ARTICLE_22;

    @Option(
            names = "--with",
            paramLabel = "NTC_ID",
            description = "Under 9.7A or 9.7B, only this counterpart. It gives a study.")
    private @Nullable Integer counterpart;

    @Option(
            names = "--peak-only",
            description = "Under 9.7A or 9.7B, finds only the highest level of each run, which decides the verdict.")
    private boolean peakOnly;

    @Option(
            names = "--method",
            paramLabel = "simulation|analytic",
            description =
                    "The time steps of S.1503 (the default), or as a study the analytical method of its edition 1.")
    private String method = "simulation";

    @Mixin
    private final StudyOptions study = new StudyOptions();

    @Mixin
    private final JointOptions joint = new JointOptions();

    Request request(Home home) {
        String asked = provision.toUpperCase(Locale.ROOT);
        if (!Request.PROVISIONS.contains(asked)) {
            throw new BadInputException("--provision must be one of " + String.join(", ", Request.PROVISIONS));
        }
        Request whole = byMethod(joint.applied(study.request(home, notice, asked)));
        Request paired = counterpart == null ? whole : whole.against(counterpart);
        return peakOnly ? paired.forPeakOnly() : paired;
    }

    private Request byMethod(Request request) {
        return switch (method) {
            case "simulation" -> request;
            case "analytic" -> request.analytically();
            default -> throw new BadInputException("--method must be simulation or analytic");
        };
    }
}
