package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one piece of exact work, and the side conditions on them. Each condition gives the square of one
 * variable, as in sin² = 1 - cos², so products have one normal form and an identity holds if its two sides are equal.
 */
public final class Ring {
    /** More terms than this would take a good part of a default heap. */
    private static final int MOST_TERMS = 1_500_000;

    /** The case in hand has no values, so nothing need be shown of it. */
    static final class EmptyCase extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** @param roots the free variables that its value depends on */
    private record Variable(@Nullable Atom atom, BitSet roots) {}

    private final List<Variable> variables = new ArrayList<>();
    private final Map<Integer, Polynomial> squares = new HashMap<>();
    private final Map<Atom, Integer> derived = new HashMap<>();
    private final Conditions conditions = new Conditions(this);
    private final Deadline deadline;
    private final int angleParts;
    private final Choices choices;
    private final KnownFactors factorings;

    private Ring(Deadline deadline, int angleParts, Choices choices, KnownFactors factorings) {
        this.deadline = deadline;
        this.angleParts = angleParts;
        this.choices = choices;
        this.factorings = factorings;
    }

    /** Does some work that has no cases. */
    public static <T> T run(Deadline deadline, Function<Ring, T> work) {
        return everyCase(deadline, work, result -> true).get(0);
    }

    /**
     * Does some work in a new ring for each of its cases, until a result ends it. Cases that turn out to be empty have no
     * result. All starts again whenever one needs finer parts of its angles.
     */
    public static <T> List<T> everyCase(Deadline deadline, Function<Ring, T> work, Predicate<T> ends) {
        KnownFactors factorings = new KnownFactors(deadline);
        List<T> results = new ArrayList<>();
        Choices choices = new Choices();
        for (int parts = 1; ; ) {
            deadline.check();
            try {
                results.add(work.apply(new Ring(deadline, parts, choices, factorings)));
                if (ends.test(results.get(results.size() - 1)) || !choices.advance()) {
                    return results;
                }
            } catch (EmptyCase empty) {
                if (!choices.advance()) {
                    return results;
                }
            } catch (Multiples.NeedsFinerAngles finer) {
                parts = finer.parts;
                choices = new Choices();
                results.clear();
            }
        }
    }

    /** Splits the case in hand into several, and tells which this is, from 0. */
    public int choose(int count) {
        return choices.choose(count);
    }

    public Conditions conditions() {
        return conditions;
    }

    /** Angles can be split into this many parts; see {@link Multiples}. */
    public int angleParts() {
        return angleParts;
    }

    public Deadline deadline() {
        return deadline;
    }

    public Exact number(BigFraction value) {
        return exact(Polynomial.of(value));
    }

    public Exact number(int value) {
        return number(new BigFraction(value));
    }

    public Exact exact(Polynomial polynomial) {
        return new Exact(this, polynomial, Polynomial.ONE);
    }

    /** A new free variable. */
    public Exact free() {
        BitSet own = new BitSet();
        own.set(variables.size());
        variables.add(new Variable(null, own));
        return exact(Polynomial.variable(variables.size() - 1));
    }

    /** The variable for an atom, made on first use, perhaps with a rule for its square. */
    Exact derived(Atom atom, @Nullable Polynomial square) {
        return exact(Polynomial.variable(derived.computeIfAbsent(atom, unused -> {
            BitSet roots = new BitSet();
            for (Exact argument : atom.arguments()) {
                roots.or(roots(argument.numerator()));
                roots.or(roots(argument.denominator()));
            }
            variables.add(new Variable(atom, roots));
            if (square != null) {
                squares.put(variables.size() - 1, square);
            }
            return variables.size() - 1;
        })));
    }

    public Exact pi() {
        return derived(new Atom(Atom.Kind.PI), null);
    }

    /** What a variable stands for; nothing if it is free. */
    Optional<Atom> atom(int variable) {
        return Optional.ofNullable(variables.get(variable).atom());
    }

    boolean is(int variable, Atom.Kind kind) {
        return atom(variable).filter(atom -> atom.kind() == kind).isPresent();
    }

    /** The free variables that a polynomial's value depends on. */
    BitSet roots(Polynomial polynomial) {
        BitSet roots = new BitSet();
        polynomial
                .variables()
                .forEach(variable -> roots.or(variables.get(variable).roots()));
        return roots;
    }

    List<Polynomial> factors(Polynomial polynomial) {
        return factorings.of(polynomial);
    }

    /** The last root or sine in a polynomial: a variable that has a rule for its square. */
    Optional<Integer> lastRuled(Polynomial polynomial) {
        return polynomial.variables().stream().filter(squares::containsKey).max(Comparator.naturalOrder());
    }

    /** (a + b v)(a - b v), which is free of such a variable v and vanishes wherever a + b v does. */
    Polynomial timesConjugate(Polynomial polynomial, int variable) {
        return times(
                polynomial,
                polynomial.coefficient(variable, 0).times(BigFraction.TWO).plus(polynomial.negate()));
    }

    /** Whether no product with a polynomial is zero, unless the other factor is. Else it may vanish on a whole region. */
    boolean isRegular(Polynomial polynomial) {
        return lastRuled(polynomial)
                .map(variable -> isRegular(timesConjugate(polynomial, variable)))
                .orElse(!polynomial.isZero());
    }

    /** The product in normal form. */
    public Polynomial times(Polynomial a, Polynomial b) {
        Map<Monomial, BigFraction> sum = new HashMap<>();
        a.terms().forEach((left, x) -> {
            deadline.check();
            b.terms().forEach((right, y) -> addReduced(sum, left.times(right), x.multiply(y)));
        });
        return new Polynomial(sum);
    }

    private void addReduced(Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction coefficient) {
        int variable = monomial.squared(squares::containsKey);
        if (variable < 0) {
            Polynomial.add(sum, monomial, coefficient);
            if (sum.size() > MOST_TERMS) {
                throw deadline.stop().apply("the expansion grew past " + MOST_TERMS + " terms");
            }
            return;
        }
        deadline.check();
        Monomial rest = monomial.without(variable, 2);
        Objects.requireNonNull(squares.get(variable))
                .terms()
                .forEach((term, factor) -> addReduced(sum, rest.times(term), coefficient.multiply(factor)));
    }
}
