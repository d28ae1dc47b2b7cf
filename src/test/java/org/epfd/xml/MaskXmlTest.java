package org.epfd.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.filing.FiledParameters;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.text.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MaskXmlTest {
    private static final String BAND = " low_freq_mhz='10700' high_freq_mhz='12750' ";
    private static final String PFD =
            "<pfd_mask mask_id='1'" + BAND + "type='alpha_deltaLongitude' b_name='alpha'>%s</pfd_mask>";
    private static final String STATION = "<eirp_mask_es mask_id='1'" + BAND + "%s</eirp_mask_es>";
    private static final String PARAMETERS =
            "<non_gso_operating_parameters param_id='1'" + BAND + "%s</non_gso_operating_parameters>";

    private static MaskXml xml(String content) {
        return new MaskXml(
                "m.xml",
                Document.of("<satellite_system ntc_id='7'>\n" + content + "</satellite_system>")
                        .bytes());
    }

    static Stream<Arguments> faultyTables() {
        Map<String, String> kinds = Map.of(
                PFD,
                "<by_a a='%s'><by_b b='0'><pfd c='0'>%s</pfd></by_b></by_a>",
                STATION.formatted(">%s"),
                "<by_a a='%s'><eirp d='0'>%s</eirp></by_a>",
                "<eirp_mask_ss mask_id='1'" + BAND + ">%s</eirp_mask_ss>",
                "<by_a a='%s'><eirp b='0'>%s</eirp></by_a>",
                PARAMETERS.formatted(">%s"),
                "<min_elev a='%s'><elev_angle b='0'>%s</elev_angle></min_elev>");
        return kinds.entrySet().stream()
                .flatMap(kind -> Stream.of(
                        Arguments.of(kind.getKey().formatted(kind.getValue().formatted(0, "NaN")), "not a number"),
                        Arguments.of(kind.getKey().formatted(kind.getValue().formatted(0, "5d")), "not a number"),
                        Arguments.of(kind.getKey().formatted(kind.getValue().formatted(0, " ")), "has no value"),
                        Arguments.of(kind.getKey().formatted(kind.getValue().formatted(91, 5)), "outside -90 to 90"),
                        Arguments.of(kind.getKey().formatted(kind.getValue().formatted(0, "5</x>")), "not well-formed"),
                        Arguments.of(
                                kind.getKey()
                                        .formatted(kind.getValue().formatted(0, 5)
                                                + kind.getValue().formatted("-0.0", 6)),
                                "is repeated")));
    }

    /** A known fault: NaN became "never emits", and repeated latitudes were accepted. */
    @ParameterizedTest
    @MethodSource("faultyTables")
    void refusesFaultyValuesInEveryKind(String content, String cause) {
        assertThatThrownBy(() -> xml(content).check())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m.xml, line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void anUnknownElementIsNotSkipped() {
        assertThatThrownBy(() -> xml(PFD.formatted(
                                "<by_a a='0'><by_b b='0'><pfd c='0'>-170</pfd><pdf c='1'>-100</pdf></by_b></by_a>"))
                        .check())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pdf");
    }

    @Test
    void entitiesAreNotResolved() {
        MaskXml file = new MaskXml(
                "m.xml",
                Document.of("<!DOCTYPE s [<!ENTITY e '7'>]><satellite_system ntc_id='&e;'/>")
                        .bytes());
        assertThatThrownBy(file::check).isInstanceOf(BadInputException.class).hasMessageContaining("DOCTYPE");
    }

    /** A known fault: filed masks name their attributes differently from the printed ones. */
    @Test
    void readsTheFiledAndThePrintedFormAlike() {
        for (String form : List.of(
                "ES_ID='5'><by_a a='+0'><eirp d='0'>10</eirp><eirp d='8'>-6</eirp></by_a>",
                "es_id='5'><by_a a='0'><eirp b='8'>-6</eirp><eirp b='0'>10</eirp></by_a>")) {
            MaskXml file = xml(STATION.formatted(form));
            MaskHeader header = file.check().get(0);
            OffAxisMask mask = (OffAxisMask) file.mask(header);
            assertThat(header.stationId()).isEqualTo(5);
            assertThat(mask.tables().at(50).at(2)).isEqualTo(6);
            assertThat(mask.beamwidthDeg()).hasValue(3);
            assertThat(mask.scalingDb(40)).as("refbw_khz is 40 when absent").isZero();
        }
    }

    @Test
    void aFileMayHoldSeveralMasks() {
        MaskXml file = xml(
                PFD.formatted("<by_a a='0'><by_b b='0'><pfd c='0'>-1</pfd></by_b></by_a>") + "<eirp_mask_ss mask_id='2'"
                        + BAND + "refbw_khz='4'><by_a a='0'><eirp d='0'>3</eirp></by_a></eirp_mask_ss>");
        Mask second = file.mask(file.check().get(1));
        assertThat(((OffAxisMask) second).tables().at(0).at(9)).isEqualTo(3);
        assertThat(second.scalingDb(40)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({
        "alpha_deltaLongitude, alpha, ALPHA",
        "alpha_deltaLongitude, X, X",
        "X_deltaLongitude, X, X",
        "azimuth_elevation, azimuth, AZIMUTH_ELEVATION"
    })
    void formsOfPfdMask(String type, String rows, PfdMask.Form form) {
        String mask = PFD.replace("alpha_deltaLongitude", type).replace("'alpha'", "'" + rows + "'");
        assertThat(xml(mask.formatted("<by_a a='0'><by_b b='0'><pfd c='0'>-1</pfd></by_b></by_a>"))
                        .check()
                        .get(0)
                        .form())
                .isEqualTo(form);
    }

    /** A known fault: minimum elevation and N_co were dropped beyond a table's last latitude. */
    @Test
    void operatingParametersHoldToThePoles() {
        FiledParameters filed = xml(PARAMETERS.formatted("""
                ><max_co_freq a='-40'>3</max_co_freq><max_co_freq latitude='0'>1</max_co_freq><max_co_freq a='40'>2</max_co_freq>
                <min_elev a='-10'><elev_angle b='90'>10</elev_angle><elev_angle b='270'>30</elev_angle></min_elev>
                <min_elev latitude='10'><elev_angle azimuth='10'>40</elev_angle><elev_angle azimuth='370'>4</elev_angle></min_elev>
                """)).parameters(1);
        assertThat(Stream.of(-89.0, -20.0, -19.99, 20.0, 20.01, 89.0).map(filed.coFrequencyDown()::at))
                .as("midway goes south")
                .containsExactly(3, 3, 1, 1, 2, 2);
        assertThat(Stream.of(0.0, 45.0, 180.0, 315.0).map(filed.minElevation().at(-80)::atDeg))
                .containsExactly(20.0, 15.0, 20.0, 25.0);
        assertThat(filed.minElevation().at(80).atDeg(20)).isEqualTo(39);
    }
}
