package org.epfd.publication;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.epfd.Numbers;
import org.epfd.report.internal.CsvText;
import org.epfd.report.internal.RunNotes;
import org.epfd.results.Examination;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.epfd.results.RunResult;
import org.epfd.results.internal.ComparedRuns;
import org.epfd.results.internal.RunOrigin;
import org.epfd.results.internal.SecondRun;
import org.epfd.verdict.Judgement;
import org.jspecify.annotations.Nullable;

/** An examination's runs, Table 17 points and CDFs for a spreadsheet. Each heading ends in its unit. */
final class CsvTables {
    /** How each file starts. */
    static final String MARK = "examination,run,";

    private final Examination examination;
    private final boolean modification;

    CsvTables(Examination examination) {
        this.examination = examination;
        modification = ComparedRuns.among(examination.runs());
    }

    String runs() {
        return table(
                "notice,name,provision,kind,configuration,system_notice,station_notice,direction,table,antenna,dish_m,beamwidth_deg,ref_bw_khz,frequency_mhz,"
                        + "time_step_s,steps,lat_deg,lon_deg,gso_lon_deg,placed_by,earth_stations,max_epfd_dbw_m2,headroom_db,verdict,"
                        + "decided_by,points_headroom_db,points_verdict,curve_headroom_db,curve_verdict,turned_deg,reused_from_examination,peak_only",
                (result, judgement) -> Stream.of(run(result, judgement)));
    }

    String points() {
        return table(
                "ref_bw_khz,limit_epfd_dbw_m2,required_percent,simulated_percent,verdict",
                (result, judgement) -> judgement.points().stream()
                        .map(point -> Arrays.asList(
                                result.definition().bandwidthKhz(),
                                point.epfdDb(),
                                point.percentRequired(),
                                result.peakOnly() ? null : BigDecimal.valueOf(point.percentSimulated()),
                                point.verdict())));
    }

    String cdf() {
        return table(
                "ref_bw_khz,epfd_dbw_m2,exceeded_percent",
                (result, judgement) -> result.distribution()
                        .mapToObj(bin -> Arrays.asList(
                                result.definition().bandwidthKhz(),
                                bin / 10.0,
                                BigDecimal.valueOf(judgement.cdf().percentAbove(bin)))));
    }

    private List<?> run(RunResult result, Judgement judgement) {
        RunResult.Definition run = result.definition();
        Placement placement = Objects.requireNonNull(result.placement());
        Pairing pairing = run.pairing();
        Judgement.Reading points = judgement.onPoints();
        Judgement.Reading curve = judgement.onCurve();
        return Arrays.asList(
                examination.notice(),
                examination.name(),
                examination.provision(),
                examination.kind(),
                run.configuration(),
                pairing == null ? compared(run) : Integer.valueOf(pairing.system()),
                pairing == null ? null : pairing.station(),
                run.direction().label(),
                run.table(),
                run.antenna(),
                run.dishM(),
                run.beamwidthDeg(),
                run.bandwidthKhz(),
                run.frequencyMhz(),
                result.stepped() ? run.stepSeconds() : null,
                result.stepped() ? run.steps() : null,
                placement.geometry().latDeg(),
                placement.geometry().lonDeg(),
                placement.geometry().gsoLonDeg(),
                placement.by().name().toLowerCase(Locale.ROOT),
                result.earthStations(),
                judgement.cdf().highestDb(),
                judgement.headroomDb(),
                judgement.verdict(),
                judgement.byCurve() ? "curve" : "points",
                points.headroomDb(),
                points.verdict(),
                curve.headroomDb(),
                curve.verdict(),
                RunNotes.second(result)
                        .filter(SecondRun::stands)
                        .map(SecondRun::turnDeg)
                        .orElse(null),
                RunNotes.source(result).map(RunOrigin.StoredRun::examination).orElse(null),
                result.peakOnly());
    }

    /** Whose run it is, in a modification study. */
    private @Nullable Integer compared(RunResult.Definition run) {
        if (!modification) {
            return null;
        }
        return run.number() % 2 == 1 ? ComparedRuns.earlierNotice(examination) : examination.notice();
    }

    private String table(String headings, BiFunction<RunResult, Judgement, Stream<List<?>>> rows) {
        StringBuilder text = new StringBuilder(MARK + headings + "\r\n");
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            for (RunResult run : examination.runs()) {
                for (List<?> row :
                        rows.apply(run, Objects.requireNonNull(run.judgement())).toList()) {
                    csv.printRecord(Stream.concat(
                                    Stream.of(examination.id(), run.definition().number()), row.stream())
                            .map(CsvTables::cell)
                            .toList());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return CsvText.inert(text);
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value instanceof Double number ? Numbers.plain(number) : Objects.toString(value, "");
    }
}
