package org.epfd.srs.internal;

import org.epfd.srs.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A form of a notice that could not be read, and that no sound one has replaced.
 *
 * @param rows as far as they could be read; absent if nothing is known of it
 */
public record Rejection(int notice, String reason, @Nullable Notice rows) {}
