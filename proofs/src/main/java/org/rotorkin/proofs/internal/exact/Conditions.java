package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * What holds in the case in hand. *Assumptions* say which case it is, so a proof may use them. *Restrictions* say where its
 * formulas have values, and only keep examples away from the rest: a formula may have a divisor that what it stands for lacks.
 */
public final class Conditions {
    /** How a value compares with zero. */
    public enum Relation {
        ZERO,
        NOT_ZERO,
        NOT_NEGATIVE;

        boolean holdsFor(int sign) {
            return this == ZERO ? sign == 0 : this == NOT_ZERO ? sign != 0 : sign >= 0;
        }
    }

    record Condition(Exact value, Relation relation) {}

    /** Squares are completed in polynomials of up to this many terms, and no more often than this. */
    private static final int MOST_COMPLETED = 200;

    private static final int MOST_SQUARES = 32;

    private final Ring ring;
    private final Set<Condition> assumptions = new LinkedHashSet<>();
    private final Set<Condition> restrictions = new LinkedHashSet<>();
    private final Set<Polynomial> divisors = new LinkedHashSet<>();

    /** For some monic polynomials, 1 if they are not negative and -1 if they are not positive. */
    private final Map<Polynomial, Integer> signs = new HashMap<>();

    /** What the steps of multivectors' roots and logarithms were taken of. Their formulas end, or jump, where that is negative. */
    private final Set<Exact> besideCut = new LinkedHashSet<>();

    Conditions(Ring ring) {
        this.ring = ring;
    }

    /** Narrows the case, or ends it if that leaves nothing. */
    public void assume(Exact value, Relation relation) {
        if (value.hasValue()) {
            if (!relation.holdsFor(value.fraction().orElseThrow().signum())) {
                throw new Ring.EmptyCase();
            }
            return;
        }
        assumptions.add(new Condition(value, relation));
        int below = relation == Relation.NOT_NEGATIVE ? knownSign(value.denominator()) : 0;
        if (below != 0) {
            signs.putIfAbsent(
                    value.numerator().monic(),
                    below * value.numerator().leading().signum());
        }
    }

    public void restrict(Exact value, Relation relation) {
        restrictions.add(new Condition(value, relation));
    }

    /** Where this is not positive, a multivector's root or logarithm may have a value that its formula lacks. */
    void cutBelow(Exact value) {
        if (value.evidentSign() <= 0) {
            besideCut.add(value);
        }
    }

    boolean mayHaveMetCut() {
        return besideCut.stream().anyMatch(value -> knownSign(value) <= 0);
    }

    void divideBy(Polynomial divisor) {
        if (divisor.constant().isEmpty() && divisors.add(divisor)) {
            restrict(ring.exact(divisor), Relation.NOT_ZERO);
        }
    }

    /** Whether each divisor is zero only on a thin set. A formula then agrees with what it stands for there too, by continuity. */
    public boolean areDivisorsRegular() {
        return divisors.stream()
                .filter(divisor -> ring.lastRuled(divisor).isPresent())
                .flatMap(divisor -> ring.factors(divisor).stream())
                .allMatch(ring::isRegular);
    }

    Stream<Condition> all() {
        return Stream.concat(assumptions.stream(), restrictions.stream());
    }

    /** Says all again after a substitution, and returns what must now be zero, being neither negative nor positive. */
    List<Polynomial> restate(UnaryOperator<Exact> substitution) {
        List<Condition> assumed = List.copyOf(assumptions);
        List<Condition> restricted = List.copyOf(restrictions);
        assumptions.clear();
        restrictions.clear();
        divisors.clear();
        signs.clear();
        List<Polynomial> zeros = new ArrayList<>();
        for (Condition old : assumed) {
            Exact value = substitution.apply(old.value());
            if (old.relation() == Relation.NOT_NEGATIVE && knownSign(value) < 0) {
                zeros.add(value.numerator());
            }
            assume(value, old.relation());
        }
        restricted.forEach(old -> restrict(substitution.apply(old.value()), old.relation()));
        return zeros;
    }

    /** Whether a polynomial is plainly never zero in this case. */
    boolean isNonZero(Polynomial polynomial) {
        return (polynomial.size() == 1
                        && polynomial
                                .common()
                                .variables()
                                .allMatch(variable -> ring.atom(variable)
                                        .filter(Atom::isPositive)
                                        .isPresent()))
                || assumptions.stream()
                        .anyMatch(condition -> condition.relation() == Relation.NOT_ZERO
                                && condition.value().numerator().monic().equals(polynomial.monic()));
    }

