package org.epfd.mask;

import org.epfd.geometry.Sight;

/**
 * Reads pfd masks along satellites' passes. A look-up mostly falls in the same cell as the last, so that is tried first,
 * which changes the time and never the value. One instance serves one thread.
 */
public final class Cursor {
    private int table;
    private int row;
    private int column;

    public double pfdDb(PfdMask mask, Sight sight, double rowDeg, double columnDeg) {
        ByLatitude<Surface> tables = mask.tables();
        table = tables.indexAtSine(sight.sinSatelliteLatitude(), table);
        Surface surface = tables.values().get(table);
        row = surface.axis().floorIndex(rowDeg, row);
        column = surface.row(row).axis().floorIndex(columnDeg, column);
        return surface.at(rowDeg, row, columnDeg, column);
    }
}
