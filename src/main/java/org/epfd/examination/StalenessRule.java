package org.epfd.examination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.config.Appendix5File;
import org.epfd.config.Home;
import org.epfd.database.Contents;
import org.epfd.examination.internal.Staleness;
import org.epfd.plan.Settings;
import org.epfd.results.Examination;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.Provision;
import org.epfd.results.internal.Standing;
import org.epfd.srs.FilingReader;
import org.epfd.srs.Notice;
import org.epfd.srs.Register;
import org.epfd.srs.Srs;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeHead;
import org.epfd.srs.internal.Rejection;
import org.epfd.text.Document;
import org.jspecify.annotations.Nullable;

/**
 * The rule of staleness: a finding is stale when any input that {@link Dossiers} would gather for it now differs from
 * the one that it has, or a setting does. The register as a whole is no such input; the counterparts that overlap are.
 */
final class StalenessRule implements Staleness {
    private static final int MOST_NAMED = 5;

    private final Home home;
    private final Srs srs;
    private final Findings findings;
    private final SortedMap<String, String> settings;
    private final Map<Provision, Map<String, Document>> limits = new HashMap<>();
    private final Map<Provision, String> bases = new HashMap<>();
    private final Map<Boolean, Map<Integer, Notice>> briefs = new HashMap<>();
    private @Nullable Counterparts counterparts;
    private @Nullable List<Rejection> rejections;
    private @Nullable Notice lastRead;

    StalenessRule(Home home, Srs srs, Findings findings) {
        this.home = home;
        this.srs = srs;
        this.findings = findings;
        settings = home.settings().values();
    }

    @Override
    public String basis(Provision provision) {
        return bases.computeIfAbsent(
                provision,
                key -> Document.of(settings + " " + new TreeMap<>(hashes(limits(provision))))
                        .hash());
    }

    private Map<String, Document> limits(Provision provision) {
        return limits.computeIfAbsent(provision, key -> Dossiers.limits(home, provision));
    }

    @Override
    public Findings.State review(Examination finding, Findings.@Nullable State earlier, long revision) {
        Map<String, String> inputs = findings.inputs(finding.id());
        Standing own = earlier == null
                ? ofNotice(finding, inputs)
                : new Standing(
                        earlier.noticeChange(),
                        earlier.standing().mark(),
                        earlier.standing().circular());
        List<String> reasons =
                new ArrayList<>(Stream.ofNullable(own.staleReason()).toList());
        if (findings.accounted(finding.id())) {
            hashes(limits(Provision.of(finding.provision()))).forEach((path, hash) -> {
                if (!hash.equals(inputs.get(path))) {
                    reasons.add("the limits in " + path + " have changed");
                }
            });
            settings.forEach((key, value) -> {
                String then = finding.settings()
                        .getOrDefault(key, Settings.DEFAULTS.values().get(key));
                if (!value.equals(then)) {
                    reasons.add("the setting " + key + " is now " + value + ", not " + then);
                }
            });
            if (Provision.of(finding.provision()) != Provision.ARTICLE_22) {
                reasons.addAll(ofCounterparts(finding, inputs));
            }
        } else {
            reasons.add("release 0.1.0 made it without a complete account of the filing");
        }
        return new Findings.State(
                revision,
                basis(Provision.of(finding.provision())),
                own.staleReason(),
                new Standing(reasons.isEmpty() ? null : String.join("; ", reasons), own.mark(), own.circular()));
    }

