package org.rotorkin.solvers.internal;

import java.util.stream.Stream;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** The free spin of an axis task, as one more joint. An arm points its axis exactly when the longer one takes the pose. */
public final class Spin {
    private Spin() {}

    /** The arm with a last, continuous joint about the task's axis; for any other task, the arm itself. */
    public static Robot added(Robot robot, Task task) {
        if (task.toolAxis().isEmpty()) {
            return robot;
        }
        Axis spin = new Axis(Screw.turn(Vec3.ZERO, task.toolAxis().get()), Vec3.ZERO, robot.jointCount(), 1);
        return Robot.of(
                robot.name(),
                Stream.concat(robot.joints().stream(), Stream.of(Joint.continuous("spin")))
                        .toList(),
                Stream.concat(robot.axes().stream(), Stream.of(spin.movedBy(robot.home())))
                        .toList(),
                robot.home());
    }

    /** What that arm must do. */
    public static Task taskWith(Task task) {
        return task.toolAxis().isPresent() ? Task.POSE : task;
    }
}
