package org.rotorkin.ga;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.rotorkin.ga.internal.BladeProducts;

/** The inverse of any multivector that has one. */
final class Inverses {
    /** An inverse is noise if the 1 in x x⁻¹ = 1 is what is left of terms this much larger. */
    static final double WORST_CANCELLATION = 1e14;

    private Inverses() {}

    static Multivector of(Multivector x) {
        if (!x.hasValue()) {
            return versorSquare(x)
                    .map(square -> x.reverse().dividedBy(square))
                    .orElseGet(() -> byCharacteristicPolynomial(x));
        }
        if (x.isPlain() && x.algebra().isDegenerate() && x.algebra().products() == null) {
            // On an oblique basis, what should be null is so only to within rounding.
            Balance balance = Balance.of(x);
            return balance.undo(Candidates.attempt(() -> of(balance.apply(x))).orElseThrow(() -> noInverse(x)));
        }
        // A power of two keeps the squares in range, and is exact.
        double scale = x.isPlain() && !x.isZero() ? Math.scalb(1.0, -Math.getExponent(x.magnitude())) : 1;
        Multivector scaled = x.times(scale);
        Optional<Scalar> square = versorSquare(scaled);
        Multivector inverse;
        try {
            inverse = square.isPresent()
                    ? scaled.reverse().dividedBy(square.get())
                    : x.isPlain() ? byLinearSystem(scaled) : refined(x);
        } catch (ArithmeticException e) {
            throw noInverse(x);
        }
        if (!(termSizes(scaled, inverse) * x.precision() / Math.ulp(1.0) < WORST_CANCELLATION)) {
            throw noInverse(x);
        }
        return inverse.times(scale).requireFinite("the inverse");
    }

    private static ArithmeticException noInverse(Multivector x) {
        return new UndefinedException(
                x.isZero() ? "0 has no inverse" : x.abridged() + " has no inverse: it is a zero divisor");
    }

    /** x ~x, if that is a scalar, as for blades and versors (Zaplana, A.43). */
    private static Optional<Scalar> versorSquare(Multivector x) {
        // x ~x is its own reverse, so any other grade is rounding.
        Multivector square = x.times(x.reverse()).part(mask -> Integer.bitCount(mask) % 4 < 2);
        Multivector rest = square.part(mask -> mask != 0);
        boolean isScalar = rest.isZero()
                || (x.isPlain() && rest.magnitude() <= 4 * x.precision() * Math.sqrt(termSizes(x, x)) * x.magnitude());
        return isScalar ? Optional.of(square.scalarPart()) : Optional.empty();
    }

    /** The sum of the sizes of the terms in the scalar product. */
    static double termSizes(Multivector a, Multivector b) {
        BladeProducts products = a.algebra().products();
        double sum = 0;
        for (int i = 0; i < a.termCount(); i++) {
            int mask = a.maskAt(i);
            if (products == null) {
                sum += Math.abs(a.scalarAt(i).value()
                        * b.value().dot(a.algebra().blade(mask, Scalar.ONE)).value());
            } else if (Integer.bitCount(products.partners(mask)) == Integer.bitCount(mask)) {
                sum += Math.abs(a.scalarAt(i).value()
                        * b.coefficient(products.partners(mask)).value());
            }
        }
        return sum;
    }

    /** Solves x y = 1. */
    private static Multivector byLinearSystem(Multivector x) {
        LeftProduct product = LeftProduct.of(x);
        DecompositionSolver solver = new LUDecomposition(product.matrix(), Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw noInverse(x);
        }
        RealVector one = new ArrayRealVector(product.blades().size());
        one.setEntry(0, 1);
        List<Scalar> solution =
                Arrays.stream(solver.solve(one).toArray()).mapToObj(Scalar::of).toList();
        return x.algebra()
                .multivector(
                        product.blades().stream().mapToInt(Integer::intValue).toArray(), solution);
    }

    /** Exact scalars take the polynomial. Others start from the values' inverse; each Newton step doubles the digits and the orders of derivatives that are right. */
    private static Multivector refined(Multivector x) {
        if (x.precision() == 0) {
            return byCharacteristicPolynomial(x);
        }
        Multivector inverse = of(x.value());
        for (int step = 0; step < Series.newtonSteps(x.precision()); step++) {
            // y becomes y (2 - x y).
            inverse = inverse.times(x.times(inverse).negate().plus(2));
        }
        return inverse;
    }

    /** The Faddeev-LeVerrier recursion, with the scalar part as the trace (Shirokov). It takes no branch. */
    private static Multivector byCharacteristicPolynomial(Multivector x) {
        int degree = 1 << ((Integer.bitCount(x.support()) + 1) / 2);
        Multivector adjugate = x.algebra().scalar(1);
        for (int k = 1; k < degree; k++) {
            Multivector product = x.times(adjugate);
            // The next is P - (degree / k) <P>, where <P> is the scalar part of the product.
            adjugate = product.plus(product.scalarPart().times(-degree).dividedBy(Scalar.of(k)));
        }
        return adjugate.dividedBy(x.dot(adjugate));
    }
}
