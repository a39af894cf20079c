package org.rotorkin.solvers.ik.internal.motions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/** One solution inside the limits and near a seed, without following any family. For one thread. */
final class AnyMember {
    /** Starts lie farther and farther from the seed, and from this one on they are anywhere. */
    private static final int WIDENING = 3;

    /** Closed forms are tried at this many values of the spare joints before Newton's method is. */
    private static final int SLICES = 6;

    /** A run that has not arrived after this many steps seldom does. */
    private static final int MOST_STEPS = 20;

    /** A run that is held by the limits this many times in a row will seldom get free. */
    private static final int MOST_BLOCKED = 2;

    /** A near miss counts as a root that is outside the limits by the square root of this. */
    private static final double MISSING = 0.3;

    /** An answer this far from a seed beside the pose was thrown there by a singularity, and the families must be searched. */
    private static final double STRAYED = 0.08;

    private final Target target;
    private final Limits limits;
    private final double[] seed;
    private final double[] inside;

    private int tried;

    AnyMember(Target target, double[] seed) {
        this.target = target;
        this.limits = target.arm().limits();
        this.seed = seed;
        this.inside = seed.clone();
        turnBack(inside);
        limits.clamp(inside);
    }

    /** The solution, if a short search finds one. */
    double @Nullable [] find() {
        Spot atSeed = target.stepFromSeed(inside);
        if (target.isInDoubt()) {
            return null;
        }
        double[] found =
                atSeed.miss() < Tolerances.CLOSE || !target.hasClosedSlices() ? newton(inside.clone(), atSeed) : null;
        if (atSeed.miss() < Tolerances.BESIDE) {
            return found != null && Vectors.norm(Vectors.plus(found, -1, inside)) < STRAYED ? found : null;
        }
        while (found == null && tried < SpareArm.STARTS) {
            found = target.hasClosedSlices() ? fromSlices() : newton(start(++tried));
        }
        return found;
    }

    /** Takes each joint that is well outside its limits to a better turn. One that is just outside is better moved in. */
    private void turnBack(double[] q) {
        for (int joint = 0; joint < q.length; joint++) {
            if (Math.abs(q[joint] - limits.clamped(joint, q[joint])) > STRAYED) {
                q[joint] = limits.placed(joint, q[joint], q[joint]);
            }
        }
    }

    private double[] start(int index) {
        double[] start = target.start(index % SpareArm.STARTS);
        double share = Math.min(1, (double) index / WIDENING);
        for (int joint = 0; joint < start.length; joint++) {
            start[joint] = inside[joint] + share * (start[joint] - inside[joint]);
        }
        return start;
    }

    /** The nearest root inside the limits of the next slice that has any; failing a few, Newton's method from the least outside. */
    private double @Nullable [] fromSlices() {
        double[] best = start(tried);
        double leastExcess = Double.POSITIVE_INFINITY;
        for (int count = 0; count < SLICES && leastExcess > 0; count++) {
            Target.Slice slice = target.slice(start(tried++));
            for (double[] point : slice.areRoots() || count == 0 ? slice.points() : List.<double[]>of()) {
                limits.place(point, seed);
                double excess = limits.squaredExcess(point) + (slice.areRoots() ? 0 : MISSING);
                if (excess < leastExcess
                        || (excess == leastExcess && limits.cost(point, seed) < limits.cost(best, seed))) {
                    best = point;
                    leastExcess = excess;
                }
            }
            // With several spare joints, a slice that is out of reach says that most are.
            if (!slice.areRoots() && target.arm().spare().size() > 1) {
                break;
            }
        }
        return leastExcess == 0 ? best : newton(best);
    }

    private double @Nullable [] newton(double[] q) {
        return newton(q, target.step(q));
    }

    /** Newton's method, with the least self-motion added to each step that keeps it inside the limits. */
    private double @Nullable [] newton(double[] q, Spot first) {
        int size = target.arm().spare().size();
        BoundedStep bounded = new BoundedStep(limits, size);
        double[] identity = new double[size * size];
        for (int a = 0; a < size; a++) {
            identity[a * size + a] = 1;
        }
        double[] level = new double[size];
        double[] change = new double[q.length];
        Spot spot = first;
        for (int round = 0, blocked = 0; round < MOST_STEPS && blocked < MOST_BLOCKED; round++) {
            if (spot.basicWedge() > Tolerances.BLIND_WEDGE) {
                target.approach(q, spot);
                turnBack(q);
                bounded.solve(spot, q, level, identity, change);
                double length = Vectors.norm(change);
                double share = length > Tolerances.LONGEST_TURN ? Tolerances.LONGEST_TURN / length : 1;
                for (int joint = 0; joint < q.length; joint++) {
                    q[joint] += share * change[joint];
                }
                blocked = bounded.isBlocked() ? blocked + 1 : 0;
                if (spot.shift() + length < Tolerances.LAST_STEP && blocked == 0) {
                    return q;
                }
            } else {
                target.nudge(q);
            }
            limits.clamp(q);
            spot = target.step(q);
        }
        return null;
    }
}
