package org.epfd.publication;

import java.util.Objects;
import java.util.Optional;
import org.epfd.geography.internal.Territory;
import org.epfd.report.SweepMap;
import org.epfd.report.Wording;
import org.epfd.report.internal.SweepTable;
import org.epfd.results.RunResult;
import org.jspecify.annotations.Nullable;

/** The headroom over a sweep's grid, as a coloured table and on a map. */
record SweepSection(
        String title, String axes, PageTable.@Nullable View table, SweepFigure.View map, String conclusion) {
    private static final double NARROW_DB = 3;

    static SweepSection of(SweepMap map, Optional<Territory> territory) {
        SweepTable layout = new SweepTable(map.grid());
        PageTable table = new PageTable(layout.headings().toArray(String[]::new));
        layout.rows(run -> new PageTable.Cell(SweepMap.cell(run), "filled " + style(run), ""))
                .forEach(row -> table.row(row.toArray()));
        return new SweepSection(
                Wording.title(map.base().definition()),
                layout.axes(),
                table.view(),
                SweepFigure.of(map, territory),
                map.conclusion());
    }

    static String style(RunResult run) {
        double db = Objects.requireNonNullElse(run.headroomDb(), Double.POSITIVE_INFINITY);
        return db < 0 ? "adverse" : db < NARROW_DB ? "open" : "favourable";
    }
}
