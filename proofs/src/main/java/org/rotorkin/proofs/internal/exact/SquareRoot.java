package org.rotorkin.proofs.internal.exact;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.UndefinedException;

/**
 * Takes a root factor by factor, so that equal roots have one form: √(4 s² x) is 2 |s| √x. Factors of unknown sign stay
 * under one root. That may be imaginary where another factor is zero, and so does no harm.
 */
final class SquareRoot {
    private static final int LARGEST_TRIED_PRIME = 97;

    private final Ring ring;
    private final Map<Polynomial, Integer> powers = new LinkedHashMap<>();
    private BigFraction constant = BigFraction.ONE;

    private SquareRoot(Exact x) {
        this.ring = x.ring();
        add(x.numerator(), 1);
        add(x.denominator(), -1);
        restoreSines();
    }

    /** @param isPositive whether the sign matters, so that a square's root is a size */
    static Exact of(Exact x, boolean isPositive) {
        if (x.fraction().filter(value -> value.signum() < 0).isPresent()) {
            throw new UndefinedException("a negative number has no real root");
        }
        if (x.evidentSign() <= 0) {
            x.ring().conditions().restrict(x, Conditions.Relation.NOT_NEGATIVE);
        }
        return x.isZero() ? x : new SquareRoot(x).root(isPositive);
    }

    private void add(Polynomial polynomial, int power) {
        List<Polynomial> factors = ring.factors(polynomial);
        factors.forEach(factor -> powers.merge(factor, power, Integer::sum));
        constant = constant.multiply(polynomial
                .leading()
                .divide(factors.stream().reduce(Polynomial.ONE, ring::times).leading())
                .pow(power));
    }

    /** The normal form has (1 - cos)(1 + cos) for a sine's square. */
    private void restoreSines() {
        for (Polynomial factor : List.copyOf(powers.keySet())) {
            int cos = Collections.max(factor.variables());
            Polynomial below = Polynomial.ONE.plus(Polynomial.variable(cos).negate());
            int pairs = Math.min(powers.getOrDefault(factor, 0), powers.getOrDefault(below, 0));
            if (pairs > 0
                    && ring.is(cos, Atom.Kind.COS)
                    && factor.equals(Polynomial.ONE.plus(Polynomial.variable(cos)))) {
                powers.merge(factor, -pairs, Integer::sum);
                powers.merge(below, -pairs, Integer::sum);
                powers.merge(
                        ring.atom(cos).orElseThrow().arguments().get(0).sin().numerator(), 2 * pairs, Integer::sum);
            }
        }
    }

    private Exact root(boolean isPositive) {
        Conditions conditions = ring.conditions();
        boolean isOpenAbove = powers.entrySet().stream()
                .anyMatch(entry -> entry.getValue() % 2 > 0 && conditions.knownSign(entry.getKey()) == 0);
        // The factors of unknown sign have their root above the line or below it, and the others keep the difference.
        int place = isOpenAbove ? 1 : -1;
        Exact root = ring.number(1);
        Polynomial open = Polynomial.of(constant);
        for (Map.Entry<Polynomial, Integer> entry : powers.entrySet()) {
            Polynomial factor = entry.getKey();
            int power = entry.getValue();
            int sign = conditions.knownSign(factor);
            if (isPositive && sign == 0 && (power - Math.abs(power % 2) * place) % 4 != 0) {
                sign = conditions.decidedSign(ring.exact(factor));
            }
            Exact size = ring.exact(sign < 0 ? factor.negate() : factor);
            if (power % 2 == 0) {
                root = root.times(size.power(power / 2));
            } else if (sign != 0) {
                root = root.times(size.power(power / 2))
                        .times(plain(size.numerator()).power(power % 2));
                open = sign < 0 ? open.negate() : open;
            } else {
                root = root.times(size.power((power - place) / 2));
                open = ring.times(open, factor);
            }
        }
        Exact scale = ofNumber(constant.abs());
        return open.isZero()
                ? ring.number(0)
                : root.times(scale)
                        .times(plain(open.times(constant.abs().reciprocal())).power(place));
    }

    /** The root of a polynomial as it stands, but for its leading coefficient. */
    private Exact plain(Polynomial radicand) {
        BigFraction scale = radicand.leading().abs();
        return ofNumber(scale).times(variable(radicand.times(scale.reciprocal())));
    }

    /** Prime by small prime, so that √2 √3 is √6. */
    private Exact ofNumber(BigFraction number) {
        Exact root = ring.number(new BigFraction(BigInteger.ONE, number.getDenominator()));
        BigInteger whole = number.getNumerator().multiply(number.getDenominator());
        for (int prime = 2; prime <= LARGEST_TRIED_PRIME && !whole.equals(BigInteger.ONE); prime++) {
            for (BigInteger divisor = BigInteger.valueOf(prime);
                    whole.mod(divisor).signum() == 0;
                    whole = whole.divide(divisor)) {
                root = root.times(variable(Polynomial.of(new BigFraction(prime))));
            }
        }
        return root.times(
                whole.sqrt().pow(2).equals(whole)
                        ? ring.number(new BigFraction(whole.sqrt()))
                        : variable(Polynomial.of(new BigFraction(whole))));
    }

    private Exact variable(Polynomial radicand) {
        return radicand.equals(Polynomial.ONE)
                ? ring.number(1)
                : ring.derived(new Atom(Atom.Kind.SQRT, ring.exact(radicand)), radicand);
    }
}
