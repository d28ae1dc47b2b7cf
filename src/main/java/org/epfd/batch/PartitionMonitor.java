package org.epfd.batch;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(1500);
    private static final Duration AGAIN = Duration.ofMinutes(5);

    private final InstantSource clock;
    private final Stop stop;
    private final Supplier<OptionalLong> unattended;
    private final Consumer<String> say;
    private volatile @Nullable RuntimeException failure;
    private Instant nextLook;
    private OptionalLong wasUnattended = OptionalLong.empty();

    /** @param unattended the oldest partition that waits, if none is being worked on */
    PartitionMonitor(InstantSource clock, Stop stop, Supplier<OptionalLong> unattended, Consumer<String> say) {
        this.clock = clock;
        nextLook = clock.instant().plus(BETWEEN_LOOKS);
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

    void look() {
        stop.check();
        RuntimeException cause = failure;
        if (cause != null) {
            failure = null;
            throw cause;
        }
        if (clock.instant().isAfter(nextLook)) {
            // Any look may fall between two partitions, so the same one must be found waiting twice.
            OptionalLong now = unattended.get();
            boolean still = now.isPresent() && now.equals(wasUnattended);
            wasUnattended = now;
            nextLook = clock.instant().plus(still ? AGAIN : BETWEEN_LOOKS);
            if (still) {
                say.accept("waiting for a worker, as none has taken this work. Start 'epfd worker', version "
                        + Product.version() + ", on the same database, or use --threads above 0");
            }
        }
    }
}
