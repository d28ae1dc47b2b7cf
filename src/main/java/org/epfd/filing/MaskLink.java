package org.epfd.filing;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code mask_lnk1} or {@code mask_lnk2}. An absent group, plane or satellite means all of them.
 *
 * @param site the specific earth station that has the mask; absent for a typical station, and for a satellite's mask
 */
public record MaskLink(
        FiledMask mask,
        @Nullable Integer group,
        @Nullable Integer plane,
        @Nullable Integer satellite,
        @Nullable Site site) {}
