package org.epfd.publication;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.report.SweepMap;
import org.epfd.report.Wording;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;

/** The headroom over a sweep's grid, as a coloured table. */
record SweepSection(String title, PageTable.@Nullable View table, String conclusion) {
    private static final double NARROW_DB = 3;

    static SweepSection of(SweepMap map) {
        List<Double> longitudes = map.gsoLongitudesDeg();
        PageTable table = new PageTable(Stream.concat(
                        Stream.of("Latitude \\ GSO longitude"),
                        longitudes.stream().map(Numbers::plain))
                .toArray(String[]::new));
        for (double latDeg : map.latitudesDeg()) {
            table.row(Stream.concat(
                            Stream.of(latDeg),
                            longitudes.stream()
                                    .map(lonDeg -> map.at(latDeg, lonDeg)
                                            .map(SweepSection::cell)
                                            .orElse(PageTable.Cell.of(""))))
                    .toArray());
        }
        return new SweepSection(Wording.title(map.base().definition()), table.view(), map.conclusion());
    }

    private static PageTable.Cell cell(RunResult run) {
        double db = Objects.requireNonNullElse(run.headroomDb(), Double.POSITIVE_INFINITY);
        return new PageTable.Cell(
                SweepMap.cell(run), "filled " + (db < 0 ? "adverse" : db < NARROW_DB ? "open" : "favourable"), "");
    }
}
