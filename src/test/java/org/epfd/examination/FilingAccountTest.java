package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.epfd.Samples;
import org.epfd.Sketch;
import org.epfd.circular.Circular;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.plan.Agenda;
import org.epfd.plan.Edition;
import org.epfd.plan.Runs;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.results.internal.FilingAccount;
import org.epfd.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the account says of filings as they really come, and the verdict that follows. */
class FilingAccountTest {
    private static final double QUIET = Sketch.QUIET_DB;

    @TempDir
    Path folder;

    private Examination examine(Sketch filing) {
        return Desk.examine(filing.write(folder.resolve("in")), Desk.request(filing.notice));
    }

    private void expect(Sketch filing, Verdict verdict, String... words) {
        Examination examination = examine(filing);
        assertThat(examination.verdict()).as("%s", Desk.said(examination)).isEqualTo(verdict);
        assertThat(String.join("\n", Desk.said(examination))).contains(words);
    }

    @Test
    void thirtyThousandSatellitesTakeALineForEachBand() {
        Sketch large = Sketch.system(1).downlink(1, 18_400, 18_800, QUIET);
        IntStream.rangeClosed(1, 30).forEach(plane -> large.plane(plane, 1000));
        Request brief = new Request(
                1,
                Request.ARTICLE_22,
                new Filter(null, null, 1.0, 40.0),
                new Geometry(0, 0, 0),
                new Request.Steps(1, 1),
                Settings.DEFAULTS,
                true,
                List.of(),
                null);
        assertThat(Desk.examine(large.write(folder), brief).account().lines().stream()
                        .map(line -> line.band() + " " + line.subject().text() + " " + line.outcome()))
                .containsExactly(
                        "18400-18600 MHz all 30,000 satellites in run 1",
                        "18400-18600 MHz all 30,000 satellites left out by the study's filter: 5 further runs",
                        "18600-18800 MHz the whole system exempt: no limit in the band");
    }

