package org.epfd.cli;

import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.examination.Request;
import org.epfd.results.internal.Provision;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that {@code plan} and {@code examine} share. */
final class RequestOptions {
    @Mixin
    private final SubjectOptions subject = new SubjectOptions();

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
        Provision asked = Provision.named(subject.provision)
                .orElseThrow(() -> new BadInputException("--provision must be one of " + Provision.choices()));
        Request whole = byMethod(joint.applied(study.request(home, subject.notice, asked)));
        Request paired = subject.counterpart == null ? whole : whole.against(subject.counterpart);
        return subject.peakOnly ? paired.forPeakOnly() : paired;
    }

    private Request byMethod(Request request) {
        return switch (method) {
            case "simulation" -> request;
            case "analytic" -> request.analytically();
            default -> throw new BadInputException("--method must be simulation or analytic");
        };
    }
}
