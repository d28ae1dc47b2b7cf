package org.epfd.simulation;

import java.util.Arrays;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Sight;
import org.epfd.mask.Cursor;
import org.epfd.mask.PfdMask;

/**
 * Steps 13 to 18 of S.1503-3 D5.1.4 for a batch of candidates. For one satellite they are a long chain in which each
 * operation waits for the last. Taken a stage at a time over many, the processor overlaps them.
 */
final class Looks {
    private static final int BATCH = 64;

    private final Downlink link;
    private final Candidates candidates;
    private final Heard heard;
    private final Cursor cursor = new Cursor();
    private final Sight[] sights = new Sight[BATCH];
    private final int[] slots = new int[BATCH];
    private final double[] gainsDbi = new double[BATCH];
    private final double[] rowsDeg = new double[BATCH];
    private final double[] columnsDeg = new double[BATCH];

    /** Of the batch's members that count: their places in it, and their entries. */
    private final int[] members = new int[BATCH];

    private final int[] entries = new int[BATCH];
    private int size;

    Looks(Downlink link, Candidates candidates, Heard heard) {
        this.link = link;
        this.candidates = candidates;
        this.heard = heard;
        Arrays.setAll(sights, i -> Sight.from(link.latDeg));
    }

    void add(int slot) {
        slots[size++] = slot;
        if (size == BATCH) {
            finish();
        }
    }

    /** Enters those added so far among the heard, if they count. */
    void finish() {
        for (int i = 0; i < size; i++) {
            sights[i].satellite(candidates.x[slots[i]], candidates.y[slots[i]], candidates.z[slots[i]]);
        }
        for (int i = 0; i < size; i++) {
            gainsDbi[i] = link.antenna.gainDbi(link.pointing, sights[i]);
        }
        int count = admit();
        findAngles(count);
        for (int n = 0; n < count; n++) {
            Layer layer = layer(n);
            double pfdDb = cursor.pfdDb(layer.mask, sights[members[n]], rowsDeg[n], columnsDeg[n]);
            heard.epfdDb[entries[n]] = pfdDb + gainsDbi[members[n]] + layer.offsetDb;
        }
        for (int n = 0; n < count; n++) {
            heard.power[entries[n]] = Decibels.toPower(heard.epfdDb[entries[n]]);
        }
        size = 0;
    }

    private int admit() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            Sight sight = sights[i];
            int satellite = candidates.satellites[slots[i]];
            Layer layer = link.layers[satellite];
            if (sight.sinElevation() > 0) {
                boolean nearBeam = gainsDbi[i] > layer.nearBeamGainDbi;
                boolean eligible = link.minElevation.allows(sight) && layer.zone.outside(sight);
                if (nearBeam || eligible) {
                    int entry = heard.add(candidates.steps[slots[i]], sight.direction());
                    heard.satellite[entry] = satellite;
                    heard.nearBeam[entry] = nearBeam;
                    heard.eligible[entry] = eligible;
                    members[count] = i;
                    entries[count++] = entry;
                }
            }
        }
        return count;
    }

    private void findAngles(int count) {
        for (int n = 0; n < count; n++) {
            if (layer(n).mask.form() == PfdMask.Form.ALPHA) {
                sights[members[n]].solveArc();
            }
        }
        for (int n = 0; n < count; n++) {
            rowsDeg[n] = layer(n).mask.form().rowAngleDeg(sights[members[n]]);
        }
        for (int n = 0; n < count; n++) {
            columnsDeg[n] = layer(n).mask.form().columnAngleDeg(sights[members[n]]);
        }
    }

    private Layer layer(int n) {
        return link.layers[heard.satellite[entries[n]]];
    }
}