    /** 1 if a value is shown never to be negative, -1 if never to be positive, and else 0. */
    int knownSign(Exact value) {
        return value.evidentSign() != 0
                ? value.evidentSign()
                : knownSign(value.numerator()) * knownSign(value.denominator());
    }

    int knownSign(Polynomial polynomial) {
        return isNotNegative(polynomial, MOST_SQUARES) ? 1 : isNotNegative(polynomial.negate(), MOST_SQUARES) ? -1 : 0;
    }

    /** The same, but never 0: each factor whose sign is open splits the case in two, which share its zeros. */
    int decidedSign(Exact value) {
        return value.evidentSign() != 0
                ? value.evidentSign()
                : decidedSign(value.numerator()) * decidedSign(value.denominator());
    }

    private int decidedSign(Polynomial polynomial) {
        int sign = knownSign(polynomial);
        if (sign != 0) {
            return sign;
        }
        List<Polynomial> factors = ring.factors(polynomial);
        sign = polynomial.leading().signum()
                * factors.stream().reduce(Polynomial.ONE, ring::times).leading().signum();
        for (Polynomial factor : new LinkedHashSet<>(factors)) {
            if (Collections.frequency(factors, factor) % 2 == 1) {
                int own = knownSign(factor);
                if (own == 0) {
                    own = 1 - 2 * ring.choose(2);
                    assume(ring.exact(own > 0 ? factor : factor.negate()), Relation.NOT_NEGATIVE);
                }
                sign *= own;
            }
        }
        return sign;
    }

    /** Whether a value is above zero. If that is open, it splits the case in two. */
    boolean decideIfPositive(Exact value) {
        if (value.isZero()
                || knownSign(value) < 0
                || assumptions.contains(new Condition(value.negate(), Relation.NOT_NEGATIVE))) {
            return false;
        }
        boolean isPositive =
                ((knownSign(value) > 0 || assumptions.contains(new Condition(value, Relation.NOT_NEGATIVE)))
                                && isNonZero(value.numerator()))
                        || ring.choose(2) == 0;
        assume(isPositive ? value : value.negate(), Relation.NOT_NEGATIVE);
        if (isPositive) {
            assume(value, Relation.NOT_ZERO);
        }
        return isPositive;
    }

    private boolean isNotNegative(Polynomial polynomial, int squaresLeft) {
        if (polynomial.isZero()
                || signs.getOrDefault(polynomial.monic(), 0)
                                * polynomial.leading().signum()
                        > 0
                || isTermByTerm(polynomial)) {
            return true;
        }
        if (ring.roots(polynomial).isEmpty()) {
            return new Sample(ring, variable -> BigFraction.ZERO)
                            .of(polynomial)
                            .sign()
                            .orElse(-1)
                    >= 0;
        }
        for (int variable :
                squaresLeft > 0 && polynomial.size() <= MOST_COMPLETED ? polynomial.variables() : Set.<Integer>of()) {
            BigFraction a = polynomial.coefficient(variable, 2).constant().orElse(BigFraction.ZERO);
            if (a.signum() > 0 && polynomial.degree(variable) == 2) {
                // a v² + b v + c = a (v + b / 2a)² + c - b² / 4a
                Polynomial b = polynomial.coefficient(variable, 1);
                return isNotNegative(
                        polynomial
                                .coefficient(variable, 0)
                                .plus(ring.times(b, b).times(a.multiply(-4).reciprocal())),
                        squaresLeft - 1);
            }
        }
        return false;
    }

    /** Whether each term is not negative, or is made of sines and cosines and outweighed by the constant. */
    private boolean isTermByTerm(Polynomial polynomial) {
        BigFraction least = polynomial.terms().getOrDefault(Monomial.ONE, BigFraction.ZERO);
        for (Map.Entry<Monomial, BigFraction> term : polynomial.terms().entrySet()) {
            Monomial monomial = term.getKey();
            if (monomial.degree() > 0 && sign(monomial) != term.getValue().signum()) {
                if (!monomial.variables()
                        .allMatch(variable -> ring.is(variable, Atom.Kind.COS) || ring.is(variable, Atom.Kind.SIN))) {
                    return false;
                }
                least = least.subtract(term.getValue().abs());
            }
        }
        return least.signum() >= 0;
    }

    private int sign(Monomial monomial) {
        return monomial.variables()
                .distinct()
                .filter(variable -> monomial.power(variable) % 2 == 1)
                .map(variable -> ring.is(variable, Atom.Kind.SQRT)
                                || ring.atom(variable).filter(Atom::isPositive).isPresent()
                        ? 1
                        : signs.getOrDefault(Polynomial.variable(variable), 0))
                .reduce(1, (a, b) -> a * b);
    }
}
