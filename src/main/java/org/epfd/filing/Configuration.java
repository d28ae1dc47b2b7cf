package org.epfd.filing;

import org.epfd.orbit.Constellation;
import org.jspecify.annotations.Nullable;

/** @param id the {@code orbit_set_id}, if the notice has configurations that exclude one another */
public record Configuration(@Nullable Integer id, Constellation constellation) {}
