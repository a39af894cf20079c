package org.rotorkin.ga;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.internal.Tolerances;

/**
 * What defines an algebra. Equal ones give the same algebra.
 *
 * @param names of the vectors
 * @param metric their dot products
 * @param inParent the same vectors in the algebra that this is another basis of; empty if there is none
 */
record Basis(List<String> names, List<List<Double>> metric, List<Multivector> inParent) {
    /** A blade's square is about the product of its vectors', and must be a double. */
    private static final int MOST_DECADES = 300;

    /** Positive vectors, then negative ones. A single null vector is e0 and comes first; several come last. */
    static Basis numbered(int positive, int negative, int degenerate) {
        int dimension = positive + negative + degenerate;
        int first = degenerate == 1 ? 1 : 0;
        double[][] metric = new double[dimension][dimension];
        for (int i = 0; i < positive + negative; i++) {
            metric[first + i][first + i] = i < positive ? 1 : -1;
        }
        return of(
                IntStream.range(0, dimension)
                        .mapToObj(i -> "e" + (i + 1 - first))
                        .toList(),
                metric,
                List.of());
    }

    static Basis of(List<String> names, double[][] metric, List<Multivector> inParent) {
        int size = names.size();
        if (size > Algebra.MAX_DIMENSION) {
            throw new IllegalArgumentException(
                    "there are " + size + " vectors; at most " + Algebra.MAX_DIMENSION + " are supported");
        }
        if (metric.length != size || Arrays.stream(metric).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException(
                    "a metric for " + size + " vectors has " + size + " rows of " + size + " numbers");
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                String product = names.get(i) + " . " + names.get(j) + " is " + metric[i][j];
                if (!Double.isFinite(metric[i][j])) {
                    throw new IllegalArgumentException("a metric must be finite, but " + product);
                }
                if (j < i && Math.abs(metric[i][j] - metric[j][i]) > Tolerances.NEGLIGIBLE * largest(metric[i])) {
                    throw new IllegalArgumentException(
                            "a metric must be symmetric, but " + product + " and the other way round " + metric[j][i]);
                }
            }
        }
        double decades = Arrays.stream(metric)
                .mapToDouble(Basis::largest)
                .filter(entry -> entry > 0)
                .map(entry -> Math.abs(Math.log10(entry)))
                .sum();
        if (decades > MOST_DECADES) {
            throw new IllegalArgumentException(
                    "this metric is so large or so small that the squares of blades leave the range of numbers; change its unit");
        }
        List<List<Double>> rows = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> metric[Math.min(i, j)][Math.max(i, j)] + 0.0)
                        .toList())
                .toList();
        return new Basis(List.copyOf(names), rows, List.copyOf(inParent));
    }

    /** Vectors of an algebra, with the dot products that they have there. */
    static Basis within(List<String> names, List<Multivector> vectors) {
        return of(
                names,
                vectors.stream()
                        .map(a -> vectors.stream()
                                .mapToDouble(b -> roundedDot(a, b))
                                .toArray())
                        .toArray(double[][]::new),
                vectors);
    }

    /** A null basis made with the root of 2 is meant to have whole numbers. */
    private static double roundedDot(Multivector a, Multivector b) {
        double dot = a.dot(b).value();
        double rounding = 4 * Math.ulp(1.0) * Inverses.termSizes(a, b);
        return Math.abs(dot - Math.rint(dot)) <= rounding ? Math.rint(dot) : dot;
    }

    static double largest(double[] numbers) {
        return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
    }

    double[][] matrix() {
        return metric.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }
}
