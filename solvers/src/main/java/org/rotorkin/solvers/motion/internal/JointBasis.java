package org.rotorkin.solvers.motion.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;

/**
 * The functions of one joint of which a wedge is a sum. For a slide they are the powers of t. For a turn they are 1, s,
 * u, s u, u² and so on, with s = sin t and u = 1 - cos t. Either way, function k vanishes at zero to the order k.
 */
final class JointBasis {
    private final boolean slides;
    private final double unit;
    private final double[] nodes;
    private final double[][] fit;

    /** The first few functions, an odd number for a turn. A slide is measured in some unit; a turn's is 1. */
    JointBasis(boolean slides, double unit, int size) {
        this.slides = slides;
        this.unit = unit;
        this.nodes = IntStream.range(0, size)
                .mapToDouble(k -> (k - (size - 1) / 2.0) * (slides ? unit : 2 * Math.PI / size))
                .toArray();
        this.fit = MatrixUtils.inverse(MatrixUtils.createRealMatrix(
                        Arrays.stream(nodes).mapToObj(this::at).toArray(double[][]::new)))
                .getData();
    }

    int size() {
        return nodes.length;
    }

    boolean slides() {
        return slides;
    }

    /** One of the values of the joint at which a sum is sampled. */
    double node(int k) {
        return nodes[k];
    }

    /** The matrix that takes the samples to the coefficients. */
    double[][] fit() {
        return fit;
    }

    double[] at(double t) {
        return slides ? powers(t / unit, t * t / (unit * unit)) : powers(Math.sin(t), 1 - Math.cos(t));
    }

    /** The largest size of each function within a width of zero. */
    double[] bounds(double width) {
        return slides
                ? at(width)
                : powers(Math.sin(Math.min(width, Math.PI / 2)), 1 - Math.cos(Math.min(width, Math.PI)));
    }

    private double[] powers(double odd, double even) {
        double[] values = new double[nodes.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = k == 0 ? 1 : k == 1 ? odd : even * values[k - 2];
        }
        return values;
    }

    /** The matrix that takes the coefficients about zero to those about a centre. */
    double[][] shift(double centre) {
        double[][] shift = new double[nodes.length][nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            double[] values = at(centre + nodes[node]);
            for (int row = 0; row < nodes.length; row++) {
                for (int column = 0; column < nodes.length; column++) {
                    shift[row][column] += fit[row][node] * values[column];
                }
            }
        }
        return shift;
    }
}
