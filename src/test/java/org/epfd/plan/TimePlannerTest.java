package org.epfd.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.epfd.Draft;
import org.epfd.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time-plan tests of S.1503-3 Part E1. {@code ExpectedResultsTest} holds the plans of all the samples. */
class TimePlannerTest {
    @TempDir
    Path folder;

    /** From result files of the Bureau's own software, as the SHARC-Orbit project quotes them. */
    @ParameterizedTest
    @CsvSource({"926500011, keep, 4.256, 23811330", "926500012, reduce, 1.880, 4766818"})
    void reproducesTheBureausPlans(int notice, String tracks, double stepSeconds, long steps) {
        TimePlan plan = new TimePlanner(
                        Samples.run(Samples.LARGE, notice, "22-1B", 1.0),
                        Settings.DEFAULTS.with(Map.of("tracks", tracks)))
                .plan();
        assertThat(plan.stepSeconds()).isEqualTo(stepSeconds);
        assertThat(plan.steps()).isEqualTo(steps);
        assertThat(plan.artificialDegS()).isNegative();
    }

    /** The step of 0.611 s goes 141,000 times into 86,151 s. */
    @Test
    void aStepThatDividesTheRepeatPeriodIsLengthened() {
        TimePlan plan = Samples.plan(
                new Draft(folder, Draft.POLAR).set("orbit", "rpt_prd_ss", 51).run("22-1A", 0.6));
        assertThat(plan.stepSeconds()).isCloseTo(0.611 * 141_001 / 141_000, within(1e-12));
        assertThat(plan.steps()).isEqualTo((long) (16 * 86_151 / plan.stepSeconds()));
    }

    @Test
    void aShortRunIsRepeatedUntilItHasEnoughSamples() {
        assertThat(Samples.limit("22-1A", 3.0).leastSteps())
                .as("the example in D4.6, 99.999 %%")
                .isEqualTo(1_000_000);
        Draft draft =
                new Draft(folder, Draft.POLAR).set("orbit", "rpt_prd_hh", 2).set("orbit", "rpt_prd_mm", 0);
        // 99.997 % needs 333,334 steps of 0.611 s, which is 28.2 periods of 7,220 s.
        assertThat(Samples.plan(draft.run("22-1A", 0.6)).steps()).isEqualTo((long) (29 * 7220 / 0.611));
    }

    @Test
    void coarseStepsSpanAtMostOneAndAHalfDegrees() {
        Run run = new Draft(folder, Draft.POLAR).run("22-1A", 3.0);
        assertThat(new TimePlanner(run, Settings.DEFAULTS.with(Map.of("dual-step", "on")))
                        .plan()
                        .coarseSteps())
                .isEqualTo((int) (16 * 1.5 / 0.65375));
        assertThat(Samples.plan(run).coarseSteps()).isEqualTo(1);
    }

    /** 30 s of tracking at 40° N; 40 satellites with a period of 7,130 s slide by 1.78 s. */
    @Test
    void trackingWindows() {
        Run run = Samples.run(Samples.WEEKLY, Draft.LEO, "22-1C", 0.7);
        Windows windows = Windows.of(run, Samples.plan(run), 40);
        assertThat(windows).isEqualTo(new Windows(74, 5, 15));
        assertThat(windows.totalSteps(1000)).isEqualTo(14 * 74 + 14 * 5);
    }
}
