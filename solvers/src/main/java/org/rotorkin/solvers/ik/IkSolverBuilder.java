package org.rotorkin.solvers.ik;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.Locks;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.UnitArm;

/** The choices that an {@link IkSolver} is made with. */
public final class IkSolverBuilder {
    private final Robot robot;
    private final SortedMap<Integer, Double> locks = new TreeMap<>();
    private Task task = Task.POSE;
    private double tolerance = IkSolver.DEFAULT_TOLERANCE;

    IkSolverBuilder(Robot robot) {
        this.robot = robot;
    }

    /** What the tip must do; its whole pose by default. */
    public IkSolverBuilder task(Task newTask) {
        task = newTask;
        return this;
    }

    /** The largest miss that a solution may have, in metres and radians: from 1e-13 of the arm's size, or of 1, up. */
    public IkSolverBuilder tolerance(double newTolerance) {
        double least = 1e-13 * Math.max(1, robot.size());
        if (!(newTolerance >= Math.min(least, IkSolver.DEFAULT_TOLERANCE) && Double.isFinite(newTolerance))) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the tolerance must be finite and at least %.1e for this arm, not %s",
                    least,
                    newTolerance));
        }
        tolerance = newTolerance;
        return this;
    }

    /** Locks a joint, counted from 0, at a value in radians or metres. Solutions still have all joints. */
    public IkSolverBuilder lock(int joint, double value) {
        if (joint < 0 || joint >= robot.jointCount() || !Double.isFinite(value)) {
            throw new IllegalArgumentException("cannot lock q" + (joint + 1) + " of " + robot + " at " + value);
        }
        if (locks.put(joint, value) != null) {
            throw new IllegalArgumentException("q" + (joint + 1) + " is locked twice");
        }
        return this;
    }

    /**
     * The solver.
     *
     * @throws IllegalArgumentException if the locked joints leave a chain that is degenerate whatever their values
     */
    public IkSolver build() {
        if (locks.size() == robot.jointCount()) {
            throw new IllegalArgumentException("every joint is locked");
        }
        Robot unit = UnitArm.of(robot).robot();
        if (!locks.isEmpty() && !isSound(unit, locks.keySet())) {
            List<String> sound = Generic.subsets(robot.jointCount(), locks.size())
                    .limit(100)
                    .filter(joints -> isSound(unit, joints))
                    .limit(8)
                    .map(IkSolverBuilder::names)
                    .toList();
            throw new IllegalArgumentException("locking " + names(locks.keySet())
                    + " leaves a degenerate chain: its joints depend on each other in every"
                    + " configuration, so the tip loses a direction of motion. Sound choices are "
                    + String.join("; ", sound));
        }
        return new IkSolver(robot, task, tolerance, locks, true);
    }

    /** Whether the rest has the rank that its joints and the whole arm allow. A rank that rests on a typed 1.571 does not count. */
    private boolean isSound(Robot unit, Collection<Integer> joints) {
        Robot rest = Locks.generic(unit.jointCount(), joints).rest(unit);
        int rank = Math.min(rest.jointCount(), Generic.rank(unit, task));
        return rank == 0
                || Generic.singularValues(rest, task, rest.jointCount())[rank - 1]
                        > 5e-3 * Generic.singularValues(unit, task, unit.jointCount())[rank - 1];
    }

    private static String names(Collection<Integer> joints) {
        return joints.stream().map(joint -> "q" + (joint + 1)).collect(Collectors.joining(" and "));
    }
}
