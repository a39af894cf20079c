package org.rotorkin.solvers.motion.internal;

import java.util.Arrays;
import org.rotorkin.cga.Vec3;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.Vectors;

/**
 * Bounds on the turns t of the axes that keep an arm within a rotor distance r of where it is.
 *
 * <p>Let c + v be the rotor that takes a link from where it is, at a distance d from 1, and z the link's axis. With
 * primes for the link before, z sin(t / 2) = c' v - c v' - v' x v. Take for each axis any vector m, a moment, and let
 * g = m . z. Summing by parts, the sum of g sin(t / 2) is at most that of |m - m of the next| d, plus terms in d' d.
 * Since the d add up to r at most, every choice of moments proves a bound. Reweighted least squares finds good ones.
 */
final class RotorBall {
    /** Up to this radius no axis turns by more than a half turn, as the bounds assume. */
    static final double LARGEST_RADIUS = 1.4;

    /** Reweighting gains little after this many rounds. */
    private static final int ROUNDS = 8;

    /** A link that stays still is weighted as if it turned by this share of all, which keeps the weights finite. */
    private static final double STILL = 0.003;

    private final Vec3[] axes;
    private final double radius;
    private final double[] widths;

    /** The axes are unit directions, and zero for slides. */
    RotorBall(Vec3[] axes, double radius) {
        this.axes = axes;
        this.radius = radius;
        this.widths = new double[axes.length];
        for (int i = 0; i < axes.length; i++) {
            double lever = Math.max(i == 0 ? 0 : lever(i, i - 1), i == axes.length - 1 ? 1 : lever(i, i + 1));
            double sine = lever * radius + (1 + radius / 2) * radius * radius / 4;
            widths[i] = Math.min(2 * Math.asin(Math.min(1, sine)), 4 * Math.asin(radius / 2));
        }
    }

    /** The longer of the two steps by which a moment goes from one axis to zero, by way of a vector across the next. */
    private double lever(int axis, int neighbour) {
        double cosine = Math.abs(axes[axis].dot(axes[neighbour]));
        return 2 * cosine * cosine >= 1 ? cosine : 0.5 / Math.sqrt(1 - cosine * cosine);
    }

    /** The most that one axis turns. */
    double width(int axis) {
        return widths[axis];
    }

    /** Whether slope . t is shown to stay under a level. */
    boolean staysUnder(double[] slope, double level) {
        Motion motion = new Motion();
        for (int round = 0; round < ROUNDS && level > 0; round++) {
            motion.solve(slope, new boolean[axes.length]);
            if (support(motion.moments(), slope) < level) {
                return true;
            }
            if (radius * Vectors.dot(slope, motion.turns) >= level * motion.length) {
                return false;
            }
        }
        return false;
    }

    /** The turns for a unit of distance that gain the most of slope . t, to first order and nearly. */
    double[] steepest(double[] slope) {
        Motion motion = new Motion();
        for (int round = 0; round < ROUNDS; round++) {
            motion.solve(slope, new boolean[axes.length]);
        }
        return Vectors.times(motion.length > 0 ? 1 / motion.length : 0, motion.turns);
    }

    /** Whether a box of turns of some axes is shown to lie outside, whatever the others do. */
    boolean misses(double[] centre, double[] halfWidths, boolean[] given) {
        Motion motion = new Motion();
        for (int round = 0; round < ROUNDS / 2; round++) {
            motion.solve(centre, given);
            if (motion.length <= radius) {
                return false;
            }
        }
        Vec3[] moments = motion.moments();
        double[] slope = new double[axes.length];
        double least = 0;
        for (int i = 0; i < axes.length; i++) {
            slope[i] = given[i] ? moments[i].dot(axes[i]) : 0;
            least += slope[i] * centre[i] - Math.abs(slope[i]) * halfWidths[i];
        }
        return least > support(moments, slope);
    }

    /** The bound on slope . t from some moments, once their parts along the axes are made the slope's. */
    private double support(Vec3[] moments, double[] slope) {
        double most = 0;
        double arcs = 0;
        Vec3 next = Vec3.ZERO;
        double nextForce = 0;
        double nextCoupling = 0;
        for (int i = axes.length - 1; i >= 0; i--) {
            Vec3 across = moments[i].minus(axes[i].times(moments[i].dot(axes[i])));
            Vec3 moment = across.plus(axes[i].times(slope[i]));
            double force = moment.minus(next).norm();
            // Links that are not neighbours enter linearly, so the worst case gives all the radius to one pair.
            most = Math.max(most, peak(force * radius, nextForce * radius, nextCoupling * radius * radius));
            // Of v' x v, the part along the axis is at most r / 2 times the whole.
            double size = moment.norm();
            nextCoupling = Math.min(size, across.norm() + Math.abs(slope[i]) * radius / 2) + size * radius / 2;
            nextForce = force;
            next = moment;
            arcs += Math.abs(slope[i]) * (widths[i] - 2 * Math.sin(widths[i] / 2));
        }
        return 2 * most + arcs;
    }

    /** The greatest a x + b (1 - x) + c x (1 - x) for x from 0 to 1. */
    private static double peak(double a, double b, double c) {
        return Math.abs(a - b) >= c ? Math.max(a, b) : (a + b) / 2 + c / 4 + (a - b) * (a - b) / (4 * c);
    }

    /** Small turns of the axes with the least weighted squares of the links' turns. Each round weights by the last. */
    private final class Motion {
        private final double[] weights = new double[axes.length];
        private final Vec3[] forces = new Vec3[axes.length];
        private double[] turns = new double[axes.length];
        private double length;

        Motion() {
            Arrays.fill(weights, 1);
        }

        /** Each axis has its turn given, or else the part of its moment along it. */
        void solve(double[] values, boolean[] given) {
            double[][] rows = new double[axes.length][axes.length];
            double beyond = 0;
            for (int i = axes.length - 1; i >= 0; i--) {
                beyond += weights[i];
                for (int k = 0; k < i; k++) {
                    rows[i][k] = beyond * axes[i].dot(axes[k]);
                    rows[k][i] = rows[i][k];
                }
                rows[i][i] = beyond;
                if (given[i]) {
                    Arrays.fill(rows[i], 0);
                    rows[i][i] = 1;
                }
            }
            turns = LeastSquares.damped(rows, values, 0);
            double[] angles = new double[axes.length];
            Vec3 turn = Vec3.ZERO;
            length = 0;
            for (int i = 0; i < axes.length; i++) {
                turn = turn.plus(axes[i].times(turns[i]));
                forces[i] = turn.times(weights[i]);
                angles[i] = turn.norm();
                length += angles[i] / 2;
            }
            for (int i = 0; i < axes.length && length > 0; i++) {
                weights[i] = 1 / (angles[i] / (2 * length) + STILL);
            }
        }

        Vec3[] moments() {
            Vec3[] moments = forces.clone();
            for (int i = axes.length - 2; i >= 0; i--) {
                moments[i] = moments[i].plus(moments[i + 1]);
            }
            return moments;
        }
    }
}
