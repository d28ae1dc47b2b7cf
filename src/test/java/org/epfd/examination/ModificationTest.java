package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Sketch;
import org.epfd.geometry.Interval;
import org.epfd.limits.Direction;
import org.epfd.report.internal.ModificationReport;
import org.epfd.results.Examination;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.Rise;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Histogram;
import org.epfd.simulation.Tally;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModificationTest {
    @TempDir
    Path folder;

    private Examination compare(Sketch earlier, Sketch later) {
        return Desk.examine(
                earlier.copy().and(later).write(folder.resolve("csv")),
                Desk.request(later.notice).modifying(earlier.notice));
    }

    @Test
    void aMaskThatRisesThroughoutRaisesEveryLevelAlike() {
        Examination study =
                compare(Sketch.ring(1, -170).uplink(2, -5), Sketch.ring(2, -167).uplink(2, -6));
        assertThat(study.verdict()).isEqualTo(Verdict.NONE);
        assertThat(ComparedRuns.earlierNotice(study)).isEqualTo(1);
        assertThat(ComparedRuns.of(study)).hasSize(7).allSatisfy(pair -> {
            double db = pair.after().definition().direction() == Direction.UP ? -1 : 3;
            assertThat(pair.largest().db()).isEqualTo(db);
            assertThat(pair.peakRiseDb()).isEqualTo(db);
        });
    }

    @Test
    void aNewBandCannotBeComparedAndADroppedOneNeedNotBe() {
        Sketch wider =
                Sketch.system(2).plane(1, 4).downlink(1, 18_400, 18_600, -170).downlink(2, 19_700, 20_200, -170);
        Examination added = compare(Sketch.ring(1, -170), wider);
        assertThat(added.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(added.warnings().get(0)).contains("notice 2", "19700-20200", "notice 1 has no run there");
        assertThat(compare(wider, Sketch.ring(1, -170)).verdict()).isEqualTo(Verdict.NONE);

        Examination widened =
                compare(Sketch.system(1).plane(1, 4).downlink(1, 18_400, 18_500, -170), Sketch.ring(2, -170));
        assertThat(widened.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(widened.warnings().get(0)).contains("18500-18600");
        assertThatThrownBy(() -> compare(
                        Sketch.ring(1, -170), Sketch.system(2).plane(1, 4).downlink(1, 19_700, 20_200, -170)))
                .hasMessageContaining("no run in a common band");
    }

    @Test
    void aNoticeThatIsExemptIsNamedAsTheCause() {
        assertThatThrownBy(() -> compare(Sketch.ring(1, -170).set("notice", "ntf_rsn=A"), Sketch.ring(2, -170)))
                .hasMessageContainingAll("no run in a common band", "notice 1 has nothing to examine", "ntf_rsn is A");
    }

    /** The new mask is 1 dB lower, but for a spike where the satellite is in line, as it is at the first step. */
    @Test
    void aRiseOfThePeakAloneIsStillARise() {
        Sketch spiked = Sketch.ring(2, -171);
        spiked.xml.compute(
                "mask1.xml",
                (name, xml) -> xml.replaceFirst(
                        "<pfd c.*</pfd>", "<pfd c='-0.01'>-171</pfd><pfd c='0'>-165</pfd><pfd c='0.01'>-171</pfd>"));
        Sketch flat = Sketch.ring(1, -170);
        Stream.of(flat, spiked).forEach(ring -> ring.tables.get("phase").get(0).put("phase_ang", "0"));
        ModificationReport report = ModificationReport.of(compare(flat, spiked)).orElseThrow();
        assertThat(ComparedRuns.worst(report.pairs()).orElseThrow().largest().db())
                .isEqualTo(-1);
        assertThat(report.headline()).isEqualTo("a rise of 5.0 dB in the peak");
        assertThat(report.conclusions().get(1)).contains("the peak rises by 5.0 dB");
    }

    /** @param counts of steps in the bins from 0 up */
    private static Cdf cdf(long silent, long... counts) {
        Histogram histogram = new Histogram();
        histogram.add(Bins.NONE, silent);
        IntStream.range(0, counts.length)
                .filter(bin -> counts[bin] > 0)
                .forEach(bin -> histogram.add(bin, counts[bin]));
        return Cdf.of(new Tally(List.of(histogram)));
    }

    @Test
    void theRiseIsFoundInTheBodyAndNotInWhatTheShorterRunCannotResolve() {
        Cdf before = cdf(0, 500, 400, 0, 0, 100);
        // Its level is 3 bins higher from 50 % to 70 % of the time, and its 9 highest steps in 1,000 are too few to
        // count.
        Cdf after = cdf(0, 3000, 0, 0, 6000, 910, 0, 0, 0, 0, 0, 0, 90);
        assertThat(Rise.largest(before, after)).contains(new Rise(50, 0, 3));
        assertThat(Rise.largest(before, before).orElseThrow().db()).isZero();
        assertThat(Rise.fromSilence(before, after)).isEmpty();
        assertThat(Rise.fromSilence(cdf(600, 400), after)).contains(new Interval(40, 100));
        assertThat(Rise.largest(cdf(1000), after)).isEmpty();
    }
}
