package org.epfd.examination.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.epfd.examination.Grid;
import org.epfd.geometry.Geometry;
import org.junit.jupiter.api.Test;

class DescentTest {
    private static final Grid GRID = new Grid(List.of(-60.0, -30.0, 0.0, 30.0, 60.0), 0, List.of(-30.0, 0.0, 30.0));

    /** The least headroom found on a made-up landscape, which needs no run outside a territory. */
    private static double least(SweepPlan plan, ToDoubleFunction<Geometry> headroomDb, boolean settles) {
        Function<List<Geometry>, Map<Geometry, Double>> made = places -> places.stream()
                .collect(Collectors.toMap(
                        at -> at,
                        at -> Math.floor(10 * headroomDb.applyAsDouble(at)) / 10,
                        (a, b) -> a,
                        LinkedHashMap::new));
        Map<Geometry, Double> known = made.apply(GRID.geometries());
        Descent descent = new Descent(new SweepArea(GRID, plan, null), null, known);
        for (int round = 0; round < Refinement.MOST_ROUNDS && !descent.ended(); round++) {
            Map<Geometry, Double> found = made.apply(descent.wanted());
            known.putAll(found);
            descent.advance(found);
        }
        assertThat(known.keySet()).allMatch(at -> at.gsoElevationDeg() >= 0).hasSizeLessThan(120);
        assertThat(descent.ended()).isTrue();
        assertThat(descent.doubt().isEmpty()).isEqualTo(settles);
        return Collections.min(known.values());
    }

    @Test
    void itFindsAHollowBetweenThePlacesToATenthOfADecibel() {
        for (double latDeg : List.of(-41.3, 7.7, 22.0, 52.6)) {
            assertThat(least(
                            new SweepPlan(null, true, false, false),
                            at -> 0.3 * Math.hypot(at.latDeg() - latDeg, at.gsoLonDeg() - 11.1) - 2,
                            true))
                    .isBetween(-2.0, -1.9);
        }
    }

    @Test
    void itKeepsToTheUsersRangesAndOtherwiseGoesOnToTheHorizon() {
        assertThat(least(new SweepPlan(null, true, false, false), at -> 10 - 0.1 * at.latDeg(), true))
                .isEqualTo(4);
        assertThat(least(new SweepPlan(null, true, true, true), at -> 0.1 * at.gsoElevationDeg(), true))
                .isLessThanOrEqualTo(0.1);
    }

    @Test
    void itSaysWhenTheWorstPlaceIsAtAJump() {
        assertThat(least(new SweepPlan(null, true, false, false), at -> at.latDeg() < 21 ? -2 * at.latDeg() : 5, false))
                .isLessThan(-41.7);
    }
}
