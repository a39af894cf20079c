package org.rotorkin.ga;

import java.util.function.Function;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * A coefficient of a multivector: a number, a number with derivatives, a symbol or a recorded operation.
 *
 * <p>A formula written on this interface runs on all of them. Plain numbers mix with any kind, and the result is of
 * the other kind. Scalars are immutable. Angles are in radians.
 */
public interface Scalar {
    /** The plain number 0. */
    Scalar ZERO = of(0);

    /** The plain number 1. */
    Scalar ONE = of(1);

    /** A plain number. */
    static Scalar of(double value) {
        return new Real(value);
    }

    /** An element of a Hipparchus field, such as a {@code Gradient} or a {@code Dfp}; see {@link FieldScalar#unwrap}. */
    static <T extends CalculusFieldElement<T>> Scalar of(T element) {
        return new FieldScalar<>(element);
    }

    /** An exact fraction. */
    static Scalar of(BigFraction fraction) {
        return new FractionScalar(fraction);
    }

    /** The relative rounding error of this kind of scalar; 0 if it is exact. */
    default double precision() {
        return Math.ulp(1.0);
    }

    /** This as LaTeX, for math mode. */
    default String toLatex() {
        return hasValue() ? Printer.latexNumber(value()) : "\\square";
    }

    /** The given number as a scalar of this kind. */
    Scalar constant(double value);

    /**
     * The numeric value, without derivatives or extra digits.
     *
     * @throws IllegalStateException for a symbol or a traced value, which has none
     */
    double value();

    /** Whether {@link #value} has an answer, so that a formula may branch on it. */
    boolean hasValue();

    /**
     * The value where each symbol or traced input has an arbitrary one, the same each time. It shows which case holds
     * for almost all their values, such as that two axes meet. For a number it is {@link #value}.
     */
    default double typicalValue() {
        return value();
    }

    /** Whether this is known to be exactly zero, so that its blade can be dropped. */
    boolean isZero();

    /** The sum. */
    Scalar plus(Scalar other);

    /** The product. */
    Scalar times(Scalar other);

    /** The quotient. */
    Scalar dividedBy(Scalar other);

    /** The opposite. */
    Scalar negate();

    /** The absolute value. */
    Scalar abs();

    /** The square root. */
    Scalar sqrt();

    /**
     * This, in a formula for a multivector's logarithm or root that holds only where this is positive. Elsewhere the
     * multivector may have a value all the same, as -1 has, so a prover must show that it is.
     */
    default Scalar takenAsPositive() {
        return this;
    }

    /** A square root of either sign, for a formula in which the sign cancels. That of a symbol's square is the symbol. */
    default Scalar eitherRoot() {
        return sqrt();
    }

    /** The sine. */
    Scalar sin();

    /** The cosine. */
    Scalar cos();

    /** The exponential. */
    Scalar exp();

    /** The natural logarithm. */
    Scalar log();

    /** The angle of the point (x, this), from -pi to pi. */
    Scalar atan2(Scalar x);

    /** {@code this > 0 ? ifPositive : otherwise}, in a form that can be traced. */
    Scalar select(Scalar ifPositive, Scalar otherwise);

    /** The sum with a plain number. */
    default Scalar plus(double other) {
        return plus(constant(other));
    }

    /** The difference. */
    default Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    /** The product with a plain number. */
    default Scalar times(double other) {
        return times(constant(other));
    }

    /** The square. */
    default Scalar squared() {
        return times(this);
    }

    /** One over this. */
    default Scalar reciprocal() {
        return constant(1).dividedBy(this);
    }

    /** The larger of this and zero. */
    default Scalar positivePart() {
        return plus(abs()).times(0.5);
    }

    /** 1 where this is positive and -1 elsewhere. */
    default Scalar sign() {
        return select(constant(1), constant(-1));
    }

    /**
     * The derivative at t = 0 of a curve of multivectors, with t of this scalar's kind. Numbers use automatic
     * differentiation, which may be nested, and symbols use their own rules.
     *
     * @throws ArithmeticException if the curve's formula has a kink or a pole there
     */
    default Multivector slopeAtZero(Function<Scalar, Multivector> curve) {
        return Dual.slopeAtZero(this, curve);
    }
}
