package org.epfd.examination;

import java.util.List;
import java.util.Objects;
import org.epfd.filing.Emission;
import org.epfd.filing.Group;
import org.epfd.limits.Band;
import org.epfd.limits.internal.BandSets;
import org.epfd.results.RunResult;
import org.epfd.results.internal.AccountLine;
import org.epfd.verdict.Verdict;

/**
 * What an examination means for one frequency group. Groups on a frequency transmit together, so a group takes the worst
 * verdict of all the runs and gaps in its bands.
 */
public record GroupFinding(int group, boolean downlink, List<Band> bands, List<Integer> runs, Verdict verdict) {
    /** @param station whether the group is an earth station's, for which the downlink is what it receives */
    static GroupFinding of(
            Group group, boolean station, List<Task> tasks, List<RunResult> results, List<AccountLine> lacking) {
        List<Emission> emissions = group.emissions().stream()
                .map(filed -> new Emission(filed.downlink() != station, filed.band(), filed.group(), filed.received()))
                .toList();
        Group own = new Group(group.id(), emissions, null, null);
        List<Integer> runs = tasks.stream()
                .filter(task -> task.item().bands().stream()
                        .anyMatch(band -> own.uses(task.run().direction(), band)))
                .map(Task::number)
                .toList();
        return new GroupFinding(
                group.id(),
                emissions.stream().anyMatch(Emission::downlink),
                emissions.stream().map(Emission::band).toList(),
                runs,
                Verdict.of(
                        runs.stream()
                                .map(run -> Objects.requireNonNull(
                                                results.get(run - 1).judgement())
                                        .verdict())
                                .toList(),
                        lacking.stream()
                                .anyMatch(line -> line.place().direction() == null
                                        || own.uses(
                                                line.place().direction(),
                                                Objects.requireNonNullElse(line.band(), BandSets.ALL)))));
    }
}
