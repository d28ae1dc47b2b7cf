package org.epfd.simulation;

import static java.lang.Math.min;

/** The few best of many, best first. Of equal scores the lower number wins, so the order of offers does not matter. */
final class Ranking {
    private final double[] scores;
    private final int[] numbers;
    private int size;

    Ranking(int places) {
        scores = new double[places];
        numbers = new int[places];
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
        return numbers[place];
    }

    /** A lower score cannot get in. */
    double threshold() {
        if (size < scores.length) {
            return Double.NEGATIVE_INFINITY;
        }
        return size == 0 ? Double.POSITIVE_INFINITY : scores[size - 1];
    }

    void offer(double score, int number) {
        int place = size;
        while (place > 0
                && (score > scores[place - 1] || (score == scores[place - 1] && number < numbers[place - 1]))) {
            if (place < scores.length) {
                scores[place] = scores[place - 1];
                numbers[place] = numbers[place - 1];
            }
            place--;
        }
        if (place < scores.length) {
            scores[place] = score;
            numbers[place] = number;
            size = min(size + 1, scores.length);
        }
    }
}
