package org.rotorkin.ga;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.rotorkin.ga.internal.BladeProducts;

/**
 * A change of units, after which an element's coefficients can be compared with each other. It keeps all products.
 *
 * <p>An oblique basis becomes an orthonormal one. Then each null vector is scaled by a power of two, and its partner by
 * the inverse. For a motor, that makes the translation about 1.
 */
final class Balance {
    /** Keeps the product of several scales in range. */
    private static final int LARGEST_EXPONENT = 1000;

    private final Algebra outer;
    private final Algebra inner;
    private final List<Multivector> inward;
    private final List<Multivector> outward;
    private final int[] exponents;

    private Balance(List<Multivector> elements, boolean magnifies) {
        this.outer = elements.get(0).algebra();
        this.outward = outer.products() == null ? outer.orthonormalBasis() : List.of();
        this.inner = outward.isEmpty() ? outer : withSquaresOf(outward);
        this.inward = inner == outer
                ? List.of()
                : LinearMap.of(outward).inverse().images().stream()
                        .map(inner::withSameCoefficients)
                        .toList();
        this.exponents = new int[inner.dimension()];
        BladeProducts products = Objects.requireNonNull(inner.products());
        for (int i = 0; i < exponents.length; i++) {
            int partner = products.partners(1 << i);
            if (partner < 1 << i) {
                exponents[i] =
                        exponent(elements.stream().map(x -> apply(x.value())).toList(), 1 << i, partner, magnifies);
                if (partner != 0) {
                    exponents[Integer.numberOfTrailingZeros(partner)] = -exponents[i];
                }
            }
        }
    }

    /** Brings large parts down, and tiny ones up where nothing else would shrink for it. */
    static Balance of(Multivector x) {
        return new Balance(List.of(x), true);
    }

    /** Only brings large parts down, so rounding stays small. */
    static Balance reducing(List<Multivector> elements) {
        return new Balance(elements, false);
    }

    private static Algebra withSquaresOf(List<Multivector> basis) {
        double[] squares =
                basis.stream().mapToDouble(e -> Math.rint(Span.square(e))).toArray();
        return Algebra.of(
                basis.get(0).algebra().names().vectors(),
                MatrixUtils.createRealDiagonalMatrix(squares).getData());
    }

    private static int exponent(List<Multivector> elements, int bit, int partner, boolean magnifies) {
        ToDoubleFunction<IntPredicate> logSize = blades -> Math.log(elements.stream()
                        .mapToDouble(x -> x.part(blades).magnitude())
                        .max()
                        .orElse(0))
                / Math.log(2);
        double growing = logSize.applyAsDouble(mask -> (mask & bit) != 0 && (mask & partner) == 0);
        double shrinking = logSize.applyAsDouble(mask -> (mask & bit) == 0 && (mask & partner) != 0);
        double fixed = logSize.applyAsDouble(mask -> ((mask & bit) == 0) == ((mask & partner) == 0));
        double larger = Math.max(growing, shrinking);
        double smaller = Math.min(growing, shrinking);
        boolean moves = larger > fixed || (magnifies && smaller == Double.NEGATIVE_INFINITY);
        // The larger comes down to the fixed part, or until it meets the smaller.
        double change = Math.max(fixed - larger, (smaller - larger) / 2);
        return moves && Double.isFinite(change)
                ? (int) Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, growing > shrinking ? change : -change))
                : 0;
    }

    Multivector apply(Multivector x) {
        return scaled(inner == outer ? x : LinearMap.outermorphism(inner, inward, x), 1);
    }

    Multivector undo(Multivector x) {
        return inner == outer ? scaled(x, -1) : LinearMap.outermorphism(outer, outward, scaled(x, -1));
    }

    private Multivector scaled(Multivector x, int direction) {
        Terms terms = new Terms(inner, x.termCount());
        for (int k = 0; k < x.termCount(); k++) {
            int mask = x.maskAt(k);
            int exponent = IntStream.range(0, exponents.length)
                    .map(i -> (mask >> i & 1) * exponents[i])
                    .sum();
            terms.add(mask, x.scalarAt(k).times(Math.scalb(1.0, direction * exponent)));
        }
        return terms.sum();
    }
}
