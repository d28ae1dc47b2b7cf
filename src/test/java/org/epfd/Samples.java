package org.epfd;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.epfd.circular.Circular;
import org.epfd.config.Home;
import org.epfd.config.LimitFiles;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.plan.Agenda;
import org.epfd.plan.Edition;
import org.epfd.plan.Run;
import org.epfd.plan.Runs;
import org.epfd.plan.Settings;
import org.epfd.plan.TimePlan;
import org.epfd.plan.TimePlanner;
import org.epfd.simulation.Simulation;
import org.epfd.simulation.StepRange;
import org.epfd.srs.FilingReader;
import org.epfd.verdict.Cdf;
import org.epfd.worstcase.WorstCase;

/** The sample circulars, read without a database. */
public final class Samples {
    public static final Path WEEKLY = Path.of("examples/weekly");
    public static final Path LARGE = Path.of("examples/large");
    private static final Home DEFAULTS = new Home(Map.of("EPFD_HOME", "target/no-such-home"));

    private static final LimitSet LIMITS = LimitFiles.ARTICLE_22.read(DEFAULTS::document);

    private Samples() {}

    public static LimitSet limits() {
        return LIMITS;
    }

    public static Limit limit(String table, Double dishM) {
        return limits().entries().stream()
                .map(LimitSet.Entry::limit)
                .filter(limit -> limit.table().equals(table) && Objects.equals(limit.dishM(), dishM))
                .findFirst()
                .orElseThrow();
    }

    /** @throws BadInputException for any fault that import or validation finds */
    public static Agenda agenda(Path folder, int notice) {
        return agenda(folder, notice, Edition.THIRD);
    }

    public static Agenda agenda(Path folder, int notice, Edition edition) {
        try (Circular circular = Circular.read(List.of(folder))) {
            Circular.Arrival arrival = circular.arrival(notice);
            BadInputException.throwIfAny(arrival.faults());
            return Runs.of(
                    FilingReader.read(arrival.rows(), hash -> circular.xml(hash).bytes()), limits(), edition);
        }
    }

    /** The first in 40 kHz or under. */
    public static Run run(Path folder, int notice, String table, Double dishM) {
        return agenda(folder, notice).runs().stream()
                .filter(run -> run.limit().table().equals(table)
                        && Objects.equals(run.limit().dishM(), dishM))
                .findFirst()
                .orElseThrow();
    }

    public static TimePlan plan(Run run) {
        return new TimePlanner(run, Settings.DEFAULTS).plan();
    }

    public static WorstCase worstCase(Run run, TimePlan plan) {
        return WorstCase.find(run, plan, Settings.DEFAULTS, ForkJoinPool.commonPool(), share -> {})
                .orElseThrow();
    }

    public static Cdf simulate(Run run, TimePlan plan, Geometry geometry) {
        return Cdf.of(Simulation.of(run, plan, geometry).simulate(new StepRange(0, plan.steps()), steps -> {}));
    }
}
