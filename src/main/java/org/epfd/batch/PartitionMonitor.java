package org.epfd.batch;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.aopalliance.intercept.MethodInterceptor;
import org.epfd.Product;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.batch.core.repository.JobRepository;

/**
 * Keeps an eye on the partitions of one examination while Spring Batch waits for them, which it would do for ever and in
 * silence. Its only call out of that wait is to the repository.
 */
final class PartitionMonitor {
    private static final Duration FIRST_WORD = Duration.ofSeconds(3);
    private static final Duration AGAIN = Duration.ofMinutes(5);

    private final Stop stop;
    private final BooleanSupplier unattended;
    private final Consumer<String> say;
    private volatile @Nullable RuntimeException failure;
    private Instant nextLook = Instant.now().plus(FIRST_WORD);
    private boolean wasUnattended = true;

    /** @param unattended whether partitions wait, and none is being worked on */
    PartitionMonitor(Stop stop, BooleanSupplier unattended, Consumer<String> say) {
        this.stop = stop;
        this.unattended = unattended;
        this.say = say;
    }

    /** Ends the wait. */
    void fail(RuntimeException cause) {
        failure = cause;
    }

    JobRepository over(JobRepository repository) {
        ProxyFactory factory = new ProxyFactory(repository);
        factory.addAdvice((MethodInterceptor) call -> {
            if (call.getMethod().getName().equals("countRunningStepExecutions")) {
                look();
            }
            return call.proceed();
        });
        return (JobRepository) factory.getProxy();
    }

    private void look() {
        stop.check();
        RuntimeException cause = failure;
        if (cause != null) {
            failure = null;
            throw cause;
        }
        if (Instant.now().isAfter(nextLook)) {
            // Once may be the moment between two partitions.
            boolean now = unattended.getAsBoolean();
            boolean still = now && wasUnattended;
            wasUnattended = now;
            nextLook = Instant.now().plus(still ? AGAIN : FIRST_WORD);
            if (still) {
                say.accept("waiting for a worker, as none has taken this work. Start 'epfd worker', version "
                        + Product.version() + ", on the same database, or use --threads above 0");
            }
        }
    }
}
