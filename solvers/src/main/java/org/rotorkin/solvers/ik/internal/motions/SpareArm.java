package org.rotorkin.solvers.ik.internal.motions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.ga.Algebra;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.roots.DampedMethod;
import org.rotorkin.solvers.ik.internal.roots.SweptMethod;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.UnitArm;

/** What is planned and compiled for the self-motions of one arm, whatever the values of its locked joints. Immutable. */
public final class SpareArm {
    /** How many fixed starts, and fixed values of the spare joints, there are. */
    static final int STARTS = 64;

    private final UnitArm unitArm;
    private final Task task;
    private final Accuracy accuracy;
    private final List<Integer> moving;
    private final List<Integer> spare;
    private final Limits limits;
    private final List<Mirror> mirrors;
    private final StepKernel kernel;
    private final Optional<CurvatureKernel> curvature;
    private final double[][] starts;

    private SpareArm(UnitArm arm, Task task, double tolerance, List<Integer> basic, List<Integer> spare) {
        Robot robot = arm.robot();
        this.unitArm = arm;
        this.task = task;
        this.accuracy = new Accuracy(tolerance, arm.unit());
        this.moving = IntStream.range(0, robot.jointCount())
                .filter(joint -> basic.contains(joint) || spare.contains(joint))
                .boxed()
                .toList();
        this.spare = spare;
        this.limits = new Limits(arm, moving);
        this.mirrors = Mirror.of(robot, task, moving);
        this.kernel = new StepKernel(robot, task, basic, spare);
        this.curvature = spare.size() > 1 ? Optional.of(new CurvatureKernel(limits, spare.size())) : Optional.empty();
        this.starts = new double[STARTS][];
        Arrays.setAll(starts, index -> {
            double[] start = DampedMethod.start(robot, index);
            double[] values = SweptMethod.values(robot, spare, index);
            IntStream.range(0, values.length).forEach(k -> start[spare.get(k)] = values[k]);
            return start;
        });
    }

    /**
     * Plans and compiles, unless the arm is too long, or is nearly singular everywhere.
     *
     * @param moving the joints that are not locked
     * @param swept those of them that slices hold; if there are none, the spare joints are chosen here
     */
    public static Optional<SpareArm> of(
            Robot robot, Task task, double tolerance, List<Integer> moving, List<Integer> swept) {
        if (robot.jointCount() > Algebra.MAX_DIMENSION) {
            return Optional.empty();
        }
        UnitArm arm = UnitArm.of(robot);
        List<Integer> candidates =
                moving.stream().filter(joint -> !swept.contains(joint)).toList();
        List<Integer> basic = Generic.independent(arm.robot(), task, candidates, AxisGeometry.NEARLY);
        List<Integer> spare =
                moving.stream().filter(joint -> !basic.contains(joint)).toList();
        boolean isSound = !basic.isEmpty()
                && basic.size()
                        == Generic.independent(arm.robot(), task, moving, Generic.ZERO)
                                .size()
                && (swept.isEmpty() || spare.equals(swept));
        // A curve is oriented by the sign of a wedge, which has none unless it fills the task's space.
        boolean canFollow = spare.size() > 1 || (spare.size() == 1 && basic.size() == task.dimension());
        return isSound && canFollow ? Optional.of(new SpareArm(arm, task, tolerance, basic, spare)) : Optional.empty();
    }

    UnitArm unitArm() {
        return unitArm;
    }

    Task task() {
        return task;
    }

    Accuracy accuracy() {
        return accuracy;
    }

    List<Integer> moving() {
        return moving;
    }

    List<Integer> spare() {
        return spare;
    }

    Limits limits() {
        return limits;
    }

    List<Mirror> mirrors() {
        return mirrors;
    }

    StepKernel kernel() {
        return kernel;
    }

    /** Only an arm with several spare joints has one. */
    CurvatureKernel curvature() {
        return curvature.orElseThrow();
    }

    /** A copy of a fixed configuration inside the limits. Any run of them spreads the spare joints evenly. */
    double[] start(int index) {
        return starts[index].clone();
    }
}
