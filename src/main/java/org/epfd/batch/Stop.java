package org.epfd.batch;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.epfd.examination.Progress;

/** A request to stop. Work notices it when it next reports progress; no thread is interrupted, which H2's files cannot bear. */
public final class Stop {
    private final CountDownLatch asked = new CountDownLatch(1);

    public void request() {
        asked.countDown();
    }

    public boolean requested() {
        return asked.getCount() == 0;
    }

    /** @throws CancellationException once it is requested */
    public void check() {
        if (requested()) {
            throw new CancellationException("stopped");
        }
    }

    /** Returns early, with true, if it is requested. */
    public boolean await(Duration time) {
        try {
            return asked.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    public Progress watching(Progress progress) {
        return new Progress() {
            @Override
            public void begin(String activity, double total) {
                check();
                progress.begin(activity, total);
            }

            @Override
            public void advance(double amount) {
                check();
                progress.advance(amount);
            }

            @Override
            public void end() {
                progress.end();
            }
        };
    }
}
