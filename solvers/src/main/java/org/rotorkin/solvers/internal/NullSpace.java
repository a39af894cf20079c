package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Null spaces of small matrices, by Gram-Schmidt with pivoting. Hipparchus' pivoted QR can misjudge their rank. */
public final class NullSpace {
    private NullSpace() {}

    /** An orthonormal basis of the vectors that the rows take to less than about {@code negligible}. */
    public static List<double[]> of(double[][] rows, double negligible) {
        int size = rows[0].length;
        List<double[]> basis = rowBasis(rows, negligible);
        int rank = basis.size();
        double[][] axes = new double[size][size];
        for (int i = 0; i < size; i++) {
            axes[i][i] = 1;
            for (double[] unit : basis) {
                reject(axes[i], unit);
            }
        }
        extend(basis, axes, Tolerances.LEFT_OF_AXIS);
        return basis.subList(rank, basis.size());
    }

    /** An orthonormal basis of what is perpendicular to those vectors. */
    public static List<double[]> rowBasis(double[][] rows, double negligible) {
        List<double[]> basis = new ArrayList<>();
        extend(basis, Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new), negligible);
        return basis;
    }

    /**
     * Makes some first rows orthonormal, in place, taking the longest that is left each time. One of which nothing is
     * left stays zero.
     *
     * @return the length that the last of them had
     */
    public static double orthonormalize(double[][] rows, int count) {
        double length = 0;
        for (int k = 0; k < count; k++) {
            int longest = k;
            double most = 0;
            for (int row = k; row < rows.length; row++) {
                double square = Vectors.dot(rows[row], rows[row]);
                if (square > most) {
                    most = square;
                    longest = row;
                }
            }
            double[] unit = rows[longest];
            rows[longest] = rows[k];
            rows[k] = unit;
            length = Math.sqrt(most);
            double factor = length > Tolerances.RESIDUE ? 1 / length : 0;
            for (int i = 0; i < unit.length; i++) {
                unit[i] *= factor;
            }
            for (int row = k + 1; row < rows.length; row++) {
                reject(rows[row], unit);
            }
        }
        return length;
    }

    /** The part of a vector that lies in the null space, given a {@link #rowBasis}. */
    public static double[] part(double[] vector, List<double[]> rowBasis) {
        double[] rest = vector.clone();
        rowBasis.forEach(unit -> reject(rest, unit));
        return rest;
    }

    /** The coordinates that have more than some share of a unit vector of the null space, given a {@link #rowBasis}. */
    public static List<Integer> varying(List<double[]> rowBasis, int size, double share) {
        return IntStream.range(0, size)
                .filter(k -> 1
                                - rowBasis.stream()
                                        .mapToDouble(unit -> unit[k] * unit[k])
                                        .sum()
                        > share * share)
                .boxed()
                .toList();
    }

    /** Adds the longest of the vectors, takes it out of the others, and so on while any is long enough. */
    private static void extend(List<double[]> basis, double[][] vectors, double negligible) {
        while (basis.size() < vectors[0].length) {
            double[] longest = vectors[0];
            for (double[] vector : vectors) {
                longest = Vectors.dot(vector, vector) > Vectors.dot(longest, longest) ? vector : longest;
            }
            if (!(Vectors.norm(longest) > negligible)) {
                return;
            }
            for (double[] unit : basis) {
                reject(longest, unit);
            }
            double[] unit = Vectors.times(1 / Vectors.norm(longest), longest);
            basis.add(unit);
            for (double[] vector : vectors) {
                reject(vector, unit);
            }
        }
    }

    private static void reject(double[] vector, double[] unit) {
        double share = Vectors.dot(vector, unit);
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= share * unit[i];
        }
    }
}
