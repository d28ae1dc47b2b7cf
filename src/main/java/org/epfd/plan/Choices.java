package org.epfd.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every way to choose among competing masks, so that their numbers never decide which are run together. */
final class Choices {
    static final int MOST = 64;

    private Choices() {}

    static boolean tooMany(Collection<? extends List<?>> contests) {
        return contests.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST;
    }

    /** For each contest its choice. If there are too many ways, only enough for each mask to be chosen once. */
    static <T> List<Map<List<T>, T>> of(Set<List<T>> contests) {
        boolean all = !tooMany(contests);
        int count = contests.stream().mapToInt(List::size).reduce(1, all ? (a, b) -> a * b : Math::max);
        List<Map<List<T>, T>> ways = new ArrayList<>();
        for (int way = 0; way < count; way++) {
            Map<List<T>, T> chosen = new HashMap<>();
            int rest = way;
            for (List<T> contest : contests) {
                chosen.put(contest, contest.get(rest % contest.size()));
                rest = all ? rest / contest.size() : way;
            }
            ways.add(chosen);
        }
        return ways;
    }
}
