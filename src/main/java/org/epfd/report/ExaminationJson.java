package org.epfd.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.epfd.geometry.Geometry;
import org.epfd.report.internal.AccountReport;
import org.epfd.report.internal.DocketReport;
import org.epfd.report.internal.ModificationReport;
import org.epfd.report.internal.Places;
import org.epfd.report.internal.RunNotes;
import org.epfd.results.Changes;
import org.epfd.results.Examination;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.Search;
import org.epfd.results.Share;
import org.epfd.results.internal.Standing;
import org.epfd.verdict.Cdf;
import org.epfd.verdict.Judgement;
import org.epfd.worstcase.WorstCase;
import org.jspecify.annotations.Nullable;

/** The JSON document of {@code plan}, {@code examine}, {@code show} and {@code results}. Fields may be added, never changed. */
public final class ExaminationJson {
    private ExaminationJson() {}

    public static Json summary(Examination examination) {
        Examination.Stamp stamp = examination.stamp();
        Json json = new Json()
                .putIfPresent("examination", stamp == null ? null : stamp.id())
                .put("notice", examination.notice())
                .put("name", examination.name())
                .put("provision", examination.provision())
                .put("kind", examination.kind())
                .putIfPresent("verdict", examination.verdict())
                .put("settings", examination.settings())
                .put("warnings", examination.warnings());
        Optional.ofNullable(examination.search())
                .ifPresent(search -> json.put(
                        "searched",
                        new Json().put("notices", search.notices()).put("latest_circular", search.latestCircular())));
        if (stamp != null) {
            json.put("superseded", stamp.supersededBy() != null)
                    .put("superseded_by", stamp.supersededBy())
                    .put("examined_at", stamp.time())
                    .put("examined_by", stamp.user())
                    .put("version", stamp.productVersion())
                    .put("dossier", stamp.dossierHash());
            Standing standing = Objects.requireNonNullElse(examination.standing(), new Standing(null, null, null));
            Standing.Mark mark = standing.mark();
            json.put("stale", standing.stale())
                    .put("stale_reason", standing.staleReason())
                    .put("mark", mark == null ? null : mark.label())
                    .put("circular", standing.circular())
                    .put("notes", DocketReport.notes(examination));
        }
        return json;
    }

    public static Json full(Examination examination, @Nullable Changes changes) {
        Search search = examination.search();
        Examination.Stamp stamp = examination.stamp();
        List<Json> sweeps =
                SweepMap.of(examination).stream().map(SweepMap::json).toList();
        return summary(examination)
                .putIfPresent("changes", changes == null ? null : changes(changes))
                .putIfPresent(
                        "left_out",
                        search == null
                                ? null
                                : search.leftOut().stream()
                                        .map(left -> new Json()
                                                .put("notice", left.notice())
                                                .put("name", left.name())
                                                .put("reason", left.reason()))
                                        .toList())
                .putIfPresent("left_out_by_reason", search == null ? null : AccountReport.leftOut(search))
                .put("account", examination.account() == null ? null : AccountReport.json(examination.account()))
                .putIfPresent(
                        "modification",
                        ModificationReport.of(examination)
                                .map(ModificationReport::json)
                                .orElse(null))
                .putIfPresent("sweeps", sweeps.isEmpty() ? null : sweeps)
                .putIfPresent("inputs", stamp == null ? null : stamp.inputs())
                .put(
                        "runs",
                        examination.runs().stream().map(ExaminationJson::run).toList());
    }

    private static Json changes(Changes changes) {
        return new Json()
                .put("since", changes.since())
                .put("inputs", changes.inputs())
                .put("settings", changes.settings())
                .put("verdict", changes.verdict())
                .put("peaks", changes.peaks())
                .putIfPresent("lost", changes.lost().isEmpty() ? null : AccountReport.losses(changes));
    }

    private static void pairing(Json json, Pairing pairing) {
        json.put("station_notice", pairing.station())
                .put("station_received", pairing.stationReceived())
                .put("system_notice", pairing.system())
                .put("system_received", pairing.systemReceived())
                .put("static_epfd_db", pairing.staticEpfdDb());
    }

    private static Json run(RunResult result) {
        RunResult.Definition run = result.definition();
        Json json = new Json()
                .put("run", run.number())
                .putIfPresent("configuration", run.configuration())
                .put("direction", run.direction().label())
                .put("table", run.table())
                .put("dish_m", run.dishM())
                .put("ref_bw_khz", run.bandwidthKhz())
                .put("frequency_mhz", run.frequencyMhz())
                .put("antenna", run.antenna())
                .put("beamwidth_deg", run.beamwidthDeg())
                .put("masks", run.masks())
                .put("time_step_s", result.stepped() ? run.stepSeconds() : null)
                .put("steps", result.stepped() ? run.steps() : null)
                .putIfPresent("method", result.cells() == null ? null : "analytic")
                .putIfPresent("cells", result.cells())
                .put("coarse_steps", run.coarseSteps())
                .put("artificial_precession_deg_s", run.artificialDegS())
                .putIfPresent("earth_stations", result.earthStations())
                .putIfPresent(
                        "systems",
                        result.aggregate()
                                ? result.shares().stream()
                                        .map(ExaminationJson::share)
                                        .toList()
                                : null);
        Optional.ofNullable(run.pairing()).ifPresent(pairing -> pairing(json, pairing));
        Optional.ofNullable(result.placement()).ifPresent(placement -> placement(json, placement));
        Optional.ofNullable(result.judgement()).ifPresent(judgement -> {
            judgement(json, result, judgement);
            RunNotes.addTo(json, result);
        });
        return json;
    }

    private static Json share(Share share) {
        return new Json()
                .put("notice", share.notice())
                .put("at_its_worst_case", share.leads())
                .put("time_step_s", share.stepSeconds())
                .put("steps", share.steps())
                .put("max_epfd_db", share.peakDb())
                .put("share_percent", share.percentOfMean());
    }

    private static void placement(Json json, Placement placement) {
        json.put("geometry", geometry(placement.geometry()))
                .put("placed_by", placement.by().name().toLowerCase(Locale.ROOT));
        WorstCase worst = placement.worstCase();
        if (worst != null) {
            json.put(
                    "worst_case",
                    new Json()
                            .put("margin_db", worst.marginDb())
                            .put("angular_velocity_deg_s", worst.angularVelocityDegS())
                            .put("epfd_db", worst.epfdDb()));
        }
    }

    private static void judgement(Json json, RunResult result, Judgement judgement) {
        Cdf cdf = judgement.cdf();
        List<Json> points = judgement.points().stream()
                .map(point -> new Json()
                        .put("epfd_db", point.epfdDb())
                        .put("percent_required", point.percentRequired())
                        .put("percent_simulated", result.peakOnly() ? null : point.percentSimulated())
                        .put("verdict", point.verdict()))
                .toList();
        json.put("max_epfd_db", cdf.highestDb())
                .put("headroom_db", judgement.headroomDb())
                .put("verdict", judgement.verdict())
                .put("warnings", judgement.warnings())
                .put("points", points)
                .put(
                        "cdf",
                        result.distribution()
                                .mapToObj(bin -> List.of(bin / 10.0, cdf.percentAbove(bin)))
                                .toList());
    }

    static Json geometry(Geometry at) {
        return Places.json(at);
    }
}
