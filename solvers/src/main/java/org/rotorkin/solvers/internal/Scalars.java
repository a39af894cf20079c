package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Angles;

/** Small functions of any scalars that take no branch. */
public final class Scalars {
    /** Adding and subtracting this rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** An angle this near minus a half turn is taken for a half turn. */
    private static final double BRANCH_CUT = 1e-12;

    private Scalars() {}

    /** The nearest whole number. */
    public static Scalar round(Scalar x) {
        return x.plus(ROUNDER).plus(-ROUNDER);
    }

    /** 1 for an odd whole number, and 0 for an even one. */
    public static Scalar parity(Scalar whole) {
        return whole.minus(round(whole.times(0.5)).times(2)).abs();
    }

    /** The same angle in (-pi, pi]. */
    public static Scalar wrap(Scalar angle) {
        Scalar wrapped = angle.minus(
                round(angle.plus(-BRANCH_CUT).times(1 / Angles.TURN)).times(Angles.TURN));
        return wrapped.plus(-Math.PI).select(Scalar.of(Math.PI), wrapped);
    }

    /** The larger of two, to within the rounding of their sum. */
    public static Scalar max(Scalar a, Scalar b) {
        return a.plus(b.minus(a).positivePart());
    }

    /** The smaller, likewise. */
    public static Scalar min(Scalar a, Scalar b) {
        return a.minus(a.minus(b).positivePart());
    }

    /** 1 where a number is positive, and 0 elsewhere or for NaN. */
    public static Scalar isPositive(Scalar x) {
        return x.select(Scalar.ONE, Scalar.ZERO);
    }

    /** 1 where a number is under a bound, and 0 elsewhere or for NaN. */
    public static Scalar isBelow(Scalar x, double bound) {
        return isPositive(x.negate().plus(bound));
    }

    /** 1 for 0, and 0 for 1. */
    public static Scalar not(Scalar truth) {
        return truth.negate().plus(1);
    }

    /** The sum. */
    public static Scalar sum(Stream<Scalar> terms) {
        return terms.reduce(Scalar.ZERO, Scalar::plus);
    }

    /** Some lists, one after another. */
    @SafeVarargs
    public static List<Scalar> joined(List<Scalar>... parts) {
        List<Scalar> all = new ArrayList<>();
        for (List<Scalar> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
