package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Factoring;
import org.rotorkin.proofs.internal.exact.Monomial;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.proofs.internal.exact.Ring;

/**
 * Factors polynomials in cosines and sines. Some factors exist only modulo cos² + sin² = 1, so each angle is put as the
 * tangent t of its half, where factors are unique. Those that have an odd degree in some t are functions of half angles
 * and are paired up again. A degree that goes missing is the root at q = pi.
 */
final class TrigFactors {
    /** The variables of one angle. In the tangent form, the cosine's number stands for t. */
    record Angle(int cos, int sin) {}

    /** A polynomial in tangents, with its degree in each as a form: a missing power is one of cos(q/2). */
    private record Form(Polynomial polynomial, Map<Angle, Integer> degrees) {
        Set<Angle> oddAngles() {
            return degrees.keySet().stream()
                    .filter(angle -> degree(angle) % 2 == 1)
                    .collect(Collectors.toSet());
        }

        int degree(Angle angle) {
            return degrees.getOrDefault(angle, 0);
        }
    }

    private final Ring ring;
    private final Deadline deadline;
    private final List<Angle> angles;
    private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

    TrigFactors(Ring ring, List<Angle> angles, Deadline deadline) {
        this.deadline = deadline;
        this.ring = ring;
        this.angles = angles;
    }

    /** Monic polynomials whose zeros together are those of this one. */
    List<Polynomial> of(Polynomial polynomial) {
        return known.computeIfAbsent(polynomial.monic(), this::factors);
    }

    private List<Polynomial> factors(Polynomial polynomial) {
        Set<Polynomial> factors = new LinkedHashSet<>();
        Polynomial rest = polynomial;
        for (int variable : polynomial.variables()) {
            int power = rest.terms().keySet().stream()
                    .mapToInt(monomial -> monomial.power(variable))
                    .min()
                    .orElse(0);
            if (power > 0) {
                factors.add(Polynomial.variable(variable));
                rest = new Polynomial(rest.terms().entrySet().stream()
                        .collect(
                                Collectors.toMap(term -> term.getKey().without(variable, power), Map.Entry::getValue)));
            }
        }
        List<Form> odd = new ArrayList<>();
        for (Form form : tangentFactors(rest)) {
            if (form.oddAngles().isEmpty()) {
                factors.add(trigonometric(form));
            } else {
                odd.add(form);
            }
        }
        factors.addAll(paired(odd));
        factors.removeIf(factor -> factor.constant().isPresent());
        return List.copyOf(factors);
    }

    /** The shortest products first, so that sin q and cos(q2 + q3) come back. A form without a partner is squared. */
    private List<Polynomial> paired(List<Form> odd) {
        List<Polynomial> products = new ArrayList<>();
        while (!odd.isEmpty()) {
            List<Form> pair = IntStream.range(1, odd.size())
                    .boxed()
                    .flatMap(later -> odd.subList(0, later).stream().map(first -> List.of(first, odd.get(later))))
                    .filter(two -> two.get(0).oddAngles().equals(two.get(1).oddAngles()))
                    .min(Comparator.comparingInt(two -> product(two).size()))
                    .orElse(List.of(odd.get(0), odd.get(0)));
            products.add(product(pair));
            odd.removeAll(pair);
        }
        return products;
    }

    private Polynomial product(List<Form> two) {
        return trigonometric(new Form(
                ring.times(two.get(0).polynomial(), two.get(1).polynomial()),
                angles.stream()
                        .collect(Collectors.toMap(
                                angle -> angle,
                                angle -> two.get(0).degree(angle) + two.get(1).degree(angle)))));
    }

    /** With t = tan(q/2), cos q = (1 - t²) / (1 + t²) and sin q = 2 t / (1 + t²). The denominators are multiplied away. */
    private List<Form> tangentFactors(Polynomial polynomial) {
        Polynomial inTangents = polynomial;
        List<Form> forms = new ArrayList<>();
        for (Angle angle : angles) {
            Polynomial square = Polynomial.of(BigFraction.ONE, new Monomial(angle.cos(), angle.cos()));
            int degree = degree(inTangents, monomial -> monomial.power(angle.cos()) + monomial.power(angle.sin()));
            inTangents = replaced(
                    inTangents,
                    angle,
                    monomial -> power(
                            Polynomial.ONE.plus(square.negate()),
                            monomial.power(angle.cos()),
                            power(
                                    Polynomial.variable(angle.cos()).times(BigFraction.TWO),
                                    monomial.power(angle.sin()),
                                    power(
                                            Polynomial.ONE.plus(square),
                                            degree - monomial.power(angle.cos()) - monomial.power(angle.sin()),
                                            Polynomial.ONE))));
            if (degree(inTangents, monomial -> monomial.power(angle.cos())) < 2 * degree) {
                forms.add(new Form(Polynomial.ONE, Map.of(angle, 1)));
            }
        }
        for (Polynomial factor : new LinkedHashSet<>(Factoring.factors(inTangents, deadline))) {
            forms.add(new Form(
                    factor,
                    angles.stream()
                            .collect(Collectors.toMap(
                                    angle -> angle,
                                    angle -> degree(factor, monomial -> monomial.power(angle.cos()))))));
        }
        return forms;
    }

    /** With a = cos(q/2) and b = sin(q/2): 2 a² = 1 + cos q, 2 b² = 1 - cos q and 2 a b = sin q. */
    private Polynomial trigonometric(Form form) {
        Polynomial result = form.polynomial();
        for (Angle angle : angles) {
            Polynomial cos = Polynomial.variable(angle.cos());
            result = replaced(result, angle, monomial -> {
                int k = monomial.power(angle.cos());
                return power(
                        Polynomial.ONE.plus(cos.negate()),
                        k / 2,
                        power(
                                Polynomial.ONE.plus(cos),
                                (form.degree(angle) - k) / 2,
                                power(Polynomial.variable(angle.sin()), k % 2, Polynomial.ONE)));
            });
        }
        return result.monic();
    }

    /** Each term with its factors in one angle replaced. */
    private Polynomial replaced(Polynomial polynomial, Angle angle, Function<Monomial, Polynomial> replacement) {
        Map<Monomial, BigFraction> sum = new HashMap<>();
        polynomial.terms().forEach((monomial, coefficient) -> {
            deadline.check();
            Monomial others = monomial.without(angle.cos(), monomial.degree()).without(angle.sin(), monomial.degree());
            ring.times(Polynomial.of(coefficient, others), replacement.apply(monomial))
                    .terms()
                    .forEach((term, value) -> Polynomial.add(sum, term, value));
        });
        return new Polynomial(sum);
    }

    private Polynomial power(Polynomial base, int exponent, Polynomial times) {
        return Collections.nCopies(exponent, base).stream().reduce(times, ring::times);
    }

    private static int degree(Polynomial polynomial, ToIntFunction<Monomial> of) {
        return polynomial.terms().keySet().stream().mapToInt(of).max().orElse(0);
    }
}
