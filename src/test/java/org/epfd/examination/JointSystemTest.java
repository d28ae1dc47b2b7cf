package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.epfd.Sketch;
import org.epfd.limits.Direction;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JointSystemTest {
    @TempDir
    Path folder;

    /** Inclined planes at two heights, in all three directions, of which each notice files those that it is given. */
    private static Sketch planes(int notice, int... planes) {
        Sketch sketch = Sketch.system(notice)
                .set("sat_oper", "nbr_op_sat=2")
                .set("non_geo", "x_zone=5")
                .downlink(1, 17_800, 18_600, -160)
                .mask(2, "S", 17_800, 18_600, -10, "")
                .row("mask_lnk1", "grp_id=1 orb_id=-1 mask_id=2")
                .uplink(3, -5);
        for (int plane : planes) {
            sketch.plane(plane, 5);
            Map<String, String> orbit =
                    sketch.tables.get("orbit").get(sketch.tables.get("orbit").size() - 1);
            List.of("apog_km", "perig_km", "op_ht_km")
                    .forEach(column -> orbit.put(column, plane < 3 ? "8062" : "6000"));
            orbit.putAll(Map.of("inclin_ang", plane < 3 ? "45" : "60", "long_asc", String.valueOf(70 * plane)));
        }
        return sketch;
    }

    private Examination examine(Sketch files, Request request) {
        return Desk.examine(files.write(folder.resolve("csv")), request);
    }

    private Examination joint(Sketch one, Sketch other, boolean added) {
        return examine(one.copy().and(other), Desk.request(one.notice).jointWith(List.of(other.notice), added));
    }

    private static List<Cdf> cdfs(Examination examination) {
        return examination.runs().stream().map(run -> run.judgement().cdf()).toList();
    }

    @Test
    void aConstellationCutInTwoGivesTheDistributionsOfTheWhole() {
        Examination whole = examine(planes(9, 1, 2, 3, 4), Desk.request(9));
        assertThat(whole.runs().stream().map(run -> run.definition().direction()))
                .contains(Direction.values());
        Examination interleaved = joint(planes(2, 1, 4), planes(1, 2, 3), false);
        assertThat(cdfs(interleaved))
                .isEqualTo(cdfs(whole))
                .isNotEqualTo(cdfs(examine(planes(2, 1, 4), Desk.request(2))));
        assertThat(interleaved.verdict()).isEqualTo(whole.verdict());
        assertThat(interleaved.study()).isTrue();

        Sketch renumbered = planes(2, 3, 4);
        Stream.of("orbit", "phase")
                .flatMap(table -> renumbered.tables.get(table).stream())
                .forEach(row -> row.put("orb_id", row.get("orb_id").equals("3") ? "1" : "2"));
        assertThat(cdfs(joint(planes(1, 1, 2), renumbered, false))).isEqualTo(cdfs(whole));
    }

    @Test
    void theUnionHasTheTimePlansAndWorstCasesOfTheWhole() {
        IntFunction<Request> request = notice -> new Request(
                notice,
                Request.ARTICLE_22,
                new Filter(null, null, 1.0, 40.0),
                null,
                null,
                Settings.DEFAULTS,
                true,
                List.of(),
                null);
        Function<Casework, List<?>> planned = casework -> casework.tasks().stream()
                .map(task -> List.of(task.definition(), task.place(ForkJoinPool.commonPool(), share -> {})))
                .toList();
        List<?> whole = Desk.with(planes(9, 1, 2, 3, 4).write(folder.resolve("csv")), request.apply(9), planned);
        assertThat(Desk.with(
                        planes(1, 1, 2).and(planes(2, 3, 4)).write(folder.resolve("csv")),
                        request.apply(1).jointWith(List.of(2), false),
                        planned))
                .isNotEmpty()
                .isEqualTo(whole);
    }

    @Test
    void addedCapsGiveTheWholeWithTheirSum() {
        Sketch whole = planes(9, 1, 2, 3, 4).set("sat_oper", "nbr_op_sat=3").set("non_geo", "nbr_sat_td=2");
        Sketch other = planes(2, 3, 4).set("sat_oper", "nbr_op_sat=1");
        assertThat(cdfs(joint(planes(1, 1, 2), other, true))).isEqualTo(cdfs(examine(whole, Desk.request(9))));
        assertThatThrownBy(() -> joint(planes(1, 1, 2), other, false))
                .hasMessageContainingAll("notices 1 and 2", "N_co", "--add-nco");
    }

    /** One station gives -161.6 dB against the limit of -160, so two fail. */
    @Test
    void specificStationsAddUpUnlessTheyAreOne() {
        assertThat(joint(Sketch.gateway(1, "A"), Sketch.gateway(2, "B"), false).verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(joint(Sketch.gateway(1, "A"), Sketch.gateway(2, "A"), false).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(joint(Sketch.gateway(1, "A"), Sketch.gateway(2, "A"), true).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void whatCannotBeOneSystemIsRefused() {
        assertThatThrownBy(() -> joint(planes(1, 1), planes(2, 2).set("non_geo", "x_zone=6"), true))
                .hasMessageContaining("exclusion zone");
        assertThatThrownBy(() -> joint(planes(1, 1), planes(2, 2).set("grp", "elev_min=11"), false))
                .hasMessageContaining("minimum elevation");
        assertThatThrownBy(() -> joint(planes(1, 1), planes(2, 2).set("non_geo", "avg_dist=900"), false))
                .hasMessageContaining("density");
        Sketch repeating = planes(2, 2)
                .set("orbit", "f_stn_keep=Y rpt_prd_dd=1 rpt_prd_hh=0 rpt_prd_mm=0 rpt_prd_ss=0 keep_rnge=1");
        assertThatThrownBy(() -> joint(planes(1, 1), repeating, false)).hasMessageContaining("f_stn_keep");
        Sketch elsewhere = Sketch.system(2).plane(1, 4).downlink(1, 19_700, 20_200, -160);
        assertThatThrownBy(() -> joint(planes(1, 1), elsewhere, false)).hasMessageContainingAll("no band", "in common");
        assertThatThrownBy(() -> joint(planes(1, 1), Sketch.station(2, 10), false))
                .hasMessage("notice 2 has nothing to examine: The notice is not for a non-GSO system (ntc_type S)");
    }

    @Test
    void aBandThatEitherNoticeLeavesUnexaminedRulesOutAPass() {
        Sketch quiet = Sketch.ring(1, Sketch.QUIET_DB);
        Sketch wider = Sketch.ring(2, Sketch.QUIET_DB).downlink(2, 19_700, 20_200, Sketch.QUIET_DB);
        Examination complete = joint(quiet, wider, false);
        assertThat(complete.verdict()).isEqualTo(Verdict.PASS);
        assertThat(complete.runs().stream().map(run -> run.definition().table()))
                .contains("22-1B", "22-1C");
        Examination lacking = joint(quiet, wider.without("mask2.xml"), false);
        assertThat(lacking.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(lacking.warnings().get(0)).contains("Not examined: notice 2", "22-1C");
    }
}
