package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.Dexterity;

/** Tracking for the axis and orientation tasks, whose targets have arbitrary parts. */
class FreeSpinTest {
    private static final Robot PUMA = Robots.load("puma560").withoutLimits();
    private static final double[] MIDDLE = {0.2, -0.8, 2.6, 0.4, 0.9, 0.5};
    private static final double[] RATE = {0.4, 0.3, -0.3, 0.8, 0.4, 1.5};
    private static final int STEPS = 10;

    private final Random random = new Random(15);

    private static Tracker tracker(String method, Robot robot, Task task) {
        Measure measure = Dexterity.MANIPULABILITY.measure(robot, task);
        return switch (method) {
            case "nearest" ->
                NearestBranch.of(IkSolver.builder(robot).task(task).build());
            case "lagrange" -> Lagrange.of(robot, task, measure);
            case "resolved-rate" -> PathControl.resolvedRate(robot, task, measure, 1);
            case "path-control" -> PathControl.of(robot, task);
            default -> Desingularized.of(IkSolver.builder(robot).task(task).build(), 0.02);
        };
    }

    /** The same target, with anything for what the task leaves free. */
    private Motor scrambled(Task task, Motor pose) {
        return task.toolAxis()
                .map(axis -> pose.times(Motor.rotation(axis, random.nextDouble(-Math.PI, Math.PI))))
                .orElseGet(() -> Motor.translation(random.nextDouble(100), 0, 0).times(pose));
    }

