package org.epfd.xml;

import org.epfd.filing.MaskKind;
import org.epfd.geometry.Interval;
import org.epfd.limits.Band;
import org.epfd.mask.PfdMask;
import org.jspecify.annotations.Nullable;

/**
 * What identifies one mask or parameter set within an XML file.
 *
 * @param form of a pfd mask
 * @param stationId ES_ID, where an earth-station mask has one: −1 for a typical station
 * @param latitudesDeg from the first table to the last
 */
public record MaskHeader(
        int notice,
        int id,
        MaskKind kind,
        Band band,
        double bandwidthKhz,
        PfdMask.@Nullable Form form,
        @Nullable Integer stationId,
        Interval latitudesDeg) {}
