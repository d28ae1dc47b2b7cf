package org.epfd.mask;

import static java.lang.Math.max;

import java.util.List;
import java.util.function.Supplier;
import org.epfd.geometry.ArcAngle;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Sight;
import org.epfd.geometry.internal.Affine;
import org.epfd.geometry.internal.AffineSight;
import org.jspecify.annotations.Nullable;

/** The pfd that a satellite may put on the ground, in dB(W/m²), by its latitude and two angles (S.1503-3 C4.2). */
public final class PfdMask extends Mask {

    public enum Form {
        ALPHA,
        X,
        AZIMUTH_ELEVATION;

        /** The mask's b: α, X or the azimuth. */
        public double rowAngleDeg(Sight sight) {
            return this == AZIMUTH_ELEVATION ? sight.azimuthAtSatelliteDeg() : sight.arcAngleDeg(arcAngle());
        }

        /** The mask's c: the difference in longitude, or the elevation. */
        public double columnAngleDeg(Sight sight) {
            return this == AZIMUTH_ELEVATION ? sight.elevationAtSatelliteDeg() : sight.deltaLongitudeDeg(arcAngle());
        }

        private ArcAngle arcAngle() {
            return this == X ? ArcAngle.X : ArcAngle.ALPHA;
        }
    }

    private final Form form;
    private final ArcAngle arcAngle;
    private final Interval filedLatitudesDeg;
    private final Supplier<ByLatitude<Surface>> source;
    private volatile @Nullable ByLatitude<Surface> tables;

    /** @param source asked once, when the tables are first needed: they can take a hundred megabytes of XML */
    public PfdMask(
            int id, double bandwidthKhz, Form form, Interval filedLatitudesDeg, Supplier<ByLatitude<Surface>> source) {
        super(id, bandwidthKhz);
        this.form = form;
        this.filedLatitudesDeg = filedLatitudesDeg;
        this.source = source;
        arcAngle = form.arcAngle();
    }

    public Interval filedLatitudesDeg() {
        return filedLatitudesDeg;
    }

    public Form form() {
        return form;
    }

    public double pfdDb(Sight sight) {
        return table(sight).at(form.rowAngleDeg(sight), form.columnAngleDeg(sight));
    }

    /** Over a small square of the satellite's positions. */
    public Affine pfdDb(AffineSight sight) {
        List<Affine> deg = form == Form.AZIMUTH_ELEVATION
                ? sight.anglesAtSatelliteDeg()
                : List.of(sight.arcAngleDeg(arcAngle), sight.deltaLongitudeDeg(arcAngle));
        return PfdBounds.db(tables().within(sight.satelliteLatitudeDeg()), deg.get(0), deg.get(1));
    }

    /** The one for the satellite's latitude. */
    public Surface table(Sight sight) {
        return tables().atSine(sight.sinSatelliteLatitude());
    }

    public Surface table(double latDeg) {
        return tables().at(latDeg);
    }

    /** With the angles of an α mask given, as Rec. S.1714 has its own for them. Other forms take theirs from the sight. */
    public double pfdDb(Sight sight, double alphaDeg, double deltaLongitudeDeg) {
        return form == Form.ALPHA ? table(sight).at(alphaDeg, deltaLongitudeDeg) : pfdDb(sight);
    }

    /** No sight within the patch has a higher pfd. */
    public double highestPfdDb(Patch patch) {
        boolean atSatellite = form == Form.AZIMUTH_ELEVATION;
        Interval b = atSatellite ? patch.azimuthAtSatelliteDeg() : patch.arcAngleDeg(arcAngle);
        Interval c = atSatellite ? patch.elevationAtSatelliteDeg() : patch.deltaLongitudeDeg(arcAngle);
        double highest = Double.NEGATIVE_INFINITY;
        for (Surface table : tables().within(patch.satelliteLatitudeDeg())) {
            highest = max(highest, table.highest(b, c));
        }
        return highest;
    }

    /** For an α mask: no sight within the patch has a higher sum of the pfd and a function of α. */
    public double highestSumDb(Patch patch, Surface.Addend addend) {
        Interval b = patch.arcAngleDeg(arcAngle);
        Interval c = patch.deltaLongitudeDeg(arcAngle);
        double highest = Double.NEGATIVE_INFINITY;
        for (Surface table : tables().within(patch.satelliteLatitudeDeg())) {
            highest = max(highest, table.highest(b, c, addend));
        }
        return highest;
    }

    /** Whether east and west are alike, which halves the geometry search (D3.1.2). */
    public boolean symmetric() {
        return tables().values().stream()
                .allMatch(form == Form.AZIMUTH_ELEVATION ? Surface::evenInB : Surface::evenInC);
    }

    public ByLatitude<Surface> tables() {
        ByLatitude<Surface> known = tables;
        return known != null ? known : load();
    }

    private synchronized ByLatitude<Surface> load() {
        ByLatitude<Surface> known = tables;
        if (known == null) {
            known = source.get();
            tables = known;
        }
        return known;
    }
}
