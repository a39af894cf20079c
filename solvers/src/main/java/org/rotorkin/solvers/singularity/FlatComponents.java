package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rotorkin.cga.Measures;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;

/**
 * The components of a singular set on which one or two joints have fixed values and all others are free, such as the LWR's
 * q5 = pi/2 with q6 = 0. They are too thin for scattered starts to find. The values that are tried make the axes on either side
 * of a joint parallel or perpendicular, as seen along it.
 */
final class FlatComponents {
    /** The pairs of a longer chain are too many to try, and two joints seldom make it singular. */
    private static final int MOST_JOINTS = 10;

    private record Fixed(int joint, double value) {}

    private final List<List<Fixed>> components = new ArrayList<>();

    /** For an arm of size 1. */
    FlatComponents(Robot robot, Task task) {
        if (robot.jointCount() > MOST_JOINTS || robot.hasMimicJoints()) {
            return;
        }
        int fullRank = Math.min(robot.jointCount(), task.dimension());
        Predicate<List<Fixed>> isSingular = fixed ->
                new WedgeRank(task.jacobian(robot.postureAt(onto(fixed, Generic.configuration(robot.jointCount(), 0)))))
                                .extent(fullRank)
                        < Generic.ZERO;
        List<Fixed> regular = new ArrayList<>();
        for (Fixed one : candidates(robot.axes())) {
            if (isSingular.test(List.of(one))) {
                components.add(List.of(one));
            } else {
                regular.stream()
                        .filter(other -> other.joint() != one.joint())
                        .map(other -> List.of(other, one))
                        .filter(isSingular)
                        .forEach(components::add);
                regular.add(one);
            }
        }
    }

    private static List<Fixed> candidates(List<Axis> axes) {
        List<Fixed> candidates = new ArrayList<>();
        for (int joint = 1; joint < axes.size() - 1; joint++) {
            if (!axes.get(joint).screw().isSlide()) {
                double aligned = Measures.signedAngle(
                                axes.get(joint + 1).screw().direction().multivector(),
                                axes.get(joint - 1).screw().direction().multivector(),
                                axes.get(joint).screw().direction().multivector())
                        .value();
                for (int quarter = 0; quarter < 4; quarter++) {
                    candidates.add(new Fixed(joint, aligned + quarter * Math.PI / 2));
                }
            }
        }
        return candidates;
    }

    private static double[] onto(List<Fixed> component, double[] q) {
        double[] moved = q.clone();
        component.forEach(fixed -> moved[fixed.joint()] = fixed.value());
        return moved;
    }

    /** A configuration put onto each component. */
    Stream<double[]> around(double[] q) {
        return components.stream().map(component -> onto(component, q));
    }
}
