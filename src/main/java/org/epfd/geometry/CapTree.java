package org.epfd.geometry;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Unit vectors in nested caps, for branch and bound. Node 1 holds them all, and node n is split into 2n and 2n + 1 until
 * one vector is left.
 */
public final class CapTree {
    public static final int ROOT = 1;

    private final List<Vector> points;
    private final Integer[] order;
    private final Vector[] centres;
    private final double[] radii;
    private final int[] leaves;

    public CapTree(List<Vector> points) {
        this.points = points;
        order = IntStream.range(0, points.size()).boxed().toArray(Integer[]::new);
        int nodes = 4 * Integer.highestOneBit(max(1, points.size() - 1));
        centres = new Vector[nodes];
        radii = new double[nodes];
        leaves = new int[nodes];
        build(ROOT, 0, order.length);
    }

    /** More than any node's number. */
    public int nodes() {
        return radii.length;
    }

    public Vector centre(int node) {
        return centres[node];
    }

    /** In radians. */
    public double radius(int node) {
        return radii[node];
    }

    /** The place in the list of a leaf's vector; negative for a node that is split. */
    public int point(int node) {
        return leaves[node];
    }

    /** The places of all the vectors, in the order in which a walk meets them. */
    public List<Integer> order() {
        return List.of(order);
    }

    /** For each node, the highest of its vectors' values. */
    public double[] highest(IntToDoubleFunction byPoint) {
        double[] values = new double[nodes()];
        for (int node = values.length - 1; node >= ROOT; node--) {
            if (centres[node] != null) {
                values[node] = leaves[node] >= 0
                        ? byPoint.applyAsDouble(leaves[node])
                        : max(values[2 * node], values[2 * node + 1]);
            }
        }
        return values;
    }

    private void build(int node, int from, int to) {
        List<Vector> own = Arrays.stream(order, from, to).map(points::get).toList();
        leaves[node] = own.size() == 1 ? order[from] : -1;
        Vector centre = own.size() == 1
                ? own.get(0)
                : own.stream().reduce(Vector::plus).orElseThrow().unit();
        centres[node] = centre;
        if (own.size() > 1) {
            Vector furthest = Collections.min(own, Comparator.comparingDouble(centre::dot));
            radii[node] = centre.angleTo(furthest) + 1e-7;
            Vector across = furthest.minus(centre.times(centre.dot(furthest)));
            Arrays.sort(order, from, to, Comparator.comparingDouble(point -> across.dot(points.get(point))));
            build(2 * node, from, (from + to) / 2);
            build(2 * node + 1, (from + to) / 2, to);
        }
    }
}
