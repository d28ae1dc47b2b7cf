package org.epfd.analytic.internal;

import static java.lang.Math.PI;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.epfd.analytic.internal.Shell.Turn;
import org.epfd.antenna.Antenna;
import org.epfd.filing.LinkRules;
import org.epfd.filing.MinElevation;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Patch;
import org.epfd.geometry.Pointing;
import org.epfd.geometry.Sight;
import org.epfd.geometry.Vector;
import org.epfd.geometry.ZoneTest;
import org.epfd.mask.PfdMask;
import org.epfd.plan.Edition;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.Source;

/** epfd down (D5.1.4). */
final class DownlinkInstant extends Instant {
    /** @param offsetDb takes pfd plus gain to epfd in the limit's bandwidth */
    private record Kind(PfdMask mask, double offsetDb, double highestPfdDb, ZoneTest zone, double nearBeamGainDbi) {}

    /**
     * @param highestDb that it can give; infinite if it may count without being chosen
     * @param lessGainDb the highest that it can give, less the gain
     */
    private record Listed(int member, double highestDb, double lessGainDb) {}

    /** @param counted whether it counts without being chosen */
    private record Heard(int member, double levelDb, boolean counted, Vector direction) {
        /** Ties go by number, in whatever order the satellites are listed. */
        boolean outranks(Heard other) {
            double lead = Math.rint(levelDb / ROUNDING_DB) - Math.rint(other.levelDb / ROUNDING_DB);
            return lead > 0 || (lead == 0 && member < other.member);
        }
    }

    /** Levels that round to the same multiple of this are a tie. */
    private static final double ROUNDING_DB = 1e-6;

    private final Kind[] kinds;
    private final Antenna antenna;
    private final Sight sight;
    private final Vector stationKm;
    private final Pointing pointing;
    private final MinElevation minElevation;
    private final int coFrequency;
    private final boolean wholeZone;
    private final double separationDeg;

    /** Takes the Earth-fixed frame to that of the sight. */
    private final double westward;

    /** The highest first. */
    private Listed[] listed = new Listed[0];

    /** As the last {@link #narrow} left them. */
    private Listed[] wide = listed;

    /** The satellites that may serve, the strongest first. */
    private final Heard[] ranking;

    private int ranked;

    DownlinkInstant(Shell shell, Run run, MaskAssignment<PfdMask> masks, Geometry geometry) {
        super(shell);
        double latDeg = geometry.latDeg();
        antenna = run.antenna();
        sight = Sight.from(latDeg);
        stationKm = sight.stationKm();
        pointing = Pointing.of(stationKm, geometry.towardsGso());
        minElevation = run.parameters().minElevation().at(latDeg);
        coFrequency = run.parameters().coFrequency().at(latDeg);
        wholeZone = run.edition().has(Edition.Feature.WHOLE_ZONE);
        separationDeg = run.parameters().rules().angleAtStationDeg();
        westward = -toRadians(geometry.lonDeg());
        Kind[] bySatellite = new Kind[run.constellation().size()];
        for (Map.Entry<Source<PfdMask>, List<Integer>> source :
                run.sources(masks).entrySet()) {
            PfdMask mask = source.getKey().mask();
            double zoneDeg = source.getKey().zoneDeg().at(latDeg);
            double offsetDb = mask.scalingDb(run.limit().bandwidthKhz()) - antenna.peakDbi();
            Kind kind = new Kind(
                    mask,
                    offsetDb,
                    highestPfdDb(mask),
                    new ZoneTest(run.parameters().exclusion().angle(), zoneDeg, latDeg),
                    antenna.nearBeamGainDbi(zoneDeg));
            source.getValue().forEach(satellite -> bySatellite[satellite] = kind);
        }
        kinds = shell.members.stream().map(one -> bySatellite[one.index()]).toArray(Kind[]::new);
        ranking = new Heard[kinds.length];
    }

    private static double highestPfdDb(PfdMask mask) {
        return mask.tables().values().stream()
                .flatMapToDouble(table -> IntStream.range(0, table.axis().size())
                        .mapToDouble(row -> table.row(row).highest()))
                .max()
                .orElseThrow();
    }

    @Override
    void narrow(Turn turn, double reachKm) {
        Turn local = local(turn);
        List<Listed> found = new ArrayList<>();
        for (int member = 0; member < kinds.length; member++) {
            list(member, local, reachKm, found);
        }
        wide = sorted(found);
        listed = wide;
    }

    /** A satellite whose wide bound already rules it out at this turn keeps that bound, which saves working out another. */
    @Override
    void narrowWithin(Turn turn, double reachKm) {
        listed = wide;
        power(turn);
        double chosenDb = outrankedDb();
        Turn local = local(turn);
        List<Listed> found = new ArrayList<>();
        for (Listed one : wide) {
            if (one.highestDb < chosenDb) {
                found.add(one);
            } else {
                list(one.member, local, reachKm, found);
            }
        }
        listed = sorted(found);
    }

