package org.epfd.srs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.circular.Circular;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.orbit.Orbit;
import org.epfd.verdict.Judgement;
import org.epfd.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From rows to orbits, and the checks of Part B5. Most of these are faults that other implementations have had. */
class FilingReaderTest {
    private static final Geometry IN_LINE = new Geometry(0, 0, 0);

    @TempDir
    Path folder;

    private Draft draft(int notice, int... others) {
        return new Draft(folder.resolve(UUID.randomUUID().toString()), notice, others);
    }

    @ParameterizedTest
    @CsvSource({
        "8062, 8062, 8062",
        "8062, 8062, 8000",
        "1239.79, 1239.79, 1239.79",
        "550.1, 550.1, 550.1",
        "8070, 8054, 8070"
    })
    void roundingNeverSilencesASatelliteAtItsOperatingHeight(double apogeeKm, double perigeeKm, double operatingKm) {
        Draft draft = draft(Draft.RING)
                .flatMask(1, 17_800, 18_600, -100)
                .set("orbit", "apog", apogeeKm)
                .set("orbit", "perig", perigeeKm)
                .set("orbit", "op_ht", operatingKm);
        assertThat(Judgement.of(Samples.limit("22-1B", 1.0), 0, draft.cdf("22-1B", 1.0, IN_LINE), null)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void heightsAgreeInEverySpelling() {
        Stream<Draft> drafts = Stream.of(
                draft(Draft.RING),
                draft(Draft.RING).set("orbit", "apog", 8.062).set("orbit", "apog_exp", 3),
                draft(Draft.RING).set("orbit", "apog", "").set("orbit", "apog_km", 8062));
        assertThat(drafts.map(draft ->
                        draft.run("22-1B", 1.0).constellation().shells().get(0)))
                .containsOnly(new Orbit(Earth.RADIUS_KM + 8062, 0, 0, 0, 8062));
    }

    @Test
    void planesNeedNotBeAlike() {
        int[] sizes = {1, 20, 43, 58};
        Draft draft = draft(Draft.MEO)
                .table(
                        "phase",
                        "ntc_id,orb_id,orb_sat_id,phase_ang",
                        IntStream.range(0, 4)
                                .boxed()
                                .flatMap(p -> IntStream.rangeClosed(1, sizes[p])
                                        .mapToObj(s -> "N," + (p + 1) + "," + s + "," + s))
                                .toArray(String[]::new));
        IntStream.range(0, 4).forEach(p -> draft.set("orbit", p + 1, "nbr_sat_pl", sizes[p]));
        assertThat(draft.run("22-1B", 1.0).constellation().size()).isEqualTo(122);
    }

    @Test
    void unusedColumnsRowOrderGapsAndOtherNoticesMoveNothing() {
        Draft changed = draft(Draft.MEO, Draft.LEO)
                .set("orbit", "right_asc", 123)
                .set("orbit", "prd_hh", 9)
                .set("orbit", "op_ht", 900);
        for (String file : List.of("orbit.csv", "phase.csv")) {
            List<String> lines = new ArrayList<>(changed.replace(file, "(?m)^926500002,4,", "926500002,40,")
                    .read(file)
                    .lines()
                    .toList());
            Collections.shuffle(lines.subList(1, lines.size()), new Random(file.hashCode()));
            changed.write(file, String.join("\n", lines));
        }
        Geometry geometry = new Geometry(25, -3, 10);
        assertThat(changed.cdf("22-1B", 1.0, geometry))
                .isEqualTo(draft(Draft.MEO).cdf("22-1B", 1.0, geometry));
        assertThat(changed.set("orbit", "long_asc", 5).cdf("22-1B", 1.0, geometry))
                .isNotEqualTo(draft(Draft.MEO).cdf("22-1B", 1.0, geometry));
    }

    @ParameterizedTest
    @CsvSource({
        "926500004, orbit, 1, apog, , no value",
        "926500004, orbit, 1, long_asc, , no value",
        "926500004, orbit, 1, inclin_ang, 181, outside 0 to 180",
        "926500004, orbit, 1, apog, 8000, under the perigee",
        "926500004, orbit, 1, nbr_sat_pl, 21, 20 rows",
        "926500004, phase, 3, phase_ang, , no value",
        "926500004, phase, 3, orb_sat_id, 1, duplicate key",
        "926500004, mask_lnk1, 1, mask_id, 9, no row in mask_info",
        "926500004, mask_lnk1, 1, orb_id, 9, no such plane",
        "926500004, mask_info, 1, f_mask, S, pfd mask",
        "926500004, freq, 1, emi_rcp, X, neither E nor R",
        "926500004, freq, 1, freq_max, 1, above freq_min",
        "926500004, notice, 1, ntf_rsn, , no value",
        "926500003, orbit, 2, perig_arg, 269, B5.1",
        "926500003, orbit, 2, f_stn_keep, N, B5.1",
        "926500003, orbit, 2, keep_rnge, , no value",
        "926500003, orbit, 2, precession, , no value",
        "926500003, non_geo, 1, x_zone, -1, outside",
        "926500003, non_geo, 1, nbr_sat_td, , B5.3",
        "926500003, non_geo, 1, density, , B5.3",
        "926500003, sat_oper, 1, nbr_op_sat, , no value"
    })
    void aFaultNamesNoticeTableColumnAndCause(
            int notice, String table, int row, String column, String value, String cause) {
        assertThatThrownBy(draft(notice).set(table, row, column, Objects.toString(value, ""))::agenda)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("notice " + notice, "table " + table, "column " + column, cause);
    }

    @Test
    void aRepeatPeriodUnderOneOrbitIsRefusedByPlane() {
        assertThatThrownBy(draft(Draft.ELLIPSE).set("orbit", 2, "rpt_prd_hh", 1)::agenda)
                .hasMessageContainingAll("plane 2", "shorter than one orbit");
    }

    @Test
    void aRisingEirpMaskIsUsedWithAWarningThatGivesItsAngle() {
        assertThat(draft(Draft.ELLIPSE)
                        .replace("mask2.xml", "-25.65", "-20")
                        .agenda()
                        .warnings()
                        .toString())
                .contains("mask 2", "between 8 and 12 degrees", "used as filed");
    }

    @Test
    void parameterSetsMustNotOverlapAndMustCoverEveryPlane() {
        assertThatThrownBy(draft(Draft.MEO).replace("mask4.xml", "18600", "28000")::agenda)
                .hasMessageContainingAll("mask_lnk3", "27500-28000 MHz");
        assertThatThrownBy(draft(Draft.MEO).replace("mask4.xml", "c=\"0\"", "c=\"1\"")::agenda)
                .hasMessageContainingAll("min_exclude", "plane 2");
    }

    @Test
    void rowsSurviveTheirDocument() {
        try (Circular circular = Circular.read(List.of(draft(Draft.ELLIPSE)
                .set("non_geo", "sat_name", "\"#a,\"\"b\"")
                .set("phase", "phase_ang", 0.1 + 0.2)
                .folder))) {
            Notice notice = circular.arrival(Draft.ELLIPSE).rows();
            Notice parsed = Notice.parse(notice.id(), notice.document());
            assertThat(parsed.name()).isEqualTo("#a,\"b");
            assertThat(parsed.all().toList())
                    .usingElementComparator(Row::compareTo)
                    .isEqualTo(notice.all().toList());
        }
    }
}
