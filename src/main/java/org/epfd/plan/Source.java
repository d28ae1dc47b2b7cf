package org.epfd.plan;

import org.epfd.mask.Curve;
import org.epfd.mask.Mask;
import org.epfd.orbit.Orbit;

/** What satellites must share to interfere alike from the same place. */
public record Source<M extends Mask>(Orbit orbit, M mask, Curve zoneDeg) {}
