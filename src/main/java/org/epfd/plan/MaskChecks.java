package org.epfd.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.filing.Filing;
import org.epfd.geometry.Interval;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.PfdMask;

/** The checks on the masks that the runs use. */
public final class MaskChecks {
    /** Tables this far apart are common, so a mask may stop this far short of the latitudes flown. */
    private static final double LATITUDE_SLACK_DEG = 15;

    private MaskChecks() {}

    static void check(Filing filing, List<Run> runs, Consumer<String> warnings) {
        for (Run run : runs) {
            if (run.emitters() instanceof Emitters.Downlink downlink) {
                run.sources(downlink.pfd()).keySet().forEach(source -> checkCover(source, warnings));
            }
        }
        requireFalling(filing.notice(), runs.stream().flatMap(run -> run.emitters().masks().stream()));
    }

    /** The searches take the least off-axis angle to be the worst, which a rise would make untrue. */
    public static void requireFalling(int notice, Stream<Mask> masks) {
        BadInputException.throwIfAny(masks.distinct()
                .flatMap(mask -> (mask instanceof EirpMask eirp ? eirp.firstRise() : Optional.<String>empty())
                        .stream()
                                .map(rise -> "notice " + notice + ", mask " + mask.id() + ", element eirp: " + rise
                                        + "; it must not rise with the angle (B5.3)"))
                .toList());
    }

    private static void checkCover(Source<PfdMask> source, Consumer<String> warnings) {
        Interval filed = source.mask().filedLatitudesDeg();
        source.orbit().activeLatitudesDeg().ifPresent(flown -> {
            if (filed.low() > flown.low() + LATITUDE_SLACK_DEG || filed.high() < flown.high() - LATITUDE_SLACK_DEG) {
                warnings.accept(
                        "pfd mask %d has tables for latitudes %s to %s, but its satellites transmit from %s to %s; the nearest table serves."
                                .formatted(
                                        source.mask().id(),
                                        Numbers.plain(filed.low()),
                                        Numbers.plain(filed.high()),
                                        Numbers.fixed(flown.low(), 1),
                                        Numbers.fixed(flown.high(), 1)));
            }
        });
    }
}
