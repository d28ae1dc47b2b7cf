package org.epfd.requests.internal;

import org.epfd.examination.Progress;

/** Lets a request go ahead: while one is being simulated in this process, the scheduled work stands still. */
public final class RequestPrecedence {
    private boolean requested;

    /**
     * For the request. It counts from its first report of progress, which comes only once it holds the lease on its
     * examination, so it never holds up the very work that it is waiting for.
     */
    Progress leading() {
        return new Progress() {
            @Override
            public void begin(String activity, double total) {
                set(true);
            }

            @Override
            public void advance(double amount) {}

            @Override
            public void end() {
                set(false);
            }
        };
    }

    /** For the scheduled work. */
    public Progress yielding() {
        return new Progress() {
            @Override
            public void begin(String activity, double total) {
                await();
            }

            @Override
            public void advance(double amount) {
                await();
            }

            @Override
            public void end() {}
        };
    }

    private synchronized void set(boolean value) {
        requested = value;
        notifyAll();
    }

    private synchronized void await() {
        try {
            while (requested) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
