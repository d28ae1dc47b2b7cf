package org.epfd.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.Draft;
import org.epfd.Samples;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Direction;
import org.epfd.mask.PfdMask;
import org.epfd.results.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which runs a filing calls for, and with which masks. Most of these are faults that other implementations have had. */
class RunsTest {
    private static final String LINKS = "ntc_id,grp_id,seq_no,orb_id,sat_orb_id,mask_id";
    private static final String INFO = "ntc_id,mask_id,f_mask,freq_min,freq_max";
    private static final Geometry NORTH = new Geometry(60, 15, 15);

    @TempDir
    Path folder;

    private Draft draft(int notice) {
        return new Draft(folder.resolve(UUID.randomUUID().toString()), notice);
    }

    private static List<String> runs(Draft draft) {
        return draft.agenda().runs().stream()
                .map(run ->
                        RunResult.Definition.of(0, run, Samples.plan(run), null).toString())
                .toList();
    }

    private static List<Integer> masksBySatellite(Run run) {
        MaskAssignment<PfdMask> masks = ((Emitters.Downlink) run.emitters()).pfd();
        return IntStream.range(0, run.constellation().size())
                .mapToObj(i -> masks.has(i) ? masks.of(i).id() : 0)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 1"})
    void eachBandTakesItsOwnWildcardMask(int first, int second) {
        Draft draft = draft(Draft.RING)
                .table("mask_lnk1", LINKS, "N,,1,-1,," + first, "N,,2,-1,," + second)
                .flatMask(1, 17_800, 18_600, -150)
                .flatMask(2, 12_500, 12_750, -170);
        Geometry inLine = new Geometry(0, 0, 0);
        assertThat(draft.cdf("22-1B", 1.0, inLine).highestDb()).isCloseTo(-150, within(0.15));
        assertThat(draft.cdf("22-1A", 0.6, inLine).highestDb()).isCloseTo(-170, within(0.15));
    }

    @Test
    void maskInfoMayBeInGigahertzOrMegahertz() {
        Draft megahertz = draft(Draft.POLAR).table("mask_info", INFO, "N,1,P,10700,10950");
        assertThat(runs(megahertz)).hasSize(4).isEqualTo(runs(draft(Draft.POLAR)));
        assertThat(megahertz.delete("mask1.xml").agenda().omissions())
                .hasSize(2)
                .isEqualTo(draft(Draft.POLAR).delete("mask1.xml").agenda().omissions());
    }

    @Test
    void aSatellitesLinkOverridesItsPlanesWhichOverridesTheWildcard() {
        Draft draft = draft(Draft.POLAR)
                .flatMask(3, 10_700, 10_950, -160)
                .flatMask(4, 10_700, 10_950, -170)
                .table("mask_info", INFO, "N,1,P,10.7,10.95", "N,3,P,10.7,10.95", "N,4,P,10.7,10.95")
                .table("mask_lnk1", LINKS, "N,3101014,1,2,2,4", "N,3101014,2,-1,,1", "N,3101014,3,2,,3");
        assertThat(masksBySatellite(draft.run("22-1A", 0.6))).containsExactly(1, 1, 3, 4);
        assertThat(draft.agenda().runs()).hasSize(4);
    }

    @Test
    void aSilentPlaneAddsNothing() {
        Draft silenced = draft(Draft.POLAR)
                .flatMask(3, 10_700, 10_950, -999)
                .table("mask_info", INFO, "N,1,P,10.7,10.95", "N,3,P,10.7,10.95")
                .table("mask_lnk1", LINKS, "N,3101014,1,1,,1", "N,3101014,2,2,,3");
        Draft alone = draft(Draft.POLAR)
                .replace("orbit.csv", "(?m)^926500010,2,.*\n", "")
                .replace("phase.csv", "(?m)^926500010,2,.*\n", "");
        assertThat(silenced.cdf("22-1A", 0.6, NORTH))
                .isEqualTo(alone.cdf("22-1A", 0.6, NORTH))
                .isNotEqualTo(draft(Draft.POLAR).cdf("22-1A", 0.6, NORTH));
    }

    @Test
    void groupsOnOneFrequencyTransmitTogetherAndCompetingMasksAreEachRun() {
        Draft draft = draft(Draft.POLAR)
                .flatMask(3, 10_700, 10_950, -160)
                .table("mask_info", INFO, "N,1,P,10.7,10.95", "N,3,P,10.7,10.95")
                .table("grp", "ntc_id,grp_id,emi_rcp,freq_min,freq_max", "N,1,E,10700,10950", "N,2,E,10700,10950")
                .delete("freq.csv");
        assertThat(draft.table("mask_lnk1", LINKS, "N,1,1,1,,1", "N,2,1,2,,3")
                        .agenda()
                        .runs())
                .hasSize(4)
                .allMatch(run -> masksBySatellite(run).equals(List.of(1, 1, 3, 3)));
        assertThat(draft.table("mask_lnk1", LINKS, "N,1,1,-1,,1", "N,1,2,-1,,3").agenda().runs().stream()
                        .map(RunsTest::masksBySatellite)
                        .distinct())
                .containsExactly(List.of(1, 1, 1, 1), List.of(3, 3, 3, 3));
    }

    @Test
    void whateverLacksAMaskIsAnOmission() {
        Function<Draft, String> omission = draft -> draft.agenda().omissions().stream()
                .filter(found -> found.direction() != Direction.IS)
                .map(Agenda.Omission::text)
                .collect(Collectors.joining());
        assertThat(omission.apply(draft(Draft.POLAR))).isEmpty();
        assertThat(omission.apply(draft(Draft.POLAR).set("mask_lnk1", "orb_id", 1)))
                .contains("2 of the satellites", "plane 2");
        assertThat(omission.apply(draft(Draft.POLAR).set("freq", "freq_max", 11_000)))
                .contains("10950-11000 MHz");
        assertThat(omission.apply(draft(Draft.POLAR).delete("mask2.xml")))
                .contains("operating parameters 2 has not arrived");
        assertThat(omission.apply(draft(Draft.ELLIPSE).delete("mask_lnk2.csv")))
                .contains("22-2", "no earth-station e.i.r.p. mask");
        assertThat(omission.apply(draft(Draft.RING).set("freq", 1, "freq_min", 17_600)))
                .contains("17600-17700 MHz");
    }

    @Test
    void aMissingSatelliteEirpMaskIsAnOmissionToo() {
        assertThat(draft(Draft.POLAR).agenda().omissions())
                .singleElement()
                .asString()
                .contains("22-3", "no satellite e.i.r.p. mask");
    }

    @Test
    void touchingBandsMakeNoRun() {
        Agenda agenda = draft(Draft.POLAR)
                .set("freq", "freq_min", 12_750)
                .set("freq", "freq_max", 14_500)
                .set("grp", "freq_min", 12_750)
                .set("grp", "freq_max", 14_500)
                .agenda();
        assertThat(agenda.runs()).isEmpty();
        assertThat(agenda.omissions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "926500010, 1997-11-22, 0",
        "926500010, 1997-11-23, 4",
        "926500003, 2003-07-05, 0",
        "926500003, 2003-07-06, 9"
    })
    void limitsBindFromTheDatesOfNo225H(int notice, String received, int runs) {
        assertThat(draft(notice)
                        .set("notice", "d_rcv", received)
                        .set("grp", "d_rcv", received)
                        .agenda()
                        .runs())
                .hasSize(runs);
    }

    @Test
    void alternativeConfigurationsAreEachAsIfFiledAlone() {
        Draft both = draft(Draft.POLAR)
                .set("non_geo", "multi_config_type", "M")
                .set("orbit", 1, "orbit_set_id", 1)
                .set("orbit", 2, "orbit_set_id", 2);
        List<Run> runs = both.agenda().runs().stream()
                .filter(run -> run.limit().dishM() == 0.6)
                .toList();
        assertThat(runs).hasSize(2);
        for (Run run : runs) {
            String other = "(?m)^926500010," + (3 - run.configuration().id()) + ",.*\n";
            Draft alone = draft(Draft.POLAR).replace("orbit.csv", other, "").replace("phase.csv", other, "");
            assertThat(Samples.simulate(run, new TimePlan(20, 3000, 1, 0, false), NORTH))
                    .isEqualTo(alone.cdf("22-1A", 0.6, NORTH));
        }
    }

    @Test
    void bothLayoutsGiveOneResult() {
        Draft v10 = draft(Draft.ELLIPSE)
                .replace(
                        "orbit.csv", "apog,apog_exp,perig,perig_exp,op_ht,op_ht_exp", "apog_km,x,perig_km,y,op_ht_km,z")
                .set("orbit", "op_ht_km", 18_000)
                .table("non_geo", "ntc_id,sat_name", "N,ELLIPSE-C")
                .set("grp", "elev_min", "")
                .table(
                        "epfd_param",
                        "ntc_id,scen_id,nbr_sat_td,density,avg_dist,f_x_zone,x_zone,elev_min",
                        "N,7,1,1e-06,1000,Y,25,20")
                .table(
                        "epfd_freq",
                        "ntc_id,scen_id,seq_no,emi_rcp,freq_min,freq_max",
                        "N,7,1,E,3700,4200",
                        "N,7,2,R,5925,6725")
                .set("sat_oper", "scen_id", 7)
                .table("mask_lnk1", "ntc_id,scen_id,seq_no,orb_id,sat_orb_id,mask_id", "N,7,1,-1,,1")
                .table("mask_lnk2", "ntc_id,scen_id,seq_no,e_as_id,orb_id,sat_orb_id,mask_id", "N,7,1,-1,-1,,2");
        Draft v9 = draft(Draft.ELLIPSE);
        assertThat(runs(v10)).hasSize(9).isEqualTo(runs(v9));
        assertThat(v10.cdf("22-1E", 3.7, NORTH)).isEqualTo(v9.cdf("22-1E", 3.7, NORTH));
        assertThat(v10.cdf("22-2", null, NORTH)).isEqualTo(v9.cdf("22-2", null, NORTH));
    }

    @Test
    void aZoneFlaggedNIsMeasuredAtTheSatellite() {
        Draft atSatellite = draft(Draft.ELLIPSE).set("non_geo", "f_x_zone", "N").set("non_geo", "x_zone", 45);
        Draft onGround = draft(Draft.ELLIPSE).set("non_geo", "x_zone", 45);
        Geometry south = new Geometry(30, 20, 20);
        // X exceeds α, so the same figure shuts out less, and the stations point nearer to the arc.
        assertThat(atSatellite.cdf("22-2", null, south).highestDb())
                .isGreaterThan(onGround.cdf("22-2", null, south).highestDb());
    }

    @Test
    void aPlanesOwnZoneOverridesTheCommonOne() {
        Run run = draft(Draft.POLAR)
                .replace(
                        "mask2.xml",
                        "<max_co",
                        "<min_exclude c='2'><exclusion_zone_angle a='0'>3</exclusion_zone_angle></min_exclude><max_co")
                .run("22-1A", 0.6);
        assertThat(IntStream.range(0, 4)
                        .mapToObj(satellite -> run.zoneOf(satellite).at(0)))
                .containsExactly(8.0, 8.0, 3.0, 3.0);
    }

    @Test
    void aMaskOfFewLatitudesServesWithAWarning() {
        assertThat(draft(Draft.POLAR).flatMask(1, 10_700, 10_950, -170).agenda().warnings())
                .anyMatch(warning -> warning.contains("latitudes 0 to 0") && warning.contains("88.0"));
        assertThat(draft(Draft.MEO).agenda().warnings()).isEmpty();
    }
}
