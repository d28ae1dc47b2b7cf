package org.epfd.examination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.epfd.BadInputException;
import org.epfd.Sketch;
import org.epfd.examination.internal.SweepPlan;
import org.epfd.geography.internal.Territory;
import org.epfd.geometry.Interval;
import org.epfd.text.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerritoryTest {
    private static Territory read(String text) {
        return read(text, UTF_8);
    }

    private static Territory read(String text, Charset charset) {
        return Territory.read("land.geojson", Bytes.of(text.replace('\'', '"').getBytes(charset)));
    }

    /** A square with a lake in the middle, and an island far to its north, cut by the 180th meridian. */
    private static final Territory LAND = read("""
            {'type':'FeatureCollection','features':[{'type':'Feature','geometry':null},
             {'type':'Feature','geometry':{'type':'Polygon','coordinates':[[[10,0],[20,0],[20,10],[10,10],[10,0]],[[13,3],[17,3],[17,7],[13,7],[13,3]]]}},
             {'type':'Feature','geometry':{'type':'MultiPolygon','coordinates':[[[[178,40],[180,40],[180,42],[178,42],[178,40]]],
              [[[-180,40],[-179,40],[-179,42],[-180,42],[-180,40]]]]}}]}""");

    @Test
    void aParallelLeavesOutHolesAndSea() {
        assertThat(LAND.latitudesDeg()).containsExactly(new Interval(0, 10), new Interval(40, 42));
        assertThat(LAND.longitudesDeg(5)).containsExactly(new Interval(10, 13), new Interval(17, 20));
        assertThat(LAND.longitudesDeg(41)).containsExactly(new Interval(-180, -179), new Interval(178, 180));
        assertThat(LAND.longitudesDeg(20)).isEmpty();
    }

    @Test
    void aSweepOfOneMeridianSaysThatFiledStationsMayBeElsewhere(@TempDir Path folder) {
        Request sweep = new SweepPlan(null, false, false, false)
                .over(new Grid(List.of(0.0), 100, List.of(100.0)), Desk.request(1));
        assertThat(Desk.examine(Sketch.gateway(1, "A").write(folder), sweep).warnings())
                .anyMatch(text -> text.contains("at filed places, so other longitudes than the sweep's 100 degrees"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void itIsReadAsWindowsSavesIt(String charset, boolean marked) {
        String text = "{'name':'Côte','type':'Polygon','coordinates':[[[10,0],[20,0],[20,10],[10,0]]]}";
        assertThat(read((marked ? "\uFEFF" : "") + text, Charset.forName(charset))
                        .longitudesDeg(5))
                .containsExactly(new Interval(15, 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type':'Polygon',                                                        | line 1, column
            ``                                                                        | the file is empty
            {'type':'Topology'}                                                       | GeometryCollection; not "Topology"
            {'type':'Polygon','coordinates':[[[NaN,0]]]}                              | Non-standard token 'NaN'
            // A comment                                                              | line 1, column 1
            []                                                                        | expected an object whose type is
            {'type':{}}                                                               | expected an object whose type is
            {'type':'FeatureCollection','features':[]}                                | it holds no polygon
            {'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]}}        | at /geometry: a Point has no area
            {'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1],[0,1]]]}              | at /coordinates/0: a ring needs
            {'type':'Polygon','coordinates':[[[0,0],[1,'x'],[1,1],[0,0]]]}            | at /coordinates/0/1: expected a position
            {'type':'Polygon','coordinates':[[[0,0],[1,0],[1,100],[0,0]]]}            | at /coordinates/0/2: a position is
            {'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}        | self-intersection near longitude 1.000, latitude 1.000
            {'type':'Polygon','coordinates':[[[170,0],[-170,0],[170,9],[170,0]]]}     | cut the polygon at the 180th meridian
            {'type':'Polygon','crs':{'properties':{'name':'EPSG:3857'}}}              | must be longitude and latitude
            """)
    void aFaultIsNamedWithItsPlace(String text, String fault) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("land.geojson", fault)
                .hasMessageNotContaining("ALLOW_");
    }
}
