package org.epfd.filing;

import org.epfd.limits.Band;
import org.epfd.mask.Mask;
import org.jspecify.annotations.Nullable;

/**
 * @param content absent while the mask's XML has not arrived
 * @param silent whether none of its levels is above −999 dB, which stands for no emission
 * @param minElevationDeg the {@code min_elev} of an earth station's mask, which the method does not use
 */
public record FiledMask(
        int id,
        MaskKind kind,
        Band band,
        @Nullable Mask content,
        boolean silent,
        @Nullable Double minElevationDeg) {
    public FiledMask(int id, MaskKind kind, Band band, @Nullable Mask content) {
        this(id, kind, band, content, false, null);
    }
}
