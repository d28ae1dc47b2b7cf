package org.epfd.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.config.Home;
import org.epfd.examination.Request;
import org.epfd.internal.MachineFault;
import org.epfd.results.internal.Provision;
import org.epfd.schedule.internal.Mail;
import org.epfd.text.Document;
import org.epfd.text.internal.FileNames;
import org.jspecify.annotations.Nullable;
import org.quartz.CronExpression;

/**
 * One file of {@code jobs/}: what runs when.
 *
 * @param audit whether it is the audit, and not the weekly job
 * @param settle how long a circular must stay unchanged before it is read
 * @param peakOnly whether findings under 9.7A and 9.7B are made of the peak alone
 * @param mailTo who gets its summaries and failures
 */
public record JobFile(
        String name,
        boolean audit,
        String cron,
        ZoneId zone,
        Path inbox,
        List<String> provisions,
        Duration settle,
        boolean recompute,
        boolean peakOnly,
        List<String> mailTo) {
    public JobFile(
            String name,
            boolean audit,
            String cron,
            ZoneId zone,
            Path inbox,
            List<String> provisions,
            Duration settle,
            boolean recompute) {
        this(name, audit, cron, zone, inbox, provisions, settle, recompute, false, List.of());
    }

    private static final List<String> BUILT_IN = List.of("audit.yaml", "weekly.yaml");
    private static final Set<String> CIRCULAR_KEYS = Set.of(
            "job", "enabled", "cron", "time-zone", "inbox", "provisions", "settle-seconds", "peak-only", "mail-to");
    private static final Set<String> AUDIT_KEYS = Set.of("job", "enabled", "cron", "time-zone", "recompute", "mail-to");

    /**
     * Those of EPFD_HOME, and each shipped job that none of them replaces. A file replaces the shipped one of its name, and
     * those of its kind.
     */
    public static List<JobFile> all(Home home) {
        Path own = home.folder().resolve("jobs");
        List<String> files = Files.exists(own) ? list(own) : List.of();
        List<JobFile> jobs = read(home, files);
        List<String> shipped = Optional.ofNullable(System.getProperty("epfd.install"))
                .map(install -> Path.of(install, "jobs"))
                .filter(Files::exists)
                .map(JobFile::list)
                .orElse(BUILT_IN)
                .stream()
                .filter(file -> files.stream().noneMatch(other -> name(other).equals(name(file))))
                .toList();
        return Stream.concat(
                        jobs.stream(),
                        read(home, shipped).stream()
                                .filter(job -> jobs.stream().noneMatch(other -> other.audit == job.audit)))
                .sorted(Comparator.comparing(JobFile::name))
                .toList();
    }

    /** Services share a job if they agree in this. */
    String key() {
        return Document.of(Stream.<Object>of(name, audit, cron, zone, audit ? recompute : inbox + " " + provisions)
                        .map(String::valueOf)
                        .collect(Collectors.joining("\n")))
                .hash();
    }

    /** TimeZone takes a name that it does not know, such as UTC+05:00, for GMT. */
    TimeZone timeZone() {
        return TimeZone.getTimeZone(ZoneId.getAvailableZoneIds().contains(zone.getId()) ? zone : zone.normalized());
    }

    private static String name(String file) {
        return file.replaceFirst("(?i)\\.ya?ml$", "");
    }

    private static List<JobFile> read(Home home, List<String> files) {
        if (files.stream().map(JobFile::name).distinct().count() < files.size()) {
            throw new BadInputException("jobs: two files have the same name but for their ending");
        }
        return files.stream()
                .map(file -> new Keys("jobs/" + file, home.yaml("jobs/" + file)))
                .filter(keys -> keys.value("enabled", "true", JobFile::flag))
                .map(keys -> read(home, keys))
                .toList();
    }

    private static List<String> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("(?i)[^.].*\\.ya?ml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            MachineFault.ruleOut(folder, e);
            throw new BadInputException(folder + ": cannot be read: " + e, e);
        }
    }

    private static JobFile read(Home home, Keys keys) {
        boolean audit = keys.value(
                "job",
                null,
                text -> Objects.requireNonNull(
                        Map.of("audit", true, "circular", false).get(text), "it must be circular or audit"));
        Set<String> allowed = audit ? AUDIT_KEYS : CIRCULAR_KEYS;
        for (Object key : keys.values.keySet()) {
            if (!allowed.contains(String.valueOf(key))) {
                throw new BadInputException(
                        keys.path + ", key " + key + ": it is none of " + String.join(", ", new TreeSet<>(allowed)));
            }
        }
        return new JobFile(
                name(keys.path.substring("jobs/".length())),
                audit,
                keys.value("cron", null, JobFile::cron),
                keys.value("time-zone", "UTC", JobFile::zone),
                keys.value("inbox", "inbox", text -> home.folder().resolve(FileNames.path(text))),
                keys.value("provisions", Request.PROVISIONS.toString(), JobFile::provisions),
                keys.value("settle-seconds", "10", text -> Duration.ofSeconds(Integer.parseUnsignedInt(text))),
                keys.value("recompute", "false", JobFile::flag),
                keys.value("peak-only", "false", JobFile::flag),
                keys.value(
                        "mail-to",
                        "",
                        list -> Stream.of(list.split("[\\[\\], ]+", -1))
                                .filter(word -> !word.isEmpty())
                                .map(word -> Mail.address(word, "one of them"))
                                .toList()));
    }

    private static boolean flag(String text) {
        return Objects.requireNonNull(Map.of("true", true, "false", false).get(text), "it must be true or false");
    }

    private static ZoneId zone(String text) {
        ZoneId zone = ZoneId.of(text);
        if (zone.normalized() instanceof ZoneOffset offset && offset.getTotalSeconds() % 60 != 0) {
            throw new IllegalArgumentException("an offset must be in whole minutes");
        }
        return zone;
    }

    private static String cron(String text) {
        try {
            if (new CronExpression(text).getNextValidTimeAfter(Date.from(Instant.now())) == null) {
                throw new IllegalArgumentException("it never fires");
            }
            return text;
        } catch (ParseException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + " A schedule has six fields, such as 0 0 20 ? * TUE", e);
        }
    }

    private static List<String> provisions(String list) {
        Supplier<RuntimeException> fault =
                () -> new IllegalArgumentException("it must list some of " + Request.PROVISIONS);
        List<String> named = Stream.of(list.split("[\\[\\], ]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Provision.named(word).orElseThrow(fault).label())
                .toList();
        if (named.isEmpty()) {
            throw fault.get();
        }
        return named;
    }

    private record Keys(String path, Map<?, ?> values) {
        <T> T value(String key, @Nullable String usual, Function<String, T> reader) {
            Object given = values.get(key);
            String text = given == null ? usual : given.toString().strip();
            if (text == null) {
                throw new BadInputException(path + ", key " + key + ": no value");
            }
            try {
                return reader.apply(text);
            } catch (RuntimeException e) {
                throw new BadInputException(
                        path + ", key " + key + ": '" + text + "' cannot be used: " + e.getMessage(), e);
            }
        }
    }
}
