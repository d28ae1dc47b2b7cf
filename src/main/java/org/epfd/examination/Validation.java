package org.epfd.examination;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.epfd.BadInputException;
import org.epfd.circular.Circular;
import org.epfd.config.Appendix5File;
import org.epfd.config.Home;
import org.epfd.config.LimitFiles;
import org.epfd.limits.Appendix5;
import org.epfd.limits.Direction;
import org.epfd.limits.LimitSet;
import org.epfd.plan.Runs;
import org.epfd.plan.Settings;
import org.epfd.results.internal.FilingAccount;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.Row;
import org.epfd.srs.StationReader;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.text.Bytes;

/** Every problem of a circular that import or an examination would meet, found without a database. */
public record Validation(int notices, List<String> faults, List<String> warnings) {

    public static Validation of(Circular circular, Home home) {
        LimitSet limits = LimitFiles.ARTICLE_22.read(home::document);
        List<Appendix5> appendix = Appendix5File.read(home.document(Appendix5File.PATH));
        Settings settings = home.settings();
        Set<String> faults = new LinkedHashSet<>();
        List<String> warnings = new ArrayList<>(circular.warnings());
        for (int id : circular.notices()) {
            Circular.Arrival arrival = circular.arrival(id);
            faults.addAll(arrival.faults());
            Notice notice = arrival.rows();
            if (!notice.rows(Table.NOTICE).isEmpty() && notice.all().allMatch(Row::keyed)) {
                for (Runnable check : checks(
                        notice,
                        circular,
                        limits,
                        appendix,
                        settings,
                        text -> warnings.add("notice " + id + ": " + text))) {
                    try {
                        check.run();
                    } catch (BadInputException e) {
                        e.getMessage().lines().map(circular::located).forEach(faults::add);
                    }
                }
            }
        }
        return new Validation(circular.notices().size(), List.copyOf(faults), warnings);
    }

    /** They overlap, so that a fault which stops one does not hide what another finds. */
    private static List<Runnable> checks(
            Notice notice,
            Circular circular,
            LimitSet limits,
            List<Appendix5> appendix,
            Settings settings,
            Consumer<String> warnings) {
        if (NoticeHead.of(notice).station()) {
            return List.of(() -> {
                Eligibility eligibility = Eligibility.of(notice, appendix, Eligibility.ANY_BAND);
                BadInputException.throwIfAny(eligibility.unknown());
                if (!eligibility.claims().isEmpty()) {
                    StationReader.station(notice, new Register(List.of()));
                }
            });
        }
        if (FilingReader.exemption(notice) != null) {
            return List.of();
        }
        Function<String, Bytes> xml = hash -> circular.xml(hash).bytes();
        List<Runnable> checks = new ArrayList<>();
        NoticeParts.split(notice, xml).forEach(file -> checks.addAll(FilingReader.partChecks(file, xml)));
        checks.add(() -> {
            SystemRuns runs = SystemRuns.of(
                    SystemFile.of(notice, xml),
                    new AccountCheck.Concern(limits, List.of(Direction.values()), null),
                    filing -> Runs.of(filing, limits, settings.edition()));
            new FilingAccount(runs.lines()).lacks(notice.id()).forEach(warnings);
            if (!runs.items().isEmpty()) {
                runs.warnings().forEach(warnings);
            }
            runs.items().forEach(item -> Task.of(0, item, Request.finding(notice.id(), Request.ARTICLE_22, settings)));
        });
        return checks;
    }
}
