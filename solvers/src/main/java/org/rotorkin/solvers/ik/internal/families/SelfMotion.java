package org.rotorkin.solvers.ik.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.NullSpace;
import org.rotorkin.solvers.internal.Vectors;

/** Moves of the joints that leave the tip where it is. */
final class SelfMotion {
    /** The spacing of the points that stand for a family. */
    static final double STEP = 0.25;

    /** A sharply bent curve is followed by steps down to this. */
    private static final double SHORTEST_STEP = STEP / 32;

    /** An endless slide is followed this many arm lengths from where it was found. */
    private static final double SLIDE_RANGE = 8;

    private final Goal goal;
    private final Accuracy accuracy;

    /** A direction with a smaller singular value than this counts as a self-motion. */
    private final double flat;

    SelfMotion(Goal goal, Accuracy accuracy, boolean isRedundant) {
        this.goal = goal;
        this.accuracy = accuracy;
        this.flat = isRedundant ? Families.SINGULAR : Math.max(Families.SINGULAR, accuracy.stray());
    }

    Goal goal() {
        return goal;
    }

    /** An orthonormal basis of the Jacobian's null space. At a double root it has a direction that leads nowhere. */
    List<double[]> directions(Fit fit) {
        return NullSpace.of(goal.task().jacobian(fit.posture()), 3 * flat);
    }

    /** An orthonormal basis of the moves that are perpendicular to those. A long chain has far fewer of them. */
    List<double[]> constraints(Fit fit) {
        return NullSpace.rowBasis(goal.task().jacobian(fit.posture()), 3 * flat);
    }

    /** Whether a root may lie on a family: it is singular, or so nearly that a whole curve is within the tolerance. */
    boolean mayBeLoose(Fit root) {
        return goal.isSingular(root, flat);
    }

    /**
     * Takes a step and corrects it back onto the solutions, if there are any near.
     *
     * @param allowed the largest error that a member of the family may have
     * @param bounds gives a joint's nearest permitted value; a joint that it moves stays there
     */
    Optional<Fit> move(Fit from, double[] step, double allowed, Bounds bounds) {
        double[] q = Vectors.plus(from.q(), 1, step);
        boolean[] frozen = new boolean[q.length];
        Fit fit = goal.fit(bounded(q, bounds, frozen));
        for (int i = 0; i < 40 && fit.error() > Tolerances.CORRECTED; i++) {
            double[][] jacobian = goal.task().jacobian(fit.posture());
            for (double[] row : jacobian) {
                Arrays.setAll(row, joint -> frozen[joint] ? 0 : row[joint]);
            }
            double[] correction = LeastSquares.damped(
                    jacobian,
                    fit.residual(),
                    Math.max(fit.error(), flat > Families.SINGULAR ? 10 * flat : Tolerances.LEAST_DAMPING));
            Fit next = goal.fit(bounded(Vectors.plus(fit.q(), 1, correction), bounds, frozen));
            boolean hasStalled = next.error() > 0.8 * fit.error();
            fit = next.error() < fit.error() ? next : fit;
            if (hasStalled) {
                break;
            }
        }
        boolean stayedNear = distance(fit.q(), from.q()) <= 1.5 * Vectors.norm(step) + Tolerances.BLURRED_STEP;
        return stayedNear && fit.error() <= allowed && accuracy.accepts(fit) ? Optional.of(fit) : Optional.empty();
    }

    /** Points of one family, and the largest error that a member may have. */
    record Cover(List<Fit> points, double allowed) {}

    /** A solution alone, for a family that is too large to cover. */
    Cover alone(Fit solution) {
        return new Cover(List.of(solution), 1.01 * solution.error() + Tolerances.ROUNDING);
    }

    /** Where a joint may be. */
    interface Bounds {
        Bounds NONE = (joint, value) -> value;

        double nearest(int joint, double value);
    }

    private static double[] bounded(double[] q, Bounds bounds, boolean[] frozen) {
        for (int joint = 0; joint < q.length; joint++) {
            double nearest = bounds.nearest(joint, q[joint]);
            frozen[joint] |= nearest != q[joint];
            q[joint] = nearest;
        }
        return q;
    }

    /**
     * Points that cover the family through a solution; a lone solution gives itself and perhaps a neighbour. Beside a
     * singularity, a curve that stays well within the tolerance all the way round counts as a family too.
     */
    Cover explore(Fit start, int mostPoints) {
        double strict = alone(start).allowed();
        Cover loose = new Cover(new ArrayList<>(List.of(start)), strict + accuracy.stray());
        if (isFold(start, loose.allowed())) {
            return loose;
        }
        boolean isClosed = spread(loose, mostPoints);
        if (isClosed || loose.points().stream().allMatch(point -> point.error() <= strict)) {
            return loose;
        }
        Cover exact = new Cover(new ArrayList<>(List.of(start)), strict);
        spread(exact, mostPoints);
        return exact;
    }

