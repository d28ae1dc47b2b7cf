package org.epfd.config;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.limits.Band;
import org.epfd.text.Cells;
import org.epfd.text.CsvFile;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/** A row of a table in {@code config/}, whose faults name the file, the line and the column. */
record ConfigRow(Cells cells) {

    static List<ConfigRow> read(String path, Document file, String landmark) {
        List<ConfigRow> rows = new ArrayList<>();
        CsvFile.read(path, file.bytes(), Set.of(landmark), cells -> rows.add(new ConfigRow(cells)));
        return rows;
    }

    String text(String column) {
        return value(column, cells::text);
    }

    double number(String column) {
        return value(column, cells::number);
    }

    double positive(String column) {
        double value = number(column);
        if (value <= 0) {
            throw fault(column, "must be above 0");
        }
        return value;
    }

    double level(String column) {
        double db = number(column);
        if (db >= 0 || db < -300) {
            throw fault(column, "must be between -300 and 0");
        }
        return db;
    }

    LocalDate date(String column) {
        return value(column, cells::date);
    }

    Band band() {
        Band band = new Band(positive("band_start_mhz"), number("band_end_mhz"));
        if (band.highMhz() <= band.lowMhz()) {
            throw fault("band_end_mhz", "must be above band_start_mhz");
        }
        return band;
    }

    <T> T value(String column, Function<String, @Nullable T> reader) {
        T value;
        try {
            value = reader.apply(column);
        } catch (BadInputException e) {
            throw fault(column, e.getMessage());
        }
        if (value == null) {
            throw fault(column, "no value");
        }
        return value;
    }

    BadInputException fault(String column, String cause) {
        return new BadInputException(cells.place() + ", column " + column + ": " + cause);
    }
}
