package org.epfd.examination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.epfd.BadInputException;
import org.epfd.geography.internal.Territory;
import org.epfd.geometry.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerritoryTest {
    private static Territory read(String text) {
        return Territory.read("land.geojson", text.replace('\'', '"'));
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'type':'Polygon',                                                        | line 1, column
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
                .hasMessageContainingAll("land.geojson", fault);
    }
}