    /** Whether a root has one flat direction, along which not even the shortest step stays on the solutions. */
    private boolean isFold(Fit root, double allowed) {
        List<double[]> directions = directions(root);
        return directions.size() == 1
                && DoubleStream.of(-SHORTEST_STEP, SHORTEST_STEP)
                        .allMatch(length -> move(root, Vectors.times(length, directions.get(0)), allowed, Bounds.NONE)
                                .isEmpty());
    }

    /** Adds points breadth first, and tells whether no curve came to a dead end. */
    private boolean spread(Cover cover, int mostPoints) {
        List<Fit> points = cover.points();
        boolean isClosed = true;
        for (int i = 0; i < points.size() && points.size() < mostPoints; i++) {
            Fit from = points.get(i);
            List<double[]> directions = isFarOut(from, points.get(0)) ? List.of() : directions(from);
            for (double[] direction : directions) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    isClosed &= advance(from, Vectors.times(sign, direction), directions.size() == 1, cover)
                            || directions.size() > 1;
                }
            }
        }
        return isClosed;
    }

    private boolean isFarOut(Fit fit, Fit start) {
        for (int joint = 0; joint < fit.q().length; joint++) {
            Joint own = goal.robot().joints().get(joint);
            double range =
                    own.upper() - own.lower() < 100 ? Math.max(SLIDE_RANGE, own.upper() - own.lower()) : SLIDE_RANGE;
            if (!goal.robot().isPeriodic(joint) && Math.abs(fit.q()[joint] - start.q()[joint]) > range) {
                return true;
            }
        }
        return false;
    }

    /** On a curve the correction must be small, lest it land on a neighbouring one; the step shrinks until it is. Tells whether the family goes on. */
    private boolean advance(Fit from, double[] direction, boolean isCurve, Cover cover) {
        for (double length = STEP; length >= (isCurve ? SHORTEST_STEP : STEP / 2); length /= 2) {
            double[] aim = Vectors.plus(from.q(), length, direction);
            if (isCovered(aim, 0.6 * length, cover.points())) {
                return true;
            }
            double farthest = (isCurve ? 0.15 : 0.9) * length;
            Optional<Fit> landed = move(from, Vectors.times(length, direction), cover.allowed(), Bounds.NONE)
                    .filter(fit -> distance(fit.q(), aim) < farthest);
            if (landed.isPresent()) {
                if (!isCovered(landed.get().q(), 0.5 * length, cover.points())) {
                    cover.points().add(landed.get());
                }
                return true;
            }
        }
        return false;
    }

    private boolean isCovered(double[] q, double radius, List<Fit> points) {
        for (int i = points.size() - 1; i >= 0; i--) {
            if (distance(points.get(i).q(), q, radius) < radius) {
                return true;
            }
        }
        return false;
    }

    /** The distance modulo whole turns. */
    double distance(double[] a, double[] b) {
        return distance(a, b, Double.POSITIVE_INFINITY);
    }

    private double distance(double[] a, double[] b, double enough) {
        double sum = 0;
        for (int joint = 0; joint < a.length && sum <= enough * enough; joint++) {
            double difference = goal.robot().isPeriodic(joint) ? Angles.wrap(a[joint] - b[joint]) : a[joint] - b[joint];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** Whether a solution lies on the family that some points cover: whether one can slide to it from the nearest. */
    boolean covers(Cover cover, Fit solution) {
        Fit fit = cover.points().stream()
                .min(Comparator.comparingDouble(point -> distance(point.q(), solution.q())))
                .orElseThrow();
        double allowed = cover.allowed() + solution.error();
        for (double before = 2 * STEP; ; ) {
            double[] gap = goal.robot().wrapped(Vectors.plus(solution.q(), -1, fit.q()));
            double left = Vectors.norm(gap);
            if (left < Tolerances.VARIES || left > 0.7 * before) {
                return left < Tolerances.VARIES;
            }
            double[] step = new double[gap.length];
            for (double[] direction : directions(fit)) {
                step = Vectors.plus(step, Vectors.dot(direction, gap), direction);
            }
            fit = move(fit, step, allowed, Bounds.NONE).orElse(fit);
            before = left;
        }
    }
}
