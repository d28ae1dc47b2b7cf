package org.epfd.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epfd.filing.Filing;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Band;
import org.epfd.limits.Limit;
import org.epfd.limits.LimitSet;
import org.epfd.limits.Victim;

/** The runs of one non-GSO system against one very large earth station (S.1503-3 D2.2, D2.3). */
public final class CoordinationRuns {

    /** A part of the station's band that Appendix 5 covers. */
    public record Claim(Appendix5 conditions, Band band, Victim.Filed antenna) {}

    private CoordinationRuns() {}

    public static Agenda of(Filing system, List<Claim> claims, Edition edition) {
        // The trigger goes by a configuration's height, which is known only once the runs are.
        Map<Limit, Appendix5> conditions = new HashMap<>();
        List<LimitSet.Entry> entries = new ArrayList<>();
        for (Claim claim : claims) {
            Limit limit = claim.conditions.limit(claim.antenna, 0);
            conditions.put(limit, claim.conditions);
            entries.add(new LimitSet.Entry(limit, claim.band, LocalDate.MIN));
        }
        Agenda agenda = Runs.of(system, new LimitSet(entries, List.of()), edition);
        List<Run> runs = new ArrayList<>();
        Map<Run, List<Band>> bands = new HashMap<>();
        for (Run run : agenda.runs()) {
            MaskChecks.requireUsable(system.notice(), run);
            Run triggered = run.with(Objects.requireNonNull(conditions.get(run.limit()))
                    .limit(run.limit().victim(), run.configuration().apogeeKm()));
            runs.add(triggered);
            bands.put(triggered, agenda.bandsOf(run));
        }
        return new Agenda(runs, bands, agenda.omissions(), agenda.warnings());
    }
}
