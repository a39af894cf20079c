package org.rotorkin.proofs.internal.exact;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Puts a value for one free variable into formulas, and into the arguments of their roots and sines. */
final class Substitution implements UnaryOperator<Exact> {
    private final Ring ring;
    private final int replaced;
    private final Map<Integer, Exact> images = new HashMap<>();

    Substitution(int variable, Exact value) {
        this.ring = value.ring();
        this.replaced = variable;
        images.put(variable, value);
    }

    @Override
    public Exact apply(Exact x) {
        Exact below = of(x.denominator());
        if (below.isZero()) {
            throw new UnsupportedOperationException("a hypothesis has a divisor that another makes zero");
        }
        return of(x.numerator()).times(below.quotient(below.denominator(), below.numerator(), 0));
    }

    /** With v = a / b, a polynomial of degree n in v is the sum of its c_k a^k b^(n - k), over b^n. */
    Exact of(Polynomial polynomial) {
        List<Integer> changed = polynomial.variables().stream()
                .filter(variable -> ring.roots(Polynomial.variable(variable)).get(replaced))
                .toList();
        Map<Integer, Integer> degrees = new LinkedHashMap<>();
        changed.forEach(variable -> degrees.put(variable, polynomial.degree(variable)));
        Map<Monomial, BigFraction> sum = new HashMap<>();
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> cleared(monomial, degrees)
                        .terms()
                        .forEach((term, value) -> Polynomial.add(sum, term, value.multiply(coefficient))));
        return ring.number(1).quotient(new Polynomial(sum), cleared(Monomial.ONE, degrees), 0);
    }

    private Polynomial cleared(Monomial monomial, Map<Integer, Integer> degrees) {
        Polynomial product = Polynomial.of(
                BigFraction.ONE,
                new Monomial(monomial.variables()
                        .filter(variable -> !degrees.containsKey(variable))
                        .toArray()));
        for (Map.Entry<Integer, Integer> degree : degrees.entrySet()) {
            Exact image = image(degree.getKey());
            for (int k = 0; k < degree.getValue(); k++) {
                product = ring.times(
                        product, k < monomial.power(degree.getKey()) ? image.numerator() : image.denominator());
            }
        }
        return product;
    }

    private Exact image(int variable) {
        Exact image = images.get(variable);
        if (image == null) {
            Atom atom = ring.atom(variable).orElseThrow();
            image = atom.of(atom.arguments().stream().map(this).toList());
            images.put(variable, image);
        }
        return image;
    }
}
