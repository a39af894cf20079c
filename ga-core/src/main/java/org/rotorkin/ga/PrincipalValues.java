package org.rotorkin.ga;

import org.rotorkin.ga.internal.Tolerances;

/** The principal square root and logarithm, as for a matrix: they exist if no eigenvalue is zero or negative. */
final class PrincipalValues {
    private static final int MOST_STEPS = 100;

    private PrincipalValues() {}

    static ArithmeticException none(Multivector x, String what) {
        return new UndefinedException(
                x.abridged() + " has no principal " + what + ": it has an eigenvalue that is zero or negative");
    }

    static Multivector sqrt(Multivector x) {
        return sqrt(x, x, "square root");
    }

    /** The Denman-Beavers iteration, in which y tends to the root and z to its inverse. */
    private static Multivector sqrt(Multivector x, Multivector original, String what) {
        if (!x.hasValue() || x.precision() == 0) {
            throw new ArithmeticException(
                    "this " + what + " has no closed form; for a rotor or a motor, use Rotor's methods");
        }
        Multivector y = x;
        Multivector z = x.algebra().scalar(1);
        try {
            for (int step = 0, settled = 0; step < MOST_STEPS && settled < Series.newtonSteps(x.precision()); step++) {
                Multivector next = y.plus(z.inverse()).times(0.5);
                z = z.plus(y.inverse()).times(0.5);
                settled = next.isCloseTo(y, Tolerances.ROOT_SETTLED * y.magnitude()) ? settled + 1 : 0;
                y = next;
            }
        } catch (ArithmeticException e) {
            throw none(original, what);
        }
        if (!y.times(y).isCloseTo(x, Tolerances.ROOT_MISS * x.magnitude())) {
            throw none(original, what);
        }
        return y;
    }

    /** Takes roots until x is near 1, then sums log x = 2 atanh((x - 1) / (x + 1)). */
    static Multivector log(Multivector x) {
        Multivector root = sqrt(x, x, "logarithm");
        double factor = 4;
        while (root.plus(-1).magnitude() * Math.sqrt(root.termCount()) > 0.5) {
            root = sqrt(root, x, "logarithm");
            factor *= 2;
        }
        Multivector power = root.plus(-1).times(root.plus(1).inverse());
        Multivector square = power.times(power);
        Multivector sum = power;
        for (int k = 3; k < 9 || power.magnitude() > x.precision() * Tolerances.LAST_TERM * sum.magnitude(); k += 2) {
            power = power.times(square);
            sum = sum.plus(power.dividedBy(Scalar.of(k)));
        }
        return sum.times(factor);
    }
}
