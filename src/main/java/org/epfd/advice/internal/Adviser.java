package org.epfd.advice.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epfd.filing.Exclusion;
import org.epfd.filing.OperatingParameters;
import org.epfd.geometry.Geometry;
import org.epfd.geometry.Sight;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.PfdMask;
import org.epfd.orbit.Plane;
import org.epfd.plan.Emitters;
import org.epfd.plan.MaskAssignment;
import org.epfd.plan.Run;
import org.epfd.plan.TimePlan;
import org.epfd.simulation.Account;
import org.epfd.simulation.Bins;
import org.epfd.simulation.Simulation;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/**
 * Finds what would mend a failing downlink run. The steps in excess show which values of which masks made it. Those are
 * lowered and the run is made again; if that is not enough they fall further, and then a wider part is taken. Nothing is
 * advised that has not been seen to pass.
 */
public final class Adviser {
    /** A satellite makes a step's excess if it is within this of the strongest; on a second try, within the next. */
    private static final double LEADING_DB = 3;

    private static final double SUPPORTING_DB = 20;
    private static final int MOST_PARTS_OF_A_MASK = 4;
    private static final int TRIES_OF_A_PART = 4;
    private static final List<Integer> WIDENINGS_DEG = List.of(1, 2, 4, 8, 16, 32);

    private final Run run;
    private final MaskAssignment<PfdMask> masks;
    private final TimePlan plan;
    private final Geometry geometry;
    private final Judgement failure;

    /** @param failure of a downlink run with this time plan and geometry */
    public Adviser(Run run, TimePlan plan, Geometry geometry, Judgement failure) {
        this.run = run;
        this.plan = plan;
        this.geometry = geometry;
        this.failure = failure;
        masks = ((Emitters.Downlink) run.emitters()).pfd();
    }

    /** Of making the run once, on one core. The advice takes from three to about twenty times that. */
    public double runSeconds() {
        return (double) plan.steps() * Simulation.of(run, plan, geometry).nanosPerStep() * 1e-9;
    }

    /** It works in parallel streams. Empty if the simulation does not give the failure's distribution, or nothing tried mends it. */
    public Optional<Advice> advice() {
        ExcessSteps steps = new ExcessSteps(Simulation.of(run, plan, geometry), plan.steps());
        if (!steps.cdf().equals(failure.cdf())) {
            return Optional.empty();
        }
        List<Account> excess =
                failedBins().flatMap(bin -> steps.above(bin).stream()).toList();
        return Stream.<Supplier<List<MaskPart>>>of(
                        () -> parts(excess, LEADING_DB, MOST_PARTS_OF_A_MASK),
                        () -> parts(excess, SUPPORTING_DB, 1),
                        () -> masks.masks().stream().map(MaskPart::whole).toList())
                .map(Supplier::get)
                .distinct()
                .flatMap(parts -> lowering(parts).stream())
                .findFirst();
    }

    /** The lowest and the highest of the levels that are exceeded for too long. */
    private Stream<Integer> failedBins() {
        Cdf cdf = failure.cdf();
        IntStream points = failure.points().stream()
                .filter(point -> point.verdict().adverse())
                .mapToInt(point ->
                        Bins.ofDb(point.epfdDb()) - (point.percentRequired().doubleValue() == 100 ? 1 : 0));
        IntStream curve = cdf.bins()
                .filter(bin ->
                        failure.byCurve() && cdf.percentAbove(bin) > run.limit().allowedPercent(bin / 10.0));
        IntSummaryStatistics bins = IntStream.concat(points, curve).summaryStatistics();
        return Stream.of(bins.getMin(), bins.getMax()).distinct();
    }

    /** A part for each table and each side of the first angle's zero; but one for the mask if that makes too many. */
    private List<MaskPart> parts(List<Account> excess, double withinDb, int most) {
        Sight sight = Sight.from(geometry.latDeg());
        Map<PfdMask, List<MaskPart>> seen = new LinkedHashMap<>();
        for (Account step : excess) {
            List<Account.Entry> counted = step.entries().stream()
                    .filter(entry -> entry.reason().counts)
                    .toList();
            for (Account.Entry entry : counted) {
                if (entry.epfdDb() >= counted.get(0).epfdDb() - withinDb) {
                    sight.satellite(entry.positionKm().turnedEast(-Math.toRadians(geometry.lonDeg())));
                    PfdMask mask = masks.of(entry.satellite());
                    seen.computeIfAbsent(mask, none -> new ArrayList<>()).add(MaskPart.seen(mask, sight));
                }
            }
        }
        return seen.values().stream()
                .map(Adviser::merged)
                .flatMap(own -> own.size() <= most ? own.stream() : own.stream().reduce(MaskPart::with).stream())
                .sorted(Comparator.comparingInt(part -> part.mask().id()))
                .toList();
    }

