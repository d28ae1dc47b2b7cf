package org.epfd.filing;

import org.epfd.limits.Band;
import org.epfd.mask.Mask;
import org.jspecify.annotations.Nullable;

/** @param content absent while the mask's XML has not arrived */
public record FiledMask(
        int id, MaskKind kind, Band band, @Nullable Mask content) {}
