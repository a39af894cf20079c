package org.rotorkin.ga;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;

/**
 * An exact fraction as a {@link Scalar}. Products, duals and inverses stay exact. A root or another function whose
 * value is no fraction throws an {@link ArithmeticException}. A plain number mixes in as the double that it is, so
 * write a tenth as a fraction, not as 0.1.
 *
 * @param fraction the number
 */
public record FractionScalar(BigFraction fraction) implements Scalar {
    /** The fraction that a scalar holds. A plain number, such as a constant result, is converted exactly. */
    public static BigFraction unwrap(Scalar scalar) {
        if (scalar instanceof Real real) {
            return new BigFraction(real.value());
        }
        if (scalar instanceof FractionScalar exact) {
            return exact.fraction;
        }
        throw new IllegalArgumentException("the scalar " + scalar + " is not a fraction");
    }

    @Override
    public Scalar constant(double value) {
        return new FractionScalar(new BigFraction(value));
    }

    @Override
    public double value() {
        return new BigDecimal(fraction.getNumerator())
                .divide(new BigDecimal(fraction.getDenominator()), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public double precision() {
        return 0;
    }

    @Override
    public boolean isZero() {
        return fraction.signum() == 0;
    }

    @Override
    public Scalar plus(Scalar other) {
        return other instanceof Dual ? other.plus(this) : new FractionScalar(fraction.add(unwrap(other)));
    }

    @Override
    public Scalar times(Scalar other) {
        return other instanceof Dual ? other.times(this) : new FractionScalar(fraction.multiply(unwrap(other)));
    }

    @Override
    public Scalar dividedBy(Scalar other) {
        if (other instanceof Dual) {
            return other.constant(0).plus(this).dividedBy(other);
        }
        if (other.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new FractionScalar(fraction.divide(unwrap(other)));
    }

    @Override
    public Scalar negate() {
        return new FractionScalar(fraction.negate());
    }

    @Override
    public Scalar abs() {
        return new FractionScalar(fraction.abs());
    }

    @Override
    public Scalar sqrt() {
        BigFraction root = new BigFraction(
                fraction.getNumerator().abs().sqrt(), fraction.getDenominator().sqrt());
        return exactly(root.multiply(root).equals(fraction), root, "sqrt");
    }

    @Override
    public Scalar sin() {
        return exactly(isZero(), BigFraction.ZERO, "sin");
    }

    @Override
    public Scalar cos() {
        return exactly(isZero(), BigFraction.ONE, "cos");
    }

    @Override
    public Scalar exp() {
        return exactly(isZero(), BigFraction.ONE, "exp");
    }

    @Override
    public Scalar log() {
        return exactly(fraction.equals(BigFraction.ONE), BigFraction.ZERO, "log");
    }

    @Override
    public Scalar atan2(Scalar x) {
        return x instanceof Dual
                ? x.constant(0).plus(this).atan2(x)
                : exactly(isZero() && unwrap(x).signum() >= 0, BigFraction.ZERO, "atan2");
    }

    private Scalar exactly(boolean holds, BigFraction result, String function) {
        if (!holds) {
            throw new ArithmeticException(function + " of " + this + " is not a fraction");
        }
        return new FractionScalar(result);
    }

    @Override
    public Scalar select(Scalar ifPositive, Scalar otherwise) {
        return fraction.signum() > 0 ? ifPositive : otherwise;
    }

    @Override
    public String toLatex() {
        return fraction.isInteger()
                ? toString()
                : (fraction.signum() < 0 ? "-" : "") + "\\frac{"
                        + fraction.getNumerator().abs() + "}{" + fraction.getDenominator() + "}";
    }

    @Override
    public String toString() {
        return fraction.toString().replace(" ", "");
    }
}
