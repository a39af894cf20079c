package org.rotorkin.proofs.internal.exact;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A product of variables, known by their numbers, which ascend and may repeat. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial();

    private final int[] variables;
    private final int hash;

    public Monomial(int... ascending) {
        this.variables = ascending;
        int mixed = 0;
        for (int variable : ascending) {
            mixed = (mixed + variable + 1) * 0x9E3779B1;
        }
        this.hash = mixed;
    }

    public Monomial times(Monomial other) {
        int[] merged = Arrays.copyOf(variables, variables.length + other.variables.length);
        System.arraycopy(other.variables, 0, merged, variables.length, other.variables.length);
        Arrays.sort(merged);
        return new Monomial(merged);
    }

    public IntStream variables() {
        return Arrays.stream(variables);
    }

    public int degree() {
        return variables.length;
    }

    public int power(int variable) {
        return (int) variables().filter(own -> own == variable).count();
    }

    /** This with some factors of a variable taken out. */
    public Monomial without(int variable, int count) {
        int[] left = {count};
        return new Monomial(
                variables().filter(own -> own != variable || left[0]-- <= 0).toArray());
    }

    /** The greatest monomial that divides both. */
    public Monomial common(Monomial other) {
        int[] shared = new int[Math.min(degree(), other.degree())];
        int count = 0;
        for (int i = 0, k = 0; i < degree() && k < other.degree(); ) {
            int order = Integer.compare(variables[i], other.variables[k]);
            if (order == 0) {
                shared[count++] = variables[i];
            }
            i += order <= 0 ? 1 : 0;
            k += order >= 0 ? 1 : 0;
        }
        return new Monomial(Arrays.copyOf(shared, count));
    }

    /** The quotient by a monomial that divides this. */
    public Monomial over(Monomial divisor) {
        int[] left = new int[degree() - divisor.degree()];
        for (int i = 0, k = 0; i < degree(); i++) {
            if (k < divisor.degree() && variables[i] == divisor.variables[k]) {
                k++;
            } else {
                left[i - k] = variables[i];
            }
        }
        return new Monomial(left);
    }

    /** A variable that occurs squared and passes a test, or -1. */
    public int squared(IntPredicate test) {
        for (int i = 1; i < variables.length; i++) {
            if (variables[i] == variables[i - 1] && test.test(variables[i])) {
                return variables[i];
            }
        }
        return -1;
    }

    @Override
    public int compareTo(Monomial other) {
        return Arrays.compare(variables, other.variables);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial monomial && Arrays.equals(variables, monomial.variables);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
