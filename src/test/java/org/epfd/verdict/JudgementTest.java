package org.epfd.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import org.epfd.RandomRuns;
import org.epfd.Samples;
import org.epfd.geometry.Decibels;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CDF and verdict tests of S.1503-3 Part E1, on distributions whose answers can be counted by hand. */
class JudgementTest {
    /** −175.4 at 0 %, −174 at 90 %, −170.8 at 99 %, … −160 at 99.997 % and at 100 %. */
    private static final Limit SMALL_DISH = Samples.limit("22-1A", 0.6);

    /** Pairs of level and steps; the rest of a million steps are silent. */
    private static Histogram histogram(double... pairs) {
        Histogram histogram = new Histogram();
        for (int i = 0; i < pairs.length; i += 2) {
            histogram.add(Bins.of(Decibels.toPower(pairs[i])), (long) pairs[i + 1]);
        }
        histogram.add(Bins.NONE, 1_000_000 - histogram.total());
        return histogram;
    }

    private static Judgement judge(Limit limit, double latDeg, Histogram... series) {
        return Judgement.of(limit, latDeg, Cdf.of(new Tally(List.of(series))), null);
    }

    @Test
    void theCdfCountsHigherBinsFromOneUnderTheLowest() {
        assertThat(judge(SMALL_DISH, 0, histogram(-180.01, 500, -179.9, 30, -179.81, 20, -401, 7))
                        .cdf())
                .isEqualTo(new Cdf(1_000_000, -1802, List.of(550L, 50L, 50L, 0L)));
    }

