package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.internal.Vectors;

/**
 * Takes a tracker through the rows beside a singularity, whose exact solutions follow the rounding of the poses and not
 * the path. There the joints coast: they keep the velocity that they came with, as far as the poses allow. For one thread.
 */
public final class Coasting {
    /** Poses are taken to be rounded by what their second differences show, but by no more than this. */
    private static final double ROUNDING = 1e-4;

    /** A velocity is measured over a motion of this many times what rounding may do, but over no more than some rows. */
    private static final double BASELINE = 3;

    private static final int LONGEST_BASELINE = 256;

    /** For this many rows after coasting, the last steps do not show the velocity. */
    private static final int UNSETTLED = 3;

    private static final int SMOOTHING_STEPS = 40;

    private final PathArm arm;
    private final Course course;
    private final Room limits;

    /** While it coasts, where the joints would be but for the rounding. With room in the tolerance, they are there. */
    private @Nullable Stance ideal;

    private double[] velocity = {};
    private int lastRow = Integer.MIN_VALUE;

    /** For targets that are {@link Targets#steady}. */
    public Coasting(PathArm arm, List<Motor> poses) {
        this.arm = arm;
        this.course = new Course(arm, poses);
        this.limits = Room.of(arm);
    }

    /** The first row's configuration, if a start is there and the tolerance leaves it loose. */
    public Optional<double[]> first(double[] start) {
        return Optional.ofNullable(
                        arm.hasRoom() ? Landing.onto(arm, start, course.aim(0), limits, arm.tolerance()) : null)
                .filter(stance ->
                        isLoose(stance, arm.tolerance()) && Vectors.gap(start, stance.q()) <= StretchSearch.AT_START)
                .map(Stance::q);
    }

    /** The configuration for the row after some, if it or the last of them is loose. */
    public Optional<double[]> next(List<double[]> before) {
        int row = before.size();
        Leg leg = course.legTo(row);
        double noise = Math.min(leg.allowance(), arm.tolerance() + ROUNDING);
        boolean wasCoasting = ideal != null;
        Stance from = ideal != null ? ideal : arm.at(before.get(row - 1), leg.from());
        ideal = null;
        if (arm.hasSpare() || (!arm.hasRoom() && from.sigma() < arm.tolerance())) {
            return Optional.empty();
        }
        if (!wasCoasting && velocityAt(row).isEmpty()) {
            velocity = velocity(before, noise / from.sigma());
        }
        double[] guess = limits.clamped(Vectors.plus(from.q(), 1, velocity));
        Stance coasted = Landing.onto(arm, guess, leg.to(), limits, arm.hasRoom() ? arm.tolerance() : noise);
        boolean isLoose = coasted != null && isLoose(coasted, noise);
        if (!isLoose && !wasCoasting && !(arm.hasRoom() && isLoose(from, noise))) {
            return Optional.empty();
        }
        Optional<double[]> found = arm.hasRoom() && coasted != null && isLoose
                ? Optional.of(coasted.q())
                : arm.solver()
                        .first(leg.to().pose(), guess)
                        .filter(solution -> arm.hasRoom()
                                || !solution.isSingular()
                                || solution.freeJoints().isEmpty())
                        .map(Solution::joints);
        found = found.filter(q -> new Moves(arm, Wishes.NONE).joins(from, arm.at(q, leg.to()), leg, limits));
        if (found.isPresent()) {
            ideal = isLoose ? coasted : null;
            lastRow = row;
        }
        return found;
    }

    private static boolean isLoose(Stance stance, double noise) {
        return stance.sigma() * Moves.FINE < noise;
    }

    private static double[] velocity(List<double[]> before, double noise) {
        int last = before.size() - 1;
        int rows = Math.min(1, last);
        while (2 * rows <= Math.min(last, LONGEST_BASELINE)
                && rows > 0
                && Vectors.gap(before.get(last), before.get(last - rows)) < BASELINE * noise) {
            rows *= 2;
        }
        return Vectors.times(1.0 / Math.max(1, rows), Vectors.plus(before.get(last), -1, before.get(last - rows)));
    }

    /** The step to expect on the way to a row, if coasting has just ended. */
    public Optional<double[]> velocityAt(int row) {
        return row - UNSETTLED <= lastRow ? Optional.of(velocity) : Optional.empty();
    }

    /** The rows that were reached, smoothed within the tolerance if there was any coasting and room for it. */
    public List<double[]> smoothed(List<double[]> route) {
        if (lastRow < 0 || !arm.hasRoom()) {
            return route;
        }
        Stance[] stances = new Stance[route.size()];
        Arrays.setAll(stances, row -> arm.at(route.get(row), course.aim(row)));
        Smoothing smoothing = new Smoothing(arm, Wishes.NONE, course, 0, stances, null, true);
        smoothing.run(SMOOTHING_STEPS);
        return smoothing.configurations();
    }
}
