package org.epfd.database.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** Tells the operator of a fault that lasts: when it begins, now and then while it goes on, and when it is over. */
public final class Alarm {
    private static final Duration AGAIN = Duration.ofMinutes(15);

    private final Consumer<String> say;
    private final Map<String, Instant> said = new HashMap<>();

    public Alarm(Consumer<String> say) {
        this.say = say;
    }

    public synchronized void raise(Throwable failure) {
        Instant now = Instant.now();
        said.values().removeIf(time -> now.isAfter(time.plus(AGAIN)));
        String words = Failures.describe(failure);
        if (said.putIfAbsent(words, now) == null) {
            LoggerFactory.getLogger(Alarm.class).error(words, failure);
            say.accept(words);
        }
    }

    public synchronized void clear() {
        if (!said.isEmpty()) {
            said.clear();
            say.accept("the database works again");
        }
    }
}
