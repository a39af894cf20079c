package org.rotorkin.solvers.motion.internal;

import java.util.ArrayList;
import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.solvers.Task;

/**
 * Trackers compare and interpolate whole poses. So what an axis or orientation task leaves free, which may jump from
 * pose to pose, is first replaced by something that does not.
 */
public final class Targets {
    private Targets() {}

    /** The same targets, with no spin from one to the next for an axis task, and at the origin for an orientation. */
    public static List<Motor> steady(Task task, List<Motor> poses) {
        List<Motor> steady = new ArrayList<>();
        Motor last = Motor.IDENTITY;
        for (Motor pose : poses) {
            last = after(task, last, pose);
            steady.add(last);
        }
        return steady;
    }

    /** The same target as a pose, but for an axis task in the spin that the shortest turn from an earlier pose gives. */
    public static Motor after(Task task, Motor earlier, Motor pose) {
        if (task.lengthCount() == 0) {
            return Motor.of(Vec3.ZERO, pose.quaternion());
        }
        return task.toolAxis()
                .map(axis -> task.target(Vec3.ZERO, earlier.inverse().rotate(pose.rotate(axis))))
                .map(turn -> Motor.of(pose.position(), earlier.times(turn).quaternion()))
                .orElse(pose);
    }
}
