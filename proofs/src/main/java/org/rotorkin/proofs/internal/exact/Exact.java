package org.rotorkin.proofs.internal.exact;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.FractionScalar;
import org.rotorkin.ga.Real;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.UndefinedException;

/** A quotient of polynomials as a {@link Scalar}. Roots, sines and the like become variables of its {@link Ring}. */
public final class Exact implements Scalar {
    private final Ring ring;
    private final Polynomial numerator;
    private final Polynomial denominator;

    /** 1 if the way it was made shows that it is never negative, as for a sum of squares; -1 if never positive; else 0. */
    private final int evidentSign;

    Exact(Ring ring, Polynomial numerator, Polynomial denominator) {
        this(ring, numerator, denominator, 0);
    }

    private Exact(Ring ring, Polynomial numerator, Polynomial denominator, int evidentSign) {
        this.ring = ring;
        this.numerator = numerator;
        this.denominator = denominator;
        this.evidentSign = fraction().map(value -> value.signum() < 0 ? -1 : 1).orElse(evidentSign);
    }

    public Ring ring() {
        return ring;
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    int evidentSign() {
        return evidentSign;
    }

    Exact withSign(int sign) {
        return new Exact(ring, numerator, denominator, sign);
    }

    /** Cancels what is cheap to find: a common monomial, or the whole denominator. */
    Exact quotient(Polynomial above, Polynomial below, int sign) {
        if (below.isZero()) {
            throw new UnsupportedOperationException("some divisors are never all other than zero");
        }
        if (above.isZero() || below.equals(Polynomial.ONE)) {
            return new Exact(ring, above, Polynomial.ONE, sign);
        }
        Monomial common = above.common().common(below.common());
        Polynomial divisor = below.over(common);
        Polynomial dividend = above.over(common).times(divisor.leading().reciprocal());
        return dividend.over(divisor.monic())
                .map(whole -> new Exact(ring, whole, Polynomial.ONE, sign))
                .orElseGet(() -> new Exact(ring, dividend, divisor.monic(), sign));
    }

    public Exact lift(Scalar other) {
        if (other instanceof Real real && !Double.isFinite(real.value())) {
            throw new UnsupportedOperationException("a formula has no value for elements of this shape");
        }
        return other instanceof Exact exact && exact.ring == ring
                ? exact
                : other instanceof Real real ? constant(real.value()) : ring.number(FractionScalar.unwrap(other));
    }

    public Optional<BigFraction> fraction() {
        return denominator.equals(Polynomial.ONE) ? numerator.constant() : Optional.empty();
    }

    /** A plain number is the decimal that it prints as, such as the 0.1 of a metric. */
    @Override
    public Exact constant(double value) {
        return value == (int) value
                ? ring.number((int) value)
                : ring.number(Decimals.fraction(BigDecimal.valueOf(value)));
    }

    @Override
    public double value() {
        return Scalar.of(fraction()
                        .orElseThrow(
                                () -> new UnsupportedOperationException("a step depends on the value of a symbol")))
                .value();
    }

    @Override
    public boolean hasValue() {
        return fraction().isPresent();
    }

    @Override
    public double typicalValue() {
        return new Sample(ring, variable -> new BigFraction(new SplittableRandom(variable).nextDouble(0.3, 1.3)))
                .of(this)
                .value();
    }

    @Override
    public double precision() {
        return 0;
    }

    @Override
    public boolean isZero() {
        return numerator.isZero();
    }

    @Override
    public Exact plus(Scalar other) {
        Exact that = lift(other);
        ring.deadline().check();
        if (isZero() || that.isZero()) {
            return isZero() ? that : this;
        }
        int sign = evidentSign == that.evidentSign ? evidentSign : 0;
        if (denominator.equals(that.denominator)) {
            return quotient(numerator.plus(that.numerator), denominator, sign);
        }
        // a/b + c/d = (a x + c y) / (b x), where b x = d y. If one denominator divides the other, x or y is 1.
        List<Polynomial> by = that.denominator
                .over(denominator)
                .map(x -> List.of(x, Polynomial.ONE))
                .or(() -> denominator.over(that.denominator).map(y -> List.of(Polynomial.ONE, y)))
                .orElse(List.of(that.denominator, denominator));
        return quotient(
                ring.times(numerator, by.get(0)).plus(ring.times(that.numerator, by.get(1))),
                ring.times(denominator, by.get(0)),
                sign);
    }

    @Override
    public Exact times(Scalar other) {
        Exact that = lift(other);
        int sign = equals(that)
                ? 1
                : numerator.size() == that.numerator.size() && equals(that.negate())
                        ? -1
                        : evidentSign * that.evidentSign;
        return quotient(ring.times(numerator, that.numerator), ring.times(denominator, that.denominator), sign);
    }

    @Override
    public Exact dividedBy(Scalar other) {
        Exact that = lift(other);
        if (that.isZero()) {
            throw new UndefinedException("division by zero");
        }
        ring.conditions().divideBy(that.numerator);
        return times(quotient(that.denominator, that.numerator, that.evidentSign));
    }

    @Override
    public Exact negate() {
        return new Exact(ring, numerator.negate(), denominator, -evidentSign);
    }

    /** This or its opposite. Where the sign is open, each is a case. */
    @Override
    public Exact abs() {
        return (ring.conditions().decidedSign(this) > 0 ? this : negate()).withSign(1);
    }

    @Override
    public Exact takenAsPositive() {
        ring.conditions().cutBelow(this);
        return this;
    }

    @Override
    public Exact sqrt() {
        return SquareRoot.of(this, true).withSign(1);
    }

    @Override
    public Exact eitherRoot() {
        return SquareRoot.of(this, false);
    }

    @Override
    public Exact sin() {
        return lift(Trigonometry.of(this).sin());
    }

    @Override
    public Exact cos() {
        return lift(Trigonometry.of(this).cos());
    }

    @Override
    public Exact exp() {
        Exact product = ring.number(1);
        for (Multiples.Term term : Multiples.of(this)) {
            product = product.times(term.unit()
                    .argumentOf(Atom.Kind.LOG)
                    .filter(unused -> term.share().isInteger()
                            && term.share().getNumerator().bitLength() < Byte.SIZE)
                    .map(inside -> inside.power(term.share().getNumeratorAsInt()))
                    .orElseGet(() -> ring.derived(new Atom(Atom.Kind.EXP, term.base()), null)
                            .power(term.count())));
        }
        return product.withSign(1);
    }

    /** A whole power, which may be negative. */
    Exact power(int exponent) {
        Exact power = Collections.nCopies(Math.abs(exponent), this).stream().reduce(ring.number(1), Exact::times);
        return exponent < 0 ? ring.number(1).dividedBy(power) : power;
    }

    @Override
    public Exact log() {
        ring.conditions().restrict(this, Conditions.Relation.NOT_NEGATIVE);
        ring.conditions().restrict(this, Conditions.Relation.NOT_ZERO);
        return isZero()
                ? ring.derived(new Atom(Atom.Kind.LOG, this), null)
                : logOfSize(numerator).plus(logOfSize(denominator).negate());
    }

    /** Factor by factor, so that log(s t) is log |s| + log |t|. */
    private Exact logOfSize(Polynomial polynomial) {
        List<Polynomial> factors = ring.factors(polynomial);
        BigFraction scale = polynomial
                .leading()
                .divide(factors.stream().reduce(Polynomial.ONE, ring::times).leading())
                .abs();
        return Stream.concat(
                        Stream.of(Polynomial.of(scale)).filter(number -> !number.equals(Polynomial.ONE)),
                        factors.stream())
                .map(ring::exact)
                .map(factor -> factor.argumentOf(Atom.Kind.EXP)
                        .orElseGet(() -> ring.derived(new Atom(Atom.Kind.LOG, factor.abs()), null)))
                .reduce(ring.number(0), Exact::plus);
    }

    /** The argument, if this is just one function of that kind. */
    private Optional<Exact> argumentOf(Atom.Kind kind) {
        return numerator.variables().stream()
                .filter(variable -> ring.is(variable, kind) && equals(ring.exact(Polynomial.variable(variable))))
                .findFirst()
                .map(variable -> ring.atom(variable).orElseThrow().arguments().get(0));
    }

    @Override
    public Exact atan2(Scalar x) {
        return ring.derived(new Atom(Atom.Kind.ATAN2, this, lift(x)), null);
    }

    /** Where the sign is open, each side is a case. */
    @Override
    public Scalar select(Scalar ifPositive, Scalar otherwise) {
        return ring.conditions().decideIfPositive(this) ? ifPositive : otherwise;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact that
                && ring == that.ring
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return fraction().map(value -> Scalar.of(value).toString()).orElse("a formula");
    }
}
