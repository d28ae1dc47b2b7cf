package org.epfd.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.UUID;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.Cli;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.plan.Run;
import org.epfd.verdict.Cdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What real filings hold, beyond what the tests of the readers and of the runs already cover. */
class QuirksTest {
    private static final Geometry NORTH = new Geometry(30, 10, 0);

    @TempDir
    Path folder;

    private Draft draft(int notice, int... others) {
        return new Draft(folder.resolve(UUID.randomUUID().toString()), notice, others);
    }

    private Cli imported(Draft draft) {
        Cli cli = new Cli(folder.resolve("home"));
        assertThat(cli.run("import", draft.folder))
                .extracting(Cli.Outcome::status, Cli.Outcome::err)
                .containsExactly(0, "");
        return cli;
    }

    @Test
    void emptyOrbitColumnsAreAFaultOnlyInANoticeToBeExamined() {
        Draft draft = draft(Draft.RING).set("phase", "phase_ang", "");
        Stream.of("long_asc", "right_asc", "f_stn_keep", "f_precess").forEach(column -> draft.set("orbit", column, ""));
        Cli cli = imported(draft.set("notice", "ntf_rsn", "A"));
        assertThat(cli.json("examine " + Draft.RING).get("verdict").asString()).isEqualTo("NOT_APPLICABLE");
        assertThat(cli.run("validate", draft.set("notice", "ntf_rsn", "C").folder)
                        .out())
                .contains("long_asc", "no value");
    }

    @Test
    void aRepeatPeriodWithoutStationKeepingIsIgnored() {
        assertThat(Samples.plan(draft(Draft.MEO).set("orbit", "rpt_prd_mm", 54).run("22-1B", 1.0)))
                .isEqualTo(Samples.plan(draft(Draft.MEO).run("22-1B", 1.0)));
    }

    @Test
    void theEnvelopeAndTheAssignmentsInOtherUnitsMoveNothing() {
        Draft draft = draft(Draft.RING).table("assgn", "grp_id,seq_no,freq_sym,freq_assgn", "3101008,1,G,18.2");
        assertThat(draft.agenda().runs())
                .extracting(Run::frequencyMhz)
                .isEqualTo(draft(Draft.RING).agenda().runs().stream()
                        .map(Run::frequencyMhz)
                        .toList());
    }

    @Test
    void aMaskWiderThanItsGroupIsExaminedOnlyInTheGroupsBand() {
        Draft draft = draft(Draft.RING)
                .flatMask(1, 17700, 20200, -150)
                .set("mask_info", 1, "freq_min", 17.7)
                .set("mask_info", 1, "freq_max", 20.2);
        assertThat(draft.agenda().runs())
                .extracting(run -> run.limit().table())
                .contains("22-1B")
                .doesNotContain("22-1C");
    }

    @Test
    void aSparseLopsidedMaskIsTheSameAsItsDenseForm() {
        String rows =
                "<by_b b=\"-0.5\"><pfd c=\"-30\">-150</pfd><pfd c=\"+90\">-138</pfd></by_b><by_b b=\"10\">%s</by_b>";
        Function<String, Cdf> cdf = points -> draft(Draft.RING)
                .flatMask(1, 17800, 18600, 0)
                .replace("mask1.xml", "<by_b.*</by_b>", rows.formatted(points))
                .cdf("22-1B", 1.0, NORTH);
        Cdf sparse = cdf.apply("<pfd c=\"0.00000028182\">-140</pfd>");
        assertThat(sparse)
                .isEqualTo(cdf.apply("<pfd c=\"-30\">-140</pfd><pfd c=\"90\">-140</pfd>"))
                .isNotEqualTo(cdf.apply("<pfd c=\"0\">-130</pfd>"));
    }

    @Test
    void aZoneDrawnAsAFloorStillEmitsAndASentinelDoesNot() {
        DoubleFunction<Cdf> cdf =
                pfd -> draft(Draft.RING).flatMask(1, 17800, 18600, pfd).cdf("22-1B", 1.0, NORTH);
        assertThat(cdf.apply(-170).highestDb()).isCloseTo(cdf.apply(-140).highestDb() - 30, within(1e-6));
        assertThat(cdf.apply(-1000).highestDb()).isNull();
    }

    @Test
    void manyEarthStationNoticesBesideASystemImportQuietly() {
        Draft draft = draft(Draft.RING);
        draft.write(
                "notice.csv",
                draft.read("notice.csv")
                        + IntStream.rangeClosed(1, 86)
                                .mapToObj(id -> id + ",T,D,01,A,XAA,2026-09-14,,\n")
                                .collect(Collectors.joining()));
        assertThat(imported(draft).rows("notice")).isEqualTo(87);
    }

    @Test
    void aModificationThatHoldsPartOfItsSystemCannotPass() {
        Draft draft = draft(Draft.RING, Draft.POLAR)
                .flatMask(1, 17800, 18600, -220)
                .flatMask(2, 12500, 12750, -220)
                .set("notice", 1, "act_code", "M");
        JsonNode alone = imported(draft).json("examine --direction down " + Draft.RING);
        assertThat(alone.get("verdict").asString()).isEqualTo("PASS");
        assertThat(alone.get("warnings").toString()).contains("is a modification", "not checked");
        JsonNode part = imported(draft.set("notice", 1, "tgt_ntc_id", Draft.POLAR))
                .json("examine --direction down " + Draft.RING);
        assertThat(part.get("verdict").asString()).isEqualTo("INCOMPLETE");
        assertThat(part.get("warnings").toString()).contains("modification of notice " + Draft.POLAR, "lacks");
    }

    @Test
    void nothingIsLeftOutForBeingSuppressed() {
        Draft draft = draft(Draft.RING, Draft.POLAR)
                .flatMask(1, 17800, 18600, -100)
                .set("orbit", "act_code", "S")
                .set("notice", 2, "act_code", "S")
                .set("notice", 2, "tgt_ntc_id", Draft.RING);
        Cli cli = imported(draft);
        JsonNode result = cli.json("examine " + Draft.RING);
        assertThat(result.get("verdict").asString()).isEqualTo("FAIL");
        assertThat(result.get("warnings").toString()).contains("marked as suppressed", Draft.POLAR + " suppresses");
        assertThat(cli.json("examine " + Draft.POLAR).get("verdict").asString()).isEqualTo("NOT_APPLICABLE");
    }
}
