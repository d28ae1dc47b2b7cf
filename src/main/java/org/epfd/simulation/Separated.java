package org.epfd.simulation;

import org.epfd.filing.LinkRules;

/**
 * The strongest eligible satellites serve, each ruling out those that are too near it (S.1503-4 D5.1.4.1). One that is
 * ruled out still counts if it is near the beam.
 */
final class Separated implements Serving {
    private final int[] chosen;
    private final double crowdedAbove;
    private double weakestDb;

    Separated(int coFrequency, double angleDeg) {
        chosen = new int[coFrequency];
        crowdedAbove = LinkRules.crowdedAbove(angleDeg);
    }

    @Override
    public double choose(Heard heard, int first) {
        double sum = 0;
        for (int entry = first; entry != Heard.END; entry = heard.next[entry]) {
            sum += heard.nearBeam[entry] ? heard.power[entry] : 0;
        }
        weakestDb = Double.POSITIVE_INFINITY;
        for (int count = 0; count < chosen.length; count++) {
            int best = Heard.END;
            for (int entry = first; entry != Heard.END; entry = heard.next[entry]) {
                if (heard.eligible[entry]
                        && (best == Heard.END || heard.stronger(entry, best))
                        && clear(heard, entry, count)) {
                    best = entry;
                }
            }
            if (best == Heard.END) {
                weakestDb = Double.NEGATIVE_INFINITY;
                break;
            }
            chosen[count] = best;
            weakestDb = heard.epfdDb[best] - 2 / Heard.RANKS_PER_DB;
            sum += heard.nearBeam[best] ? 0 : heard.power[best];
        }
        return sum;
    }

    private boolean clear(Heard heard, int entry, int count) {
        for (int i = 0; i < count; i++) {
            if (chosen[i] == entry || heard.cosine(chosen[i], entry) > crowdedAbove) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double weakestDb() {
        return weakestDb;
    }
}
