package org.rotorkin.solvers.motion;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** A way to turn a path of poses into a path of joints. Trackers are immutable and thread-safe. */
public interface Tracker {
    /** The arm. */
    Robot robot();

    /** What the tip must do. */
    Task task();

    /**
     * A configuration for each pose, up to the first that cannot be reached from the one before. The spin that an
     * axis task leaves free, and the position of an orientation task, have no effect.
     *
     * @param start a configuration at or near the first pose, which chooses the branch
     */
    Trajectory track(List<Motor> targets, double... start);
}
