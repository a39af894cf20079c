package org.rotorkin.solvers.internal;

import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** The free spin of an axis task, as one more joint. An arm points its axis exactly when the longer one takes the pose. */
public final class Spin {
    private Spin() {}

    /** The arm with a last, continuous joint about the task's axis; for any other task, the arm itself. */
    public static Robot added(Robot robot, Task task) {
        return task.toolAxis()
                .map(axis -> Robot.builder(robot.name())
                        .then(robot)
                        .joint(Joint.continuous("spin"), axis)
                        .build())
                .orElse(robot);
    }

    /** What that arm must do. */
    public static Task taskWith(Task task) {
        return task.toolAxis().isPresent() ? Task.POSE : task;
    }
}
