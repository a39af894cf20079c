package org.rotorkin.proofs.internal.exact;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Scalar;

/** A polynomial with exact fractions as coefficients, none of them zero. Products go through a {@link Ring}. */
public record Polynomial(Map<Monomial, BigFraction> terms) {
    public static final Polynomial ZERO = new Polynomial(Map.of());
    public static final Polynomial ONE = of(BigFraction.ONE);

    /** An order that products keep, as long division needs. */
    private static final Comparator<Monomial> BY_DEGREE =
            Comparator.comparingInt(Monomial::degree).thenComparing(Comparator.naturalOrder());

    public static Polynomial of(BigFraction constant) {
        return of(constant, Monomial.ONE);
    }

    public static Polynomial of(BigFraction coefficient, Monomial monomial) {
        return coefficient.signum() == 0 ? ZERO : new Polynomial(Map.of(monomial, coefficient));
    }

    public static Polynomial variable(int number) {
        return of(BigFraction.ONE, new Monomial(number));
    }

    public static void add(Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction coefficient) {
        sum.merge(monomial, coefficient, (a, b) -> {
            BigFraction total = a.add(b);
            return total.signum() == 0 ? null : total;
        });
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public int size() {
        return terms.size();
    }

    public Optional<BigFraction> constant() {
        return isZero()
                ? Optional.of(BigFraction.ZERO)
                : size() == 1 ? Optional.ofNullable(terms.get(Monomial.ONE)) : Optional.empty();
    }

    public Polynomial plus(Polynomial other) {
        if (size() < other.size()) {
            return other.plus(this);
        }
        Map<Monomial, BigFraction> sum = new HashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    public Polynomial times(BigFraction factor) {
        Map<Monomial, BigFraction> scaled = new HashMap<>();
        terms.forEach((monomial, coefficient) -> scaled.put(monomial, coefficient.multiply(factor)));
        return factor.signum() == 0 ? ZERO : new Polynomial(scaled);
    }

    public Polynomial negate() {
        return times(BigFraction.MINUS_ONE);
    }

    public Set<Integer> variables() {
        return terms.keySet().stream()
                .flatMapToInt(Monomial::variables)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The coefficient of the first monomial, by which multiples of one polynomial are told alike. Not of zero. */
    public BigFraction leading() {
        return Collections.min(terms.entrySet(), Map.Entry.comparingByKey()).getValue();
    }

    public Polynomial monic() {
        return isZero() ? this : times(leading().reciprocal());
    }

    /** The highest power of a variable. */
    public int degree(int variable) {
        return terms.keySet().stream()
                .mapToInt(monomial -> monomial.power(variable))
                .max()
                .orElse(0);
    }

    /** What multiplies one power of a variable. */
    public Polynomial coefficient(int variable, int power) {
        return new Polynomial(terms.entrySet().stream()
                .filter(term -> term.getKey().power(variable) == power)
                .collect(Collectors.toMap(term -> term.getKey().without(variable, power), Map.Entry::getValue)));
    }

    /** The greatest monomial that divides every term. */
    public Monomial common() {
        return terms.keySet().stream().reduce(Monomial::common).orElse(Monomial.ONE);
    }

    /** The quotient by a monomial that divides every term. */
    public Polynomial over(Monomial divisor) {
        return divisor.degree() == 0
                ? this
                : new Polynomial(terms.entrySet().stream()
                        .collect(Collectors.toMap(term -> term.getKey().over(divisor), Map.Entry::getValue)));
    }

    /** The quotient, if long division leaves nothing over. The divisor is not zero. */
    public Optional<Polynomial> over(Polynomial divisor) {
        Monomial head = Collections.max(divisor.terms.keySet(), BY_DEGREE);
        if (!isZero()
                && !Collections.max(terms.keySet(), BY_DEGREE).common(head).equals(head)) {
            return Optional.empty();
        }
        NavigableMap<Monomial, BigFraction> rest = new TreeMap<>(BY_DEGREE);
        rest.putAll(terms);
        Map<Monomial, BigFraction> quotient = new HashMap<>();
        while (!rest.isEmpty() && rest.lastKey().common(head).equals(head)) {
            Monomial shift = rest.lastKey().over(head);
            BigFraction factor = rest.lastEntry().getValue().divide(Objects.requireNonNull(divisor.terms.get(head)));
            quotient.put(shift, factor);
            divisor.terms.forEach((monomial, value) ->
                    add(rest, monomial.times(shift), value.multiply(factor).negate()));
        }
        return rest.isEmpty() ? Optional.of(new Polynomial(quotient)) : Optional.empty();
    }

    /** A polynomial whose square is a multiple of this, if there is one. It is found term by term, as a number's digits are. */
    Optional<Polynomial> rootOfMultiple() {
        NavigableMap<Monomial, BigFraction> rest = new TreeMap<>(BY_DEGREE);
        rest.putAll(terms);
        Map.Entry<Monomial, BigFraction> top = rest.pollLastEntry();
        int[] doubled = top.getKey().variables().toArray();
        Monomial head = new Monomial(
                IntStream.range(0, doubled.length / 2).map(i -> doubled[2 * i]).toArray());
        if (!head.times(head).equals(top.getKey())) {
            return Optional.empty();
        }
        Map<Monomial, BigFraction> root = new HashMap<>(Map.of(head, BigFraction.ONE));
        while (!rest.isEmpty()
                && root.size() <= size()
                && rest.lastKey().common(head).equals(head)) {
            Monomial next = rest.lastKey().over(head);
            BigFraction share =
                    rest.lastEntry().getValue().divide(top.getValue().multiply(2));
            BigFraction less = share.multiply(top.getValue()).negate();
            root.forEach((monomial, value) ->
                    add(rest, monomial.times(next), less.multiply(value).multiply(2)));
            add(rest, next.times(next), less.multiply(share));
            root.put(next, share);
        }
        return rest.isEmpty() ? Optional.of(new Polynomial(root)) : Optional.empty();
    }

    /** The value at a point, and the sum of the sizes of the terms, which bounds its rounding. */
    public double[] valueAndSize(IntToDoubleFunction point) {
        double[] result = new double[2];
        terms.forEach((monomial, coefficient) -> {
            double term = monomial.variables()
                    .mapToDouble(point)
                    .reduce(Scalar.of(coefficient).value(), (a, b) -> a * b);
            result[0] += term;
            result[1] += Math.abs(term);
        });
        return result;
    }

    /** The value with any scalars for the variables. */
    public Scalar evaluate(IntFunction<Scalar> point, Function<BigFraction, Scalar> number) {
        return terms.entrySet().stream()
                .map(term ->
                        term.getKey().variables().mapToObj(point).reduce(number.apply(term.getValue()), Scalar::times))
                .reduce(number.apply(BigFraction.ZERO), Scalar::plus);
    }
}
