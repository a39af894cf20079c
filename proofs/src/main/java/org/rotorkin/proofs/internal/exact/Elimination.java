package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rotorkin.ga.Multivector;

/**
 * Solves equations for one free variable after another, so that what is left of the variables is free again. A product, a
 * coefficient that may vanish and the sign of a root each split the case, and no solution is lost. An equation that
 * cannot be solved is not used, but examples must meet it.
 */
final class Elimination {
    private final Ring ring;
    private final Set<Integer> slacks;
    private final Set<Polynomial> stuck = new HashSet<>();
    private List<Polynomial> equations;
    private List<Multivector> values;

    private Elimination(Ring ring, List<Polynomial> equations, Set<Integer> slacks, List<Multivector> values) {
        this.ring = ring;
        this.equations = new ArrayList<>(equations);
        this.slacks = slacks;
        this.values = values;
    }

    /**
     * Some values, with the solution of the case in hand put in.
     *
     * @param slacks variables that stand for the room in an inequality, which are the last to be solved for
     */
    static List<Multivector> solved(
            Ring ring, List<Polynomial> equations, Set<Integer> slacks, List<Multivector> values) {
        Elimination elimination = new Elimination(ring, equations, slacks, values);
        for (Optional<Polynomial> next = elimination.next(); next.isPresent(); next = elimination.next()) {
            elimination.use(next.get());
        }
        elimination.equations.forEach(left -> ring.conditions().restrict(ring.exact(left), Conditions.Relation.ZERO));
        return elimination.values;
    }

    /** One that gives a variable outright; or else, as in Wu's method, the one that ends at the earliest variable. */
    private Optional<Polynomial> next() {
        equations = new ArrayList<>(equations.stream()
                .filter(equation -> !equation.isZero())
                .map(Polynomial::monic)
                .distinct()
                .toList());
        if (equations.stream().anyMatch(ring.conditions()::isNonZero)) {
            throw new Ring.EmptyCase();
        }
        return equations.stream()
                .filter(equation -> !stuck.contains(equation))
                .min(Comparator.comparing(
                                (Polynomial equation) -> outright(equation).isEmpty())
                        .thenComparingInt(equation -> ring.roots(equation).length())
                        .thenComparingInt(
                                equation -> equation.degree(ring.roots(equation).length() - 1))
                        .thenComparingInt(Polynomial::size));
    }

    /** The free variables of the first or second degree that no root or sine in the equation hides, the last first. */
    private Stream<Integer> solvable(Polynomial equation) {
        BitSet hidden = new BitSet();
        equation.variables().stream()
                .filter(variable -> ring.atom(variable).isPresent())
                .forEach(variable -> hidden.or(ring.roots(Polynomial.variable(variable))));
        return equation.variables().stream()
                .filter(variable ->
                        ring.atom(variable).isEmpty() && !hidden.get(variable) && equation.degree(variable) <= 2)
                .sorted(Comparator.comparing((Integer variable) -> slacks.contains(variable))
                        .thenComparing(Comparator.reverseOrder()));
    }

    private Optional<Integer> outright(Polynomial equation) {
        return solvable(equation)
                .filter(variable -> equation.degree(variable) == 1
                        && equation.coefficient(variable, 1).constant().isPresent())
                .findFirst();
    }

    private void use(Polynomial equation) {
        ring.deadline().check();
        List<Polynomial> factors = ring.factors(equation);
        Optional<Integer> variable =
                outright(equation).or(() -> solvable(equation).findFirst());
        if (factors.size() > 1) {
            List<Polynomial> distinct = factors.stream().distinct().toList();
            equations.set(equations.indexOf(equation), distinct.get(ring.choose(distinct.size())));
        } else if (variable.isPresent()) {
            equations.remove(equation);
            solve(equation, variable.get());
        } else {
            stuck.add(equation);
            ring.lastRuled(equation).ifPresent(root -> equations.add(ring.timesConjugate(equation, root)));
        }
    }

    private void solve(Polynomial equation, int variable) {
        int degree = equation.degree(variable);
        Exact a = ring.exact(equation.coefficient(variable, degree));
        Exact b = ring.exact(equation.coefficient(variable, degree - 1));
        if (!ring.conditions().isNonZero(a.numerator()) && ring.choose(2) == 1) {
            equations.add(a.numerator());
            equations.add(equation.plus(ring.times(
                            a.numerator(),
                            ring.exact(Polynomial.variable(variable))
                                    .power(degree)
                                    .numerator())
                    .negate()));
            return;
        }
        ring.conditions().assume(a, Conditions.Relation.NOT_ZERO);
        if (degree == 1) {
            substitute(new Substitution(variable, b.negate().dividedBy(a)));
            return;
        }
        // v = (-b ± √(b² - 4 a c)) / 2a
        Exact discriminant = b.times(b)
                .plus(a.times(ring.exact(equation.coefficient(variable, 0))).times(-4));
        Exact root = ring.number(0);
        if (discriminant.isZero() || ring.conditions().knownSign(discriminant) < 0) {
            equations.add(discriminant.numerator());
        } else {
            ring.conditions().assume(discriminant, Conditions.Relation.NOT_NEGATIVE);
            root = discriminant.eitherRoot().times(ring.number(1 - 2 * ring.choose(2)));
        }
        substitute(new Substitution(variable, root.plus(b.negate()).dividedBy(a.times(ring.number(2)))));
    }

    private void substitute(Substitution substitution) {
        List<Polynomial> next = ring.conditions().restate(substitution);
        equations.forEach(equation -> next.add(substitution.of(equation).numerator()));
        equations = next;
        values = values.stream()
                .map(value -> value.map(
                        coefficient -> substitution.apply(ring.number(0).lift(coefficient))))
                .toList();
    }
}
