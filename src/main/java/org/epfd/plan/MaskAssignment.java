package org.epfd.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.epfd.mask.Mask;
import org.jspecify.annotations.Nullable;

/** Which mask each satellite of a constellation has, if any. */
public final class MaskAssignment<M extends Mask> {
    private final List<@Nullable M> bySatellite;
    private final List<M> masks;
    private final int hash;

    public MaskAssignment(List<@Nullable M> bySatellite) {
        this.bySatellite = new ArrayList<>(bySatellite);
        masks = bySatellite.stream().filter(Objects::nonNull).distinct().toList();
        hash = bySatellite.hashCode();
    }

    public boolean has(int satellite) {
        return bySatellite.get(satellite) != null;
    }

    public M of(int satellite) {
        return Objects.requireNonNull(bySatellite.get(satellite));
    }

    public List<M> masks() {
        return masks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaskAssignment<?> assignment && bySatellite.equals(assignment.bySatellite);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
