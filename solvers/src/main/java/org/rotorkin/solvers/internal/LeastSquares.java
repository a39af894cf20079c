package org.rotorkin.solvers.internal;

import java.util.List;

/**
 * Damped least squares. Every Newton step of every solver comes through here, on matrices so small that Hipparchus'
 * QR spends most of its time on its own objects.
 */
public final class LeastSquares {
    /** With more than this many columns for each row, the problem is first taken into the span of the rows. */
    private static final int WIDE = 4;

    private LeastSquares() {}

    /** The x that minimises |A x - b|² + damping² |x|², by QR: the normal equations would lose half the digits. */
    public static double[] damped(double[][] a, double[] b, double damping) {
        return a[0].length > WIDE * a.length + WIDE ? inRowSpace(a, b, damping) : byReflections(a, b, damping);
    }

    /**
     * Where such a step leads from a point. Each coordinate that it would take past a bound, the earliest first, stops
     * there while the others go on. It overwrites A and b.
     */
    public static double[] bounded(
            double[][] a, double[] b, double damping, double[] from, double[] lower, double[] upper) {
        double[] x = from.clone();
        // One that is at its bound and is pulled outwards stays from the start.
        for (int k = 0; k < x.length; k++) {
            double pull = 0;
            for (int row = 0; row < a.length; row++) {
                pull += a[row][k] * b[row];
            }
            if (pull > 0 ? x[k] >= upper[k] : x[k] <= lower[k]) {
                stop(a, b, k, 0);
            }
        }
        while (true) {
            double[] step = damped(a, b, damping);
            int first = -1;
            double earliest = 1;
            for (int k = 0; k < x.length; k++) {
                double room = (step[k] > 0 ? upper[k] : lower[k]) - x[k];
                if (step[k] != 0 && room / step[k] < earliest) {
                    first = k;
                    earliest = room / step[k];
                }
            }
            if (first < 0) {
                return Vectors.plus(x, 1, step);
            }
            double bound = step[first] > 0 ? upper[first] : lower[first];
            stop(a, b, first, bound - x[first]);
            x[first] = bound;
        }
    }

    /** Takes a coordinate out of the linear problem, after it has moved by some amount. */
    private static void stop(double[][] a, double[] b, int coordinate, double moved) {
        for (int row = 0; row < a.length; row++) {
            b[row] -= a[row][coordinate] * moved;
            a[row][coordinate] = 0;
        }
    }

    /** The answer is a sum of the rows, so a long chain costs in proportion to its joints and not to their square. */
    private static double[] inRowSpace(double[][] a, double[] b, double damping) {
        List<double[]> basis = NullSpace.rowBasis(a, Tolerances.RESIDUE);
        double[] x = new double[a[0].length];
        if (basis.isEmpty()) {
            return x;
        }
        double[][] small = new double[a.length][basis.size()];
        for (int row = 0; row < a.length; row++) {
            for (int k = 0; k < basis.size(); k++) {
                small[row][k] = Vectors.dot(a[row], basis.get(k));
            }
        }
        double[] amounts = byReflections(small, b, damping);
        for (int k = 0; k < amounts.length; k++) {
            x = Vectors.plus(x, amounts[k], basis.get(k));
        }
        return x;
    }

    private static double[] byReflections(double[][] a, double[] b, double damping) {
        int size = a[0].length;
        int height = a.length;
        // The columns of A, then b. The damping rows are put on top, and become the triangle.
        double[][] columns = new double[size + 1][height];
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < size; j++) {
                columns[j][i] = a[i][j];
            }
        }
        System.arraycopy(b, 0, columns[size], 0, height);
        double floor = Math.max(damping, Tolerances.LEAST_DAMPING);
        double[][] triangle = new double[size][size + 1];
        for (int k = 0; k < size; k++) {
            // The reflection that folds column k into its damping row, where the later columns are still zero.
            double[] column = columns[k];
            double length = Math.sqrt(floor * floor + Vectors.dot(column, column));
            triangle[k][k] = length;
            for (int j = k + 1; j <= size; j++) {
                double[] later = columns[j];
                triangle[k][j] = Vectors.dot(column, later) / length;
                double share = triangle[k][j] / (length + floor);
                for (int i = 0; i < height; i++) {
                    later[i] -= share * column[i];
                }
            }
        }
        double[] x = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            double sum = triangle[k][size];
            for (int j = k + 1; j < size; j++) {
                sum -= triangle[k][j] * x[j];
            }
            x[k] = sum / triangle[k][k];
        }
        return x;
    }
}
