package org.rotorkin.solvers.singularity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Spin;

/** The name and the reason for a smallest dependent set of joints, on an arm of size 1 in one configuration. */
final class Naming {
    /** Looser than a verdict, so that whatever is called singular also gets its reason. */
    private static final double NEARLY = 100 * Singularities.ZERO_SINGULAR_VALUE;

    record Cause(String kind, String reason) {}

    private final Robot robot;
    private final Task task;
    private final List<Axis> axes;
    private final Layouts layouts = new Layouts(NEARLY);

    /** Whether the last joint is none of the arm's, but the free spin of an axis task. */
    private final boolean endsInSpin;

    private Naming(Robot robot, Task task, double[] q, boolean endsInSpin) {
        this.robot = robot;
        this.task = task;
        this.axes = robot.axesAt(q);
        this.endsInSpin = endsInSpin;
    }

    /** For any task but an orientation. */
    static Cause of(Robot robot, Task task, double[] q, List<Integer> joints) {
        if (task.toolAxis().isEmpty()) {
            return new Naming(robot, task, q, false).cause(joints);
        }
        // The joints' whole screws are dependent either by themselves, or with the spin about the tool's axis.
        Naming own = new Naming(robot, Task.POSE, q, false);
        double[] values = Generic.singularValues(Task.POSE.jacobian(robot.postureAt(q)), joints);
        if (values[values.length - 1] < NEARLY) {
            return own.cause(joints);
        }
        int last = robot.jointCount() - 1;
        Naming spun = new Naming(Spin.added(robot, task), Task.POSE, Arrays.copyOf(q, q.length + 1), true);
        List<Axis> ends = spun.axesOf(List.of(last, last + 1));
        boolean lastSpins = ends.size() == 2 && allTurn(ends) && spun.layouts.coincide(ends);
        return lastSpins && !joints.contains(last) ? own.cause(with(joints, last)) : spun.cause(with(joints, last + 1));
    }

    /** Only the directions of the turns count for an orientation. It is lost as a wrist loses it, where none leaves a plane. */
    static List<Cause> ofOrientation(Robot robot, double[] q, int rank, List<List<Integer>> dependent) {
        Naming naming = new Naming(robot, Task.ORIENTATION, q, false);
        List<Integer> turns = naming.axes.stream()
                .filter(axis -> !axis.screw().isSlide())
                .map(Axis::joint)
                .distinct()
                .sorted()
                .toList();
        return List.of(new Cause("wrist", naming.aboutTurns(turns, rank, dependent)));
    }

    private String aboutTurns(List<Integer> turns, int rank, List<List<Integer>> dependent) {
        String names = Generic.numbers(turns);
        if (turns.size() == rank) {
            return rank == 0
                    ? "no joint turns the tip"
                    : rank == 1 ? "only joint " + names + " turns the tip" : "only joints " + names + " turn the tip";
        }
        if (axesOf(turns).size() > turns.size()) {
            return "with their mimic joints, the turns of joints " + names + " are dependent";
        }
        if (rank == 1) {
            return "axes " + names + " are parallel";
        }
        return dependent.stream()
                .filter(joints -> turns.size() == 3 && joints.size() == 2)
                .map(pair -> "axes " + Generic.numbers(pair) + " are parallel")
                .findFirst()
                .orElse("axes " + names + " are all parallel to one plane");
    }

    private static List<Integer> with(List<Integer> joints, int last) {
        return Stream.concat(joints.stream(), Stream.of(last)).toList();
    }

    private Cause cause(List<Integer> joints) {
        return new Cause(kind(joints), reason(joints));
    }

    private List<Axis> axesOf(List<Integer> joints) {
        return axes.stream().filter(axis -> joints.contains(axis.joint())).toList();
    }

    private static boolean allTurn(List<Axis> some) {
        return some.stream().noneMatch(axis -> axis.screw().isSlide());
    }

    /** The wrist is the last joints among themselves, the shoulder takes in the first turn, and the elbow is between. */
    private String kind(List<Integer> joints) {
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

    private String reason(List<Integer> joints) {
        List<Axis> some = axesOf(joints);
        String names = Generic.numbers(endsInSpin ? joints.subList(0, joints.size() - 1) : joints);
        boolean isOne = endsInSpin && joints.size() == 2;
        String lines = (isOne ? "axis " : "axes ") + names + (endsInSpin ? " and the tool's axis" : "");
        String onlySpin = (isOne ? "joint " + names + " can" : "joints " + names + " can move together and")
                + " only spin the tool about its axis";
        if (some.size() > joints.size()) {
            return "with their mimic joints, "
                    + (endsInSpin ? onlySpin : "the screws of joints " + names + " are dependent");
        }
        if (task != Task.POSE) {
            return aboutPoint(joints, "the tip");
        }
        if (allTurn(some) && layouts.coincide(some)) {
            return lines + " coincide";
        }
        if (layouts.areParallel(some)) {
            return lines + " are parallel" + (allTurn(some) && joints.size() == 3 ? " and lie in one plane" : "");
        }
        List<Integer> arm =
                joints.stream().filter(joint -> joint < robot.jointCount() - 3).toList();
        if (AxisGeometry.wristCentre(robot).isPresent() && !arm.isEmpty() && arm.size() < joints.size()) {
            return aboutPoint(arm, "the wrist centre");
        }
        if (layouts.meet(some)) {
            return lines + " meet in one point" + (joints.size() == 3 ? " and lie in one plane" : "");
        }
        return endsInSpin ? onlySpin : "joints " + names + " can move together without moving the tip";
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