    @Test
    void whatAFilterLeavesOutDoesNotChangeTheStudysVerdict() {
        Path files = Sketch.ring(1, QUIET).uplink(2, -40).without("mask2.xml").write(folder);
        Function<Filter, Examination> study = filter -> Desk.examine(
                files,
                new Request(
                        1,
                        Request.ARTICLE_22,
                        filter,
                        new Geometry(0, 0, 0),
                        new Request.Steps(20, 100),
                        Settings.DEFAULTS,
                        true,
                        List.of(),
                        null));
        assertThat(study.apply(new Filter(Direction.DOWN, null, null, null)).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(study.apply(new Filter(null, null, null, 1000.0)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(study.apply(new Filter(null, null, null, 40.0)).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void theAccountCatchesARunThatIsLost() {
        try (Circular circular = Circular.read(List.of(Sketch.ring(1, QUIET).write(folder)))) {
            SystemRuns runs = SystemRuns.of(
                    SystemFile.of(
                            circular.arrival(1).rows(),
                            hash -> circular.xml(hash).bytes()),
                    new AccountCheck.Concern(Samples.limits(), List.of(Direction.values()), null),
                    filing -> {
                        Agenda all = Runs.of(filing, Samples.limits(), Edition.THIRD);
                        return new Agenda(
                                all.runs().subList(1, all.runs().size()), all.bands(), all.omissions(), all.warnings());
                    });
            assertThat(new FilingAccount(runs.lines()).lacks(1))
                    .singleElement()
                    .asString()
                    .contains("22-1B", "all 4 satellites");
        }
    }

    @Test
    void aGroupOfAnotherClassIsExemptUnlessSomethingOffersIt() {
        Supplier<Sketch> telemetry =
                () -> Sketch.ring(1, QUIET).group(2, "E", 19_700, 19_710).row("srv_cls", "grp_id=2 stn_cls=ER");
        expect(telemetry.get(), Verdict.PASS, "group 2: exempt: class of station ER");
        expect(telemetry.get().row("srv_cls", "grp_id=2 stn_cls="), Verdict.INCOMPLETE, "19700-19710");
        expect(
                telemetry.get().row("epfd_freq", "scen_id=1 emi_rcp=E " + Sketch.band(19_700, 19_710)),
                Verdict.INCOMPLETE,
                "19700-19710");
        expect(
                telemetry.get().mask(2, "P", 19_700, 20_200, -120, "").row("mask_lnk1", "grp_id=2 orb_id=-1 mask_id=2"),
                Verdict.FAIL,
                "19700-19710");
    }

    @Test
    void onlyAModificationMayHaveAGroupOlderThanItself() {
        expect(Sketch.ring(1, -120).set("grp", "d_rcv=1996-01-01"), Verdict.FAIL, "in a run");
        expect(Sketch.ring(1, -120).set("grp", "d_rcv=1996-01-01").set("notice", "d_rcv="), Verdict.FAIL, "in a run");
        expect(
                Sketch.ring(1, -120).set("grp", "d_rcv=1996-01-01").set("notice", "act_code=M tgt_ntc_id=5"),
                Verdict.NOT_APPLICABLE,
                "22.5H");
        expect(
                Sketch.ring(1, -120)
                        .set("grp", "d_rcv=2020-01-01")
                        .set("notice", "d_rcv=1996-01-01")
                        .row("epfd_freq", "scen_id=1 emi_rcp=E " + Sketch.band(18_400, 18_600)),
                Verdict.FAIL,
                "in a run");
    }

    @Test
    void aBandInAnotherUnitLeavesItsMaskUnaccountedFor() {
        expect(
                Sketch.ring(1, -120).set("grp", Sketch.band(18.4, 18.6)),
                Verdict.INCOMPLETE,
                "pfd mask 1",
                "another unit");
    }

    @Test
    void aGroupsEnvelopeCountsBeyondItsAssignmentsAndBetweenThemWhereItHasAMask() {
        Supplier<Sketch> gapped = () -> Sketch.system(1)
                .plane(1, 4)
                .group(1, "E", 18_400, 18_600)
                .row("freq", "grp_id=1 seq_no=1 " + Sketch.band(18_400, 18_450))
                .mask(1, "P", 18_400, 18_450, QUIET, "")
                .row("mask_lnk1", "grp_id=1 orb_id=-1 mask_id=1");
        expect(gapped.get(), Verdict.INCOMPLETE, "18450-18600");
        Supplier<Sketch> both = () -> gapped.get()
                .row("freq", "grp_id=1 seq_no=2 " + Sketch.band(18_550, 18_600))
                .mask(2, "P", 18_550, 18_600, QUIET, "")
                .row("mask_lnk1", "grp_id=1 orb_id=-1 mask_id=2");
        expect(both.get(), Verdict.PASS, "18450-18550", "taken as unused");
        expect(
                both.get().mask(3, "P", 18_450, 18_550, -120, "").row("mask_lnk1", "grp_id=1 orb_id=-1 mask_id=3"),
                Verdict.FAIL,
                "in a run");
    }

    @Test
    void withoutLinksABandsOnlyMaskServes() {
        expect(
                Sketch.ring(1, -120).uplink(2, -40).without("mask_lnk1", "mask_lnk2"),
                Verdict.FAIL,
                "no mask links",
                "pfd mask 1");
        expect(Sketch.ring(1, QUIET).without("mask_lnk1", "mask_info"), Verdict.PASS, "no mask links");
        expect(
                Sketch.ring(1, QUIET).mask(2, "P", 18_400, 18_600, -120, "").without("mask_lnk1"),
                Verdict.INCOMPLETE,
                "no pfd mask is linked");
    }

    @Test
    void satellitesWithoutABeamNeedNoMask() {
        Supplier<Sketch> onePlane = () -> Sketch.ring(1, QUIET).plane(2, 3).set("mask_lnk1", "orb_id=1");
        expect(onePlane.get(), Verdict.INCOMPLETE, "3 of the satellites, in plane 2");
        Supplier<Sketch> linked = () -> onePlane.get().row("orbit_lnk", "emi_rcp=E beam_name=B1 orb_id=1 f_all_sat=Y");
        expect(linked.get(), Verdict.PASS, "in plane 2: exempt: orbit_lnk");
        expect(linked.get().row("s_beam", "emi_rcp=E beam_name=B1 f_all_orbit=Y"), Verdict.INCOMPLETE, "plane 2");
        expect(
                linked.get()
                        .row("orbit_lnk", "emi_rcp=E beam_name=B1 orb_id=2 f_all_sat=N")
                        .row("sat_lnk", "emi_rcp=E beam_name=B1 orb_id=2 orb_sat_id=2"),
                Verdict.INCOMPLETE,
                "(2), in plane 2: not examined",
                "(1, 3), in plane 2: exempt");
        expect(
                linked.get().mask(2, "P", 18_400, 18_600, -120, "").row("mask_lnk1", "grp_id=1 orb_id=2 mask_id=2"),
                Verdict.FAIL,
                "all 7 satellites");
    }

    @Test
    void aSilentMaskHoldsInItsOwnGroupOnly() {
        Supplier<Sketch> silenced = () -> Sketch.ring(1, QUIET)
                .plane(2, 3)
                .mask(9, "P", 18_400, 18_600, -999, "")
                .row("mask_lnk1", "grp_id=1 orb_id=2 mask_id=9");
        expect(silenced.get(), Verdict.PASS, "in plane 2: exempt: silenced");
        expect(
                silenced.get().group(2, "E", 18_400, 18_600).row("mask_lnk1", "grp_id=2 orb_id=1 mask_id=1"),
                Verdict.INCOMPLETE,
                "in plane 2: not examined");
        expect(silenced.get().downlink(2, 18_400, 18_600, QUIET), Verdict.PASS, "all 7 satellites");
        expect(Sketch.ring(1, -999), Verdict.PASS, "all 4 satellites: exempt: silenced");
    }

    @Test
    void everyEarthStationNeedsItsMask() {
        expect(
                Sketch.system(1)
                        .plane(1, 4)
                        .uplink(1, -40)
                        .row("e_as_stn", "grp_id=1 seq_no=2 stn_name=GW stn_type=S lat_dec=0 long_dec=0"),
                Verdict.INCOMPLETE,
                "earth station GW");
        expect(
                Sketch.system(1)
                        .plane(1, 4)
                        .uplink(1, -40)
                        .row("e_as_stn", "grp_id=1 seq_no=2 stn_name=LARGE stn_type=T"),
                Verdict.INCOMPLETE,
                "earth station LARGE");
        expect(
                Sketch.system(1)
                        .plane(1, 4)
                        .uplink(1, -40)
                        .row("e_as_stn", "grp_id=1 seq_no=2 stn_name=LARGE stn_type=T")
                        .set("mask_lnk2", "seq_e_as="),
                Verdict.PASS,
                "typical earth stations");
    }

    @Test
    void blanksAreNeverFilledFavourably() {
        expect(Sketch.ring(1, QUIET).set("non_geo", "x_zone=5 f_x_zone="), Verdict.PASS, "f_x_zone is blank");
        expect(
                Sketch.ring(1, QUIET).row("grp", "grp_id=2 emi_rcp=E " + Sketch.band(18_400, 18_600)),
                Verdict.PASS,
                "in group 2",
                "0 degrees is used");
        expect(Sketch.ring(1, QUIET).set("non_geo", "multi_config_type=M"), Verdict.INCOMPLETE, "nbr_config is blank");
    }

    @Test
    void oddMasksAreWarnedOf() {
        Sketch filing = Sketch.ring(1, QUIET).uplink(2, -40);
        filing.xml.replaceAll(
                (name, text) -> text.replace("</by_b>", "</by_b><by_b b='90'><pfd c='0'>-230</pfd></by_b>")
                        .replace("ES_ID", "min_elev='25' ES_ID"));
        expect(filing, Verdict.PASS, "alpha with one sign only", "min_elev of 25 degrees");
    }

    @Test
    void aValueGivenTwiceMustAgree() {
        Function<String, Sketch> header = attribute -> {
            Sketch filing = Sketch.ring(1, QUIET).row("mask_lnk3", "param_id=5");
            filing.xml.put(
                    "set.xml",
                    "<satellite_system ntc_id='1'><non_gso_operating_parameters param_id='5' low_freq_mhz='17800' high_freq_mhz='18600' "
                            + attribute
                            + "><max_co_freq a='0'>1</max_co_freq><min_elev a='0'><elev_angle b='0'>10</elev_angle><elev_angle b='180'>10</elev_angle></min_elev></non_gso_operating_parameters></satellite_system>");
            return filing;
        };
        expect(header.apply("max_co_freq='1' elev_angle='10.0'"), Verdict.PASS, "in a run");
        assertThatThrownBy(() -> examine(header.apply("max_co_freq='8'")))
                .hasMessageContainingAll("set.xml", "max_co_freq is given twice");
        assertThatThrownBy(() -> examine(header.apply("elev_angle='5'")))
                .hasMessageContaining("elev_angle is given twice");
        Sketch filing = Sketch.system(1).plane(1, 4).uplink(1, 0);
        filing.xml.replaceAll((name, text) -> text.replace("ES_ID", "es_id='4' ES_ID"));
        assertThatThrownBy(() -> examine(filing)).hasMessageContaining("es_id is given twice");
    }
}
