/**
 * The same angles (S.1503-3 D6.4) bounded over a small square of positions, by affine arithmetic. Layer: model.
 * Read {@code Affine} first.
 */
package org.epfd.geometry.internal;
