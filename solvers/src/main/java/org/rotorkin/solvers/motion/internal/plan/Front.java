package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Robot;

/** The candidates at one row. Of two in about the same place, the dearer is kept only if it has turns that the other lacks. */
final class Front {
    private final boolean[] periodic;
    private final List<Candidate> kept = new ArrayList<>();

    Front(Robot robot) {
        this.periodic = new boolean[robot.jointCount()];
        for (int joint = 0; joint < periodic.length; joint++) {
            periodic[joint] = robot.isPeriodic(joint);
        }
    }

    /** The front of some candidates, cheapest first, each of which gives way to a cheaper one within its radius. */
    static Front thinned(
            Robot robot,
            List<Candidate> candidates,
            ToDoubleFunction<Candidate> radius,
            BiPredicate<Candidate, Candidate> areLinked) {
        List<Candidate> sorted = new ArrayList<>(candidates);
        sorted.sort(Comparator.comparingDouble(Candidate::cost));
        Front front = new Front(robot);
        for (Candidate candidate : sorted) {
            Candidate better =
                    front.better(candidate.q(), candidate.room(), candidate.cost(), radius.applyAsDouble(candidate));
            if (better == null || !areLinked.test(better, candidate)) {
                front.add(candidate);
            }
        }
        return front;
    }

    /** A candidate that makes another needless: within a radius of it, no dearer, and with all its turns. */
    @Nullable
    Candidate better(double[] q, Room room, double cost, double radius) {
        for (Candidate other : kept) {
            if (other.cost() <= cost
                    && isWithin(q, other.q(), radius)
                    && other.room().covers(other.q(), room, q)) {
                return other;
            }
        }
        return null;
    }

    /** Whether two configurations are nearer than a radius, but for whole turns. */
    boolean isWithin(double[] a, double[] b, double radius) {
        double left = radius * radius;
        for (int joint = 0; joint < a.length && left > 0; joint++) {
            double difference = a[joint] - b[joint];
            if (Math.abs(difference) > Math.PI && periodic[joint]) {
                difference -= Angles.TURN * Math.rint(difference * (1 / Angles.TURN));
            }
            left -= difference * difference;
        }
        return left > 0;
    }

    void add(Candidate candidate) {
        kept.add(candidate);
    }

    /** Not a copy. */
    List<Candidate> candidates() {
        return kept;
    }
}
