package org.rotorkin.ga;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A scalar with its slope along one parameter. The parts may be of any kind, so derivatives nest.
 *
 * @param parameter tells nested derivatives apart; the innermost has the highest
 * @param real the value
 * @param slope null at a kink, which matters only if the result depends on it
 * @param isZero false of t², whose value and slope are zero, but whose root has a kink
 */
record Dual(long parameter, Scalar real, @Nullable Scalar slope, boolean isZero) implements Scalar {
    private static final AtomicLong PARAMETERS = new AtomicLong();

    static Multivector slopeAtZero(Scalar kind, Function<Scalar, Multivector> curve) {
        Dual t = new Dual(PARAMETERS.incrementAndGet(), kind.constant(0), kind.constant(1), false);
        return curve.apply(t)
                .map(coefficient -> {
                    Scalar slope = t.lift(coefficient).slope;
                    if (slope == null) {
                        throw new ArithmeticException(
                                "the formula has no derivative here: it takes the root, the norm or the absolute value of zero");
                    }
                    return slope;
                })
                .requireFinite("the derivative");
    }

    private Dual lift(Scalar other) {
        return other instanceof Dual dual && dual.parameter == parameter
                ? dual
                : new Dual(parameter, other, ZERO, other.isZero());
    }

    private boolean isOutside(Scalar other) {
        return other instanceof Dual dual && dual.parameter > parameter;
    }

    private boolean isFlat() {
        return slope != null && slope.isZero();
    }

    private boolean isAtZero() {
        return real.hasValue() && real.value() == 0;
    }

    /** f(this), by the chain rule. */
    private Dual chained(Scalar image, Supplier<Scalar> factor) {
        return new Dual(
                parameter,
                image,
                slope == null || isFlat() ? slope : slope.times(factor.get()),
                isZero && image.isZero());
    }

    private Dual combined(Dual that, Scalar image, BinaryOperator<Scalar> ofSlopes) {
        return new Dual(
                parameter,
                image,
                slope == null || that.slope == null ? null : ofSlopes.apply(slope, that.slope),
                false);
    }

    @Override
    public Scalar constant(double value) {
        return lift(real.constant(value));
    }

    @Override
    public double value() {
        return real.value();
    }

    @Override
    public boolean hasValue() {
        return real.hasValue();
    }

    @Override
    public double typicalValue() {
        return real.typicalValue();
    }

    @Override
    public double precision() {
        return real.precision();
    }

    @Override
    public Scalar plus(Scalar other) {
        if (isOutside(other)) {
            return other.plus(this);
        }
        Dual that = lift(other);
        if (isZero || that.isZero) {
            return isZero ? that : this;
        }
        Dual sum = combined(that, real.plus(that.real), Scalar::plus);
        boolean cancels = sum.real.isZero() && sum.isFlat() && !(real.isZero() && isFlat());
        return cancels ? constant(0) : sum;
    }

    @Override
    public Scalar times(Scalar other) {
        if (isOutside(other)) {
            return other.times(this);
        }
        Dual that = lift(other);
        return isZero || that.isZero
                ? constant(0)
                : combined(
                        that,
                        real.times(that.real),
                        (a, b) -> a.times(that.real).plus(real.times(b)));
    }

    @Override
    public Scalar dividedBy(Scalar other) {
        if (isOutside(other)) {
            return other.constant(0).plus(this).dividedBy(other);
        }
        Dual that = lift(other);
        Scalar quotient = real.dividedBy(that.real);
        return isZero && !that.isAtZero()
                ? this
                : combined(that, quotient, (a, b) -> a.minus(quotient.times(b)).dividedBy(that.real));
    }

    @Override
    public Scalar negate() {
        return chained(real.negate(), () -> Scalar.of(-1));
    }

    @Override
    public Scalar abs() {
        return isAtZero() && !isFlat() ? new Dual(parameter, real.abs(), null, false) : chained(real.abs(), real::sign);
    }

    @Override
    public Scalar sqrt() {
        Scalar root = real.sqrt();
        return isAtZero() && !isZero
                ? new Dual(parameter, root, null, false)
                : chained(root, () -> root.times(2).reciprocal());
    }

    @Override
    public Scalar sin() {
        return chained(real.sin(), real::cos);
    }

    @Override
    public Scalar cos() {
        return chained(real.cos(), () -> real.sin().negate());
    }

    @Override
    public Scalar exp() {
        return chained(real.exp(), real::exp);
    }

    @Override
    public Scalar log() {
        return chained(real.log(), real::reciprocal);
    }

    @Override
    public Scalar atan2(Scalar x) {
        if (isOutside(x)) {
            return x.constant(0).plus(this).atan2(x);
        }
        Dual that = lift(x);
        return combined(
                that,
                real.atan2(that.real),
                (dy, dx) -> dy.times(that.real)
                        .minus(dx.times(real))
                        .dividedBy(real.squared().plus(that.real.squared())));
    }

    @Override
    public Scalar select(Scalar ifPositive, Scalar otherwise) {
        if (hasValue()) {
            return real.select(ifPositive, otherwise);
        }
        return ifPositive instanceof Dual || otherwise instanceof Dual
                ? selected(ifPositive, otherwise)
                : real.select(ifPositive, otherwise);
    }

    /** Part by part, starting with the innermost parameter. */
    private Scalar selected(Scalar ifPositive, Scalar otherwise) {
        Dual inner = ifPositive instanceof Dual dual && !dual.isOutside(otherwise) ? dual : (Dual) otherwise;
        Dual yes = inner.lift(ifPositive);
        Dual no = inner.lift(otherwise);
        return yes.combined(no, select(yes.real, no.real), this::select);
    }

    @Override
    public String toString() {
        return real + " with derivatives";
    }
}
