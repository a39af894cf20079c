package org.rotorkin.solvers.ik.internal.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.NullSpace;
import org.rotorkin.solvers.internal.Vectors;

/** Slides a solution along its family: first into the joint limits, then downhill within them. */
final class Descent {
    private static final int MOST_STEPS = 80;

    /** Enough for four joints beside their limits at once; each more would double them. */
    private static final int MOST_TURNS = 16;

    /** A joint that is held at a limit outweighs the cost by this much. */
    private static final double LIMIT_WEIGHT = 1e7;

    /** More than any joint can be outside its limits. */
    private static final double NOT_ADMITTED = 1e3;

    private final SelfMotion motion;
    private final JointRanges ranges;
    private final Objective objective;
    private final double[] anchor;

    /** A solution in its best turns, how far outside the limits it is, and its cost. */
    record Place(Fit fit, List<Double> placed, double excess, double cost) {
        static final Comparator<Place> BEST_FIRST =
                Comparator.comparingDouble(Place::excess).thenComparingDouble(Place::cost);

        double[] q() {
            return placed.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    Descent(SelfMotion motion, JointRanges ranges, Objective objective) {
        this.motion = motion;
        this.ranges = ranges;
        this.objective = objective;
        this.anchor = objective.anchorArray();
    }

    Place place(Fit fit) {
        double[] q = ranges.placed(fit.q(), anchor);
        return new Place(
                fit,
                Arrays.stream(q).boxed().toList(),
                ranges.excess(q) + (objective.admits().test(q) ? 0 : NOT_ADMITTED),
                objective.cost().value(q));
    }

    /** A place in the other turns of some joints that are nearer the anchor, and less than a step outside the limits. */
    List<double[]> turnsJustOutside(Place place, List<Integer> joints) {
        double[] q = place.q();
        List<double[]> all = new ArrayList<>(List.of(q));
        for (int joint : joints) {
            double nearer = q[joint] + Math.copySign(Angles.TURN, anchor[joint] - q[joint]);
            if (motion.goal().robot().isPeriodic(joint)
                    && Math.abs(anchor[joint] - q[joint]) > Math.PI
                    && Math.abs(nearer - ranges.clamped(joint, nearer)) < SelfMotion.STEP) {
                for (int k = 0, count = all.size(); k < count && all.size() < MOST_TURNS; k++) {
                    double[] turned = all.get(k).clone();
                    turned[joint] = nearer;
                    all.add(turned);
                }
            }
        }
        return all.subList(1, all.size());
    }

    /** About how much the cost can fall within a step of a place. */
    double fallWithinStep(Place place) {
        return SelfMotion.STEP * Vectors.norm(objective.cost().gradient(place.q()));
    }

    /** Projected gradient steps in a trust region, with Barzilai and Borwein's length. */
    Place from(Place start, double allowed) {
        Place place = start;
        double radius = 2 * SelfMotion.STEP;
        double length = 1;
        double[] lastStep = null;
        double[] lastSlope = null;
        for (int i = 0; i < MOST_STEPS && radius > Tolerances.LEAST_RADIUS; i++) {
            double[] q = place.q();
            Fit fit = motion.goal().fit(q);
            List<double[]> constraints = motion.constraints(fit);
            double[] gradient = objective.cost().gradient(q);
            if (constraints.size() == q.length || !Vectors.isFinite(gradient)) {
                break;
            }
            double[] slope = NullSpace.part(gradient, constraints);
            if (lastStep != null && lastSlope != null) {
                double curvature = Vectors.dot(lastStep, Vectors.plus(slope, -1, lastSlope)) / weightedSquare(lastStep);
                length = curvature > 0 ? 1 / curvature : 4 * length;
            }
            double taken = place.excess() > 0 ? 0 : length;
            double[] step = q.length - constraints.size() > Tolerances.MANY_MOTIONS
                    ? stepOfLongChain(q, constraints, gradient, Math.min(taken, radius / Vectors.norm(slope)))
                    : stepWithinLimits(q, motion.directions(fit), gradient, taken);
            double size = Vectors.norm(step);
            if (!(size > (place.excess() > 0 ? Tolerances.PAST_LIMIT : Tolerances.LEAST_STEP))) {
                break;
            }
            // A joint that is inside its limits stays inside.
            SelfMotion.Bounds bounds = (joint, value) ->
                    ranges.clamped(joint, q[joint]) == q[joint] ? ranges.clamped(joint, value) : value;
            Place here = place;
            Optional<Place> next = motion.move(fit, Vectors.times(Math.min(1, radius / size), step), allowed, bounds)
                    .map(this::place)
                    .filter(moved -> Place.BEST_FIRST.compare(moved, here) < 0);
            radius = next.isPresent() ? Math.min(2 * radius, 2 * SelfMotion.STEP) : Math.min(radius, size) / 4;
            lastStep = next.map(moved -> Vectors.plus(moved.fit().q(), -1, q)).orElse(null);
            lastSlope = slope;
            place = next.orElse(place);
            if (next.isEmpty() && size < Tolerances.BLURRED_STEP) {
                break;
            }
        }
        return place;
    }

    private double weightedSquare(double[] step) {
        return IntStream.range(0, step.length)
                .mapToDouble(joint -> objective.weights().get(joint) * step[joint] * step[joint])
                .sum();
    }

    /** The null-space step nearest the downhill one. Each joint that it would take past a limit, the earliest first, is pinned there. */
    private double[] stepWithinLimits(double[] q, List<double[]> directions, double[] gradient, double length) {
        double[][] rows = new double[q.length][];
        double[] wanted = new double[q.length];
        for (int joint = 0; joint < q.length; joint++) {
            double weight = Math.sqrt(objective.weights().get(joint));
            rows[joint] = row(directions, joint, weight);
            wanted[joint] = -length * gradient[joint] / weight;
        }
        boolean[] pinned = new boolean[q.length];
        while (true) {
            double[] step = combination(directions, LeastSquares.damped(rows, wanted, 0));
            int first = -1;
            double earliest = 1;
            for (int joint = 0; joint < q.length; joint++) {
                double room = ranges.clamped(joint, q[joint] + step[joint]) - q[joint];
                double share = ranges.clamped(joint, q[joint]) != q[joint] ? -1 : room / step[joint];
                if (!pinned[joint] && Math.abs(room - step[joint]) > Tolerances.PAST_LIMIT && share < earliest) {
                    first = joint;
                    earliest = share;
                }
            }
            if (first < 0) {
                return step;
            }
            pinned[first] = true;
            rows[first] = row(directions, first, LIMIT_WEIGHT);
            wanted[first] = LIMIT_WEIGHT * (ranges.clamped(first, q[first] + step[first]) - q[first]);
        }
    }

    /**
     * The same at a cost in proportion to the joints: the downhill step, plus the least that keeps the constraints. All
     * joints that it would take past their limits are pinned at once, so the length must not overshoot.
     */
    private double[] stepOfLongChain(double[] q, List<double[]> constraints, double[] gradient, double length) {
        double[] wanted = new double[q.length];
        double[] ease = new double[q.length];
        Arrays.setAll(
                wanted, joint -> -length * gradient[joint] / objective.weights().get(joint));
        Arrays.setAll(ease, joint -> 1 / Math.sqrt(objective.weights().get(joint)));
        while (true) {
            double[][] rows = new double[constraints.size()][q.length];
            double[] lacking = new double[rows.length];
            for (int row = 0; row < rows.length; row++) {
                double[] constraint = constraints.get(row);
                Arrays.setAll(rows[row], joint -> constraint[joint] * ease[joint]);
                lacking[row] = -Vectors.dot(constraint, wanted);
            }
            double[] step = rows.length == 0
                    ? new double[q.length]
                    : LeastSquares.damped(rows, lacking, Tolerances.LEAST_DAMPING);
            boolean hasPinned = false;
            for (int joint = 0; joint < q.length; joint++) {
                step[joint] = wanted[joint] + ease[joint] * step[joint];
                double room = ranges.clamped(joint, q[joint] + step[joint]) - q[joint];
                if (ease[joint] > 0 && Math.abs(room - step[joint]) > Tolerances.PAST_LIMIT) {
                    wanted[joint] = room;
                    ease[joint] = 0;
                    hasPinned = true;
                }
            }
            if (!hasPinned) {
                return step;
            }
        }
    }

    private static double[] row(List<double[]> directions, int joint, double weight) {
        return directions.stream()
                .mapToDouble(direction -> weight * direction[joint])
                .toArray();
    }

    private static double[] combination(List<double[]> directions, double[] amounts) {
        double[] sum = new double[directions.get(0).length];
        for (int k = 0; k < amounts.length; k++) {
            sum = Vectors.plus(sum, amounts[k], directions.get(k));
        }
        return sum;
    }
}
