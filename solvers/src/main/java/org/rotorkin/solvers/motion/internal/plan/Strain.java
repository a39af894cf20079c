package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/**
 * What smoothing lessens for a route: the sum of its steps' costs, and for each row w |miss|² / 2. The weight w is the
 * row's share of the travel over (tolerance / 2)². So a miss of half the tolerance is worth half as much travel again, and
 * the joints are smoothed over an arc of tolerance / (2 sigma): hardly at all where the arm is regular.
 */
final class Strain {
    /** A step's length is rounded off by this share of the tip's step, since it has no gradient at zero. */
    private static final double ROUNDING = 0.1;

    /** The least step that the tip is taken to make. */
    private static final double REST = 1e-6;

    /** A step costs its square too, over this many radians, which evens out what the travel alone leaves open. */
    private static final double EVENING = 2;

    /** The most that a weight may be, over the springs and over a row's share of travel. More would drown them in rounding. */
    private static final double OVER_SPRINGS = 1e8;

    private static final double OVER_SHARE = 1e13;

    /** With a user's cost, the travel still counts this much, so that the joints do not wander for nothing. */
    private static final double TRAVEL_BESIDE_COST = 0.02;

    /** A step is taken to cost at least this share of one as long in the dearest joints, which keeps the stiffness finite. */
    private static final double LEAST_OF_DEAREST = 1e-3;

    /** The step of the central differences of that cost. */
    private static final double NUDGE = 1e-7;

    private final Wishes wishes;
    private final double @Nullable [] before;

    /** For each row, about the least that the joints must move to it. */
    private final double[] paces;

    private final double[] weights;
    private final double costPerTravel;

    /** @param before where the arm is before the route's first row, if that move counts */
    Strain(PathArm arm, Wishes wishes, Course course, int firstRow, Stance[] route, double @Nullable [] before) {
        this.wishes = wishes;
        this.before = before;
        this.paces = new double[route.length];
        this.weights = new double[route.length];
        double cost = 0;
        double travel = 0;
        for (int k = 1; k < route.length; k++) {
            paces[k] = course.tipStep(firstRow + k) / arm.lever() + REST;
            cost += wishes.costOf(route[k - 1].q(), route[k].q());
            travel += Vectors.distance(route[k - 1].q(), route[k].q());
        }
        paces[0] = route.length > 1 ? paces[1] : Moves.FINE;
        this.costPerTravel = cost > 0 && travel > 0 ? cost / travel : 1;
        double half = arm.tolerance() / 2;
        Arrays.setAll(weights, k -> Math.min(mostWeight(k), (share(k) + half) / (half * half)));
    }

    /** A row's share of the travel. */
    double share(int k) {
        return (paces[k] + paces[Math.min(k + 1, paces.length - 1)]) / 2;
    }

    private double mostWeight(int k) {
        return Math.min(OVER_SPRINGS / share(k), OVER_SHARE * share(k));
    }

    double weight(int k) {
        return weights[k];
    }

    /** Makes a row's miss count for more, and tells whether it could. */
    boolean tighten(int k) {
        double old = weights[k];
        weights[k] = Math.min(mostWeight(k), 4 * old);
        return weights[k] > old;
    }

    private double @Nullable [] previous(Stance[] route, int k) {
        return k == 0 ? before : route[k - 1].q();
    }

    private double length(double[] from, double[] to, int k) {
        double distance = Vectors.distance(from, to);
        return Math.sqrt(distance * distance + ROUNDING * ROUNDING * paces[k] * paces[k]);
    }

    private double travelShare() {
        return wishes.cost().isPresent() ? TRAVEL_BESIDE_COST : 1;
    }

    /** The move to the first row is no step along the path, and is not evened out. */
    private static double evening(int k) {
        return k == 0 ? 0 : 1 / EVENING;
    }

    double of(Stance[] route) {
        double sum = 0;
        for (int k = 0; k < route.length; k++) {
            double[] from = previous(route, k);
            if (from != null) {
                double length = length(from, route[k].q(), k);
                sum += travelShare() * length * (1 + evening(k) * length);
                sum += wishes.cost().isPresent() ? wishes.costOf(from, route[k].q()) / costPerTravel : 0;
            }
            sum += weights[k] * route[k].error() * route[k].error() / 2;
        }
        return sum;
    }

    /** The stiffness of the parabola that touches a step's travel from above. */
    private double spring(double[] from, double[] to, int k) {
        return 1 / length(from, to, k) + 2 * evening(k);
    }

    /** For each step and each joint, about the curvature of the strain. */
    double[][] springs(Stance[] route) {
        double[][] springs = new double[route.length][route[0].q().length];
        for (int k = 0; k < route.length; k++) {
            double[] from = previous(route, k);
            if (from != null) {
                Arrays.fill(springs[k], spring(from, route[k].q(), k));
                if (wishes.cost().isPresent()) {
                    fitToCost(springs[k], from, route[k].q(), length(from, route[k].q(), k));
                }
            }
        }
        return springs;
    }

    /** A user's cost is taken for a length c in which each joint has a weight w. Its parabola has the stiffness w² / c. */
    private void fitToCost(double[] springs, double[] from, double[] to, double length) {
        double still = wishes.costOf(from, from);
        double[] weights = new double[from.length];
        Arrays.setAll(weights, joint -> {
            double[] moved = from.clone();
            moved[joint] += to[joint] < from[joint] ? -length : length;
            return Math.abs(wishes.costOf(from, moved) - still) / length;
        });
        double cost = Math.max(wishes.costOf(from, to) - still, LEAST_OF_DEAREST * length * Vectors.norm(weights));
        for (int joint = 0; joint < springs.length && cost > 0; joint++) {
            springs[joint] =
                    TRAVEL_BESIDE_COST * springs[joint] + weights[joint] * weights[joint] / (cost * costPerTravel);
        }
    }

    /** Minus the gradient, for each row. */
    double[][] forces(Stance[] route, int dimension) {
        double[][] forces = new double[route.length][route[0].q().length];
        for (int k = 0; k < route.length; k++) {
            double[] from = previous(route, k);
            double[] to = route[k].q();
            double spring = from == null ? 0 : travelShare() * spring(from, to, k);
            for (int joint = 0; joint < to.length; joint++) {
                if (from != null) {
                    double pull = spring * (to[joint] - from[joint]);
                    forces[k][joint] -= pull + slope(from, to, joint, false);
                    if (k > 0) {
                        forces[k - 1][joint] += pull - slope(from, to, joint, true);
                    }
                }
                for (int row = 0; row < dimension; row++) {
                    forces[k][joint] += weights[k] * route[k].jacobian(row, joint) * route[k].lacking(row);
                }
            }
        }
        return forces;
    }

    /** The derivative of a user's cost of a step, by a joint at one of its ends. */
    private double slope(double[] from, double[] to, int joint, boolean atStart) {
        if (wishes.cost().isEmpty()) {
            return 0;
        }
        double[] moved = (atStart ? from : to).clone();
        moved[joint] += NUDGE;
        double ahead = atStart ? wishes.costOf(moved, to) : wishes.costOf(from, moved);
        moved[joint] -= 2 * NUDGE;
        double behind = atStart ? wishes.costOf(moved, to) : wishes.costOf(from, moved);
        return (ahead - behind) / (2 * NUDGE * costPerTravel);
    }
}
