package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Spin;

/**
 * Names a factor of the wedges by the joints that it depends on. The first two turns are the *shoulder*, unless they are
 * parallel. The last turn but one bends the *wrist*, unless the task has no angles or the last is parallel to it. A factor
 * with neither is the *elbow*'s. A whole wedge that has every joint between them too, as a general arm's does, gets all three.
 */
final class Naming {
    private final int endOfShoulder;
    private final int wrist;
    private final boolean hasOneWedge;

    /** For an arm of size 1. */
    Naming(Robot robot, Task task) {
        Layouts layouts = new Layouts(AxisGeometry.NEARLY_PARALLEL);
        List<Axis> turns = new ArrayList<>(Spin.added(robot, task).axes().stream()
                .filter(axis -> !axis.screw().isSlide())
                .toList());
        if (task.toolAxis().isPresent() && turns.size() > 1 && layouts.areParallel(lastTwo(turns))) {
            // The last joint does the free spin itself.
            turns.remove(turns.size() - 1);
        }
        boolean hasWrist = task.angleCount() > 0 && turns.size() > 2 && !layouts.areParallel(lastTwo(turns));
        boolean hasShoulder = turns.size() > (hasWrist ? 3 : 1) && !layouts.areParallel(turns.subList(0, 2));
        this.hasOneWedge = robot.jointCount() == task.dimension();
        this.endOfShoulder = hasShoulder ? turns.get(1).joint() : -1;
        this.wrist = hasWrist ? lastTwo(turns).get(0).joint() : Integer.MAX_VALUE;
    }

    private static List<Axis> lastTwo(List<Axis> axes) {
        return axes.subList(axes.size() - 2, axes.size());
    }

    /** @param pairs the joints that are dependent two by two. If those are at one end only, that end is the cause */
    Stream<String> names(List<Integer> joints, List<Integer> pairs) {
        boolean isShoulder = joints.stream().anyMatch(joint -> joint <= endOfShoulder);
        boolean isWrist = joints.stream().anyMatch(joint -> joint >= wrist);
        boolean hasShoulderPair = pairs.stream().anyMatch(joint -> joint <= endOfShoulder);
        if (isShoulder
                && isWrist
                && !hasOneWedge
                && hasShoulderPair != pairs.stream().anyMatch(joint -> joint > wrist)) {
            return Stream.of(hasShoulderPair ? "shoulder" : "wrist");
        }
        boolean isElbow = isShoulder == isWrist
                && (!isWrist
                        || (hasOneWedge
                                && IntStream.range(endOfShoulder + 1, wrist).allMatch(joints::contains)));
        // The turn just before the wrist's only aims its bend. An earlier one is the elbow.
        isElbow |= isWrist && !isShoulder && joints.stream().anyMatch(joint -> joint < wrist - 1);
        return Stream.of(isElbow ? "elbow" : "", isShoulder ? "shoulder" : "", isWrist ? "wrist" : "")
                .filter(name -> !name.isEmpty());
    }
}
