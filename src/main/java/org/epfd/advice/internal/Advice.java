package org.epfd.advice.internal;

import java.util.List;
import java.util.Map;
import org.epfd.mask.PfdMask;
import org.jspecify.annotations.Nullable;

/**
 * How to make a failing downlink run pass at its geometry.
 *
 * @param parts of the masks, which must all fall
 * @param headroomDb that the run has when they have fallen; absent if nothing contributes then
 * @param planes of each mask whose number another of the run has too, as in a joint study
 */
public record Advice(
        List<MaskPart> parts,
        Map<PfdMask, List<Integer>> planes,
        double fallDb,
        @Nullable Double headroomDb,
        Zone zone) {
    public enum Outcome {
        MENDS,
        /** The run fails on the satellites in the main beam alone, which count whatever the zone. */
        NOT_NOTCHED,
        NONE_TRIED_MENDS
    }

    /**
     * What a wider exclusion zone does, with the masks as they are.
     *
     * @param filedDeg the narrowest at the station's latitude
     * @param triedDeg the width that mends the run, or else the widest tried
     */
    public record Zone(
            Outcome outcome, double filedDeg, @Nullable Double triedDeg) {}
}
