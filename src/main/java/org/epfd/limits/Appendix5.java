package org.epfd.limits;

import java.math.BigDecimal;
import java.util.List;

/**
 * The conditions of Appendix 5 for Nos. 9.7A and 9.7B in one band.
 *
 * @param name Ku or Ka
 * @param lowTriggerDb for a system that never transmits from above {@code heightKm}
 */
public record Appendix5(
        String name,
        Band band,
        double minGainDbi,
        double minMeritDbK,
        double minEmissionMhz,
        double bandwidthKhz,
        double heightKm,
        double lowTriggerDb,
        double highTriggerDb) {
    public static final String TABLE = "App5";

    public double triggerDb(double highestKm) {
        return highestKm > heightKm + 1e-6 ? highTriggerDb : lowTriggerDb;
    }

    /** The trigger holds for any share of the time, so it is a limit with only a 100 % point. */
    public Limit limit(Victim victim, double highestKm) {
        return new Limit(
                TABLE,
                Direction.DOWN,
                victim,
                bandwidthKhz,
                List.of(new Limit.Point(triggerDb(highestKm), BigDecimal.valueOf(100))),
                LatitudeLimit.NONE);
    }
}
