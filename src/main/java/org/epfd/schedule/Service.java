package org.epfd.schedule;

import static java.lang.Math.max;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.epfd.batch.Examiner;
import org.epfd.batch.Stop;
import org.epfd.config.Home;
import org.epfd.database.Database;
import org.jdbi.v3.core.JdbiException;
import org.quartz.CronScheduleBuilder;
import org.quartz.CronTrigger;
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
import org.quartz.impl.matchers.GroupMatcher;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scheduler: Quartz, clustered on the product's database. */
public final class Service {
    private static final Duration WATCH = Duration.ofSeconds(20);
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private final Database database;
    private final Stop stop;
    private final Duties duties;
    private final Map<String, JobFile> jobs;

    public Service(
            Home home,
            Database database,
            Examiner examiner,
            int threads,
            List<JobFile> jobs,
            Stop stop,
            PrintWriter out) {
        this.database = database;
        this.stop = stop;
        this.jobs = jobs.stream().collect(Collectors.toMap(JobFile::name, job -> job));
        duties = new Duties(home, database, examiner, threads, stop, out);
    }

    /** Runs until it is stopped. */
    public void run(Runnable started) throws SchedulerException {
        Scheduler scheduler = scheduler();
        try {
            scheduler.setJobFactory((bundle, owner) -> new Firing(this));
            database.leases().holding("schedules", stop::check, () -> register(scheduler));
            scheduler.start();
            LOG.info("Serving {}", jobs.keySet());
            started.run();
            do {
                resumeBrokenOff(scheduler);
            } while (!stop.await(WATCH));
        } finally {
            scheduler.shutdown(true);
            LOG.info("Stopped");
        }
    }

    private Scheduler scheduler() throws SchedulerException {
        DBConnectionManager.getInstance()
                .addConnectionProvider("epfd", new Connections(database.schema().source()));
        Properties settings = new Properties();
        Map.of(
                        "scheduler.instanceName", "epfd",
                        "scheduler.instanceId", UUID.randomUUID().toString(),
                        "scheduler.idleWaitTime", "5000",
                        "threadPool.threadCount", String.valueOf(max(1, jobs.size())),
                        "jobStore.class", "org.quartz.impl.jdbcjobstore.JobStoreTX",
                        "jobStore.driverDelegateClass",
                                database.schema().dialect().quartzDelegate(),
                        "jobStore.dataSource", "epfd",
                        "jobStore.isClustered", "true",
                        "jobStore.useProperties", "true",
                        // Later than this is a misfire, and however many were missed, one is made up for.
                        "jobStore.misfireThreshold", "2000")
                .forEach((key, value) -> settings.setProperty("org.quartz." + key, value));
        return new StdSchedulerFactory(settings).getScheduler();
    }

    /** A schedule that has not changed is left alone, or the firing that it missed would be forgotten. */
    private Scheduler register(Scheduler scheduler) {
        try {
            for (JobKey key : scheduler.getJobKeys(GroupMatcher.anyJobGroup())) {
                if (!jobs.containsKey(key.getName())) {
                    scheduler.deleteJob(key);
                }
            }
            for (JobFile job : jobs.values()) {
                CronTrigger wanted = TriggerBuilder.newTrigger()
                        .withIdentity(job.name())
                        .withSchedule(CronScheduleBuilder.cronSchedule(job.cron())
                                .inTimeZone(TimeZone.getTimeZone(job.zone()))
                                .withMisfireHandlingInstructionFireAndProceed())
                        .build();
                if (!(scheduler.getTrigger(TriggerKey.triggerKey(job.name())) instanceof CronTrigger stored
                        && stored.getCronExpression().equals(wanted.getCronExpression())
                        && stored.getTimeZone()
                                .getID()
                                .equals(wanted.getTimeZone().getID()))) {
                    scheduler.scheduleJob(
                            JobBuilder.newJob(Firing.class)
                                    .withIdentity(job.name())
                                    .build(),
                            Set.of(wanted),
                            true);
                }
            }
            return scheduler;
        } catch (SchedulerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether this service or another was killed or stopped in the middle of it. */
    private void resumeBrokenOff(Scheduler scheduler) {
        try {
            for (Firings.Firing firing : new Firings(database).all()) {
                JobKey key = JobKey.jobKey(firing.job());
                if (firing.brokenOff() && scheduler.getTriggersOfJob(key).size() == 1) {
                    LOG.info("Job {} was broken off, and is taken up again", firing.job());
                    scheduler.triggerJob(key);
                }
            }
        } catch (SchedulerException | JdbiException e) {
            LOG.warn("The jobs could not be looked over: {}", e.toString());
        }
    }

    /** Quartz stores this class's name with each job, so it must keep it. */
    @DisallowConcurrentExecution
    public record Firing(Service service) implements Job {
        @Override
        public void execute(JobExecutionContext context) {
            Optional.ofNullable(service.jobs.get(context.getJobDetail().getKey().getName()))
                    .ifPresent(service.duties::fire);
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
