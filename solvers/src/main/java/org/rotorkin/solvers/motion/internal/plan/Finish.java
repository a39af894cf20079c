package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/** Makes the best route of a stretch's last front. A candidate's cost is only an estimate, so a few are smoothed and compared. */
final class Finish {
    private static final int MOST_FINALISTS = 4;
    private static final int TRIAL_STEPS = 5;
    private static final int FINAL_STEPS = 40;

    /** With spare freedoms, smoothing may save this share of any candidate's cost. */
    private static final double SPARE_SLACK = 0.15;

    /** Candidates that end nearer than this on a self-motion are smoothed to the same route. */
    private static final double SAME_ROUTE = 1;

    private final PathArm arm;
    private final Wishes wishes;
    private final Course course;
    private final Room limits;
    private final double[] near;
    private final double @Nullable [] before;
    private final boolean holdsFirst;

    /**
     * @param near what chooses the turns that are still open
     * @param before where the arm is before the stretch, if that move counts
     */
    Finish(PathArm arm, Wishes wishes, Course course, double[] near, double @Nullable [] before, boolean holdsFirst) {
        this.arm = arm;
        this.wishes = wishes;
        this.course = course;
        this.limits = Room.of(arm);
        this.near = near;
        this.before = before;
        this.holdsFirst = holdsFirst;
    }

    /** The configurations from one row to another, both included. */
    List<double[]> best(List<Candidate> front, int firstRow, int lastRow) {
        List<Candidate> hopeful = new ArrayList<>(front);
        hopeful.sort(Comparator.comparingDouble(this::hope).thenComparingDouble(this::distanceFromNear));
        Front tried = new Front(arm.robot());
        Smoothing best = null;
        boolean isBestRough = false;
        double least = Double.POSITIVE_INFINITY;
        for (Candidate candidate : hopeful) {
            if ((tried.candidates().size() >= MOST_FINALISTS && candidate.cost() >= least)
                    || hope(candidate) >= least) {
                continue;
            }
            if (arm.hasSpare()
                    && tried.better(candidate.q(), candidate.room(), Double.POSITIVE_INFINITY, SAME_ROUTE) != null) {
                continue;
            }
            tried.add(candidate);
            Smoothing route = new Smoothing(
                    arm, wishes, course, firstRow, retraced(candidate, firstRow, lastRow), before, holdsFirst);
            boolean isRough = arm.hasSpare() || arm.hasRoom() || candidate.slack() > 0;
            if (isRough) {
                route.run(TRIAL_STEPS);
            }
            double cost = cost(route.configurations());
            if (cost < least) {
                least = cost;
                best = route;
                isBestRough = isRough;
            }
        }
        Objects.requireNonNull(best).run(isBestRough ? FINAL_STEPS : 0);
        best.polish();
        return best.configurations();
    }

    /** The least that a candidate may cost when it is smoothed. */
    private double hope(Candidate candidate) {
        return arm.hasSpare() ? (1 - SPARE_SLACK) * candidate.cost() : candidate.cost() - candidate.slack();
    }

    private double distanceFromNear(Candidate candidate) {
        return Vectors.distance(candidate.q(), near);
    }

    private double cost(List<double[]> route) {
        return (before == null ? 0 : wishes.costOf(before, route.get(0))) + wishes.costOf(route);
    }

    /** A candidate's route: carried again from each fork, and shifted to its real turns. */
    private Stance[] retraced(Candidate candidate, int firstRow, int lastRow) {
        Moves moves = new Moves(arm, wishes);
        Stance[] route = new Stance[lastRow - firstRow + 1];
        int end = lastRow;
        for (Candidate.Fork fork = candidate.fork(); fork != null; fork = fork.before()) {
            Stance stance = fork.stance();
            Room room = fork.room();
            for (int row = fork.row(); row <= end; row++) {
                if (row > fork.row()) {
                    stance = Objects.requireNonNull(
                            moves.carry(stance, course.legTo(row), room),
                            "the predicate for obstacles gave two answers for one configuration");
                    room = room.after(stance.q());
                }
                wishes.report(row);
                route[row - firstRow] = stance;
            }
            end = fork.row() - 1;
        }
        double[] shift = candidate.room().shiftNearest(route[0].q(), near);
        for (int k = 0; k < route.length; k++) {
            // A window's bounds are the limits only to within rounding.
            double[] q = limits.clamped(Vectors.plus(route[k].q(), 1, shift));
            route[k] = Arrays.equals(q, route[k].q()) ? route[k] : arm.at(q, course.aim(firstRow + k));
        }
        return route;
    }
}
