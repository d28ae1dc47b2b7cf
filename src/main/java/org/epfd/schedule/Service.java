package org.epfd.schedule;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.epfd.database.Outages;
import org.epfd.database.internal.Alarm;
import org.epfd.requests.internal.RequestPrecedence;
import org.epfd.requests.internal.RequestRunner;
import org.epfd.schedule.internal.Mail;
import org.jspecify.annotations.Nullable;
import org.quartz.CronScheduleBuilder;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scheduler: Quartz, clustered on the product's database. */
public final class Service {
    private static final Duration WATCH = Duration.ofSeconds(2);
    private static final Duration PROBE = Duration.ofSeconds(20);
    /** Between attempts at a firing that left something undone. It doubles each time. */
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private record Attempt(Instant time, Duration pause) {}

    private final Database database;
    private final Stop stop;
    private final JobRunner jobRunner;
    private final ServiceJobs roster;
    private final Alarm alarm;
    private final RequestRunner requests;
    private final @Nullable Mail mail;
    private final Map<String, JobFile> jobs;
    private final Map<String, Scheduler> schedulers = new LinkedHashMap<>();
    private final Map<String, Attempt> attempts = new HashMap<>();
    /** Jobs whose latest firing could not even be recorded. */
    private final Set<String> unrecorded = ConcurrentHashMap.newKeySet();

    private Instant nextProbe = Instant.MIN;

    public Service(
            Home home,
            Database database,
            Examiner examiner,
            int threads,
            List<JobFile> jobs,
            Stop stop,
            PrintWriter out) {
        this(home, database, examiner, threads, jobs, stop, out, out::println);
    }

    /** @param say is told of each fault */
    public Service(
            Home home,
            Database database,
            Examiner examiner,
            int threads,
            List<JobFile> jobs,
            Stop stop,
            PrintWriter out,
            Consumer<String> say) {
        this.database = database;
        this.stop = stop;
        this.jobs = jobs.stream().collect(Collectors.toMap(JobFile::name, job -> job));
        RequestPrecedence precedence = new RequestPrecedence();
        mail = jobs.stream().allMatch(job -> job.mailTo().isEmpty()) ? null : new Mail(home, database, say);
        JobMail jobMail = new JobMail(mail);
        jobRunner = new JobRunner(home, database, examiner, threads, stop, out, say, precedence.yielding(), jobMail);
        requests = new RequestRunner(home, database, examiner.threads(), stop, precedence, say);
        roster = ServiceJobs.of(home, database);
        alarm = new Alarm(fault -> {
            say.accept(fault);
            jobs.forEach(job -> jobMail.failure(job, fault));
        });
    }

