package org.rotorkin.proofs.internal.derive;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Decimals;
import org.rotorkin.proofs.internal.exact.Monomial;
import org.rotorkin.proofs.internal.exact.Polynomial;

/** Writes an equation for reading: scaled to show the arm's lengths, and nested joint by joint with common factors out. */
final class Writing {
    /** Longer sums are not tried as sums of angles. */
    private static final int MOST_TERMS_SUMMED = 12;

    /** Sines of oblique angles have 13 digits. A sum of their products is good to these, and a smaller term is noise. */
    private static final MathContext GOOD_DIGITS = new MathContext(10);

    private static final BigFraction NOISE = new BigFraction(1, 100_000_000_000L);

    private final ExactArm arm;
    private final Unknowns unknowns;
    private final Notation notation;
    private final Map<Polynomial, Scalar> written = new HashMap<>();

    Writing(ExactArm arm, Unknowns unknowns, Notation notation) {
        this.arm = arm;
        this.unknowns = unknowns;
        this.notation = notation;
    }

    Scalar of(Polynomial equation) {
        Polynomial shown =
                equation.isZero() ? equation : arm.hasObliqueAngles() ? rounded(scaled(equation)) : scaled(equation);
        // A sum is printed from a positive term if it has one.
        return nested(nested(shown).toString().startsWith("-") ? shown.negate() : shown);
    }

    private static Polynomial rounded(Polynomial equation) {
        BigFraction least = equation.terms().values().stream()
                .map(BigFraction::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .multiply(NOISE);
        return new Polynomial(equation.terms().entrySet().stream()
                .filter(term -> term.getValue().abs().compareTo(least) > 0)
                .collect(Collectors.toMap(Map.Entry::getKey, term -> Decimals.rounded(term.getValue(), GOOD_DIGITS))));
    }

    private Scalar nested(Polynomial sum) {
        Scalar formula = written.get(sum);
        if (formula == null) {

            List<Scalar> forms = new ArrayList<>();
            if (sum.size() <= MOST_TERMS_SUMMED) {
                forms.add(unknowns.formula(sum, notation));
            }
            if (sum.size() > 1 && sum.size() <= MOST_TERMS_SUMMED) {
                forms.add(notation.summed().apply(forms.get(0)));
            }
            if (sum.size() > 1) {
                forms.add(grouped(sum));
            }
            formula = Collections.min(forms, Comparator.comparingLong(notation.size()));
            written.put(sum, formula);
        }
        return formula;
    }

    /** A factor that all terms share comes out; or else they are sorted by what they have of the first joint. */
    private Scalar grouped(Polynomial sum) {
        BigFraction scale = sum.leading().abs();
        boolean sharesNumber = !scale.equals(BigFraction.ONE)
                && sum.terms().values().stream().allMatch(value -> value.abs().equals(scale));
        if (sum.common().degree() > 0 || sharesNumber) {
            BigFraction number = sharesNumber ? scale : BigFraction.ONE;
            return unknowns.formula(Polynomial.of(number, sum.common()), notation)
                    .times(nested(sum.over(sum.common()).times(number.reciprocal())));
        }
        OptionalInt first = sum.variables().stream()
                .mapToInt(unknowns::jointOf)
                .filter(joint -> joint >= 0)
                .min();
        if (first.isEmpty()) {
            return unknowns.formula(sum, notation);
        }
        Map<Monomial, Map<Monomial, BigFraction>> groups = new TreeMap<>();
        sum.terms().forEach((monomial, value) -> {
            Monomial own = new Monomial(monomial.variables()
                    .filter(variable -> unknowns.jointOf(variable) == first.getAsInt())
                    .toArray());
            groups.computeIfAbsent(own, unused -> new HashMap<>()).put(monomial.over(own), value);
        });
        return groups.entrySet().stream()
                .map(group -> {
                    // With its first term positive, a part that comes again is the same formula.
                    Polynomial part = new Polynomial(group.getValue());
                    BigFraction sign = new BigFraction(part.leading().signum());
                    return unknowns.formula(Polynomial.of(sign, group.getKey()), notation)
                            .times(nested(part.times(sign)));
                })
                .reduce(Scalar::plus)
                .orElseThrow();
    }

    /** If it can be, each coefficient is one of the arm's lengths, or 1 before a named length. */
    private Polynomial scaled(Polynomial equation) {
        List<BigFraction> own = arm.lengths();
        return equation.terms().entrySet().stream()
                .filter(term -> term.getKey().variables().anyMatch(unknowns::isLength))
                .max(Comparator.comparingLong(term ->
                        term.getKey().variables().filter(unknowns::isLength).count()))
                .map(term -> equation.times(term.getValue().abs().reciprocal()))
                .filter(named -> named.terms().values().stream()
                        .map(BigFraction::abs)
                        .allMatch(value -> value.equals(BigFraction.ONE) || own.contains(value)))
                .orElseGet(() -> inFewDigits(equation));
    }

    private Polynomial inFewDigits(Polynomial equation) {
        BigFraction largest = equation.terms().values().stream()
                .max(Comparator.comparing(BigFraction::abs))
                .orElseThrow();
        Polynomial unit = equation.times(largest.abs().reciprocal());
        if (unit.terms().values().stream().allMatch(BigFraction::isInteger)) {
            return unit;
        }
        // Whole numbers without a common divisor, shifted to about one, are decimals that end.
        BigInteger whole = unit.terms().values().stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        Polynomial decimal = unit.times(
                new BigFraction(whole, BigInteger.TEN.pow(whole.toString().length() - 1)));
        Polynomial plain = digits(unit) <= digits(decimal) || digits(decimal) > 16L * unit.size() ? unit : decimal;
        List<BigFraction> own = arm.lengths();
        Stream<BigFraction> products = own.stream().flatMap(a -> own.stream().map(a::multiply));
        Polynomial best = Stream.concat(own.stream(), products)
                .map(unit::times)
                .min(Comparator.comparingLong((Polynomial candidate) -> candidate.terms().values().stream()
                                .filter(value -> !own.contains(value.abs()))
                                .count())
                        .thenComparingLong(Writing::digits))
                .orElse(unit);
        return digits(best) <= digits(plain)
                        || best.terms().values().stream().allMatch(value -> own.contains(value.abs()))
                ? best
                : plain;
    }

    private static long digits(Polynomial polynomial) {
        return polynomial.terms().values().stream()
                .map(Decimals::text)
                .mapToLong(text -> text.length() + (text.contains("/") ? 10 : 0))
                .sum();
    }
}
