package org.epfd.simulation;

import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;

/** What one GSO earth station receives at any step (S.1503-3 D5.1.4, steps 11 to 21). One instance serves one thread. */
final class Sky {

    @FunctionalInterface
    interface Listener {
        /** A satellite that may serve the station, or is near its beam, or both. */
        void heard(int satellite, double epfdDb, boolean eligible, boolean nearBeam);
    }

    private final Downlink link;
    private final Candidates candidates;
    private final Sight sight;
    private final Ranking promising;
    private final Ranking serving;

    // What look() found.
    private int satellite;
    private boolean nearBeam;
    private boolean eligible;
    private double epfdDb;

    Sky(Downlink link) {
        this.link = link;
        candidates = new Candidates(link);
        sight = Sight.from(link.latDeg);
        promising = new Ranking(link.coFrequency);
        serving = new Ranking(link.coFrequency);
    }

    /**
     * The epfd in W/m² with no tracking: the N_co strongest eligible satellites, and any other near the beam. Those with
     * the highest bounds are looked at first; one whose bound is under the weakest chosen cannot be among them.
     */
    double epfd(long step) {
        int first = candidates.first(step);
        int end = first + candidates.count(step);
        promising.clear();
        serving.clear();
        double sum = 0;
        double entry = promising.threshold();
        for (int slot = first; slot < end; slot++) {
            float bound = candidates.boundDb(slot);
            if (bound == Layer.NEAR_BEAM) {
                sum += consider(slot);
            } else if (bound > entry) {
                promising.offer(bound, slot);
                entry = promising.threshold();
            }
        }
        for (int place = 0; place < promising.size() && promising.score(place) >= serving.threshold(); place++) {
            sum += consider(promising.number(place));
        }
        return sum + others(first, end) + served();
    }

    /** The slots that neither had to be looked at nor were the most promising. */
    private double others(int first, int end) {
        double entry = promising.threshold();
        double needed = serving.threshold();
        if (link.coFrequency == 0 || promising.size() < link.coFrequency || entry < needed) {
            return 0;
        }
        int lastPromising = promising.number(promising.size() - 1);
        double sum = 0;
        for (int slot = first; slot < end; slot++) {
            float bound = candidates.boundDb(slot);
            if (bound >= needed && (bound < entry || (bound == entry && slot > lastPromising))) {
                sum += consider(slot);
                needed = serving.threshold();
            }
        }
        return sum;
    }

    /** Ranks a satellite if it may serve. Returns its power if it is near the beam, where it counts either way. */
    private double consider(int slot) {
        if (!look(slot)) {
            return 0;
        }
        if (eligible) {
            serving.offer(epfdDb, 2 * satellite + (nearBeam ? 1 : 0));
        }
        return nearBeam ? Decibels.toPower(epfdDb) : 0;
    }

    private double served() {
        double sum = 0;
        for (int place = 0; place < serving.size(); place++) {
            if (serving.number(place) % 2 == 0) {
                sum += Decibels.toPower(serving.score(place));
            }
        }
        return sum;
    }

    /** Reports every satellite that could count at a step. */
    void listen(long step, Listener listener) {
        int first = candidates.first(step);
        for (int slot = first; slot < first + candidates.count(step); slot++) {
            if (look(slot)) {
                listener.heard(satellite, epfdDb, eligible, nearBeam);
            }
        }
    }

    boolean anyNearBeam(long step) {
        int first = candidates.first(step);
        for (int slot = first; slot < first + candidates.count(step); slot++) {
            if (candidates.boundDb(slot) == Layer.NEAR_BEAM && look(slot) && nearBeam) {
                return true;
            }
        }
        return false;
    }

    /** Steps 13 to 18 for one satellite; false if it cannot count. */
    private boolean look(int slot) {
        satellite = candidates.sight(slot, sight);
        if (sight.sinElevation() <= 0) {
            return false;
        }
        Layer layer = link.layers[satellite];
        double gainDbi = link.antenna.gainDbi(link.pointing, sight);
        nearBeam = gainDbi > layer.nearBeamGainDbi;
        eligible = link.minElevation.allows(sight) && layer.zone.outside(sight);
        if (nearBeam || eligible) {
            epfdDb = layer.mask.pfdDb(sight) + gainDbi + layer.offsetDb;
        }
        return nearBeam || eligible;
    }
}
