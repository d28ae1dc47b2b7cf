package org.epfd.results;

import org.epfd.database.Fields;
import org.jspecify.annotations.Nullable;

/**
 * One system's part in a run of an aggregate study.
 *
 * @param leads whether the run is at this system's worst-case geometry
 * @param peakDb absent if it never contributed
 * @param percentOfMean of the mean power of all the systems
 */
public record Share(
        int notice,
        boolean leads,
        double stepSeconds,
        long steps,
        @Nullable Double peakDb,
        double percentOfMean) {
    Fields fields() {
        return new Fields()
                .put("ntc_id", notice)
                .put("leads", leads ? 1 : 0)
                .put("time_step_s", stepSeconds)
                .put("steps", steps)
                .put("max_epfd_db", peakDb)
                .put("percent_of_mean", percentOfMean);
    }

    static Share of(Fields row) {
        return new Share(
                row.integer("ntc_id"),
                row.integer("leads") == 1,
                row.real("time_step_s"),
                row.whole("steps"),
                row.optionalReal("max_epfd_db"),
                row.real("percent_of_mean"));
    }
}
