package org.rotorkin.proofs.internal.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * Splits the argument of a sine or an exponential into whole multiples of small bases, one for each of its terms. The
 * functions of the bases are variables, and the addition formulas do the rest.
 */
final class Multiples {
    private static final int LARGEST = 240;

    /** The work must start again with angles split into more parts. */
    static final class NeedsFinerAngles extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int parts;

        NeedsFinerAngles(int parts) {
            this.parts = parts;
        }
    }

    /** A fraction of a unit, whose own coefficient is 1. */
    record Term(BigFraction share, Exact unit) {
        private BigFraction parts() {
            return share.multiply(unit.ring().angleParts());
        }

        private boolean isModest() {
            BigInteger finest = parts().getDenominator()
                    .multiply(BigInteger.valueOf(unit.ring().angleParts()));
            return parts().getNumerator().abs().max(finest).compareTo(BigInteger.valueOf(LARGEST)) <= 0;
        }

        /** How many times the base it is. */
        int count() {
            if (isModest() && !parts().isInteger()) {
                throw new NeedsFinerAngles(unit.ring().angleParts() * parts().getDenominatorAsInt());
            }
            return isModest() ? parts().getNumeratorAsInt() : share.signum();
        }

        Exact base() {
            return unit.times(unit.ring().number(share.divide(count())));
        }
    }

    private Multiples() {}

    static List<Term> of(Exact argument) {
        return new TreeMap<>(argument.numerator().terms())
                .entrySet().stream()
                        .map(term -> new Term(
                                term.getValue(),
                                argument.quotient(
                                        Polynomial.of(BigFraction.ONE, term.getKey()), argument.denominator(), 0)))
                        .toList();
    }
}