    private static List<MaskPart> merged(List<MaskPart> cells) {
        Deque<MaskPart> parts = new ArrayDeque<>();
        cells.stream()
                .sorted(Comparator.comparingInt(MaskPart::firstTable)
                        .thenComparingDouble(cell -> cell.rowsDeg().low()))
                .forEachOrdered(cell -> {
                    MaskPart last = parts.peekLast();
                    boolean apart = last == null
                            || last.firstTable() != cell.firstTable()
                            || (last.rowsDeg().high() < 0 && cell.rowsDeg().low() > 0);
                    parts.addLast(apart ? cell : parts.removeLast().with(cell));
                });
        return List.copyOf(parts);
    }

    /** A fall of 1 dB gains no more than 1 dB, so adding what is still lacking never overshoots. */
    private Optional<Advice> lowering(List<MaskPart> parts) {
        long lacking = lackingBins(failure);
        long fallBins = 0;
        for (int tries = 0; tries < TRIES_OF_A_PART; tries++) {
            fallBins += lacking;
            double fallDb = (double) fallBins / 10;
            Judgement trial = trial(lowered(parts, fallDb), run.parameters());
            if (!trial.verdict().adverse()) {
                return Optional.of(new Advice(parts, planesOfNamesakes(), fallDb, trial.headroomDb(), zone()));
            }
            if (lackingBins(trial) >= lacking && lacking > 1) {
                break;
            }
            lacking = lackingBins(trial);
        }
        return Optional.empty();
    }

    private Map<PfdMask, List<Integer>> planesOfNamesakes() {
        return masks.masks().stream()
                .filter(mask -> masks.masks().stream()
                                .filter(other -> other.id() == mask.id())
                                .count()
                        > 1)
                .collect(Collectors.toMap(
                        mask -> mask,
                        mask -> IntStream.range(0, run.constellation().size())
                                .filter(satellite -> masks.has(satellite)
                                        && masks.of(satellite).equals(mask))
                                .mapToObj(satellite -> run.constellation()
                                        .satellite(satellite)
                                        .plane()
                                        .id())
                                .distinct()
                                .toList()));
    }

    private static long lackingBins(Judgement judgement) {
        return Math.max(1, Math.round(-10 * Objects.requireNonNull(judgement.headroomDb())));
    }

    private Emitters lowered(List<MaskPart> parts, double db) {
        Map<PfdMask, PfdMask> lower = new HashMap<>();
        masks.masks().forEach(mask -> lower.put(mask, MaskPart.lowered(mask, parts, db)));
        List<@Nullable PfdMask> bySatellite = new ArrayList<>();
        IntStream.range(0, run.constellation().size())
                .forEach(satellite -> bySatellite.add(masks.has(satellite) ? lower.get(masks.of(satellite)) : null));
        return new Emitters.Downlink(new MaskAssignment<>(bySatellite));
    }

    /** A wider zone can also make things worse, as it widens the gain test of step 18, so each width is simulated. */
    private Advice.Zone zone() {
        Exclusion filed = run.parameters().exclusion();
        List<Plane> planes = run.constellation().planes();
        ToDoubleFunction<Plane> filedDeg = plane -> filed.of(plane).at(geometry.latDeg());
        double narrowestDeg = planes.stream().mapToDouble(filedDeg).min().orElseThrow();
        // With no zone and no satellite serving, just those count that would under any zone.
        if (fails(Exclusion.constant(filed.angle(), 0), ByLatitude.everywhere(0))) {
            return new Advice.Zone(Advice.Outcome.NOT_NOTCHED, narrowestDeg, null);
        }
        double triedDeg = narrowestDeg;
        for (int wideningDeg : WIDENINGS_DEG) {
            triedDeg = Math.floor(narrowestDeg) + wideningDeg;
            Map<Integer, Curve> wider = new HashMap<>();
            for (Plane plane : planes) {
                wider.put(plane.id(), Curve.constant(Math.max(triedDeg, filedDeg.applyAsDouble(plane))));
            }
            if (!fails(
                    new Exclusion(filed.angle(), null, wider), run.parameters().coFrequency())) {
                return new Advice.Zone(Advice.Outcome.MENDS, narrowestDeg, triedDeg);
            }
        }
        return new Advice.Zone(Advice.Outcome.NONE_TRIED_MENDS, narrowestDeg, triedDeg);
    }

    private boolean fails(Exclusion zones, ByLatitude<Integer> coFrequency) {
        OperatingParameters filed = run.parameters();
        return trial(
                        run.emitters(),
                        new OperatingParameters(
                                zones,
                                filed.minElevation(),
                                coFrequency,
                                filed.trackingS(),
                                filed.stationLatDeg(),
                                filed.density(),
                                filed.rules()))
                .verdict()
                .adverse();
    }

    private Judgement trial(Emitters emitters, OperatingParameters parameters) {
        Run changed = new Run(
                run.configuration(),
                run.limit(),
                run.frequencyMhz(),
                run.beamwidthDeg(),
                emitters,
                parameters,
                run.edition());
        Cdf cdf = new ExcessSteps(Simulation.of(changed, plan, geometry), plan.steps()).cdf();
        return Judgement.decided(run.limit(), geometry.latDeg(), cdf, failure.byCurve());
    }
}
