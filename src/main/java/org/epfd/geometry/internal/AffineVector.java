package org.epfd.geometry.internal;

import org.epfd.geometry.Vector;

/** A vector over a small square; see {@link Affine}. */
public record AffineVector(Affine x, Affine y, Affine z) {

    public Vector middle() {
        return new Vector(x.middle(), y.middle(), z.middle());
    }

    /** How far it can be from its middle; NaN or infinite if that is not known. */
    public double reach() {
        return Affine.spread(x, y, z);
    }

    public AffineVector minus(Vector other) {
        return new AffineVector(x.plus(-other.x()), y.plus(-other.y()), z.plus(-other.z()));
    }

    public Affine dot(Vector other) {
        return x.times(other.x()).plus(y, other.y()).plus(z, other.z());
    }

    public Affine dot(AffineVector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    public Affine length() {
        return Affine.length(x, y, z);
    }

    /** The length of the cross product. */
    public Affine across(AffineVector other) {
        return Affine.length(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    public Affine angleToDeg(AffineVector other) {
        return Affine.atan2(across(other), dot(other)).degrees().clamp(0, 180);
    }

    public static AffineVector constant(Vector vector) {
        return new AffineVector(Affine.constant(vector.x()), Affine.constant(vector.y()), Affine.constant(vector.z()));
    }
}
