package org.rotorkin.solvers.singularity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The rank of some screws, by their wedges (Zaplana, 3.3.3 and 6.2.9): the most of them that have a wedge. With N(k) for the
 * norm of all wedges of k screws, the k-th dimension has the *extent* N(k) / N(k - 1). That is never far from the k-th singular
 * value, and equals it where that is the only small one.
 */
final class WedgeRank {
    private static final int DIMENSION = G6.ALGEBRA.dimension();

    private final double[] squaredNorms = new double[DIMENSION + 1];

    /** For some columns of a Jacobian. */
    WedgeRank(double[][] jacobian, List<Integer> joints) {
        add(G6.ALGEBRA.scalar(1), 0, folded(jacobian, joints));
    }

    /** For all of them. */
    WedgeRank(double[][] jacobian) {
        this(jacobian, IntStream.range(0, jacobian[0].length).boxed().toList());
    }

    /**
     * At most six screws with the same norms. Turning a pair into (c a + s b, c b - s a) keeps a ^ b and every N(k), and can
     * clear a coordinate of b. So the work is linear in the joints, and the last wedge is a product, in which nothing cancels.
     */
    private static List<Multivector> folded(double[][] jacobian, List<Integer> joints) {
        double[][] kept = new double[jacobian.length][jacobian.length];
        for (int joint : joints) {
            double[] b = Arrays.stream(jacobian).mapToDouble(row -> row[joint]).toArray();
            for (int k = 0; k < kept.length; k++) {
                double[] a = kept[k];
                double length = Math.sqrt(a[k] * a[k] + b[k] * b[k]);
                if (length > 0) {
                    kept[k] = Vectors.plus(Vectors.times(a[k] / length, a), b[k] / length, b);
                    b = Vectors.plus(Vectors.times(a[k] / length, b), -b[k] / length, a);
                    b[k] = 0;
                }
            }
        }
        return Arrays.stream(kept)
                .map(G6::vector)
                .filter(screw -> !screw.isZero())
                .toList();
    }

    private void add(Multivector blade, int grade, List<Multivector> more) {
        squaredNorms[grade] += Math.pow(blade.magnitude(), 2);
        for (int k = 0; k < more.size(); k++) {
            add(blade.wedge(more.get(k)), grade + 1, more.subList(k + 1, more.size()));
        }
    }

    /** The extent of a dimension, counted from 1. */
    double extent(int dimension) {
        return squaredNorms[dimension] == 0 ? 0 : Math.sqrt(squaredNorms[dimension] / squaredNorms[dimension - 1]);
    }

    /** How many dimensions have at least an extent. */
    int rank(double least) {
        return (int) IntStream.rangeClosed(1, DIMENSION)
                .takeWhile(dimension -> extent(dimension) >= least)
                .count();
    }
}
