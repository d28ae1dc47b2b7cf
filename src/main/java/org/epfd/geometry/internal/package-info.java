/**
 * Bounds on the angles of S.1503-3 D6.4 over a small square of positions, by affine arithmetic, and other arithmetic of
 * the inner loops.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. Read {@link Affine}
 * first.
 */
package org.epfd.geometry.internal;