    @ParameterizedTest
    @CsvSource({
        "-173.9, 100000, PASS", // exactly the 10 % allowed
        "-173.9, 100001, FAIL",
        "-173.91, 1000000, PASS", // the limit's own bin is no excess, and the 0 % point asks nothing
        "-160.01, 30, PASS",
        "-160.01, 91, FAIL",
        "-160, 1, FAIL" // but at 100 % its own bin fails
    })
    void pointsAreComparedExactly(double epfdDb, long steps, Verdict verdict) {
        assertThat(judge(SMALL_DISH, 0, histogram(epfdDb, (double) steps)).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void everyWindowSeriesMustPass() {
        Judgement judgement = judge(SMALL_DISH, 0, histogram(-173, 10), histogram(-173, 100_001), histogram(-165, 5));
        assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(List.of(judgement.cdf().stepsAbove(-1740), judgement.cdf().stepsAbove(-1700)))
                .containsExactly(100_001L, 5L);
    }

    /** The levels are those of No. 22.5C.4. */
    @ParameterizedTest
    @CsvSource({"0, -160, PASS", "57.5, -160, PASS", "-60, -162.125, FAIL", "63.75, -165.3125, FAIL", "64, -165.3, FAIL"
    })
    void theHighestLevelFallsWithLatitude(double latDeg, double levelDb, Verdict verdict) {
        Judgement judgement = judge(Samples.limit("22-1A", 1.2), latDeg, histogram(-162.15, 1));
        assertThat(judgement.points().get(judgement.points().size() - 1).epfdDb())
                .isCloseTo(levelDb, within(1e-9));
        assertThat(judgement.verdict()).isEqualTo(verdict);
        assertThat(SMALL_DISH.ceilingDb(latDeg)).isEqualTo(-160);
    }

    @Test
    void crossingTheCurveBetweenPointsIsAWarning() {
        assertThat(SMALL_DISH.allowedPercent(-173.037)).isCloseTo(5, within(0.01));
        Judgement crossing = judge(SMALL_DISH, 0, histogram(-172, 60_000));
        assertThat(crossing.verdict()).isEqualTo(Verdict.PASS);
        assertThat(crossing.warnings()).singleElement().asString().contains("22.5C.5", "-173.2");
        assertThat(judge(SMALL_DISH, 0, histogram(-172, 20_000)).warnings()).isEmpty();
    }

    /** Table 22-1C, 2.5 m, has no point between −196.4 at 0 % and −162 at 99.98 %. */
    @Test
    void aSteadyLevelBetweenTwoPointsPassesThemAndFailsTheCurve() {
        Limit limit = Samples.limit("22-1C", 2.5);
        Cdf cdf = Cdf.of(new Tally(List.of(histogram(-162.1, 1_000_000))));
        Judgement byPoints = Judgement.decided(limit, 0, cdf, false);
        Judgement byCurve = Judgement.decided(limit, 0, cdf, true);
        assertThat(byPoints.onPoints())
                .isEqualTo(byCurve.onPoints())
                .isEqualTo(new Judgement.Reading(Verdict.PASS, 0.1));
        assertThat(byPoints.onCurve())
                .isEqualTo(byCurve.onCurve())
                .isEqualTo(new Judgement.Reading(Verdict.FAIL, -34.2));
        assertThat(List.of(byPoints.verdict(), byPoints.headroomDb())).containsExactly(Verdict.PASS, 0.1);
        assertThat(List.of(byCurve.verdict(), byCurve.headroomDb())).containsExactly(Verdict.FAIL, -34.2);
    }

    /** At −173.0 the curve allows 4.870 %, and half a bin lower 5.048 %. */
    @ParameterizedTest
    @CsvSource({"50400, PASS", "50500, FAIL"})
    void theCurveIsReadHalfABinLower(int steps, Verdict verdict) {
        assertThat(judge(SMALL_DISH, 0, histogram(-172.9, steps)).onCurve().verdict())
                .isEqualTo(verdict);
    }

    @Test
    void raisedByItsHeadroomADistributionJustPassesOnEitherReading() {
        List<Limit> limits =
                Samples.limits().entries().stream().map(LimitSet.Entry::limit).toList();
        RandomRuns.seeds(300).forEach(seed -> {
            RandomRuns random = new RandomRuns(seed);
            Limit limit = limits.get(random.upTo(limits.size() - 1));
            double latDeg = random.between(0, 80);
            Cdf cdf = Cdf.of(new Tally(List.of(histogram(
                    random.between(-200, -170), random.upTo(900_000),
                    random.between(-185, -160), random.upTo(20_000),
                    random.between(-175, -150), 1 + random.upTo(50)))));
            for (boolean byCurve : new boolean[] {false, true}) {
                int bins = (int) Math.round(
                        10 * Judgement.decided(limit, latDeg, cdf, byCurve).headroomDb());
                IntFunction<Judgement> raised = by -> Judgement.decided(
                        limit, latDeg, new Cdf(cdf.steps(), cdf.firstBin() + by, cdf.stepsAbove()), byCurve);
                assertThat(raised.apply(bins).verdict()).as("seed %d", seed).isEqualTo(Verdict.PASS);
                assertThat(raised.apply(bins).warnings()).anyMatch(text -> text.startsWith("Caution"));
                assertThat(raised.apply(bins - 1).warnings()).noneMatch(text -> text.startsWith("Caution"));
                assertThat(raised.apply(bins + 1).verdict()).as("seed %d", seed).isEqualTo(Verdict.FAIL);
            }
        });
    }

    /** The 100 % level is −160. */
    @ParameterizedTest
    @CsvSource({
        "-180, -160.01, PASS", // short, but of a level that would pass
        "-180, -160, INCOMPLETE",
        "-161, -160, PASS", // not short
        "-150, -140, FAIL",
        "-500, -300, INCOMPLETE", // nothing contributed
        "-999, -999, PASS" // nor was anything predicted
    })
    void aRunThatFallsShortMayProveNoPass(double peakDb, double predictedDb, Verdict verdict) {
        Cdf cdf = Cdf.of(new Tally(List.of(histogram(peakDb, 1))));
        assertThat(Judgement.of(SMALL_DISH, 0, cdf, predictedDb).verdict()).isEqualTo(verdict);
    }

    @Test
    void silenceAndAPeakUnderThePredictionAreWarnings() {
        Cdf cdf = Cdf.of(new Tally(List.of(histogram(-180, 1))));
        assertThat(judge(SMALL_DISH, 0, histogram()).warnings())
                .singleElement()
                .asString()
                .contains("Nothing contributed");
        assertThat(Judgement.of(SMALL_DISH, 0, cdf, -178.8).warnings())
                .singleElement()
                .asString()
                .contains("E2");
        assertThat(Judgement.of(SMALL_DISH, 0, cdf, -179.0).warnings()).isEmpty();
    }

    @Test
    void nothingUnexaminedEverPasses() {
        assertThat(Verdict.of(List.of(), false)).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(Verdict.of(List.of(), true)).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Verdict.of(List.of(Verdict.PASS), true)).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Verdict.of(List.of(Verdict.PASS, Verdict.FAIL), true)).isEqualTo(Verdict.FAIL);
        assertThatThrownBy(() -> Bins.of(Double.NaN)).isInstanceOf(IllegalStateException.class);
    }
}
