package org.rotorkin.solvers.ik.internal.kernel;

import java.util.List;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;

/**
 * How a branch's conditions are read.
 *
 * @param clear a margin above this is safe
 * @param dead one below minus this cannot be a miss within the tolerance; between the two, the pose is in doubt
 * @param propagates whether the geometry or the pose is only nearly right, so that each small margin
 *     magnifies that error for the steps after it
 */
public record Margins(double clear, double dead, boolean propagates) {
    /** No smaller margin is safe, however exact the arm. */
    private static final double LEAST_CLEAR = 1e-10;

    /** The error that rounding alone leaves in a construction's geometry. */
    private static final double ROUNDING = 1e-14;

    /** No smaller negative margin is a sure miss, however fine the tolerance. */
    private static final double LEAST_DEAD = 1e-7;

    /** A nearly ideal arm's margin must be this many times its deviation, after the magnification by the margins before it. */
    private static final double SAFETY = 30;

    /** For answers that are taken as they are. The error of the pose is about the geometry's, over the margin's root. */
    public static Margins exact(Accuracy accuracy, double deviation) {
        double root = Math.max(ROUNDING, 3 * deviation) / accuracy.finest();
        return new Margins(Math.max(leastClear(accuracy), root * root), dead(accuracy), accuracy.isWide());
    }

    /** For answers that are refined. The ideal and the real arm differ in their number only where a margin is small. */
    public static Margins nearly(Accuracy accuracy, double deviation) {
        double margin = SAFETY * deviation;
        return new Margins(Math.max(margin, leastClear(accuracy)), Math.max(margin, dead(accuracy)), true);
    }

    /** A margin is about the square of a singular value, and one under the tolerance may mean a family. */
    private static double leastClear(Accuracy accuracy) {
        return Math.max(LEAST_CLEAR, 4 * accuracy.stray() * accuracy.stray());
    }

    private static double dead(Accuracy accuracy) {
        return Math.max(LEAST_DEAD, 100 * accuracy.coarsest());
    }

    /** The first of the conditions that is not clear, or else the last. The ones after it are meaningless. */
    Scalar of(Scalar first, List<Scalar> conditions) {
        Scalar margin = first;
        Scalar trust = Scalar.ONE;
        for (Scalar condition : conditions) {
            margin = then(margin, condition.times(trust));
            if (propagates) {
                trust = trust.times(
                        condition.plus(-1).select(Scalar.ONE, condition.abs().sqrt()));
            }
        }
        return margin;
    }

    /** The next margin if this one is clear, or else this one. */
    Scalar then(Scalar margin, Scalar next) {
        return ifClear(margin, next, margin);
    }

    Scalar ifClear(Scalar margin, Scalar value, Scalar otherwise) {
        return margin.plus(-clear).select(value, otherwise);
    }

    Scalar ifDead(Scalar margin, Scalar value, Scalar otherwise) {
        return margin.negate().plus(-dead).select(value, otherwise);
    }
}
