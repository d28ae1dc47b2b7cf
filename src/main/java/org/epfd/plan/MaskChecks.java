package org.epfd.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.Numbers;
import org.epfd.geometry.Interval;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;

/** The checks on the masks that the runs use. */
public final class MaskChecks {
    /** Tables this far apart are common, so a mask may stop this far short of the latitudes flown. */
    private static final double LATITUDE_SLACK_DEG = 15;

    private MaskChecks() {}

    static void check(List<Run> runs, Consumer<String> warnings) {
        for (Run run : runs) {
            if (run.emitters() instanceof Emitters.Downlink downlink) {
                run.sources(downlink.pfd()).keySet().forEach(source -> checkCover(source, warnings));
            }
        }
        for (Run run : runs) {
            for (Mask mask : run.emitters().masks()) {
                rise(mask)
                        .ifPresent(text ->
                                warnings.accept("In " + text + ". B5.3 wants it to fall, but it is used as filed."));
                if (mask instanceof PointingMask pointing && pointing.oneSided()) {
                    warnings.accept("Mask " + mask.id()
                            + " gives DeltaLongES on one side of zero only; its edge values serve for the other.");
                }
            }
        }
    }

    /** The check of B5.3, for a caller who wants it. An examination only warns of a rise. */
    public static void requireFalling(int notice, Stream<Mask> masks) {
        BadInputException.throwIfAny(masks.distinct()
                .flatMap(mask -> rise(mask).stream())
                .map(text -> "notice " + notice + ", " + text + "; it must not rise with the angle (B5.3)")
                .toList());
    }

    private static Optional<String> rise(Mask mask) {
        return mask instanceof OffAxisMask eirp
                ? eirp.firstRise().map(text -> "mask " + mask.id() + ", element eirp: " + text)
                : Optional.empty();
    }

    /** @throws BadInputException if the run has a mask of a form that its edition does not know */
    public static void requireUsable(int notice, Run run) {
        for (Mask mask : run.emitters().masks()) {
            String place = "notice " + notice + ", mask " + mask.id() + ": ";
            if (mask instanceof PointingMask && !run.edition().has(Edition.Feature.POINTING_MASKS)) {
                throw new BadInputException(
                        place + "it has format A, by pointing direction, which needs --set edition=4");
            }
            if (mask instanceof PfdMask pfd
                    && pfd.form() == PfdMask.Form.X
                    && !run.edition().has(Edition.Feature.ANGLE_X)) {
                throw new BadInputException(
                        place + "it is in the angle X, which edition 4 has dropped; use --set edition=3");
            }
        }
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
