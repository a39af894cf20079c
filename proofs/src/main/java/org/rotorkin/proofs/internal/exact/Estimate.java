package org.rotorkin.proofs.internal.exact;

import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.Scalar;

/**
 * A real number: a fraction, or a double with a bound on its error. A number that has no value has an error that is not
 * finite, and so no sign.
 */
record Estimate(@Nullable BigFraction exact, double value, double error) {
    static final Estimate ZERO = of(BigFraction.ZERO);
    static final Estimate ONE = of(BigFraction.ONE);

    /** Each step may round by a unit in the last place, and so may the bound itself. */
    private static final int ROUNDINGS = 4;

    static Estimate of(BigFraction exact) {
        double value = Scalar.of(exact).value();
        return new Estimate(exact, value == 0 ? exact.signum() * Double.MIN_VALUE : value, Math.ulp(value));
    }

    static Estimate rounded(double value, double error) {
        return new Estimate(null, value, error + ROUNDINGS * (Math.ulp(value) + Math.ulp(error)));
    }

    /** -1, 0 or 1, if that is certain. */
    OptionalInt sign() {
        return exact != null
                ? OptionalInt.of(exact.signum())
                : Math.abs(value) > error ? OptionalInt.of((int) Math.signum(value)) : OptionalInt.empty();
    }

    private boolean isZero() {
        return exact != null && exact.signum() == 0;
    }

    Estimate plus(Estimate other) {
        return exact != null && other.exact != null
                ? of(exact.add(other.exact))
                : rounded(value + other.value, error + other.error);
    }

    Estimate times(Estimate other) {
        if (exact != null && other.exact != null) {
            return of(exact.multiply(other.exact));
        }
        double bound = Math.abs(value) * other.error + error * (Math.abs(other.value) + other.error);
        return (isZero() || other.isZero()) && Double.isFinite(bound) ? ZERO : rounded(value * other.value, bound);
    }

    Estimate reciprocal() {
        if (sign().orElse(0) == 0) {
            return rounded(Double.NaN, Double.NaN);
        }
        return exact != null ? of(exact.reciprocal()) : monotone(x -> 1 / x);
    }

    Estimate sqrt() {
        BigFraction root = exact == null
                ? BigFraction.ZERO
                : new BigFraction(
                        exact.getNumerator().abs().sqrt(),
                        exact.getDenominator().sqrt());
        return root.multiply(root).equals(exact) ? of(root) : monotone(Math::sqrt);
    }

    Estimate exp() {
        return isZero() ? ONE : monotone(Math::exp);
    }

    Estimate log() {
        return BigFraction.ONE.equals(exact) ? ZERO : monotone(Math::log);
    }

    Estimate cos() {
        return isZero() ? ONE : rounded(Math.cos(value), error);
    }

    Estimate sin() {
        return isZero() ? ZERO : rounded(Math.sin(value), error);
    }

    /** Beside the origin and the negative x axis, where the angle jumps, it has no bound. */
    Estimate atan2(Estimate x) {
        double slack = error + x.error;
        boolean isSmooth = x.sign().orElse(0) > 0 || sign().isPresent();
        return rounded(
                Math.atan2(value, x.value),
                isSmooth ? slack / Math.max(0, Math.hypot(value, x.value) - slack) : Double.NaN);
    }

    private Estimate monotone(DoubleUnaryOperator function) {
        return rounded(
                function.applyAsDouble(value),
                Math.abs(function.applyAsDouble(value + error) - function.applyAsDouble(value - error)));
    }
}
