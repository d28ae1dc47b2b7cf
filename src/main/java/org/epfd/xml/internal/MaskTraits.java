package org.epfd.xml.internal;

import org.jspecify.annotations.Nullable;

/**
 * What can be told of a mask without holding its tables.
 *
 * @param silent no level is above −999 dB
 * @param oneSign its rows, of which there are several, are all on one side of zero
 */
public record MaskTraits(
        boolean silent, boolean oneSign, @Nullable Double minElevationDeg) {}
