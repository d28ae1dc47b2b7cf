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

    /** Before this, the pace says little of the time left. */
    private static final long SETTLED_MS = 10_000;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clockMs;
    private String activity = "";
    private double total;
    private double done;
    private long startMs;
    private long nextMs = Long.MAX_VALUE;
    private int drawn;

    /** The pace is taken since the older of two marks. Work starts slowly, while code is compiled and tables are filled. */
    private Mark older = new Mark(0, 0);

    private Mark newer = older;

    private record Mark(long ms, double done) {}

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
        older = new Mark(startMs, 0);
        newer = older;
        nextMs = startMs + (terminal ? 500 : 5_000);
    }

    @Override
    public synchronized void advance(double amount) {
        done += amount;
        long nowMs = clockMs.getAsLong();
        if (nowMs - startMs > 1.5 * (double) (newer.ms - startMs) && nowMs - startMs >= 1000 && done > newer.done) {
            older = newer;
            newer = new Mark(nowMs, done);
        }
        if (nowMs < nextMs || done <= older.done) {
            return;
        }
        nextMs = nowMs + (terminal ? 200 : 15_000);
        double share = min(1, done / total);
        long seconds = Math.round((double) (nowMs - older.ms) / 1000 * max(0, total - done) / (done - older.done));
        String status = String.format(Locale.ROOT, "%3d %%", (int) (100 * share));
        if (nowMs - startMs >= SETTLED_MS) {
            status +=
                    String.format(Locale.ROOT, ", %d:%02d:%02d left", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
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
