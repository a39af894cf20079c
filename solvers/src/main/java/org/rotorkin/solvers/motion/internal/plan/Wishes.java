package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.rotorkin.solvers.internal.Vectors;

/**
 * What a plan must keep to, and what it should spare, beyond the limits and the travel.
 *
 * @param clearance the least singular value that the Jacobian must keep, or 0
 * @param cost of a step between two configurations, in place of its length
 * @param progress is told now and then which row is in hand
 */
public record Wishes(
        double clearance,
        Optional<Predicate<double[]>> collides,
        Optional<ToDoubleBiFunction<double[], double[]>> cost,
        IntConsumer progress) {
    /** None. */
    public static final Wishes NONE = new Wishes(0, Optional.empty(), Optional.empty(), row -> {});

    /** {@link Stance#sigma} is less than this many times the least singular value. */
    private static final double ESTIMATE = 12;

    private static final int ROWS_BETWEEN_REPORTS = 256;

    /** Whether the user's code sees the joints. It may then tell whole turns apart, and have a use for an idle joint. */
    public boolean lookAtJoints() {
        return collides.isPresent() || cost.isPresent();
    }

    boolean admit(Stance stance) {
        return isClear(stance) && !collidesAt(stance.q());
    }

    public boolean collidesAt(double[] q) {
        return collides.isPresent() && collides.get().test(q.clone());
    }

    boolean isClear(Stance stance) {
        return clearance == 0
                || (stance.sigma() >= clearance
                        && (stance.sigma() > ESTIMATE * clearance || stance.exactSigma() >= clearance));
    }

    double costOf(double[] from, double[] to) {
        if (cost.isEmpty()) {
            return Vectors.distance(from, to);
        }
        double value = cost.get().applyAsDouble(from.clone(), to.clone());
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a cost must be finite and not negative, but is " + value + " from "
                    + Arrays.toString(from) + " to " + Arrays.toString(to));
        }
        return value;
    }

    double costOf(List<double[]> route) {
        double sum = 0;
        for (int k = 1; k < route.size(); k++) {
            sum += costOf(route.get(k - 1), route.get(k));
        }
        return sum;
    }

    /** The same for a course that is taken backwards. */
    Wishes reversed() {
        return new Wishes(
                clearance, collides, cost.map(ofStep -> (from, to) -> ofStep.applyAsDouble(to, from)), progress);
    }

    void report(int row) {
        if (row % ROWS_BETWEEN_REPORTS == 0) {
            progress.accept(row);
        }
    }
}
