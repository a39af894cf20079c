package org.rotorkin.solvers.singularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.redundancy.Redundancy;
import org.rotorkin.solvers.redundancy.Workspace;

/** Singularities and redundancy for the axis and orientation tasks. */
class LesserTasksTest {
    private static final Motor ASIDE = Motor.translation(0.1, 0, 0.1);

    private final Random random = new Random(15);

    private static double[] singularValues(Robot robot, Task task, double[] q) {
        MatrixArm oracle = MatrixArm.of(robot);
        RealMatrix jacobian = task == Task.ORIENTATION
                ? oracle.jacobian(q).getSubMatrix(3, 5, 0, q.length - 1)
                : oracle.pointingJacobian(axisOf(task), q);
        return Arrays.copyOf(
                new SingularValueDecomposition(jacobian).getSingularValues(), Math.min(q.length, task.dimension()));
    }

    private static int axisOf(Task task) {
        return List.of(Task.AXIS_X, Task.AXIS_Y, Task.AXIS).indexOf(task);
    }

    @ParameterizedTest
    @CsvSource({"AXIS,RRRRR", "AXIS_X,RRRRRR", "AXIS_Y,RRRRR", "ORIENTATION,RPRR"})
    void theNearestSingularityLosesATwistOfTheBaseFrame(Task task, String signature) {
        Robot robot = RandomArms.general(signature, random).robot();
        double[] q = SingularDistance.of(robot, task)
                .nearest(RandomArms.configuration(robot, random))
                .orElseThrow()
                .joints();
        assertThat(singularValues(robot, task, q)[task.dimension() - 1]).isLessThan(1e-9);
        List<Multivector> lost =
                Singularities.of(robot, task).at(q).orElseThrow().lostTwists();
        assertThat(lost).hasSize(1);
        RealVector twist = new ArrayRealVector(IntStream.range(0, 6)
                .mapToDouble(i -> lost.get(0).coefficient(1 << i).value())
                .toArray());
        MatrixArm oracle = MatrixArm.of(robot);
        assertThat(twist.getNorm()).isCloseTo(1, within(1e-9));
        assertThat(oracle.jacobian(q).preMultiply(twist).getNorm()).isLessThan(1e-8);
        double alongFree = task == Task.ORIENTATION
                ? twist.getSubVector(0, 3).getNorm()
                : new Vector3D(twist.getSubVector(3, 3).toArray())
                        .dotProduct(MatrixArm.column(oracle.forward(q), axisOf(task)));
        assertThat(alongFree).isCloseTo(0, within(1e-12));
    }

    private static void assertNamed(Robot robot, Task task, String kind, List<String> reasons, double... q) {
        assertThat(Arrays.stream(singularValues(robot, task, q)).min().orElseThrow())
                .isLessThan(1e-9);
        for (double scale : new double[] {1e-3, 1, 1e3}) {
            Singularity found =
                    Singularities.of(robot.scaled(scale), task).at(q).orElseThrow();
            assertThat(found.kind()).isEqualTo(kind);
            assertThat(found.reasons()).isEqualTo(reasons);
        }
    }

    @Test
    void reasonsPassOverJointsThatNeverCount() {
        Robot puma = Robots.load("puma560");
        double stretched = Math.atan2(433.07, -20.32);
        List<String> elbow = List.of("the wrist centre lies in the plane of axes 2 and 3");
        assertNamed(puma, Task.AXIS, "wrist", List.of("axes 4 and 6 coincide"), 0.1, 0.2, 0.3, 0.4, 0, 0.6);
        assertNamed(puma, Task.AXIS, "elbow", elbow, 0.1, 0.2, stretched, 0.4, 0.5, 0.6);
        Robot five = puma.locking(Map.of(5, 0.0));
        assertNamed(five, Task.AXIS, "wrist", List.of("axis 4 and the tool's axis coincide"), 0.1, 0.2, 0.3, 0.4, 0);
        assertNamed(five, Task.AXIS, "elbow", elbow, 0.1, 0.2, stretched, 0.4, 0.5);
        assertThat(Singularities.of(puma, Task.POSITION)
                        .at(0.1, 0.2, stretched, 0.4, 0.5, 0.6)
                        .orElseThrow()
                        .reasons())
                .containsExactly("the tip lies in the plane of axes 2 and 3");
    }

    @Test
    void aStraightWristAloneIsNoSingularityForAToolBesideTheLastAxis() {
        Robot robot = Robots.load("puma560").withTool(ASIDE);
        double[] q = {0.1, 0.2, 0.3, 0.4, 0, 0.6};
        assertThat(singularValues(robot, Task.AXIS, q)[4]).isGreaterThan(1e-3);
        assertThat(Singularities.of(robot, Task.AXIS).at(q)).isEmpty();
        q[2] = Math.atan2(433.07, -20.32);
        assertNamed(
                robot,
                Task.AXIS,
                "elbow+wrist",
                List.of("axes 4 and 6 coincide", "axes 2, 3 and 5 are parallel and lie in one plane"),
                0.1,
                0.2,
                q[2],
                0,
                0,
                0.6);
    }

    @Test
    void anOrientationIsLostWhereAllAxesAreParallelToOnePlane() {
        Robot ur = Robots.load("ur5e");
        assertThat(Singularities.of(ur, Task.ORIENTATION).at(0.1, 0.2, 0.3, 0.4, 0, 0.6))
                .isEmpty();
        assertNamed(
                ur,
                Task.ORIENTATION,
                "wrist",
                List.of("axes 1, 2, 3, 4, 5 and 6 are all parallel to one plane"),
                0.1,
                0.2,
                0.3,
                -0.5,
                0,
                0.6);
        assertNamed(
                ur.locking(Map.of(0, 0.0, 1, 0.0, 2, 0.0)),
                Task.ORIENTATION,
                "wrist",
                List.of("axes 1 and 3 are parallel"),
                0.4,
                0,
                0.6);
        assertThat(Singularities.of(Robots.load("scara"), Task.ORIENTATION)
                        .at(0.1, 0.2, 0.1, 0.4)
                        .orElseThrow()
                        .reasons())
                .containsExactly("axes 1, 2 and 4 are parallel");
    }

    @Test
    void theJointsThatATaskDoesNotNeedAreHeld() {
        Robot ur = Robots.load("ur5e");
        assertThat(Redundancy.of(ur, Task.AXIS).families()).containsExactly(List.of(5));
        assertThat(Redundancy.of(ur, Task.ORIENTATION).families()).containsExactly(List.of(0, 1, 2));
        assertThatThrownBy(() -> Workspace.of(ur, Task.ORIENTATION)).hasMessageContaining("orientation task has none");
        Robot lwr = Robots.load("lwr4");
        assertThat(Workspace.of(lwr, Task.AXIS).section(12).area())
                .isEqualTo(Workspace.of(lwr).section(12).area())
                .isLessThan(Workspace.of(lwr, Task.AXIS_X).section(12).area());
    }
}
