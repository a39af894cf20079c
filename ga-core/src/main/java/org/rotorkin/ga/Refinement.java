package org.rotorkin.ga;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Newton's method for exp(L) = x, near a bivector. There the slope of exp keeps grades, so each has a small matrix. */
final class Refinement {
    private static final int MOST_STEPS = 12;

    /** The slope's series starts at 1, so a term below this is lost in its rounding. */
    private static final double LAST_TERM = 1e-18;

    /** A singular value of the slope below this counts as zero, and the logarithm as not smooth. */
    private static final double SINGULAR = 1e-7;

    private final Multivector bivector;
    private final boolean mustBeSmooth;
    private final Map<Integer, RealMatrix> inverseSlopes = new HashMap<>();

    private Refinement(Multivector log, boolean mustBeSmooth) {
        this.bivector = log.grade(2);
        this.mustBeSmooth = mustBeSmooth;
    }

    /** How far exp(log) is from x, for its size. */
    static double miss(Multivector log, Multivector x) {
        return Candidates.attempt(() -> log.exp().minus(x).magnitude() / x.magnitude())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For plain numbers: steps in some grades, for as long as they help. */
    static Multivector polished(Multivector start, Multivector x, IntPredicate grades) {
        Multivector log = start;
        double miss = miss(log, x);
        for (int step = 0; step < MOST_STEPS && miss > 4 * Math.ulp(1.0) && miss < 1; step++) {
            Multivector from = log;
            Multivector next = Candidates.attempt(
                            () -> from.plus(new Refinement(from, false).step(residual(from, x, grades))))
                    .orElse(from);
            double nextMiss = miss(next, x);
            if (!(nextMiss < miss / 2)) {
                break;
            }
            log = next;
            miss = nextMiss;
        }
        return log;
    }

    /** Carries derivatives and digits over from x. Each step adds an order of the one, or a double's worth of the other. */
    static Multivector carried(Multivector plain, Multivector x, IntPredicate grades) {
        // Digits can be checked afterwards, so they may do without a smooth logarithm. Derivatives cannot.
        boolean hasOnlyDigits = x.precision() < Math.ulp(1.0) && !(x.one() instanceof Dual);
        Balance balance = Balance.of(plain);
        Refinement slope = new Refinement(balance.apply(plain), !hasOnlyDigits);
        Multivector log = plain.times(x.one());
        for (int step = 0; step < 1 << Series.newtonSteps(x.precision()); step++) {
            log = log.plus(balance.undo(slope.step(balance.apply(residual(log, x, grades)))));
        }
        if (hasOnlyDigits
                && residual(log, x, grades).magnitude() > x.precision() / SINGULAR * (1 + plain.magnitude())) {
            throw notSmooth();
        }
        return log;
    }

    private static Multivector residual(Multivector log, Multivector x, IntPredicate grades) {
        return log.negate().exp().times(x).plus(-1).part(mask -> grades.test(Integer.bitCount(mask)));
    }

    private Multivector step(Multivector residual) {
        Algebra algebra = bivector.algebra();
        Terms step = new Terms(algebra, algebra.bladeCount());
        for (int grade : residual.grades()) {
            int[] blades = algebra.masksOfGrade(grade);
            RealMatrix inverse = inverseSlopes.computeIfAbsent(grade, unused -> inverseSlope(blades));
            for (int i = 0; i < blades.length; i++) {
                for (int j = 0; j < blades.length; j++) {
                    if (inverse.getEntry(i, j) != 0) {
                        step.add(blades[i], residual.coefficient(blades[j]).times(inverse.getEntry(i, j)));
                    }
                }
            }
        }
        return step.sum();
    }

    /** exp(-B) d exp(B) is the sum of (-ad B)^k dB / (k + 1)! */
    private RealMatrix inverseSlope(int[] blades) {
        RealMatrix slope = MatrixUtils.createRealMatrix(blades.length, blades.length);
        for (int j = 0; j < blades.length; j++) {
            Multivector term = bivector.algebra().blade(blades[j], Scalar.ONE);
            for (int k = 2; term.requireFinite("the slope").magnitude() > LAST_TERM; k++) {
                for (int i = 0; i < blades.length; i++) {
                    slope.addToEntry(i, j, term.coefficient(blades[i]).value());
                }
                term = term.commutator(bivector).times(2.0 / k);
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(slope);
        double[] values = svd.getSingularValues();
        if (values[values.length - 1] > SINGULAR) {
            // Elimination keeps the zeros, so a motor's logarithm stays a screw.
            return new LUDecomposition(slope, Double.MIN_NORMAL).getSolver().getInverse();
        }
        if (mustBeSmooth) {
            throw notSmooth();
        }
        return PseudoInverse.of(slope, SINGULAR);
    }

    private static ArithmeticException notSmooth() {
        return new ArithmeticException(
                "the logarithm is not smooth at this rotor, so it is given only in plain numbers");
    }
}
