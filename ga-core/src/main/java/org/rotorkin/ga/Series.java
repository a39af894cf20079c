package org.rotorkin.ga;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Power series to a scalar's own precision. They stand in near zero, where closed forms divide 0 by 0. */
final class Series {
    /** Series are used for arguments smaller than this. */
    static final double RANGE = 1.0 / 64;

    private Series() {}

    /** The sum of t_k z^k, with t_0 = 1 and t_k = t_(k-1) above(k) / below(k), both whole numbers. */
    static Scalar sum(Scalar z, IntToDoubleFunction above, IntToDoubleFunction below) {
        if (z.precision() == 0 && !z.isZero()) {
            throw new ArithmeticException("the result cannot be written in exact numbers");
        }
        int count = z.isZero() ? 0 : 1 + (int) (Math.log(z.precision()) / Math.log(RANGE));
        Scalar sum = z.constant(1);
        for (int k = count; k > 0; k--) {
            // Horner's rule: the sum becomes 1 + sum z above(k) / below(k).
            sum = sum.times(z)
                    .times(above.applyAsDouble(k))
                    .dividedBy(Scalar.of(below.applyAsDouble(k)))
                    .plus(1);
        }
        return sum;
    }

    /** One of two formulas, by the sign of a test. Without a value to look at, both are recorded. */
    static Scalar either(Scalar test, Supplier<Scalar> ifPositive, Supplier<Scalar> otherwise) {
        // A prover's symbols have no value, but it takes each sign in turn.
        Scalar known = test.precision() == 0 ? test.sign() : test;
        if (known.hasValue()) {
            return known.value() > 0 ? ifPositive.get() : otherwise.get();
        }
        return test.select(ifPositive.get(), otherwise.get());
    }

    /** One of three formulas: for z near zero, and for the root of z or of -z. */
    static Scalar bySign(
            Scalar z, Supplier<Scalar> nearZero, UnaryOperator<Scalar> ofPositive, UnaryOperator<Scalar> ofNegative) {
        return either(
                z.abs().plus(-RANGE),
                () -> either(
                        z,
                        () -> ofPositive.apply(z.abs().sqrt()),
                        () -> ofNegative.apply(z.abs().sqrt())),
                nearZero);
    }

    /** How many quadratically converging steps take a double's answer to a precision, with derivatives up to order 7. */
    static int newtonSteps(double precision) {
        return 3 + (int) (Math.log(Math.log(precision) / Math.log(Math.ulp(1.0))) / Math.log(2) + 0.5);
    }
}