    /** Runs until it is stopped. */
    public void run(Runnable started) throws SchedulerException {
        List<Thread> helpers = new ArrayList<>(List.of(new Thread(requests::run, "requests")));
        Optional.ofNullable(mail).ifPresent(outbox -> helpers.add(new Thread(() -> outbox.deliver(stop), "mail")));
        try {
            for (JobFile job : jobs.values()) {
                schedulers.put(job.name(), scheduler(job));
            }
            Outages.ride(() -> database.leases().holding("schedules", stop::check, () -> {
                jobs.values().forEach(this::register);
                roster.enter(jobs.values());
                return jobs;
            }));
            for (Scheduler scheduler : schedulers.values()) {
                scheduler.start();
            }
            LOG.info("Serving {}", jobs.keySet());
            helpers.forEach(Thread::start);
            started.run();
            do {
                watch();
            } while (!stop.await(WATCH));
        } finally {
            stop.request();
            for (Scheduler scheduler : schedulers.values()) {
                scheduler.shutdown(true);
            }
            helpers.forEach(Service::join);
            LOG.info("Stopped");
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Once it runs: fires a job now, or as soon as its present firing has ended. */
    public void fireNow(JobFile job) {
        try {
            Objects.requireNonNull(schedulers.get(job.name())).triggerJob(JobKey.jobKey(job.name()));
        } catch (SchedulerException e) {
            throw new IllegalStateException(e);
        }
    }

    private Scheduler scheduler(JobFile job) throws SchedulerException {
        DBConnectionManager.getInstance()
                .addConnectionProvider("epfd", new Connections(database.schema().source()));
        Properties settings = new Properties();
        Map.of(
                        "scheduler.instanceName", job.key(),
                        "scheduler.instanceId", UUID.randomUUID().toString(),
                        "scheduler.idleWaitTime", "5000",
                        "threadPool.threadCount", "1",
                        "jobStore.class", "org.quartz.impl.jdbcjobstore.JobStoreTX",
                        "jobStore.driverDelegateClass",
                                database.schema().dialect().quartzDelegate(),
                        "jobStore.dataSource", "epfd",
                        "jobStore.isClustered", "true",
                        "jobStore.useProperties", "true",
                        // Later than this is a misfire, and however many were missed, one is made up for.
                        "jobStore.misfireThreshold", "2000")
                .forEach((key, value) -> settings.setProperty("org.quartz." + key, value));
        settings.setProperty("org.quartz.scheduler.dbFailureRetryInterval", "5000");
        Scheduler scheduler = new StdSchedulerFactory(settings).getScheduler();
        scheduler.setJobFactory((bundle, owner) -> new Firing(this));
        return scheduler;
    }

    /** A job that is there is left alone, or the firing that it missed would be forgotten. */
    private void register(JobFile job) {
        Scheduler scheduler = Objects.requireNonNull(schedulers.get(job.name()));
        Instant now = Instant.now();
        try {
            if (!scheduler.checkExists(TriggerKey.triggerKey(job.name()))) {
                scheduler.scheduleJob(
                        JobBuilder.newJob(Firing.class).withIdentity(job.name()).build(),
                        Set.of(TriggerBuilder.newTrigger()
                                .withIdentity(job.name())
                                .startAt(Date.from(
                                        roster.due(job).filter(now::isAfter).orElse(now)))
                                .withSchedule(CronScheduleBuilder.cronSchedule(job.cron())
                                        .inTimeZone(job.timeZone())
                                        .withMisfireHandlingInstructionFireAndProceed())
                                .build()),
                        true);
            }
        } catch (SchedulerException e) {
            throw new IllegalStateException(e);
        }
    }

    private void fire(JobFile job) {
        unrecorded.remove(job.name());
        if (!jobRunner.fire(job)) {
            unrecorded.add(job.name());
        }
    }

    /** Quartz tells only the log when it cannot write, and then no job fires. */
    private void watch() {
        try {
            if (Instant.now().isAfter(nextProbe)) {
                roster.touch();
                alarm.clear();
                nextProbe = Instant.now().plus(PROBE);
            }
            for (Firings.Firing firing : new Firings(database).all()) {
                if (firing.unfinished() || (unrecorded.contains(firing.job()) && !firing.running())) {
                    takeUpAgain(firing.job());
                } else if (!firing.running()) {
                    attempts.remove(firing.job());
                }
            }
        } catch (SchedulerException | RuntimeException | OutOfMemoryError e) {
            if (Outages.full(e)) {
                attempts.clear();
            }
            nextProbe = Instant.MIN;
            alarm.raise(e);
        }
    }

    /** Whether this service or another was killed or stopped in the middle of it, or met a fault that may have passed. */
    private void takeUpAgain(String job) throws SchedulerException {
        Scheduler scheduler = schedulers.get(job);
        Attempt last = attempts.get(job);
        if (scheduler != null
                && (last == null || Instant.now().isAfter(last.time.plus(last.pause)))
                && scheduler.getTriggersOfJob(JobKey.jobKey(job)).size() == 1) {
            LOG.info("Job {} is not finished, and is taken up again", job);
            scheduler.triggerJob(JobKey.jobKey(job));
            Duration pause = last == null ? FIRST_PAUSE : last.pause.multipliedBy(2);
            attempts.put(job, new Attempt(Instant.now(), Collections.min(List.of(pause, LONGEST_PAUSE))));
        }
    }

    /** Quartz stores this class's name with each job, so it must keep it. */
    @DisallowConcurrentExecution
    public record Firing(Service service) implements Job {
        @Override
        public void execute(JobExecutionContext context) {
            Optional.ofNullable(service.jobs.get(context.getJobDetail().getKey().getName()))
                    .ifPresent(service::fire);
        }
    }

    private record Connections(DataSource source) implements ConnectionProvider {
        @Override
        public Connection getConnection() throws SQLException {
            return source.getConnection();
        }

        @Override
        public void initialize() {}

        @Override
        public void shutdown() {}
    }
}
