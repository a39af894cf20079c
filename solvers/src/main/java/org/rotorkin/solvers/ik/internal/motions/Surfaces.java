package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;

/** Families of two or more dimensions are too large to cover. So the most promising solutions are taken downhill. */
final class Surfaces {
    private static final int SLICES_PER_ROUND = 6;
    private static final int DESCENTS_PER_ROUND = 8;

    /** A start counts as this many times farther from the seed for how far it is outside the limits, both squared. */
    private static final double EXCESS_WEIGHT = 30;

    /** The starts of one branch mostly end in one place, so each that is taken puts the others this much farther off. */
    private static final double REPEAT_COST = 20;

    /** A solution in its best turns, and how unpromising it is. */
    private record Start(double[] q, int branch, double cost) {}

    private final Target target;
    private final Limits limits;
    private final double[] seed;
    private final Downhill downhill;
    private final List<Start> starts = new ArrayList<>();
    private final List<double[]> members = new ArrayList<>();

    Surfaces(Target target, double[] seed) {
        this.target = target;
        this.limits = target.arm().limits();
        this.seed = seed;
        this.downhill = new Downhill(target, seed);
    }

    /** The local minima of the distance from the seed, from the first round that finds any inside the limits. */
    List<double[]> members() {
        addFrom(seed.clone());
        for (int index = 0; index < SpareArm.STARTS && !target.isInDoubt(); index++) {
            double[] start = target.start(index);
            Target.Slice slice = target.slice(start);
            if (slice.areRoots()) {
                addRoots(slice);
            } else {
                addFrom(slice.nearMiss(index, start));
            }
            if ((index + 1) % SLICES_PER_ROUND == 0) {
                descend();
                if (!members.isEmpty()) {
                    break;
                }
            }
        }
        return members;
    }

    /** Adds the solution that Newton's method reaches, with the others of its slice. */
    private void addFrom(double[] start) {
        Spot spot = target.land(start, Tolerances.NEARLY_SETTLED);
        if (spot != null) {
            Target.Slice slice = target.slice(spot.joints());
            if (slice.areRoots()) {
                addRoots(slice);
            } else {
                add(spot.joints(), 0);
            }
        }
    }

    private void addRoots(Target.Slice slice) {
        for (int k = 0; k < slice.points().size(); k++) {
            add(slice.points().get(k), slice.verdict().branch(k));
        }
    }

    private void add(double[] q, int branch) {
        limits.place(q, seed);
        starts.add(new Start(q, branch, limits.cost(q, seed) + EXCESS_WEIGHT * limits.squaredExcess(q)));
    }

    private void descend() {
        double[] handicaps = new double[Integer.SIZE];
        for (int done = 0; done < DESCENTS_PER_ROUND && !starts.isEmpty() && !target.isInDoubt(); done++) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < starts.size(); k++) {
                double cost = starts.get(k).cost() + handicaps[starts.get(k).branch()];
                if (cost < least) {
                    best = k;
                    least = cost;
                }
            }
            Start start = starts.remove(best);
            handicaps[start.branch()] += REPEAT_COST;
            double[] member = downhill.from(start.q(), members);
            if (member != null) {
                keep(member);
            }
        }
        starts.clear();
    }

    /** Members that differ by whole turns are one, in the better turns. */
    private void keep(double[] member) {
        for (int k = 0; k < members.size(); k++) {
            double[] other = members.get(k);
            if (limits.squaredGap(member, other) < Downhill.SAME_MEMBER * Downhill.SAME_MEMBER) {
                members.set(k, limits.cost(member, seed) < limits.cost(other, seed) ? member : other);
                return;
            }
        }
        members.add(member);
    }
}