    /** A suppression marks a finding. It alters nothing that the verdict rests on, so alone it does not make it stale. */
    private Standing ofNotice(Examination finding, Map<String, String> inputs) {
        int id = finding.notice();
        Notice then = stored(inputs, Dossier.noticeName(id), id);
        Integer circular = NoticeHead.find(then).map(NoticeHead::circular).orElse(null);
        Notice now;
        try {
            now = lastRead != null && lastRead.id() == id ? lastRead : srs.notice(id);
            lastRead = now;
        } catch (BadInputException e) {
            return new Standing(
                    "its notice cannot be read now: "
                            + e.getMessage().lines().findFirst().orElse(""),
                    Standing.Mark.REJECTED,
                    circular);
        }
        List<String> reasons = new ArrayList<>();
        if (!now.document().hash().equals(inputs.get(Dossier.noticeName(id)))) {
            boolean masksAlone = now.with(Table.MASKS, List.of())
                    .document()
                    .hash()
                    .equals(then.with(Table.MASKS, List.of()).document().hash());
            reasons.add(masksAlone ? "its masks have changed" : "its notice has changed");
        }
        Notice related = Optional.ofNullable(Amendments.gather(now, srs).get(Amendments.RELATED))
                .map(rows -> Notice.parse(0, rows))
                .orElse(new Notice(0, List.of()));
        if (!modifications(related).equals(modifications(stored(inputs, Amendments.RELATED, 0)))) {
            reasons.add("a notice that modifies it, or that it modifies, is new or has changed");
        }
        rejections = rejections == null ? srs.rejections() : rejections;
        boolean rejected = !Dossiers.rejection(id, rejections).isEmpty();
        if (rejected != inputs.containsKey(Dossier.rejectionName(id))) {
            reasons.add(rejected ? Standing.Mark.REJECTED.meaning() : "the form that was rejected has been replaced");
        }
        boolean suppressed = FilingReader.suppression(now) != null
                || related.rows(Table.NOTICE).stream().map(NoticeHead::of).anyMatch(NoticeHead::suppresses);
        return new Standing(
                reasons.isEmpty() ? null : String.join("; ", reasons),
                rejected ? Standing.Mark.REJECTED : suppressed ? Standing.Mark.SUPPRESSED : null,
                circular);
    }

    private static String modifications(Notice related) {
        return related.with(
                        Table.NOTICE,
                        related.rows(Table.NOTICE).stream()
                                .filter(head -> !NoticeHead.of(head).suppresses())
                                .toList())
                .document()
                .hash();
    }

    private Notice stored(Map<String, String> inputs, String name, int id) {
        String hash = inputs.get(name);
        return hash == null
                ? new Notice(id, List.of())
                : Notice.parse(id, new Document(hash, new Contents(findings.jdbi()).get(hash)));
    }

    private List<String> ofCounterparts(Examination finding, Map<String, String> inputs) {
        boolean systems = Provision.of(finding.provision()) == Provision.FROM_STATION;
        Counterparts search = counterparts != null
                ? counterparts
                : new Counterparts(
                        srs,
                        Appendix5File.read(Objects.requireNonNull(
                                limits(Provision.of(finding.provision())).get(Appendix5File.PATH))));
        counterparts = search;
        Notice subject =
                lastRead != null && lastRead.id() == finding.notice()
                        ? lastRead
                        : briefs.computeIfAbsent(
                                        systems,
                                        key -> search
                                                .register(!systems)
                                                .notices(systems ? Register.STATIONS : Register.SYSTEMS)
                                                .stream()
                                                .collect(Collectors.toMap(Notice::id, notice -> notice)))
                                .get(finding.notice());
        if (subject == null) {
            return List.of();
        }
        Counterparts.Found found = search.of(subject, systems);
        Map<String, String> now = new HashMap<>(hashes(found.others()));
        found.notices().forEach(notice -> now.put(Dossier.noticeName(notice.id()), search.hash(notice)));
        Set<Integer> ids = new TreeSet<>();
        Stream.concat(now.keySet().stream(), inputs.keySet().stream())
                .flatMap(name -> Dossier.noticeOf(name).stream())
                .forEach(ids::add);
        ids.remove(finding.notice());
        List<String> reasons = new ArrayList<>();
        for (int id : ids) {
            String before = inputs.get(Dossier.noticeName(id));
            String after = now.get(Dossier.noticeName(id));
            if (now.containsKey(Dossier.rejectionName(id)) != inputs.containsKey(Dossier.rejectionName(id))) {
                reasons.add("counterpart " + id
                        + (now.containsKey(Dossier.rejectionName(id)) ? " was rejected" : " is no longer rejected"));
            } else if (!Objects.equals(before, after)) {
                reasons.add("counterpart " + id
                        + (before == null
                                ? " is new"
                                : after == null
                                        ? " has changed or been suppressed, and no longer counts"
                                        : " has changed"));
            }
        }
        if (reasons.isEmpty() && !Objects.equals(now.get(Counterparts.AMENDING), inputs.get(Counterparts.AMENDING))) {
            reasons.add("a counterpart has been suppressed or modified by another notice");
        }
        return reasons.size() <= MOST_NAMED
                ? reasons
                : Stream.concat(
                                reasons.stream().limit(MOST_NAMED),
                                Stream.of("and " + (reasons.size() - MOST_NAMED) + " more counterparts differ"))
                        .toList();
    }

    private static Map<String, String> hashes(Map<String, Document> documents) {
        return documents.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().hash(), (one, other) -> one, TreeMap::new));
    }
}
