package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * As many vectors as their space has dimensions, eliminated from one another (Gauss), on any scalars. It takes half the
 * operations of a {@code Span}, and keeps the sign of the wedge. A trace cannot choose its pivots, so the coordinates are
 * first sheared by arbitrary amounts. A pivot then vanishes only with the wedge or by chance, never by a right angle.
 */
final class Echelon {
    private final int size;

    /** Each vector, less what the earlier ones cover of its first coordinates. Those coordinates hold the amounts taken. */
    private final List<Scalar[]> reduced = new ArrayList<>();

    private final List<Scalar> perPivot = new ArrayList<>();

    Echelon(List<Multivector> vectors) {
        this.size = vectors.size();
        for (Multivector vector : vectors) {
            Scalar[] own = reduce(vector);
            perPivot.add(own[reduced.size()].reciprocal());
            reduced.add(own);
        }
    }

    private Scalar[] reduce(Multivector vector) {
        Scalar[] x = sheared(vector);
        for (int k = 0; k < reduced.size(); k++) {
            x[k] = x[k].times(perPivot.get(k));
            for (int row = k + 1; row < size; row++) {
                x[row] = x[row].minus(x[k].times(reduced.get(k)[row]));
            }
        }
        return x;
    }

    /** Each coordinate gains some of each later one, which keeps the wedge. */
    private Scalar[] sheared(Multivector vector) {
        SplittableRandom amounts = new SplittableRandom(0);
        Scalar[] x = new Scalar[size];
        for (int row = 0; row < size; row++) {
            x[row] = vector.coefficient(1 << row);
            for (int later = row + 1; later < size; later++) {
                x[row] = x[row].plus(vector.coefficient(1 << later).times(amounts.nextDouble(-1, 1)));
            }
        }
        return x;
    }

    /** The coefficient of the vectors' wedge. */
    Scalar wedge() {
        Scalar product = Scalar.ONE;
        for (int k = 0; k < size; k++) {
            product = product.times(reduced.get(k)[k]);
        }
        return product;
    }

    /** The amounts of the vectors whose sum is another. */
    List<Scalar> amounts(Multivector vector) {
        Scalar[] x = reduce(vector);
        for (int later = size - 1; later > 0; later--) {
            for (int k = 0; k < later; k++) {
                x[k] = x[k].minus(x[later].times(reduced.get(later)[k]));
            }
        }
        return List.of(x);
    }
}
