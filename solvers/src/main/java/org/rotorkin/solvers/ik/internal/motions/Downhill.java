package org.rotorkin.solvers.ik.internal.motions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/**
 * Takes a solution into the limits and to a local minimum of its distance from a seed, on a family of any dimension. Each
 * round is a {@link BoundedStep} along the self-motions and one step of the kernel back onto the family. For one thread.
 */
final class Downhill {
    /** Two members this near each other are one. */
    static final double SAME_MEMBER = 0.25;

    private static final int MOST_ROUNDS = 80;

    /** A run that would need a shorter stride than this to near the limits gives up. */
    private static final double SHORTEST_APPROACH = 0.01;

    /** Over a shorter stride than this, the gain is lost in the errors of its ends. */
    private static final double TRUSTED_STRIDE = 1e-4;

    /** A run that fails with a squared excess under this may have been on its way to the best member. */
    private static final double NEARLY_INSIDE = 1e-6;

    /** A stride that must be corrected by more than this share of it has left the family. */
    private static final double LARGEST_SHIFT = 0.4;

    /** A step that leaves more than this share of the excess is near a minimum of it, outside the limits. */
    private static final double STALLED = 0.8;

    private final Target target;
    private final Limits limits;
    private final double[] seed;
    private final BoundedStep bounded;
    private final CurvatureKernel curvature;
    private final double[] lesson;
    private final double[] change;
    private final double[] trial;
    private final double[] slope;

    Downhill(Target target, double[] seed) {
        int size = target.arm().spare().size();
        this.target = target;
        this.limits = target.arm().limits();
        this.seed = seed;
        this.bounded = new BoundedStep(limits, size);
        this.curvature = target.arm().curvature();
        this.lesson = curvature.newInputs();
        this.change = new double[seed.length];
        this.trial = new double[seed.length];
        this.slope = new double[size];
    }

    /** Where it ends, unless it cannot enter the limits, or comes near a known member. */
    double @Nullable [] from(double[] start, List<double[]> known) {
        Spot spot = target.step(start);
        double[] q = spot.joints();
        bounded.release();
        double[] compliance = curvature.initial(spot);
        double longest = Tolerances.LONGEST_TURN;
        for (int round = 0; round < MOST_ROUNDS && spot.basicWedge() > Tolerances.BLIND_WEDGE; round++) {
            if (leadsTo(known, q)) {
                return null;
            }
            writeSlope(spot);
            bounded.solve(spot, q, slope, compliance, change);
            boolean isBlocked = bounded.isBlocked();
            double length = Vectors.norm(change);
            if (isBlocked && limits.squaredExcess(moved(q, 1)) > STALLED * limits.squaredExcess(q)) {
                return null;
            }
            if (length + spot.shift() < Tolerances.LAST_STEP) {
                return isBlocked ? null : moved(q, 1).clone();
            }
            double stride = Math.min(length, longest);
            Spot next = target.step(moved(q, length > 0 ? stride / length : 0));
            double[] reached = next.joints();
            boolean isBetter = isBlocked
                    ? limits.squaredExcess(reached) < limits.squaredExcess(q)
                    : gain(q, reached) > 0 || stride < Math.max(spot.shift(), TRUSTED_STRIDE);
            if (!(isBetter && next.shift() < LARGEST_SHIFT * (stride + spot.shift()))) {
                longest = stride / 3;
                if (longest < Tolerances.LAST_STEP || (isBlocked && longest < SHORTEST_APPROACH)) {
                    break;
                }
                if (spot.shift() > longest / 4) {
                    spot = target.step(q);
                    q = spot.joints();
                }
                continue;
            }
            longest = Math.min(Tolerances.LONGEST_TURN, Math.max(longest, 2 * stride));
            compliance = isBlocked
                    ? curvature.initial(next)
                    : curvature.learn(spot, next, seed, bounded.forces(), compliance, lesson);
            spot = next;
            q = reached;
            if (takeBetterTurns(q)) {
                spot = spot.at(q);
                bounded.release();
            }
        }
        if (!bounded.isBlocked() && limits.squaredExcess(q) < NEARLY_INSIDE) {
            target.doubt();
        }
        return null;
    }

    private boolean leadsTo(List<double[]> known, double[] q) {
        for (double[] member : known) {
            double squared = 0;
            for (int joint = 0; joint < q.length; joint++) {
                squared += (member[joint] - q[joint]) * (member[joint] - q[joint]);
            }
            if (squared < SAME_MEMBER * SAME_MEMBER) {
                return true;
            }
        }
        return false;
    }

    private double[] moved(double[] q, double share) {
        for (int joint = 0; joint < q.length; joint++) {
            trial[joint] = q[joint] + share * change[joint];
        }
        return trial;
    }

    /** Of half the squared distance along each motion. */
    private void writeSlope(Spot spot) {
        for (int a = 0; a < slope.length; a++) {
            double sum = 0;
            for (int joint = 0; joint < seed.length; joint++) {
                sum += limits.weight(joint) * (spot.joint(joint) - seed[joint]) * spot.motion(a, joint);
            }
            slope[a] = sum;
        }
    }

    /** The fall of half the squared distance, less the work against the limits' forces: Lagrange's function. */
    private double gain(double[] from, double[] to) {
        double sum = 0;
        for (int joint = 0; joint < from.length; joint++) {
            double pull = limits.weight(joint) * ((from[joint] + to[joint]) / 2 - seed[joint]) + bounded.forces()[joint];
            sum += pull * (from[joint] - to[joint]);
        }
        return sum;
    }

    /** Gives each joint another turn if that is inside the limits and nearer the seed, and tells whether any has one. */
    private boolean takeBetterTurns(double[] q) {
        boolean hasTurned = false;
        for (int joint = 0; joint < q.length; joint++) {
            if (Math.abs(q[joint] - seed[joint]) > Math.PI && limits.repeats(joint)) {
                double other = limits.placed(joint, q[joint], seed[joint]);
                if (Math.abs(other - seed[joint]) < Math.abs(q[joint] - seed[joint]) - Tolerances.SETTLED
                        && Math.abs(other - limits.clamped(joint, other)) <= Tolerances.ON_LIMIT) {
                    q[joint] = other;
                    hasTurned = true;
                }
            }
        }
        return hasTurned;
    }
}