    private static void assertMeets(Robot robot, Task task, double[] q, Motor target) {
        RealMatrix difference = MatrixArm.of(robot).forward(q).subtract(MatrixArm.matrix(target));
        int[] columns = switch (task) {
            case AXIS -> new int[] {2, 3};
            case AXIS_X -> new int[] {0, 3};
            default -> new int[] {0, 1, 2};
        };
        assertThat(difference.getSubMatrix(new int[] {0, 1, 2}, columns).getNorm1())
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "nearest,AXIS,5",
        "nearest,AXIS,6",
        "nearest,AXIS_X,6",
        "nearest,ORIENTATION,6",
        "lagrange,AXIS,6",
        "lagrange,AXIS_X,6",
        "lagrange,ORIENTATION,6",
        "resolved-rate,AXIS_X,6",
        "resolved-rate,ORIENTATION,6",
        "path-control,AXIS,5",
        "path-control,AXIS,6",
        "desingularized,AXIS,5",
        "desingularized,AXIS,6"
    })
    void whatIsFreeDoesNotMoveTheArm(String method, Task task, int joints) {
        Robot robot = (joints == 5 ? PUMA.locking(Map.of(5, 0.0)) : PUMA).withTool(Motor.translation(0, 0, 0.1));
        DoubleFunction<double[]> curve = Motions.through(Arrays.copyOf(MIDDLE, joints), RATE);
        TaskPath path = share -> robot.forward(curve.apply(share));
        List<Motor> poses = new ArrayList<>(path.sampled(STEPS));
        poses.add(poses.get(STEPS));
        Tracker tracker = tracker(method, robot, task);
        List<double[]> plain = Motions.all(tracker.track(poses, curve.apply(0)));
        Trajectory other =
                tracker.track(poses.stream().map(pose -> scrambled(task, pose)).toList(), curve.apply(0));
        assertThat(other.events()).isEmpty();
        assertThat(other.largestStep().value()).isLessThan(0.3);
        for (int i = 0; i < poses.size(); i++) {
            assertMeets(robot, task, other.joints(i), poses.get(i));
            assertThat(other.joints(i)).containsExactly(plain.get(i), within(1e-5));
            if (task == Task.AXIS && joints == 6) {
                assertThat(other.joints(i)[5])
                        .as("the joint that only spins")
                        .isCloseTo(curve.apply(0)[5], within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"nearest,5", "nearest,6", "path-control,5", "path-control,6"})
    void aStraightWristIsPassedWithoutAFlip(String method, int joints) {
        Robot robot = joints == 5 ? PUMA.locking(Map.of(5, 0.0)) : PUMA;
        DoubleFunction<double[]> curve = Motions.through(
                Arrays.copyOf(new double[] {0.2, -0.8, 2.6, 0.4, 0, 0.5}, joints), 0.2, 0.1, -0.1, 0.3, 0.6, 0);
        TaskPath path = share -> scrambled(Task.AXIS, robot.forward(curve.apply(share)));
        Trajectory found = tracker(method, robot, Task.AXIS).track(path.sampled(20), curve.apply(0));
        assertThat(found.stop()).isEmpty();
        assertThat(found.largestStep().value()).isLessThan(0.05);
        assertThat(Motions.last(found)).containsExactly(curve.apply(1), within(1e-6));
    }

    /** Like the SO-101, this arm can point its tool only within its own plane, so it is singular everywhere. */
    @ParameterizedTest
    @ValueSource(strings = {"nearest", "lagrange", "resolved-rate"})
    void theRollOfADegenerateArmStaysWhereItIs(String method) {
        Robot robot = Robots.load("ur5e").withoutLimits().locking(Map.of(4, Math.PI / 2));
        DoubleFunction<double[]> curve = Motions.through(Arrays.copyOf(MIDDLE, 5), RATE);
        TaskPath path = share -> scrambled(Task.AXIS, robot.forward(curve.apply(share)));
        double[] end = curve.apply(1);
        end[4] = curve.apply(0)[4];
        Trajectory found = tracker(method, robot, Task.AXIS).track(path.sampled(STEPS), curve.apply(0));
        assertThat(Motions.last(found)).containsExactly(end, within(1e-7));
    }

    @Test
    void pathControlMovesTheJointsLeastWhateverThePathsSpin() {
        Robot robot = PUMA.withTool(Motor.translation(0.1, 0, 0.1));
        DoubleFunction<double[]> curve = Motions.through(MIDDLE, RATE);
        TaskPath path = share -> scrambled(Task.AXIS, robot.forward(curve.apply(share)));
        List<double[]> joints = Motions.all(
                PathControl.of(robot, Task.AXIS).follow(path, Timing.trapezoidal(1, 1, 4), 0.05, curve.apply(0)));
        MatrixArm oracle = MatrixArm.of(robot);
        for (int i = 1; i < joints.size(); i++) {
            RealVector from = new ArrayRealVector(joints.get(i - 1));
            RealVector step = new ArrayRealVector(joints.get(i)).subtract(from);
            RealVector spare = new SingularValueDecomposition(oracle.pointingJacobian(
                            2, from.combine(1, 0.5, step).toArray()))
                    .getV()
                    .getColumnVector(5);
            assertThat(Math.abs(spare.dotProduct(step))).isLessThanOrEqualTo(2e-3 * step.getNorm() + 1e-9);
        }
    }

    @Test
    void lloydsMoveIgnoresTheGoalsSpin() {
        Desingularized lloyd = (Desingularized) tracker("desingularized", PUMA.locking(Map.of(5, 0.0)), Task.AXIS);
        double[] start = Arrays.copyOf(MIDDLE, 5);
        Motor goal = lloyd.robot().forward(0.5, -0.6, 2.3, 0.9, 1.2);
        Timing timing = Timing.trapezoidal(1, 1, 4);
        assertThat(lloyd.move(start, goal.times(Motor.rotation(Vec3.Z, 3)), timing, 0.1)
                        .joints(6))
                .containsExactly(lloyd.move(start, goal, timing, 0.1).joints(6), within(1e-9));
    }

    @Test
    void lloydsMethodRefusesTargetsThatLeaveTheWristCentreFree() {
        assertThatThrownBy(() -> StretchedWorkspace.of(PUMA, Task.ORIENTATION, 0.08))
                .hasMessageContaining("orientation task has none");
        assertThatThrownBy(() -> StretchedWorkspace.of(PUMA.withTool(Motor.translation(0.1, 0, 0)), Task.AXIS, 0.08))
                .hasMessageContaining("misses the wrist centre");
    }

    @Test
    void viaPointsHoldAnOrientationToTheAngle() {
        Robot wrist = PUMA.locking(Map.of(0, 0.0, 1, 0.0, 2, 0.0));
        double[] start = {0, 0.6, 0};
        TaskPath path = TaskPath.line(wrist.forward(start), wrist.forward(1, 1.2, -0.5));
        Tracker tracker = tracker("nearest", wrist, Task.ORIENTATION);
        assertThat(ViaPoints.along(path, tracker, 10, 0.01, start).shares()).hasSizeGreaterThan(2);
        assertThat(ViaPoints.along(path, tracker, 1e-3, 1, start).shares()).hasSize(2);
    }

    @Test
    void aPenGoesThroughAStraightWristAsTheWholePoseDoes() {
        Robot ur = Robots.load("ur5e");
        double[] start = {2.3, -1.674, -1.068, -0.53, 0.4, -1.06};
        double[] step = {-0.118, 0.068, 0.0135, -0.0426, -0.02, 0};
        List<Motor> poses = IntStream.rangeClosed(0, 40)
                .mapToObj(row -> ur.forward(Vectors.plus(start, row, step)))
                .toList();
        Trajectory motion =
                NearestBranch.of(IkSolver.builder(ur).task(Task.AXIS).build()).track(poses, start);
        assertThat(motion.size()).isEqualTo(41);
        assertThat(motion.joints(40)).containsExactly(Vectors.plus(start, 40, step), within(1e-6));
    }
}