    private static Listed[] sorted(List<Listed> found) {
        found.sort((one, other) -> Double.compare(other.highestDb, one.highestDb));
        return found.toArray(Listed[]::new);
    }

    /** Adds a satellite with its bounds, unless it cannot count within reach of where a turn puts it. */
    private void list(int member, Turn local, double reachKm, List<Listed> found) {
        Vector positionKm = shell.positionKm(member, local);
        Vector line = positionKm.minus(stationKm);
        if (line.dot(stationKm) < -reachKm * Earth.RADIUS_KM) {
            return;
        }
        Kind kind = kinds[member];
        double turned = reachKm < line.length() ? Angles.asin(reachKm / line.length()) : PI;
        double gainDbi = turned < PI ? antenna.highestGainDbi(pointing, line.unit(), turned) : Double.POSITIVE_INFINITY;
        boolean anyway = wholeZone || gainDbi > kind.nearBeamGainDbi;
        if (anyway || toDegrees(PI / 2 - line.angleTo(stationKm) + turned) >= minElevation.lowestDeg()) {
            sight.satellite(positionKm);
            double pfdDb = turned < PI && sight.sinElevation() > 0 && reachKm < positionKm.length()
                    ? kind.mask.highestPfdDb(new Patch(sight, turned, 0, Angles.asin(reachKm / positionKm.length())))
                    : kind.highestPfdDb;
            double lessGainDb = pfdDb + kind.offsetDb + 2 * ROUNDING_DB;
            found.add(new Listed(member, anyway ? Double.POSITIVE_INFINITY : gainDbi + lessGainDb, lessGainDb));
        }
    }

    private Turn local(Turn turn) {
        double node = turn.node() + westward;
        return new Turn(node, turn.meanAnomaly(), Math.cos(node), Math.sin(node), turn.cosMean(), turn.sinMean());
    }

    @Override
    double power(Turn turn) {
        Turn local = local(turn);
        missKm2 = Double.POSITIVE_INFINITY;
        ranked = 0;
        double power = 0;
        for (Listed one : listed) {
            if (one.highestDb < outrankedDb()) {
                break;
            }
            Vector positionKm = shell.positionKm(one.member, local);
            Vector line = positionKm.minus(stationKm);
            if (line.dot(stationKm) > 0 && shell.transmits(one.member, positionKm)) {
                noteMiss(line, pointing.boresight());
                sight.satellite(positionKm);
                power += hear(one);
            }
        }
        return power + strongest();
    }

    /** Ranks the satellite of the sight if it may serve, and returns its power if it counts anyway. */
    private double hear(Listed one) {
        Kind kind = kinds[one.member];
        double gainDbi = antenna.gainDbi(pointing, sight);
        boolean anyway = wholeZone ? !kind.zone.outside(sight) : gainDbi > kind.nearBeamGainDbi;
        boolean serves =
                gainDbi + one.lessGainDb >= outrankedDb() && minElevation.allows(sight) && kind.zone.outside(sight);
        if (!anyway && !serves) {
            return 0;
        }
        double levelDb = kind.mask.pfdDb(sight) + gainDbi + kind.offsetDb;
        if (serves) {
            Heard heard = new Heard(one.member, levelDb, anyway, sight.direction());
            int place = ranked++;
            for (; place > 0 && heard.outranks(ranking[place - 1]); place--) {
                ranking[place] = ranking[place - 1];
            }
            ranking[place] = heard;
        }
        return anyway ? Decibels.toPower(levelDb) : 0;
    }

    /** No satellite under this level can be chosen, given those ranked so far. */
    private double outrankedDb() {
        if (coFrequency == 0) {
            return Double.MAX_VALUE;
        }
        return ranked < coFrequency || separationDeg > 0 ? Double.NEGATIVE_INFINITY : ranking[coFrequency - 1].levelDb;
    }

    /** What the N_co strongest add, leaving out any that is too near a stronger one (S.1503-4 D5.1.4.1). */
    private double strongest() {
        double power = 0;
        int chosen = 0;
        for (int next = 0; next < ranked && chosen < coFrequency; next++) {
            Heard heard = ranking[next];
            boolean crowded = false;
            for (int i = 0; i < chosen && separationDeg > 0; i++) {
                crowded |= ranking[i].direction.dot(heard.direction) > LinkRules.crowdedAbove(separationDeg);
            }
            if (!crowded) {
                ranking[chosen++] = heard;
                power += heard.counted ? 0 : Decibels.toPower(heard.levelDb);
            }
        }
        return power;
    }
}
