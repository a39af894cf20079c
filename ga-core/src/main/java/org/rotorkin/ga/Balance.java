package org.rotorkin.ga;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.rotorkin.ga.internal.BladeProducts;
import org.rotorkin.ga.internal.Tolerances;

/**
 * A change of units, after which an element's coefficients can be compared with each other. It keeps all products.
 *
 * <p>An oblique basis becomes an orthonormal one. Then each null vector is scaled by a power of two, and its partner by
 * the inverse. For a motor, that brings a long translation down to 1. Small parts stay small, since they may be rounding.
 */
final class Balance {
    /** Keeps the product of several scales in range. */
    private static final int LARGEST_EXPONENT = 1000;

    /** The change from an oblique basis rounds, and a larger scale would make that rounding count. */
    private static final int LARGEST_OBLIQUE_EXPONENT = 20;

    private final Algebra outer;
    private final Algebra inner;
    private final List<Multivector> inward;
    private final List<Multivector> outward;
    private final int[] exponents;

    private Balance(List<Multivector> elements) {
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
                        exponent(elements.stream().map(x -> apply(x.value())).toList(), 1 << i, partner);
                if (partner != 0) {
                    exponents[Integer.numberOfTrailingZeros(partner)] = -exponents[i];
                }
            }
        }
    }

    static Balance of(Multivector x) {
        return new Balance(List.of(x));
    }

    static Balance of(List<Multivector> elements) {
        return new Balance(elements);
    }

    private static Algebra withSquaresOf(List<Multivector> basis) {
        double[] squares =
                basis.stream().mapToDouble(e -> Math.rint(Span.square(e))).toArray();
        return Algebra.of(
                basis.get(0).algebra().names().vectors(),
                MatrixUtils.createRealDiagonalMatrix(squares).getData());
    }

    private int exponent(List<Multivector> elements, int bit, int partner) {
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

        // The larger comes down to the fixed part, or until it meets the smaller.
        double change = Math.max(fixed - larger, (smaller - larger) / 2);
        int most = inner == outer ? LARGEST_EXPONENT : LARGEST_OBLIQUE_EXPONENT;
        return larger > fixed && Double.isFinite(change)
                ? (int) Math.max(-most, Math.min(most, growing > shrinking ? change : -change))
                : 0;
    }

    Multivector apply(Multivector x) {
        return scaled(inner == outer ? x : orthonormal(x), 1);
    }

    /** What is left where the terms cancel is rounding, and must not set a scale. */
    private Multivector orthonormal(Multivector x) {
        Multivector y = LinearMap.outermorphism(inner, inward, x);
        return y.isPlain()
                ? y.part(mask -> Math.abs(y.coefficient(mask).value())
                        > Tolerances.NEGLIGIBLE
                                / 10
                                * y.grade(Integer.bitCount(mask)).magnitude())
                : y;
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
