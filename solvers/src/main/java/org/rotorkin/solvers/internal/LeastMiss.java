package org.rotorkin.solvers.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/**
 * The configuration near a start that misses a goal least, by the larger of the distance and the angle, with each joint
 * inside its bounds. Least squares would trade one for the other. The least of their maximum is the least of
 * λ distance² + (1 - λ) angle² for the λ at which they are equal, and bisection finds that.
 */
public final class LeastMiss {
    private static final int BISECTIONS = 16;
    private static final int MOST_STEPS = 100;

    private final Goal goal;
    private final double unit;
    private final double[] lower;
    private final double[] upper;
    private final Set<Integer> inOwnTurn;

    private LeastMiss(Goal goal, double unit, boolean keepsLimits, Set<Integer> inOwnTurn) {
        this.inOwnTurn = inOwnTurn;
        this.goal = goal;
        this.unit = unit;
        Robot robot = goal.robot();
        this.lower = new double[robot.jointCount()];
        this.upper = new double[robot.jointCount()];
        for (int index = 0; index < lower.length; index++) {
            Joint joint = robot.joints().get(index);
            // A joint that can make a whole turn has every value in some turn.
            boolean isEndless = robot.isPeriodic(index) && joint.upper() - joint.lower() >= Angles.TURN;
            boolean binds = keepsLimits && (!isEndless || inOwnTurn.contains(index));
            lower[index] = binds ? joint.lower() : Double.NEGATIVE_INFINITY;
            upper[index] = binds ? joint.upper() : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * With no regard to limits.
     *
     * @param unit the length of the original arm that is 1 on the goal's
     */
    public static LeastMiss anywhere(Goal goal, double unit) {
        return new LeastMiss(goal, unit, false, Set.of());
    }

    /** Inside the arm's limits, in some turn. */
    public static LeastMiss insideLimits(Goal goal, double unit) {
        return new LeastMiss(goal, unit, true, Set.of());
    }

    /** The same, but some joints keep the turn that they start in. */
    public LeastMiss keepingTurns(Set<Integer> joints) {
        return new LeastMiss(goal, unit, true, joints);
    }

    /** The same, but some joints are held at their values in a configuration. */
    public LeastMiss holding(Set<Integer> joints, double[] q) {
        LeastMiss held = new LeastMiss(goal, unit, true, inOwnTurn);
        for (int joint : joints) {
            held.lower[joint] = q[joint];
            held.upper[joint] = q[joint];
        }
        return held;
    }

    /** The same, but every joint keeps its turn. */
    public LeastMiss keepingTurns() {
        return keepingTurns(IntStream.range(0, lower.length).boxed().collect(Collectors.toSet()));
    }

    /** The configuration nearest one that is inside the bounds. */
    public double[] clamped(double[] q) {
        double[] inside = new double[q.length];
        for (int joint = 0; joint < q.length; joint++) {
            boolean isOutside = q[joint] < lower[joint] || q[joint] > upper[joint];
            double value = isOutside && goal.robot().isPeriodic(joint) && !inOwnTurn.contains(joint)
                    ? Angles.nearest(q[joint], (lower[joint] + upper[joint]) / 2)
                    : q[joint];
            inside[joint] = Math.max(lower[joint], Math.min(upper[joint], value));
        }
        return inside;
    }

    /** The least miss near a start. */
    public Fit from(double[] start) {
        return from(start, 0, Double.POSITIVE_INFINITY);
    }

    /** The same, but it stops once the miss is under one bound, or cannot come under another. */
    public Fit from(double[] start, double enough, double hopeless) {
        Fit fit = goal.fit(clamped(start));
        Fit best = fit;
        double low = 0;
        double high = 1;
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double share = (low + high) / 2;
            double[] weights = weights(share);
            fit = leastSquares(fit, weights);
            best = fit.miss(unit) < best.miss(unit) ? fit : best;
            // No configuration near here has a maximum under this weighted mean.
            if (best.miss(unit) <= enough || cost(fit, weights) > hopeless || !isBalanced()) {
                break;
            }
            boolean distanceIsWorse = unit * fit.distance() > fit.angle();
            low = distanceIsWorse ? share : low;
            high = distanceIsWorse ? high : share;
        }
        return best;
    }

    /** Whether the task has both a distance and an angle. */
    private boolean isBalanced() {
        return goal.task().lengthCount() > 0 && goal.task().angleCount() > 0;
    }

    private double[] weights(double share) {
        double ofLength = isBalanced() ? unit * Math.sqrt(share) : unit;
        double ofAngle = isBalanced() ? Math.sqrt(1 - share) : 1;
        double[] weights = new double[goal.task().dimension()];
        Arrays.setAll(weights, row -> row < goal.task().lengthCount() ? ofLength : ofAngle);
        return weights;
    }

    private static double cost(Fit fit, double[] weights) {
        return Vectors.norm(weighted(fit.residual(), weights));
    }

    private static double[] weighted(double[] values, double[] weights) {
        double[] product = new double[values.length];
        Arrays.setAll(product, row -> weights[row] * values[row]);
        return product;
    }

    /**
     * Levenberg-Marquardt steps. Beside a singularity the valley is flat and curved, so a long step leaves it and seems
     * to fail. It then gets a second one, which falls back into the valley, before it is judged.
     */
    private Fit leastSquares(Fit start, double[] weights) {
        Fit fit = start;
        double damping = cost(start, weights);
        for (int step = 0; step < MOST_STEPS && fit.error() > Tolerances.CONVERGED; step++) {
            double before = cost(fit, weights);
            Fit next = step(fit, weights, damping);
            if (!(cost(next, weights) < before)) {
                next = step(next, weights, Math.max(damping, Math.sqrt(cost(next, weights)) / 10));
            }
            double after = cost(next, weights);
            if (Math.abs(after - before) <= Tolerances.SETTLED * before && damping <= Math.sqrt(before)) {
                return after < before ? next : fit;
            }
            damping = after < before ? Math.min(damping * 0.3, Math.sqrt(after)) : damping * 4;
            fit = after < before ? next : fit;
        }
        return fit;
    }

    private Fit step(Fit fit, double[] weights, double damping) {
        double[][] rows = goal.task().jacobian(fit.posture());
        Arrays.setAll(rows, row -> Vectors.times(weights[row], rows[row]));
        double[] q = LeastSquares.bounded(rows, weighted(fit.residual(), weights), damping, fit.q(), lower, upper);
        return Vectors.isFinite(q) ? goal.fit(clamped(q)) : fit;
    }
}
