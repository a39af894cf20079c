package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Monomial;
import org.rotorkin.proofs.internal.exact.Polynomial;

/**
 * Splits the common zeros of some polynomials into cases. One polynomial is factored, and each factor in turn is taken
 * as zero. A factor such as sin q is put into the others, which then factor further.
 */
final class CaseSplit {
    /** Longer equations are not reduced by others: the work grows with the cube of their terms. */
    private static final int MOST_TERMS_REDUCED = 40;

    /** Equations that differ by less than this share do so through the fractions that stand for oblique angles. */
    private static final BigFraction FAINT = new BigFraction(1, 1_000_000_000);

    private final List<TrigFactors.Angle> angles;
    private final TrigFactors factors;
    private final Unknowns unknowns;
    private final Deadline deadline;
    private final Set<Set<Polynomial>> cases = new LinkedHashSet<>();

    /** The systems whose reduced forms are being split, which must not lead back to them. */
    private final Set<Set<Polynomial>> reducing = new HashSet<>();

    CaseSplit(Unknowns unknowns, Deadline deadline) {
        this.unknowns = unknowns;
        this.deadline = deadline;
        this.angles = unknowns.angles();
        this.factors = new TrigFactors(unknowns.ring(), angles, deadline);
    }

    /** Systems of equations whose solutions together are those given. Some may be empty, or lie within others. */
    Set<Set<Polynomial>> of(List<Polynomial> polynomials) {
        split(polynomials, Set.of(), Set.of());
        return cases;
    }

    /** Two cases that differ only in an angle, by half a turn, become one: a line through the middle of its circle. */
    List<Set<Polynomial>> merged(List<Set<Polynomial>> systems) {
        for (Set<Polynomial> system : systems) {
            for (TrigFactors.Angle angle : angles) {
                BigFraction cos = value(system, angle.cos()).orElse(BigFraction.ZERO);
                BigFraction sin = value(system, angle.sin()).orElse(BigFraction.ZERO);
                Set<Polynomial> rest = without(system, angle, cos, sin);
                Optional<Set<Polynomial>> twin = systems.stream()
                        .filter(other -> !other.equals(system)
                                && isAt(other, angle, cos.negate(), sin.negate())
                                && without(other, angle, cos.negate(), sin.negate())
                                        .equals(rest))
                        .findFirst();
                if (cos.pow(2).add(sin.pow(2)).equals(BigFraction.ONE) && twin.isPresent()) {
                    Polynomial line = Polynomial.variable(angle.cos())
                            .times(sin)
                            .plus(Polynomial.variable(angle.sin()).times(cos.negate()));
                    Set<Polynomial> both = union(Set.of(line.monic()), rest);
                    return merged(systems.stream()
                            .filter(other -> !other.equals(twin.get()))
                            .map(other -> other.equals(system) ? both : other)
                            .toList());
                }
            }
        }
        return systems;
    }

    private static boolean isAt(Set<Polynomial> system, TrigFactors.Angle angle, BigFraction cos, BigFraction sin) {
        return value(system, angle.cos()).orElse(BigFraction.ZERO).equals(cos)
                && value(system, angle.sin()).orElse(BigFraction.ZERO).equals(sin);
    }

    private static Set<Polynomial> without(
            Set<Polynomial> system, TrigFactors.Angle angle, BigFraction cos, BigFraction sin) {
        Set<Polynomial> rest = new LinkedHashSet<>(system);
        rest.removeAll(List.of(offset(angle.cos(), cos), offset(angle.sin(), sin)));
        return rest;
    }

    /** Whether a case gives some angle a cosine and a sine that no angle has. */
    boolean leavesCircle(Set<Polynomial> system) {
        return angles.stream()
                .anyMatch(angle -> value(system, angle.cos())
                        .flatMap(cos -> value(system, angle.sin())
                                .map(sin -> !cos.pow(2).add(sin.pow(2)).equals(BigFraction.ONE)))
                        .orElse(false));
    }

    /** The value that one of some equations gives a variable outright. */
    private static Optional<BigFraction> value(Set<Polynomial> system, int variable) {
        return system.stream()
                .filter(equation -> equation.variables().equals(Set.of(variable)) && equation.degree(variable) == 1)
                .map(equation -> equation.terms()
                        .getOrDefault(Monomial.ONE, BigFraction.ZERO)
                        .divide(equation.coefficient(variable, 1).leading())
                        .negate())
                .findFirst();
    }

    /** A named length is not zero, but several may be in a relation that makes the arm singular. */
    private List<Polynomial> factors(Polynomial polynomial) {
        return factors.of(polynomial).stream()
                .filter(factor ->
                        factor.size() > 1 || !factor.variables().stream().allMatch(unknowns::isLength))
                .toList();
    }

