package org.rotorkin.proofs;

import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Variables;

/** The variables of a claim. Each is generic: its coefficients are symbols, bound only by what its kind demands. */
public final class Given {
    private final Variables variables;

    Given(Variables variables) {
        this.variables = variables;
    }

    Variables variables() {
        return variables;
    }

    /** An exact whole number. Plain doubles mix in as the binary fractions that they are. */
    public Scalar number(int value) {
        return variables.number(value);
    }

    /** Pi, exactly. */
    public Scalar pi() {
        return variables.pi();
    }

    /** A real number, which may serve as an angle. */
    public Scalar scalar(String name) {
        return variables.scalar(name);
    }

    /**
     * An element of a kind: {@code scalar}, {@code vector}, {@code bivector}, {@code trivector}, {@code quadvector},
     * {@code grade5} and so on, {@code pseudoscalar}, {@code even}, {@code odd}, {@code multivector}, {@code blade2} and so
     * on, {@code blade} (of any grade), {@code unit} (a vector whose square is 1), {@code rotor} or {@code versor}; in the
     * conformal and projective algebras also {@code point} and {@code motor}, and in the former {@code euclidean} (a vector
     * without eo and einf).
     */
    public Multivector element(String name, Algebra algebra, String kind) {
        return variables.element(name, algebra, kind);
    }
}
