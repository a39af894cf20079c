package org.rotorkin.ga;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.rotorkin.ga.internal.Tolerances;

/**
 * Logarithms and square roots. A positive multiple of a rotor gets a bivector and a rotor, and anything else its principal
 * values. An answer in plain numbers is checked against its argument.
 */
final class Logarithm {
    /** A multivector this close to a rotor, relative to its precision, is one. */
    private static final double ROUNDINGS = 64;

    /** Below this scalar part, a motor's formula divides by the sine of nearly a whole turn. */
    private static final double FORMULA_COSINE = -0.5;

    /** Sizes from 2^-this to 2^this need no scaling. */
    private static final int SAFE_EXPONENT = 16;

    /** The norm of a strong boost is what cancellation leaves. Up to this far from 1, that may be rounding. */
    private static final double NORM_OF_BOOST = 0.05;

    private Logarithm() {}

    static Multivector of(Multivector x) {
        if (isExactOrOpen(x)) {
            return ClosedLogarithms.log(x).orElseThrow(() -> noClosedForm("logarithm"));
        }
        return ofScaledRotor(x.requireFinite("the argument"))
                .map(log -> log.rest.plus(Math.log(log.norm)))
                .orElseGet(() -> principal(
                        x,
                        "logarithm",
                        y -> ClosedLogarithms.log(y).orElseGet(() -> PrincipalValues.log(y)),
                        Multivector::exp,
                        (log, scale) -> log.plus(x.one().times(scale).log().negate())));
    }

    static Multivector sqrt(Multivector x) {
        if (isExactOrOpen(x) || (x.support() == 0 && x.scalarPart().value() >= 0)) {
            return ClosedLogarithms.sqrt(x).orElseThrow(() -> noClosedForm("square root"));
        }
        Supplier<Multivector> principal = () -> principal(
                x,
                "square root",
                y -> ClosedLogarithms.sqrt(y).orElseGet(() -> PrincipalValues.sqrt(y)),
                root -> root.times(root),
                (root, scale) -> root.times(1 / Math.sqrt(scale)));
        // A formula gives the same root as the logarithm does, and keeps whole numbers whole.
        boolean hasFormula = x.requireFinite("the argument").grades().length <= 2
                && x.scalarPart().value() > 0
                && Square.of(x.part(mask -> mask != 0).times(x.scaleToUnit())).isPresent();
        return hasFormula
                ? principal.get()
                : ofScaledRotor(x)
                        .map(log -> log.rest.times(0.5).exp().times(Math.sqrt(log.norm)))
                        .orElseGet(principal);
    }

    static boolean isExactOrOpen(Multivector x) {
        return !x.hasValue() || x.precision() == 0;
    }

    private static ArithmeticException noClosedForm(String what) {
        return new ArithmeticException("this " + what + " has no closed form, so it needs numbers that may be rounded");
    }

    /** The bivector B with exp(B) = r. */
    static Multivector ofRotor(Multivector r) {
        if (isExactOrOpen(r)) {
            return ClosedLogarithms.ofRotor(r).orElseThrow(() -> noClosedForm("logarithm"));
        }
        return bivectorOf(r)
                .orElseThrow(() -> new ArithmeticException("no bivector was found whose exponential is " + r.abridged()
                        + "; where the metric is not definite, some rotors have none, though their opposites may"));
    }

    private static Optional<Multivector> bivectorOf(Multivector r) {
        Optional<Multivector> formula = r.scalarPart().value() > FORMULA_COSINE
                ? ClosedLogarithms.ofRotor(r).filter(Multivector::isFinite)
                : Optional.empty();
        return formula.or(() -> {
            Balance balance = Balance.of(r);
            return RotorLogarithm.of(balance.apply(r.value()), Tolerances.GIVEN_ROTOR)
                    .map(balance::undo)
                    .map(log -> r.isPlain() ? log : Refinement.carried(log, r, grade -> grade == 2));
        });
    }

    /** x = norm exp(rest), where the rest is a bivector but for what keeps x from being a multiple of a rotor. */
    private record Polar(double norm, Multivector rest) {}

    private static Optional<Polar> ofScaledRotor(Multivector x) {
        Multivector plain = x.value();
        double measured = plain.norm().value();
        if (measured == 0 || (x.support() == 0 && x.scalarPart().value() > 0)) {
            return Optional.empty();
        }
        Balance balance = Balance.of(plain);
        double rounding = ROUNDINGS * Math.ulp(1.0);
        double spread = Math.pow(balance.apply(plain).magnitude() / measured, 2);
        double norm = Math.abs(measured - 1) <= Math.min(rounding * spread, NORM_OF_BOOST) ? 1 : measured;
        Multivector unit = x.dividedBy(Scalar.of(norm));
        Multivector balanced = balance.apply(unit.value());
        if (!Rotor.isRotor(balanced, Tolerances.GIVEN_ROTOR)) {
            return Optional.empty();
        }
        Optional<Multivector> bivector = bivectorOf(unit.value().part(mask -> Integer.bitCount(mask) % 2 == 0));
        if (!x.isPlain()) {
            // Only a plain norm may be left out: the logarithm of any other has digits of its own.
            return bivector.map(b -> new Polar(1, Refinement.carried(b.plus(Math.log(norm)), x, grade -> true)));
        }
        // Near a whole turn, making up for the input's rounding would take large parts of other grades.
        return bivector.map(b -> new Polar(
                norm,
                Rotor.isRotor(balanced, rounding)
                        ? b
                        : Optional.of(Refinement.polished(balance.apply(b), balanced, grade -> true))
                                .filter(log -> log.isCloseTo(log.grade(2), 10 * Tolerances.GIVEN_ROTOR))
                                .map(balance::undo)
                                .orElse(b)));
    }

    /** A function of x, from its value at a balanced multiple of about unit size. The scale is a power of four. */
    private static Multivector principal(
            Multivector x,
            String what,
            UnaryOperator<Multivector> function,
            UnaryOperator<Multivector> inverse,
            BiFunction<Multivector, Double, Multivector> unscaled) {
        Optional<Balance> balance = x.isPlain() ? Optional.of(Balance.of(x)) : Optional.empty();
        Multivector balanced = balance.map(units -> units.apply(x)).orElse(x);
        int exponent = Math.getExponent(balanced.scaleToUnit()) / 2 * 2;
        double scale =
                Math.abs(exponent) <= SAFE_EXPONENT || x.precision() < Math.ulp(1.0) ? 1 : Math.scalb(1.0, exponent);
        Multivector y = balanced.times(scale);
        Multivector result = Candidates.attempt(() -> function.apply(y))
                .filter(own -> Candidates.attempt(() -> inverse.apply(own.value()))
                        .filter(back -> back.isCloseTo(y.value(), Tolerances.INVERTS * y.magnitude()))
                        .isPresent())
                .orElseThrow(() -> PrincipalValues.refusal(x, y.value(), what));
        Multivector whole = scale == 1 ? result : unscaled.apply(result, scale);
        return balance.map(units -> units.undo(whole)).orElse(whole).requireFinite("the " + what);
    }
}