    /** {@code settled} are the factors that were put in; {@code assumed} the others that are taken as zero. */
    private void split(List<Polynomial> given, Set<Polynomial> settled, Set<Polynomial> assumed) {
        deadline.check();
        List<Polynomial> open = given.stream()
                .filter(polynomial -> !polynomial.isZero())
                .map(Polynomial::monic)
                .distinct()
                .filter(polynomial -> assumed.isEmpty() || Collections.disjoint(factors(polynomial), assumed))
                .toList();
        if (open.isEmpty()) {
            Optional<List<Polynomial>> reduced = reduced(assumed);
            if (reduced.isPresent() && reducing.add(assumed)) {
                split(reduced.get(), settled, Set.of());
                reducing.remove(assumed);
            } else {
                cases.add(union(settled, assumed));
            }
            return;
        }
        Polynomial simplest = Collections.min(open, Comparator.comparingInt(Polynomial::size));
        for (Polynomial factor : factors(simplest)) {
            List<Polynomial> others = Stream.concat(
                            open.stream().filter(other -> !other.equals(simplest)), assumed.stream())
                    .toList();
            Optional<UnaryOperator<Polynomial>> solution = solution(factor);
            Optional<TrigFactors.Angle> angle = angles.stream()
                    .filter(one -> Set.of(one.cos(), one.sin()).containsAll(factor.variables()))
                    .findAny();
            List<Polynomial> left =
                    solution.map(put -> others.stream().map(put).toList()).orElse(others);
            List<List<BigFraction>> roots = angle.filter(one -> dependOn(left, one))
                    .map(one -> roots(factor, one))
                    .orElse(List.of());
            for (List<BigFraction> root : roots) {
                int cos = angle.orElseThrow().cos();
                int sin = angle.orElseThrow().sin();
                split(
                        others.stream()
                                .map(other -> substituted(substituted(other, cos, root.get(0)), sin, root.get(1)))
                                .toList(),
                        union(
                                settled,
                                new LinkedHashSet<>(List.of(offset(cos, root.get(0)), offset(sin, root.get(1))))),
                        Set.of());
            }
            if (roots.isEmpty() && solution.isPresent()) {
                split(left, union(settled, Set.of(factor)), Set.of());
            } else if (roots.isEmpty()) {
                split(open, settled, union(assumed, Set.of(factor)));
            }
        }
    }

    /** The same system, if one equation gets shorter, or faint, by multiples of the others. */
    private Optional<List<Polynomial>> reduced(Set<Polynomial> system) {
        for (Polynomial equation : system) {
            List<Polynomial> others =
                    system.stream().filter(other -> !other.equals(equation)).toList();
            Polynomial rest = equation.size() > MOST_TERMS_REDUCED ? equation : reduced(equation, others);
            if (!rest.equals(equation)) {
                return Optional.of(
                        Stream.concat(others.stream(), Stream.of(rest)).toList());
            }
        }
        return Optional.empty();
    }

    private Polynomial reduced(Polynomial equation, List<Polynomial> others) {
        return others.stream()
                .filter(other -> other.size() <= MOST_TERMS_REDUCED)
                .flatMap(other -> multiples(other, equation))
                .map(multiple -> equation.plus(multiple.negate()))
                .filter(rest -> rest.size() < equation.size())
                .findFirst()
                .or(() -> others.stream()
                        .flatMap(other -> faintDifference(equation, other).stream())
                        .findFirst())
                .map(rest -> reduced(rest, others))
                .orElse(equation);
    }

    /** What an equation adds to another that it nearly repeats. The two would be printed alike, and that be lost. */
    private static Optional<Polynomial> faintDifference(Polynomial equation, Polynomial other) {
        Map.Entry<Monomial, BigFraction> pivot = largest(other);
        BigFraction own = equation.terms().getOrDefault(pivot.getKey(), BigFraction.ZERO);
        return Optional.of(
                        equation.plus(other.times(own.divide(pivot.getValue()).negate())))
                .filter(rest -> !rest.isZero()
                        && largest(rest).getValue().abs().compareTo(own.abs().multiply(FAINT)) < 0);
    }

    private static Map.Entry<Monomial, BigFraction> largest(Polynomial polynomial) {
        return Collections.max(
                polynomial.terms().entrySet(),
                Comparator.comparing(term -> term.getValue().abs()));
    }

    /** The multiples of a divisor whose greatest term is one of an equation's. */
    private Stream<Polynomial> multiples(Polynomial divisor, Polynomial equation) {
        Map.Entry<Monomial, BigFraction> pivot =
                Collections.max(divisor.terms().entrySet(), Map.Entry.comparingByKey());
        return equation.terms().entrySet().stream()
                .filter(term -> term.getKey().common(pivot.getKey()).equals(pivot.getKey()))
                .map(term -> Polynomial.of(
                        term.getValue().divide(pivot.getValue()), term.getKey().over(pivot.getKey())))
                .map(factor -> unknowns.ring().times(factor, divisor));
    }

