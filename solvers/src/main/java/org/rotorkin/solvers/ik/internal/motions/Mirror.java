package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The flip of a wrist, a shoulder or an elbow: a joint bends the other way, and its two neighbours make half a turn. If
 * the three axes meet at right angles the tip stays, so the image of a self-motion is another.
 *
 * @param straight the middle joint's value at which the outer axes are parallel
 * @param isExact whether the tip stays; otherwise an image is only a good start
 */
record Mirror(int middle, double straight, boolean isExact) {
    private static final int SAMPLES = 4;

    /** An image that misses by less than this is nearer its curve than any arc that stands for one. */
    private static final double EXACT = 1e-11;

    /** One that misses by more, on the unit arm, is no better a start than any other. */
    private static final double USEFUL = 0.5;

    /** Those among the moving joints of a unit arm. */
    static List<Mirror> of(Robot robot, Task task, List<Integer> moving) {
        List<Mirror> mirrors = new ArrayList<>();
        for (int middle = 1; middle < robot.jointCount() - 1 && !robot.hasMimicJoints(); middle++) {
            if (IntStream.rangeClosed(middle - 1, middle + 1)
                    .allMatch(joint -> moving.contains(joint) && robot.isPeriodic(joint))) {
                Mirror mirror = new Mirror(middle, straight(robot, middle), false);
                double miss = mirror.miss(robot, task);
                if (miss < USEFUL) {
                    mirrors.add(new Mirror(middle, mirror.straight(), miss < EXACT));
                }
            }
        }
        return List.copyOf(mirrors);
    }

    static double straight(Robot robot, int middle) {
        Vec3 before = robot.axes().get(middle - 1).screw().direction();
        Vec3 about = robot.axes().get(middle).screw().direction();
        Vec3 after = robot.axes().get(middle + 1).screw().direction();
        return Math.atan2(about.dot(after.cross(before)), after.dot(before));
    }

    private double miss(Robot robot, Task task) {
        double worst = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] q = Generic.configuration(robot.jointCount(), sample);
            double[] image = q.clone();
            apply(image);
            worst = Math.max(worst, Vectors.norm(task.error(robot.forward(q), robot.forward(image))));
        }
        return worst;
    }

    /** Replaces a configuration by its image. */
    void apply(double[] q) {
        q[middle - 1] += Math.PI;
        q[middle] = 2 * straight - q[middle];
        q[middle + 1] += Math.PI;
    }
}
