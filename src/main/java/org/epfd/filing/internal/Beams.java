package org.epfd.filing.internal;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * Which satellites carry each group's beam, by {@code orbit_lnk} and {@code sat_lnk}.
 *
 * @param byGroup only the groups whose beam is not on every satellite
 */
public record Beams(Map<Integer, Reach> byGroup) {
    public static final Beams EVERYWHERE = new Beams(Map.of());

    /** @param satellites of the planes that do not carry it as a whole */
    public record Reach(Set<Integer> planes, Map<Integer, Set<Integer>> satellites) {}

    public boolean carries(int group, int plane, int satellite) {
        Reach reach = byGroup.get(group);
        return reach == null
                || reach.planes.contains(plane)
                || reach.satellites.getOrDefault(plane, Set.of()).contains(satellite);
    }

    /** A band that belongs to no group is on every satellite. */
    public boolean carriesAny(Collection<Integer> groups, int plane, int satellite) {
        return groups.isEmpty() || groups.stream().anyMatch(group -> carries(group, plane, satellite));
    }
}
