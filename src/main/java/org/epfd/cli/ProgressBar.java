package org.epfd.cli;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.epfd.examination.Progress;

/** Progress and time remaining: one line that redraws itself on a terminal, and a line now and then in a log. */
final class ProgressBar implements Progress {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clockMs;
    private String activity = "";
    private double total;
    private double done;
    private long startMs;
    private long nextMs = Long.MAX_VALUE;
    private int drawn;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier clockMs) {
        this.err = err;
        this.terminal = terminal;
        this.clockMs = clockMs;
    }

    @Override
    public synchronized void begin(String name, double amount) {
        end();
        activity = name;
        total = amount;
        done = 0;
        startMs = clockMs.getAsLong();
        nextMs = startMs + (terminal ? 500 : 5_000);
    }

    @Override
    public synchronized void advance(double amount) {
        done += amount;
        long nowMs = clockMs.getAsLong();
        if (nowMs < nextMs || done <= 0) {
            return;
        }
        nextMs = nowMs + (terminal ? 200 : 15_000);
        double share = min(1, done / total);
        long seconds = Math.round((double) (nowMs - startMs) / 1000 * (1 - share) / share);
        String status = String.format(
                Locale.ROOT,
                "%3d %%, %d:%02d:%02d left",
                (int) (100 * share),
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60);
        if (terminal) {
            int filled = (int) (WIDTH * share);
            String line = activity + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + status;
            err.print("\r" + line + " ".repeat(max(0, drawn - line.length())));
            drawn = line.length();
        } else {
            err.println(activity + ": " + status.strip());
        }
        err.flush();
    }

    @Override
    public synchronized void end() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
        }
        drawn = 0;
        nextMs = Long.MAX_VALUE;
    }
}
