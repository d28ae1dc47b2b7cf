package org.epfd.filing;

import org.epfd.limits.Band;
import org.jspecify.annotations.Nullable;

/** @param values absent while the set's XML has not arrived */
public record ParameterSet(int id, Band band, @Nullable FiledParameters values) {}
