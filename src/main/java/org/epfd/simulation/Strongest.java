package org.epfd.simulation;

/** The N_co strongest eligible satellites serve (S.1503-3 D5.1.4, steps 19 to 21). */
final class Strongest implements Serving {
    private final Ranking ranking;

    Strongest(int coFrequency) {
        ranking = new Ranking(coFrequency);
    }

    @Override
    public double choose(Heard heard, int first) {
        ranking.clear();
        double sum = 0;
        for (int entry = first; entry != Heard.END; entry = heard.next[entry]) {
            if (heard.nearBeam[entry]) {
                sum += heard.power[entry];
            }
            if (heard.eligible[entry]) {
                ranking.offer(heard.epfdDb[entry], heard.satellite[entry], entry);
            }
        }
        for (int place = 0; place < ranking.size(); place++) {
            int entry = ranking.tag(place);
            sum += heard.nearBeam[entry] ? 0 : heard.power[entry];
        }
        return sum;
    }

    @Override
    public double weakestDb() {
        return ranking.threshold();
    }
}
