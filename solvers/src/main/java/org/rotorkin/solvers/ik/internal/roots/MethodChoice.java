package org.rotorkin.solvers.ik.internal.roots;

import java.util.List;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Generic;

/** Chooses the method for a unit arm from its geometry. */
public record MethodChoice(Task task, Accuracy accuracy, boolean compiles) {
    /** The method for an arm. If that is an {@link ExactMethod}, compiling it is left to the caller. */
    public Method plan(Robot robot, SweptMethod.Slicer slicer) {
        int rank = Generic.rank(robot, task);
        int count = robot.jointCount();
        if (robot.hasMimicJoints()) {
            return new DampedMethod(
                    robot,
                    "mimic joints",
                    "Mimic joints tie several axes to one joint, which no algebraic method here covers.");
        }
        if (rank == 0 || (task == Task.POSE && rank < Math.min(count, 6))) {
            return degenerate(robot, rank);
        }
        if (count > rank) {
            return SweptMethod.of(robot, rank, this, slicer).orElseGet(() -> degenerate(robot, rank));
        }
        if (count < task.dimension() || task == Task.PLANAR) {
            return PaddedMethod.of(robot, this).orElseGet(() -> degenerate(robot, rank));
        }
        return square(robot, false);
    }

    /** Whether an arm has just the independent joints that a closed form or the general solver needs. */
    public static boolean isSquare(Robot robot, Task task) {
        return !robot.hasMimicJoints()
                && task != Task.PLANAR
                && robot.jointCount() == task.dimension()
                && Generic.rank(robot, task) == task.dimension();
    }

    private Method degenerate(Robot robot, int rank) {
        List<String> runs = AxisGeometry.relations(robot).stream()
                .filter(relation -> relation.contains(" to ") && !relation.contains("within"))
                .toList();
        return new DampedMethod(
                robot,
                "degenerate",
                "The arm is singular everywhere: " + (runs.isEmpty() ? "" : String.join(", ", runs) + ", and ")
                        + "the rank is at most " + rank + ", so its solutions come in families.");
    }

    /** For as many independent joints as the task has conditions: six, five or three. */
    Method square(Robot robot, boolean compilesExact) {
        ClosedForm.Choice forms = closedForms(robot);
        Method sure = forms.exact()
                .<Method>map(form -> new ExactMethod(form, compilesExact && compiles ? accuracy : null))
                .orElseGet(() -> new GeneralMethod(robot, task));
        return forms.nearly()
                .<Method>map(near -> new MixedMethod(near, sure, accuracy, compiles))
                .orElse(sure);
    }

    ClosedForm.Choice closedForms(Robot robot) {
        return ClosedForm.of(robot, task, accuracy.exactness());
    }

    MethodChoice with(Task other) {
        return new MethodChoice(other, accuracy, compiles);
    }
}
