package org.epfd.examination;

/** Told how long work is getting on, from any thread. */
public interface Progress {
    Progress NONE = new Progress() {
        @Override
        public void begin(String activity, double total) {}

        @Override
        public void advance(double amount) {}

        @Override
        public void end() {}
    };

    /** Starts an activity, which ends the one before. */
    void begin(String activity, double total);

    void advance(double amount);

    void end();
}
