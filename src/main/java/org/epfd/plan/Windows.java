package org.epfd.plan;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;

import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.limits.Direction;
import org.epfd.orbit.Orbit;

/**
 * The sliding tracking windows of a downlink run (S.1503-3 D5.1.3). Series w starts w × slide steps in, is cut into
 * windows, and has a histogram of its own.
 *
 * @param length N_SW, in fine steps
 * @param slide N_MSL
 * @param series N_TW
 */
public record Windows(int length, int slide, int series) {
    /** With no tracking duration each step is a window of its own. */
    public static final Windows NONE = new Windows(1, 1, 1);

    private static final int LONGEST = 1 << 24;

    public static Windows of(Run run, TimePlan plan, double stationLatDeg) {
        double length = floor(run.parameters().trackingS().at(stationLatDeg) / plan.stepSeconds() + 1e-9);
        if (run.direction() != Direction.DOWN || length <= 1) {
            return NONE;
        }
        if (length > LONGEST) {
            throw new BadInputException(
                    "min_duration spans " + Numbers.plain(length) + " time steps; the most is " + LONGEST);
        }
        double periodS = run.constellation().shells().stream()
                .mapToDouble(Orbit::keplerPeriodS)
                .min()
                .orElseThrow();
        double slide = ceil(max(1, periodS / (100.0 * run.constellation().size())) / plan.stepSeconds() - 1e-9);
        return new Windows((int) length, (int) slide, (int) ceil(length / slide));
    }

    /** N_TotalSteps: up to the end of the last series' last window. */
    public long totalSteps(long steps) {
        return firstWindowFrom(steps) * length + (long) (series - 1) * slide;
    }

    /** The number, within any series, of the first window that begins at or after this step of the series. */
    public long firstWindowFrom(long step) {
        return (step + length - 1) / length;
    }
}
