package org.rotorkin.ga;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.rotorkin.ga.internal.Tolerances;

/** The principal square root and logarithm, as for a matrix: they exist if no eigenvalue is zero or negative. */
final class PrincipalValues {
    private static final int MOST_STEPS = 100;

    /** Rounding moves a double eigenvalue by the root of its own size. */
    private static final double EIGENVALUE_ROUNDING = 1e-7;

    /** The eigenvalues of a larger matrix take too long to find for a message. */
    private static final int LARGEST_MATRIX = 256;

    private PrincipalValues() {}

    static ArithmeticException none(Multivector x, String what) {
        return new UndefinedException(
                x.abridged() + " has no principal " + what + ": it has an eigenvalue that is zero or negative");
    }

    /** Why no value was found for x, judged by the eigenvalues of a balanced multiple. */
    static ArithmeticException refusal(Multivector x, Multivector balanced, String what) {
        RealMatrix product = LeftProduct.of(balanced).matrix();
        double distance = product.getRowDimension() > LARGEST_MATRIX
                ? 1
                : Candidates.attempt(() -> Arrays.stream(new EigenDecompositionNonSymmetric(product).getEigenvalues())
                                        .mapToDouble(value ->
                                                value.getReal() > 0 ? value.norm() : Math.abs(value.getImaginary()))
                                        .min()
                                        .orElseThrow()
                                / balanced.magnitude())
                        .orElse(1.0);
        return balanced.isZero() || distance <= Tolerances.NEGLIGIBLE
                ? new UndefinedException(none(x, what).getMessage() + ", to within rounding")
                : new ArithmeticException("no " + what + " of " + x.abridged() + " was found"
                        + (distance <= EIGENVALUE_ROUNDING
                                ? ": it has an eigenvalue too near to zero or to a negative number"
                                : " that is accurate"));
    }

    /** The Denman-Beavers iteration, in which y tends to the root and z to its inverse. */
    static Multivector sqrt(Multivector x) {
        Multivector y = x;
        Multivector z = x.algebra().scalar(1);
        for (int step = 0, settled = 0; step < MOST_STEPS && settled < Series.newtonSteps(x.precision()); step++) {
            Multivector next = y.plus(z.inverse()).times(0.5);
            z = z.plus(y.inverse()).times(0.5);
            settled = next.isCloseTo(y, Tolerances.ROOT_SETTLED * y.magnitude()) ? settled + 1 : 0;
            y = next;
        }
        if (!y.times(y).isCloseTo(x, Tolerances.INVERTS * x.magnitude())) {
            throw new ArithmeticException("the iteration for the square root of " + x.abridged() + " does not settle");
        }
        return y;
    }

    /** Takes roots until x is near 1, then sums log x = 2 atanh((x - 1) / (x + 1)). */
    static Multivector log(Multivector x) {
        Multivector root = sqrt(x);
        double factor = 4;
        while (root.plus(-1).magnitude() * Math.sqrt(root.termCount()) > 0.5) {
            root = sqrt(root);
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
