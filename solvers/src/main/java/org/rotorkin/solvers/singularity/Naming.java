package org.rotorkin.solvers.singularity;

import java.util.List;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;

/** The name and the reason for a smallest dependent set of joints, on an arm of size 1 in one configuration. */
final class Naming {
    private final Robot robot;
    private final Task task;
    private final List<Axis> axes;
    private final Layouts layouts = new Layouts(100 * Singularities.ZERO_SINGULAR_VALUE);

    Naming(Robot robot, Task task, double[] q) {
        this.robot = robot;
        this.task = task;
        this.axes = robot.axesAt(q);
    }

    private List<Axis> axesOf(List<Integer> joints) {
        return axes.stream().filter(axis -> joints.contains(axis.joint())).toList();
    }

    private static boolean allTurn(List<Axis> some) {
        return some.stream().noneMatch(axis -> axis.screw().isSlide());
    }

    /** The wrist is the last joints among themselves, the shoulder takes in the first turn, and the elbow is between. */
    String kind(List<Integer> joints) {
        int count = robot.jointCount();
        int firstTurn = Math.max(0, robot.signature().indexOf('R'));
        List<Axis> some = axesOf(joints);
        boolean areParallel = joints.size() > 1 && allTurn(some) && layouts.areParallel(some);
        if (task == Task.POSE
                && joints.contains(count - 1)
                && joints.get(0) > firstTurn
                && (joints.get(0) >= count - 3 || (areParallel && joints.size() != 3))) {
            return "wrist";
        }
        return joints.get(0) <= firstTurn && !(areParallel && !layouts.coincide(some)) ? "shoulder" : "elbow";
    }

    String reason(List<Integer> joints) {
        List<Axis> some = axesOf(joints);
        String names = Generic.numbers(joints);
        if (some.size() > joints.size()) {
            return "with their mimic joints, the screws of joints " + names + " are dependent";
        }
        if (task != Task.POSE) {
            return aboutPoint(joints, "the tip");
        }
        if (allTurn(some) && layouts.coincide(some)) {
            return "axes " + names + " coincide";
        }
        if (layouts.areParallel(some)) {
            return "axes " + names + " are parallel"
                    + (allTurn(some) && joints.size() == 3 ? " and lie in one plane" : "");
        }
        List<Integer> arm =
                joints.stream().filter(joint -> joint < robot.jointCount() - 3).toList();
        if (AxisGeometry.wristCentre(robot).isPresent() && !arm.isEmpty() && arm.size() < joints.size()) {
            return aboutPoint(arm, "the wrist centre");
        }
        if (layouts.meet(some)) {
            return "axes " + names + " meet in one point" + (joints.size() == 3 ? " and lie in one plane" : "");
        }
        return "joints " + names + " can move together without moving the tip";
    }

    private String aboutPoint(List<Integer> joints, String point) {
        List<Axis> some = axesOf(joints);
        String names = Generic.numbers(joints);
        if (joints.size() == 1) {
            return allTurn(some) && task != Task.PLANAR
                    ? point + " lies on axis " + names
                    : "joint " + names + " does not move " + point + " in x or y";
        }
        if (joints.size() == 2 && allTurn(some) && task != Task.PLANAR) {
            return point + " lies in the plane of axes " + names;
        }
        return "joints " + names + " move " + point + (joints.size() == 2 ? " along one line" : " within one plane");
    }
}
