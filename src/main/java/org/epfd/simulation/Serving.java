package org.epfd.simulation;

/** With no tracking, which of the satellites heard at a step serve the station. One instance serves one thread. */
interface Serving {
    /** Chooses from the list that starts at this entry. Returns the step's epfd in W/m², with those near the beam. */
    double choose(Heard heard, int first);

    /** No satellite with a lower epfd could have changed the last choice. */
    double weakestDb();
}
