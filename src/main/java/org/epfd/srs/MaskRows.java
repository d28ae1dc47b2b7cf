package org.epfd.srs;

import org.epfd.filing.MaskKind;
import org.epfd.geometry.Interval;
import org.epfd.mask.PfdMask;
import org.epfd.srs.internal.Bands;
import org.epfd.xml.MaskHeader;

/** Between a mask's header and its row in the table {@code masks}. */
public final class MaskRows {
    private MaskRows() {}

    public static Row row(MaskHeader header, String xmlHash) {
        return new Row(Table.MASKS, column -> switch (column.name()) {
            case "ntc_id" -> header.notice();
            case "mask_id" -> header.id();
            case "f_mask" -> header.kind().letter();
            case "form" -> header.form() == null ? null : header.form().name();
            case "freq_min" -> header.band().lowMhz();
            case "freq_max" -> header.band().highMhz();
            case "refbw_khz" -> header.bandwidthKhz();
            case "es_id" -> header.stationId();
            case "lat_min" -> header.latitudesDeg().low();
            case "lat_max" -> header.latitudesDeg().high();
            default -> xmlHash;
        });
    }

    static MaskHeader header(Row row) {
        return new MaskHeader(
                row.id("ntc_id"),
                row.id("mask_id"),
                kind(row),
                Bands.band(row),
                row.required("refbw_khz", 0, 1e6),
                row.value("form") == null ? null : PfdMask.Form.valueOf(row.text("form")),
                row.integer("es_id"),
                new Interval(row.required("lat_min", -90, 90), row.required("lat_max", -90, 90)));
    }

    static MaskKind kind(Row row) {
        return MaskKind.of(row.text("f_mask"))
                .orElseThrow(() -> row.fault("f_mask", "'" + row.text("f_mask") + "' is not P, E, S or R"));
    }
}
