package org.epfd.design;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epfd.geometry.Interval;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.mask.Surface;

/**
 * Generates a pfd mask (S.1503-3 C2.4). The Recommendation samples points. Here each square of directions, over each thin
 * slab of latitudes, gives a level that none of its points exceeds, so the mask holds between its nodes too.
 */
public final class PfdEnvelope {
    /** The mask's angles are taken at a square's corners. Between them they bend by far less than this share of their range. */
    private static final double BEND = 0.15;

    private final Design.Downlink downlink;
    private final Lattice lattice;
    private final List<Vector> corners;
    private final List<BeamDirections> aims;

    /** The satellite at one latitude, with the mask's two angles at each point of the lattice. */
    private record MaskAngles(SatelliteView view, IntToDoubleFunction rowDeg, IntToDoubleFunction columnDeg) {}

    private PfdEnvelope(Design.Downlink downlink) {
        this.downlink = downlink;
        lattice = Lattice.of(downlink);
        corners = lattice.points();
        aims = BeamDirections.of(downlink, true);
    }

    /**
     * The tables by latitude.
     *
     * @param progress told of each further share that is done
     */
    public static SortedMap<Double, Surface> of(Design.Downlink downlink, DoubleConsumer progress) {
        PfdEnvelope envelope = new PfdEnvelope(downlink);
        double stepDeg = downlink.steps().latitudeDeg();
        int half = (int) ceil(downlink.orbit().highestLatitudeDeg() / stepDeg);
        return new TreeMap<>(IntStream.rangeClosed(-half, half)
                .parallel()
                .mapToObj(i -> i * stepDeg)
                .collect(Collectors.toMap(latDeg -> latDeg, latDeg -> {
                    Surface table = envelope.table(Interval.around(latDeg, stepDeg / 2 + 1e-6));
                    progress.accept(1.0 / (2 * half + 1));
                    return table;
                })));
    }

    /** For all the latitudes that take this table as their nearest. */
    private Surface table(Interval servedDeg) {
        TableGrid grid = new TableGrid(downlink.steps());
        double south = max(servedDeg.low(), downlink.activeLatitudesDeg().low());
        double north = min(servedDeg.high(), downlink.activeLatitudesDeg().high());
        if (south <= north) {
            int slabs = max(1, (int) ceil((north - south) / downlink.resolutionDeg() - 1e-3));
            MaskAngles lower = maskAngles(south);
            for (int slab = 1; slab <= slabs; slab++) {
                MaskAngles upper = maskAngles(south + (north - south) * slab / slabs);
                cover(lower, upper, grid);
                lower = upper;
            }
        }
        return grid.surface();
    }

    private MaskAngles maskAngles(double latDeg) {
        SatelliteView view = new SatelliteView(downlink.orbit(), latDeg);
        double[] rowsDeg = new double[corners.size()];
        double[] columnsDeg = new double[corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            Sight sight = view.sight(corners.get(i));
            rowsDeg[i] = downlink.form().rowAngleDeg(sight);
            columnsDeg[i] = downlink.form().columnAngleDeg(sight);
        }
        return new MaskAngles(view, i -> rowsDeg[i], i -> columnsDeg[i]);
    }

    private void cover(MaskAngles lower, MaskAngles upper, TableGrid grid) {
        Payload payload = downlink.payload();
        Radiation radiation = new Radiation(aims, new Switching(payload, List.of(lower.view, upper.view), true));
        SatelliteView nearer = lower.view.radiusKm < upper.view.radiusKm ? lower.view : upper.view;
        for (int row = 0; row + 1 < lattice.side(); row++) {
            for (int column = 0; column + 1 < lattice.side(); column++) {
                Vector middle = lattice.at(column + 0.5, row + 0.5);
                double leastAngle = middle.angleTo(Lattice.NADIR) - toRadians(lattice.reachDeg());
                if (leastAngle <= nearer.limb) {
                    double db = radiation.eirpDb(middle, lattice.reachDeg())
                            - nearer.spreadingDb(leastAngle, payload.isoflux());
                    int corner = row * lattice.side() + column;
                    grid.raise(
                            range(lower.rowDeg, upper.rowDeg, corner),
                            range(lower.columnDeg, upper.columnDeg, corner),
                            max(Levels.SILENT_DB, db));
                }
            }
        }
    }

    /** An angle that wraps round, or jumps from one end of the arc to the other, may take any value. */
    private Interval range(IntToDoubleFunction lower, IntToDoubleFunction upper, int corner) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i : new int[] {corner, corner + 1, corner + lattice.side(), corner + lattice.side() + 1}) {
            low = min(low, min(lower.applyAsDouble(i), upper.applyAsDouble(i)));
            high = max(high, max(lower.applyAsDouble(i), upper.applyAsDouble(i)));
        }
        return high - low > 90
                ? Interval.HALF_TURNS_DEG
                : Interval.around((low + high) / 2, (high - low) * (0.5 + BEND));
    }
}
