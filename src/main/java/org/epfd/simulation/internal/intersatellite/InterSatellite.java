package org.epfd.simulation.internal.intersatellite;

import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.epfd.antenna.Antenna;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Vector;
import org.epfd.mask.OffAxisMask;
import org.epfd.orbit.Cap;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Ephemeris;
import org.epfd.orbit.Orbit;
import org.epfd.orbit.Passes;
import org.epfd.orbit.Region;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Account;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.simulation.Tally;
import org.epfd.simulation.internal.BlockSums;
import org.epfd.simulation.internal.Explanations;

/** epfd between satellites (S.1503-3 D5.3). Every satellite that the GSO satellite sees counts, so none is skipped. */
public final class InterSatellite implements Simulation {
    private static final double GSO_HORIZON_KM = Earth.horizonKm(Earth.GSO_RADIUS_KM);

    private static final double GSO_PER_EARTH = Earth.GSO_RADIUS_KM / Earth.RADIUS_KM;

    private final MaskAssignment<OffAxisMask> masks;
    private final double bandwidthKhz;
    private final Constellation constellation;
    private final double gsoLonDeg;
    private final Antenna antenna;

    /** Relative to the peak, as ratios of power. */
    private final AngleTable gains;

    private final Vector boresight;
    private final Ephemeris ephemeris;
    private final Region region;

    public InterSatellite(Run run, MaskAssignment<OffAxisMask> masks, TimePlan plan, Geometry geometry) {
        this.masks = masks;
        bandwidthKhz = run.limit().bandwidthKhz();
        constellation = run.constellation();
        gsoLonDeg = geometry.gsoLonDeg();
        Antenna victim = run.antenna();
        antenna = victim;
        gains = new AngleTable(deg -> Decibels.toPower(victim.gainDbi(deg) - victim.peakDbi()));
        Geometry own = geometry.shiftedEast(-geometry.gsoLonDeg());
        boresight = own.groundKm().minus(own.gsoKm()).unit();
        ephemeris = new Ephemeris(run.constellation(), masks::has, plan.orbitModel(), plan.stepSeconds());
        region = ephemeris.region(
                geometry.gsoLonDeg(),
                orbit -> List.of(new Cap(
                        new Vector(1, 0, 0),
                        Earth.centralAngle(Earth.GSO_RADIUS_KM, 0)
                                + Earth.centralAngle(orbit.apogeeRadiusKm(), 0)
                                + 1e-6)));
    }

    @Override
    public Tally simulate(StepRange range, LongConsumer progress) {
        Passes passes = new Passes(ephemeris);
        return BlockSums.simulate(ephemeris.blockSteps(), range, progress, (block, sums, first, end) -> {
            passes.moveTo(block);
            passes.visit(region, first, end, null, (satellite, from, to) -> add(passes, satellite, from, to, sums));
        });
    }

    /** Steps 11 to 17, with the GSO satellite on the x axis. */
    private void add(Passes passes, int satellite, int from, int to, double[] sums) {
        OffAxisMask mask = masks.of(satellite);
        AngleTable only = mask.filed().size() == 1 ? mask.powers(0) : null;
        Orbit orbit = constellation.satellite(satellite).plane().orbit();
        double perCircle = orbit.circular() ? 1 / orbit.semiMajorKm() : 0;
        double scale = Decibels.toPower(mask.scalingDb(bandwidthKhz)) / Earth.spreadingM2(1);
        for (int k = from; k < to; k++) {
            double x = passes.x[k];
            double y = passes.y[k];
            double z = passes.z[k];
            double dx = x - Earth.GSO_RADIUS_KM;
            double across = y * y + z * z;
            double outward = x * dx + across;
            double squared = dx * dx + across;
            // Hidden if the line comes nearest to the Earth's centre between its ends, and there is within the Earth.
            if (outward > 0 && dx < 0 && across * GSO_PER_EARTH * GSO_PER_EARTH <= squared) {
                continue;
            }
            double perRange = 1 / sqrt(squared);
            double perRadius = perCircle > 0 ? perCircle : 1 / sqrt(x * x + across);
            double gain = gains.at((dx * boresight.x() + y * boresight.y() + z * boresight.z()) * perRange);
            AngleTable powers = only != null ? only : mask.powers(z * perRadius);
            sums[k] += scale * gain * powers.at(outward * perRange * perRadius) * perRange * perRange;
        }
    }

    @Override
    public Account account(long step) {
        List<Account.Entry> entries = new ArrayList<>();
        for (int satellite :
                IntStream.range(0, constellation.size()).filter(masks::has).toArray()) {
            Vector positionKm = ephemeris.positionKm(satellite, step);
            Vector own = positionKm.turnedEast(-toRadians(gsoLonDeg));
            Vector line = own.minus(new Vector(Earth.GSO_RADIUS_KM, 0, 0));
            if (line.length() < GSO_HORIZON_KM + Earth.horizonKm(own.length())) {
                OffAxisMask mask = masks.of(satellite);
                double eirpDb =
                        mask.tables().at(own.latDeg()).at(toDegrees(line.angleTo(own))) + mask.scalingDb(bandwidthKhz);
                double offAxisDeg = toDegrees(line.angleTo(boresight));
                double gainDbi = antenna.gainDbi(offAxisDeg);
                double epfdDb = eirpDb + gainDbi - antenna.peakDbi() - Decibels.of(Earth.spreadingM2(line.length()));
                boolean on = constellation.satellite(satellite).plane().orbit().transmitsAt(own.length());
                entries.add(new Account.Entry(
                        satellite,
                        positionKm,
                        null,
                        null,
                        offAxisDeg,
                        eirpDb,
                        gainDbi,
                        epfdDb,
                        on ? Account.Reason.IN_VIEW : Account.Reason.SILENT));
            }
        }
        return new Account(step, step, null, entries, Explanations.binAt(this, step));
    }

    @Override
    public double nanosPerStep() {
        return 50 + 18.0 * constellation.size();
    }
}