    /**
     * The right angles of one joint at which an equation of several holds whatever the others are. Such a part may be a
     * factor only in half angles, as 1 + sin q3 = 0 is on a CRX, and the equation cannot be divided by it.
     */
    Stream<Set<Polynomial>> rightAnglesWithin(Set<Polynomial> system) {
        List<Set<Polynomial>> parts = new ArrayList<>();
        Polynomial equation = system.iterator().next();
        for (TrigFactors.Angle angle : system.size() == 1 ? angles : List.<TrigFactors.Angle>of()) {
            List<Integer> both = List.of(angle.cos(), angle.sin());
            for (int k = 0; k < 2 && !both.containsAll(equation.variables()); k++) {
                for (BigFraction value : List.of(BigFraction.ONE, BigFraction.MINUS_ONE)) {
                    if (substituted(substituted(equation, both.get(k), value), both.get(1 - k), BigFraction.ZERO)
                            .isZero()) {
                        parts.add(Set.of(offset(both.get(k), value)));
                    }
                }
            }
        }
        return parts.stream();
    }

    /** Whether it matters to some polynomials which root an angle is at; a bare sine or cosine as a factor does not. */
    private boolean dependOn(List<Polynomial> polynomials, TrigFactors.Angle angle) {
        return polynomials.stream()
                .filter(polynomial -> !polynomial.isZero())
                .flatMap(polynomial -> Stream.of(angle.cos(), angle.sin())
                        .map(variable -> polynomial.terms().keySet().stream()
                                .map(term -> term.power(variable))
                                .distinct()
                                .count()))
                .anyMatch(powers -> powers > 1);
    }

    /** The points (cos, sin) where the line a + b cos + c sin = 0 meets the unit circle, if they are fractions. */
    private static List<List<BigFraction>> roots(Polynomial line, TrigFactors.Angle angle) {
        BigFraction a = line.terms().getOrDefault(Monomial.ONE, BigFraction.ZERO);
        BigFraction b = line.terms().getOrDefault(new Monomial(angle.cos()), BigFraction.ZERO);
        BigFraction c = line.terms().getOrDefault(new Monomial(angle.sin()), BigFraction.ZERO);
        BigFraction normal = b.pow(2).add(c.pow(2));
        BigFraction square = normal.subtract(a.pow(2));
        BigFraction root = new BigFraction(
                square.getNumerator().abs().sqrt(), square.getDenominator().sqrt());
        if (line.terms().keySet().stream().anyMatch(term -> term.degree() > 1)
                || !root.pow(2).equals(square)) {
            return List.of();
        }
        return Stream.of(root, root.negate())
                .distinct()
                .map(r -> {
                    // cos = (c r - a b) / (b² + c²) and sin = -(b r + a c) / (b² + c²), where r² = b² + c² - a²
                    BigFraction cos = c.multiply(r).subtract(a.multiply(b)).divide(normal);
                    BigFraction sin = b.multiply(r).add(a.multiply(c)).negate().divide(normal);
                    return List.of(cos, sin);
                })
                .toList();
    }

    private static Polynomial offset(int variable, BigFraction value) {
        return Polynomial.variable(variable).plus(Polynomial.of(value.negate())).monic();
    }

    private static Set<Polynomial> union(Set<Polynomial> a, Set<Polynomial> b) {
        return Stream.concat(a.stream(), b.stream()).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** How to put a factor in, if it gives one variable a value: a slide, a sine of 0, or a cosine of 0, 1 or -1. */
    private Optional<UnaryOperator<Polynomial>> solution(Polynomial factor) {
        int variable = factor.variables().iterator().next();
        BigFraction slope = factor.terms().get(new Monomial(variable));
        if (slope == null
                || factor.terms().keySet().stream()
                        .anyMatch(term -> term.degree() > 0 && !term.equals(new Monomial(variable)))) {
            return Optional.empty();
        }
        BigFraction value = factor.terms()
                .getOrDefault(Monomial.ONE, BigFraction.ZERO)
                .divide(slope)
                .negate();
        UnaryOperator<Polynomial> put = polynomial -> substituted(polynomial, variable, value);
        for (TrigFactors.Angle angle : angles) {
            if (angle.sin() == variable) {
                return value.signum() != 0
                        ? Optional.empty()
                        : Optional.of(polynomial -> withUnitCosine(put.apply(polynomial), angle));
            }
            if (angle.cos() == variable && value.abs().equals(BigFraction.ONE)) {
                return Optional.of(polynomial -> substituted(put.apply(polynomial), angle.sin(), BigFraction.ZERO));
            }
            if (angle.cos() == variable && value.signum() != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(put);
    }

    private static Polynomial substituted(Polynomial polynomial, int variable, BigFraction value) {
        Map<Monomial, BigFraction> sum = new HashMap<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            int power = monomial.power(variable);
            if (power == 0 || value.signum() != 0) {
                Polynomial.add(
                        sum,
                        monomial.without(variable, power),
                        power == 0 ? coefficient : coefficient.multiply(value.pow(power)));
            }
        });
        return new Polynomial(sum);
    }

    private static Polynomial withUnitCosine(Polynomial polynomial, TrigFactors.Angle angle) {
        Map<Monomial, BigFraction> sum = new HashMap<>();
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> Polynomial.add(
                        sum, monomial.without(angle.cos(), monomial.power(angle.cos()) / 2 * 2), coefficient));
        return new Polynomial(sum);
    }
}
