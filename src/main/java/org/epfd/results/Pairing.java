package org.epfd.results;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.epfd.database.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The two notices of a run under No. 9.7A or 9.7B. Their dates of receipt say which has to seek coordination.
 *
 * @param staticEpfdDb the estimate of Rec. S.1714, case 1, in the run's bandwidth: a cross-check that decides nothing
 */
public record Pairing(
        int station,
        @Nullable LocalDate stationReceived,
        int system,
        @Nullable LocalDate systemReceived,
        @Nullable Double staticEpfdDb) {

    Fields fields() {
        return new Fields()
                .put("station_ntc_id", station)
                .put("station_d_rcv", Objects.toString(stationReceived, null))
                .put("system_ntc_id", system)
                .put("system_d_rcv", Objects.toString(systemReceived, null))
                .put("static_epfd_db", staticEpfdDb);
    }

    static Pairing of(Fields row) {
        Function<String, @Nullable LocalDate> date =
                column -> row.has(column) ? LocalDate.parse(row.text(column)) : null;
        return new Pairing(
                row.integer("station_ntc_id"),
                date.apply("station_d_rcv"),
                row.integer("system_ntc_id"),
                date.apply("system_d_rcv"),
                row.optionalReal("static_epfd_db"));
    }
}
