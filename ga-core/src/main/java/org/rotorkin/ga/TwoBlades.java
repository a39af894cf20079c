package org.rotorkin.ga;

import java.util.Optional;

/**
 * A bivector B = b1 + b2 of two orthogonal blades, in formulas for any scalars.
 * With W = b1 b2 = B ^ B / 2, the squares of b1 and b2 are the roots of z² - (B . B) z + W².
 */
record TwoBlades(Multivector bivector, Multivector product, Scalar sum, Scalar discriminant) {
    static Optional<TwoBlades> of(Multivector x) {
        Multivector w = x.wedge(x).times(0.5);
        if (!x.grade(2).equals(x)
                || (Integer.bitCount(x.support()) >= 6 && !w.wedge(x).isZero())) {
            return Optional.empty();
        }
        Scalar sum = x.dot(x);
        return Optional.of(new TwoBlades(x, w, sum, sum.squared().minus(w.dot(w).times(4))));
    }

    /** The root of the discriminant that belongs to the square of greater size, where there are values to tell. */
    Scalar gapToWider() {
        return discriminant.eitherRoot().times(sum.hasValue() && sum.value() < 0 ? -1 : 1);
    }

    /** The square z1 of a part, for a root z1 - z2 of the discriminant. */
    Scalar square(Scalar gap) {
        return sum.plus(gap).times(0.5);
    }

    /** b1 = B (z1 - W) / (z1 - z2). */
    Multivector part(Scalar gap) {
        return bivector.times(product.negate().plus(square(gap))).grade(2).dividedBy(gap);
    }
}
