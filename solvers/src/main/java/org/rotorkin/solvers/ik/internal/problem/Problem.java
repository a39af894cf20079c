package org.rotorkin.solvers.ik.internal.problem;

import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * An arm, a task and some locked joints, reduced to a unit arm.
 *
 * @param arm the chain that moves, at unit size
 */
public record Problem(Task task, Locks locks, UnitArm arm, Accuracy accuracy) {
    /** Beyond this many arm lengths, doubles cannot place the tip. */
    private static final double OUT_OF_REACH = 1e9;

    /** Reduces an arm. */
    public static Problem of(Robot robot, Task task, double tolerance, Locks locks) {
        UnitArm arm = UnitArm.of(locks.rest(robot));
        return new Problem(task, locks, arm, new Accuracy(tolerance, arm.unit()));
    }

    /** Refuses a pose that is not finite. */
    public static Motor requireFinite(Motor pose) {
        for (double coefficient : pose.dualQuaternion()) {
            if (!Double.isFinite(coefficient)) {
                throw new IllegalArgumentException("a pose must be finite, not " + pose);
            }
        }
        return pose;
    }

    /** Whether a pose of the original arm is too far away to compute with. */
    public boolean isFar(Motor pose) {
        Vec3 position = arm.toUnit(requireFinite(pose).value()).position();
        return task.lengthCount() > 0 && !(position.norm() < OUT_OF_REACH);
    }

    /** The unit arm's goal for a pose of the original. */
    public Goal goal(Motor pose) {
        // A task ignores what it does not name, however far that would put the pose from the arm.
        Motor local = arm.toUnit(pose.value());
        Vec3 p = local.position();
        Motor asked = switch (task) {
            case POSE, AXIS, AXIS_X, AXIS_Y -> local;
            case POSITION -> Motor.translation(p);
            case PLANAR -> Motor.translation(p.x(), p.y(), 0);
            case ORIENTATION -> Motor.of(Vec3.ZERO, local.quaternion());
        };
        return new Goal(arm.robot(), task, asked);
    }

    /** A configuration of the original arm as one of the unit arm. */
    public double[] toUnit(double[] q) {
        return arm.toUnit(locks.moving(q));
    }

    /** The way back. */
    public double[] fromUnit(double[] q) {
        return locks.whole(arm.fromUnit(q));
    }
}
