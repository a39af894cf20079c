package org.rotorkin.solvers.ik.internal.motions;

import org.jspecify.annotations.Nullable;

/**
 * Slides along a curve to where the distance from a seed is least or a limit stops it, by Newton's method in one
 * variable. The curvature comes from the last two tangents.
 */
final class Slide {
    private static final int MOST_STEPS = 30;

    /** What lies more than this share of an arc beyond its ends, and outside the limits, is left to its neighbour. */
    private static final double OVERLAP = 0.15;

    /** Tangents that are nearer than this differ mostly by their errors. */
    private static final double SHORTEST_SECANT = 1e-6;

    /** However short its arc, a slide may take steps this long, so that it can tell a short one from the last. */
    private static final double SHORTEST_REACH = 1e-3;

    private final Target target;
    private final Limits limits;
    private final double[] seed;
    private final double slack;
    private final double[] q;
    private final double[] bend;

    /** A place that is outside the limits by less than the slack leaves the pose in doubt. */
    Slide(Target target, double[] seed, double slack) {
        this.target = target;
        this.limits = target.arm().limits();
        this.seed = seed;
        this.slack = slack;
        this.q = new double[seed.length];
        this.bend = new double[seed.length];
    }

    /**
     * Where it ends, unless that is outside the limits or it leads to a place that is known.
     *
     * @param turns what is added to each joint of the arc
     */
    double @Nullable [] from(Arc arc, double[] turns, double share, double @Nullable [] known) {
        for (int joint = 0; joint < q.length; joint++) {
            q[joint] = arc.joint(joint, share) + turns[joint];
            bend[joint] = arc.bend(joint, share);
        }
        double position = share * arc.length();
        double longest = Math.max(arc.length() / 2, SHORTEST_REACH);
        double stride = 0;
        Spot last = arc.from();
        for (int round = 0; round < MOST_STEPS; round++) {
            Spot spot = target.step(q);
            if (!(spot.alignment(last) > 0 && spot.wedge() > Tolerances.SINGULAR_WEDGE)) {
                if (!hasLeft(arc, position)) {
                    target.doubt();
                }
                return null;
            }
            if (Math.abs(stride) > Math.max(SHORTEST_SECANT, 10 * last.shift())) {
                for (int joint = 0; joint < q.length; joint++) {
                    bend[joint] = (spot.tangent(joint) - last.tangent(joint)) / stride;
                }
            }
            double wanted = withinLimits(spot, downhill(spot, longest));
            longest /= wanted * stride < 0 ? 2 : 1;
            stride = Math.max(-longest, Math.min(longest, wanted));
            position += stride;
            double blur = Math.abs(stride) + spot.shift();
            boolean isLast = blur < Tolerances.LAST_STEP && Math.abs(stride) < longest / 2;
            // The last step is straight, so that it ends on a limit and not beside it.
            double ofBend = isLast ? 0 : stride * stride / 2;
            for (int joint = 0; joint < q.length; joint++) {
                q[joint] = spot.joint(joint) + stride * spot.tangent(joint) + ofBend * bend[joint];
            }
            double excess = Math.sqrt(limits.squaredExcess(q));
            if (isLast) {
                if (excess > Tolerances.ON_LIMIT && excess < slack) {
                    target.doubt();
                }
                return excess > Tolerances.ON_LIMIT ? null : q.clone();
            }
            if (excess > slack + blur || (hasLeft(arc, position) && (isOutside(spot) || leadsTo(known, arc)))) {
                return null;
            }
            last = spot;
        }
        target.doubt();
        return null;
    }

    private static boolean hasLeft(Arc arc, double position) {
        return Math.abs(position / arc.length() - 0.5) > 0.5 + OVERLAP;
    }

    private boolean isOutside(Spot spot) {
        return limits.squaredExcess(spot.joints()) > 0;
    }

    private boolean leadsTo(double @Nullable [] known, Arc arc) {
        return known != null
                && limits.cost(known, q) < arc.length() * arc.length() / 16
                && limits.cost(known, seed) < limits.cost(q, seed);
    }

    /** Newton's step for the distance or, where that curves downwards, the longest step downhill. */
    private double downhill(Spot spot, double longest) {
        double slope = 0;
        double curvature = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double away = spot.joint(joint) - seed[joint];
            slope += limits.weight(joint) * away * spot.tangent(joint);
            curvature += limits.weight(joint) * (spot.tangent(joint) * spot.tangent(joint) + away * bend[joint]);
        }
        return slope == 0 ? 0 : -slope / Math.max(curvature, Math.abs(slope) / longest);
    }

    /** The nearest stride that keeps the tangent inside the limits. If none does, the two joints at fault share the excess. */
    private double withinLimits(Spot spot, double stride) {
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        double rateAtLeast = 0;
        double rateAtMost = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double rate = spot.tangent(joint);
            if (Math.abs(rate) > Tolerances.STILL) {
                double back = ((rate > 0 ? limits.lower(joint) : limits.upper(joint)) - spot.joint(joint)) / rate;
                double on = ((rate > 0 ? limits.upper(joint) : limits.lower(joint)) - spot.joint(joint)) / rate;
                if (back > least) {
                    least = back;
                    rateAtLeast = Math.abs(rate);
                }
                if (on < most) {
                    most = on;
                    rateAtMost = Math.abs(rate);
                }
            }
        }
        return least <= most
                ? Math.max(least, Math.min(most, stride))
                : (rateAtLeast * least + rateAtMost * most) / (rateAtLeast + rateAtMost);
    }
}
