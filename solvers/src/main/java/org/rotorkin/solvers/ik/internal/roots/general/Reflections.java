package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Scalar;

/** Makes the first columns of a matrix triangular by Householder's reflections. It needs no pivot, so it can be traced. */
public final class Reflections {
    private final Scalar[][] rows;
    private final int count;

    /** Takes the array over, and reduces this many columns. The others are reflected along. */
    public Reflections(Scalar[][] rows, int count) {
        this.rows = rows;
        this.count = count;
        for (int k = 0; k < Math.min(count, rows.length - 1); k++) {
            reflect(k);
        }
    }

    private void reflect(int k) {
        Scalar length = dot(k, k, k).sqrt();
        Scalar signed = rows[k][k].select(length, length.negate());
        rows[k][k] = rows[k][k].plus(signed);
        Scalar factor = signed.times(rows[k][k]).reciprocal();
        for (int j = k + 1; j < rows[0].length; j++) {
            Scalar share = dot(k, k, j).times(factor);
            for (int i = k; i < rows.length; i++) {
                rows[i][j] = rows[i][j].minus(share.times(rows[i][k]));
            }
        }
        rows[k][k] = signed.negate();
    }

    /** From the bottom up, so that the entry which the reflection changes is needed last. */
    private Scalar dot(int from, int a, int b) {
        Scalar sum = Scalar.ZERO;
        for (int i = rows.length - 1; i >= from; i--) {
            sum = sum.plus(rows[i][a].times(rows[i][b]));
        }
        return sum;
    }

    /** The triangle's diagonal. */
    Stream<Scalar> diagonal() {
        return IntStream.range(0, count).mapToObj(k -> rows[k][k]);
    }

    /** The rows below the triangle, without its columns: the equations in which their unknowns are eliminated. */
    Scalar[][] rest() {
        return Arrays.stream(rows, count, rows.length)
                .map(row -> Arrays.copyOfRange(row, count, row.length))
                .toArray(Scalar[][]::new);
    }

    /** The amounts of the first columns that come nearest one of the others. */
    public List<Scalar> solve(int column) {
        return substitute(row -> rows[row][count + column], Scalar.ZERO);
    }

    /** A long multiple of the null vector, if the first columns are nearly dependent: one step of inverse iteration. */
    public List<Scalar> nullVector() {
        return substitute(row -> Scalar.ONE, Scalar.of(Tolerances.LEAST_PIVOT));
    }

    private List<Scalar> substitute(IntFunction<Scalar> right, Scalar shift) {
        Scalar[] x = new Scalar[count];
        for (int i = count - 1; i >= 0; i--) {
            Scalar sum = right.apply(i);
            for (int j = count - 1; j > i; j--) {
                sum = sum.minus(rows[i][j].times(x[j]));
            }
            x[i] = sum.times(rows[i][i].plus(shift).reciprocal());
        }
        return List.of(x);
    }
}
