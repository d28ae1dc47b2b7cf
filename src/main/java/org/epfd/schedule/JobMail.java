package org.epfd.schedule;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.epfd.schedule.internal.Mail;
import org.jspecify.annotations.Nullable;

/** Mails what a job has to tell. A failure that repeats at every attempt is mailed once. */
final class JobMail {
    private final @Nullable Mail mail;
    private final Map<String, Set<String>> told = new ConcurrentHashMap<>();

    /** @param mail absent if no job has addresses */
    JobMail(@Nullable Mail mail) {
        this.mail = mail;
    }

    void summary(JobFile job, String circular, String text) {
        post(job, "circular " + circular, text);
    }

    void failure(JobFile job, String fault) {
        if (told.computeIfAbsent(job.name(), name -> ConcurrentHashMap.newKeySet())
                .add(fault)) {
            post(job, "job " + job.name() + " needs attention", fault);
        }
    }

    void succeeded(JobFile job) {
        told.remove(job.name());
    }

    private void post(JobFile job, String subject, String text) {
        if (mail != null && !job.mailTo().isEmpty()) {
            mail.post(job.mailTo(), "epfd: " + subject, text);
        }
    }
}
