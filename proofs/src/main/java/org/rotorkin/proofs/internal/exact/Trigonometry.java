package org.rotorkin.proofs.internal.exact;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Scalar;

/** The cosine and sine of an exact angle. Those of its {@link Multiples bases} are variables with cos² + sin² = 1. */
public record Trigonometry(Scalar cos, Scalar sin) {
    public Trigonometry plus(Trigonometry other) {
        // cos(a + b) = cos a cos b - sin a sin b, and sin(a + b) = sin a cos b + cos a sin b
        return new Trigonometry(
                cos.times(other.cos).minus(sin.times(other.sin)),
                sin.times(other.cos).plus(cos.times(other.sin)));
    }

    public Trigonometry times(int multiple) {
        Trigonometry sum = new Trigonometry(cos.constant(1), cos.constant(0));
        for (int i = 0; i < Math.abs(multiple); i++) {
            sum = sum.plus(this);
        }
        return multiple < 0 ? new Trigonometry(sum.cos, sum.sin.negate()) : sum;
    }

    static Trigonometry of(Exact angle) {
        Ring ring = angle.ring();
        return Multiples.of(angle).stream()
                .map(Trigonometry::of)
                .reduce(new Trigonometry(ring.number(1), ring.number(0)), Trigonometry::plus);
    }

    private static Trigonometry of(Multiples.Term term) {
        Ring ring = term.unit().ring();
        BigFraction twelfths = term.share().multiply(12);
        if (term.unit().equals(ring.pi()) && twelfths.isInteger()) {
            // cos(pi/12) = (√6 + √2) / 4, and sin(pi/12) = (√6 - √2) / 4
            Scalar two = ring.number(2).sqrt();
            Scalar six = ring.number(6).sqrt();
            return new Trigonometry(six.plus(two).times(0.25), six.minus(two).times(0.25))
                    .times(twelfths.getNumerator().mod(BigInteger.valueOf(24)).intValue());
        }
        Exact cos = ring.derived(new Atom(Atom.Kind.COS, term.base()), null);
        Polynomial square =
                Polynomial.ONE.plus(ring.times(cos.numerator(), cos.numerator()).negate());
        return new Trigonometry(cos, ring.derived(new Atom(Atom.Kind.SIN, term.base()), square)).times(term.count());
    }
}
