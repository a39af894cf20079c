package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.ik.Solutions;
import org.rotorkin.solvers.internal.Vectors;

/** The candidates with which a stretch can begin at a row. */
final class Seeds {
    /** With spare freedoms, the solver's one member of each family is joined by what this many random starts land on. */
    private static final int STARTS = 600;

    /** The width in which starts are drawn for a slide without limits, in sizes of the arm. */
    private static final double ENDLESS_SLIDE = 2;

    private final PathArm arm;
    private final Wishes wishes;
    private final Room limits;

    Seeds(PathArm arm, Wishes wishes) {
        this.arm = arm;
        this.wishes = wishes;
        this.limits = Room.of(arm);
    }

    /**
     * Those for a pose's solutions.
     *
     * @param near what chooses a family's member and the values of idle joints
     * @param comesFromNear whether the move from there is to be paid for
     */
    List<Candidate> at(int row, Aim aim, Solutions solutions, double[] near, boolean comesFromNear) {
        List<double[]> points = new ArrayList<>();
        solutions.nearestTurns().forEach(solution -> points.add(solution.joints()));
        if (arm.hasSpare() && !points.isEmpty()) {
            SplittableRandom random = new SplittableRandom(0);
            for (int k = 0; k < STARTS; k++) {
                Stance landed =
                        Landing.onto(arm, start(points.get(k % points.size()), random), aim, limits, arm.tolerance());
                if (landed != null) {
                    points.add(limits.turnedTowards(landed.q(), limits.clamped(near), 0));
                }
            }
        }
        List<Candidate> seeds = new ArrayList<>();
        for (double[] q : points) {
            Room room = limits.inEveryTurn(q, Moves.FINE);
            if (wishes.lookAtJoints()) {
                room.copiesOf(q).forEach(copy -> add(row, aim, copy, limits, comesFromNear ? near : null, seeds));
            } else {
                add(row, aim, q, room, comesFromNear ? near : null, seeds);
            }
        }
        return seeds;
    }

    private void add(int row, Aim aim, double[] q, Room room, double @Nullable [] from, List<Candidate> seeds) {
        Stance given = arm.at(q, aim);
        // A solution may use more of the tolerance than a landing would.
        Stance stance = Arrays.equals(q, room.clamped(q)) && given.miss() < 2 * arm.tolerance()
                ? given
                : Landing.onto(arm, q, aim, room, arm.tolerance());
        if (stance != null && wishes.admit(stance)) {
            Room left = room.after(stance.q());
            double cost = from == null
                    ? 0
                    : wishes.costOf(from, Vectors.plus(stance.q(), 1, left.shiftNearest(stance.q(), from)));
            seeds.add(Candidate.first(row, stance, left, cost));
            room.leftBy(stance.q()).forEach(window -> add(row, aim, stance.q(), window, from, seeds));
        }
    }

    /** A random configuration inside the limits, whose other joints are those of a solution. */
    private double[] start(double[] solution, SplittableRandom random) {
        double[] q = solution.clone();
        for (int joint = 0; joint < q.length; joint++) {
            if (arm.moves(joint)) {
                boolean slides = arm.robot().joints().get(joint).isPrismatic();
                double reach = slides ? ENDLESS_SLIDE * arm.robot().size() : Angles.TURN;
                double low = Math.max(limits.lower()[joint], q[joint] - reach);
                double high = Math.min(limits.upper()[joint], q[joint] + reach);
                q[joint] = low + (high - low) * random.nextDouble();
            }
        }
        return q;
    }
}
