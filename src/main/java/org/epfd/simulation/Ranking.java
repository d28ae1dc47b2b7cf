package org.epfd.simulation;

import static java.lang.Math.min;

import java.util.stream.Stream;

/** The few best of many, best first. Of equal scores the lower number wins, so the order of offers does not matter. */
final class Ranking {
    private final double[] scores;
    /** Each holds a number in its upper half and a tag in its lower. */
    private final long[] keys;

    private int size;

    Ranking(int places) {
        scores = new double[places];
        keys = new long[places];
    }

    static Ranking[] array(int length, int places) {
        return Stream.generate(() -> new Ranking(places)).limit(length).toArray(Ranking[]::new);
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    double score(int place) {
        return scores[place];
    }

    int number(int place) {
        return (int) (keys[place] >> Integer.SIZE);
    }

    int tag(int place) {
        return (int) keys[place];
    }

    /** A lower score cannot get in. */
    double threshold() {
        if (size < scores.length) {
            return Double.NEGATIVE_INFINITY;
        }
        return size == 0 ? Double.POSITIVE_INFINITY : scores[size - 1];
    }

    void offer(double score, int number) {
        offer(score, number, 0);
    }

    /** @param tag kept with it for the caller; never negative */
    void offer(double score, int number, int tag) {
        long key = (long) number << Integer.SIZE | tag;
        int place = size;
        while (place > 0 && (score > scores[place - 1] || (score == scores[place - 1] && key < keys[place - 1]))) {
            if (place < scores.length) {
                scores[place] = scores[place - 1];
                keys[place] = keys[place - 1];
            }
            place--;
        }
        if (place < scores.length) {
            scores[place] = score;
            keys[place] = key;
            size = min(size + 1, scores.length);
        }
    }
}
