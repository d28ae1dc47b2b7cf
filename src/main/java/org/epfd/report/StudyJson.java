package org.epfd.report;

import static java.lang.Math.toDegrees;

import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.study.ActiveArc;
import org.epfd.study.Separation;
import org.epfd.study.StaticEpfd;
import org.epfd.study.StaticEstimate;
import org.jspecify.annotations.Nullable;

/** The results of the static studies, each a flat list of quantities with their units in their names. */
public final class StudyJson {
    private StudyJson() {}

    public static Json of(StaticEstimate estimate) {
        StaticEpfd geometry = estimate.geometry();
        Json json = new Json().put("case", geometry.usedCase());
        geometry.quantities().forEach(json::put);
        return json.put("off_axis_deg", geometry.offAxisDeg())
                .put("antenna", estimate.antenna().name())
                .put(
                        "relative_gain_db",
                        estimate.antenna().gainDbi(geometry.offAxisDeg())
                                - estimate.antenna().peakDbi())
                .put(
                        "gain_dbi",
                        geometry.usedCase() == 1 ? null : estimate.antenna().gainDbi(geometry.offAxisDeg()))
                .put("pfd_db", estimate.pfdDb())
                .put("epfd_40khz_db", estimate.epfdDb(40))
                .put("epfd_1mhz_db", estimate.epfdDb(1000))
                .put("bandwidth_khz", estimate.bandwidthKhz())
                .put("epfd_db", estimate.epfdDb())
                .put("trigger_db", estimate.triggerDb())
                .put("exceeded", estimate.marginDb() > 0)
                .put("notes", geometry.notes());
    }

    public static Json of(ActiveArc arc, Separation least, Separation.@Nullable Link link) {
        Vector start = arc.positionKm(arc.start());
        return new Json()
                .put("eccentricity", arc.orbit().eccentricity())
                .put("start_angle_deg", toDegrees(arc.start()))
                .put("start_hours", arc.hours())
                .put("start_height_km", start.length() - Earth.RADIUS_KM)
                .put("start_lat_deg", start.latDeg())
                .put("min_separation_deg", least.angleDeg())
                .put("station_lat_deg", least.geometry().latDeg())
                .put("station_lon_deg", least.geometry().lonDeg())
                .put("gso_lon_deg", least.geometry().gsoLonDeg())
                .put("range_km", least.rangeKm())
                .put("delta_t_percent", link == null ? null : least.noiseRisePercent(link));
    }
}
