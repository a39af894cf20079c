package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;

/** The axis and the orientation task. */
class PointingTest {
    private static int column(Task task) {
        return task == Task.AXIS_X ? 0 : task == Task.AXIS_Y ? 1 : 2;
    }

    /** The target is made from the point and the direction alone, so that its spin tells nothing. */
    private static Motor target(RealMatrix pose, Task task) {
        Vector3D p = MatrixArm.column(pose, 3);
        Vector3D a = MatrixArm.column(pose, column(task));
        return task.target(new Vec3(p.getX(), p.getY(), p.getZ()), new Vec3(a.getX(), a.getY(), a.getZ()));
    }

    private static double miss(RealMatrix a, RealMatrix b, Task task) {
        return Math.max(
                MatrixArm.column(a, 3).distance(MatrixArm.column(b, 3)),
                MatrixArm.column(a, column(task)).distance(MatrixArm.column(b, column(task))));
    }

    private static void assertComeBack(Robot robot, Task task, int count, boolean isComplete) {
        MatrixArm oracle = MatrixArm.of(robot);
        IkSolver solver = IkSolver.builder(robot.withoutLimits()).task(task).build();
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            double[] q = RandomArms.configuration(robot, random);
            RealMatrix pose = oracle.forward(q);
            Solutions solutions = isComplete ? solver.solve(target(pose, task)) : solver.solve(target(pose, task), q);
            String what = robot + " for " + task + " at " + Arrays.toString(q) + "\n" + solutions;
            assertThat(solutions.isComplete()).as(what).isEqualTo(isComplete);
            assertThat(solutions)
                    .as(what)
                    .allMatch(solution -> miss(oracle.forward(solution.joints()), pose, task) < 1e-9)
                    .anyMatch(solution -> IkLaws.distance(robot, solution.joints(), q) < 1e-5)
                    .allMatch(solution -> solution.freeJoints().isEmpty() == isComplete);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"RRRRR", "RRPRR", "PRRRR", "PPPRR", "RRRR", "RPR"})
    void upToFiveJointsComeBackFromTheirPointAndAxis(String signature) {
        Random random = new Random(signature.hashCode());
        for (Task task : List.of(Task.AXIS, Task.AXIS_X, Task.AXIS_Y)) {
            assertComeBack(RandomArms.general(signature, random).robot(), task, IkLaws.SAMPLES / 10, true);
        }
    }

    @Test
    void fiveJointsGetTheClosedFormsOfSix() {
        Random random = new Random(2);
        Robot wristless = Robots.load("irb6640").locking(Map.of(5, 0.0));
        for (Robot robot : List.of(
                wristless,
                RandomArms.parallel("RRRRR", 1, random).robot(),
                RandomArms.meeting("RRRRR", 0, random).robot())) {
            assertThat(IkSolver.builder(robot).task(Task.AXIS).build().program())
                    .isPresent();
            assertComeBack(robot, Task.AXIS, IkLaws.SAMPLES, true);
        }
    }

    @Test
    void realArmsWithFewJointsComeBack() {
        assertComeBack(SharedRobots.robot("so101"), Task.AXIS, IkLaws.SAMPLES, true);
        assertComeBack(SharedRobots.robot("so101"), Task.AXIS_X, IkLaws.SAMPLES, true);
        assertComeBack(SharedRobots.robot("fanuc_lrmate200ic5h"), Task.AXIS_X, IkLaws.SAMPLES, true);
        assertComeBack(SharedRobots.robot("interbotix_px100"), Task.AXIS_X, IkLaws.SAMPLES, true);
    }

    @Test
    void sixJointsGetFamilies() {
        Robot ur = Robots.load("ur5e").withoutLimits();
        Solutions spinning = IkSolver.builder(ur)
                .task(Task.AXIS)
                .build()
                .solve(ur.forward(0.4, -1.2, 1.3, -0.7, 0.9, 0.5), 0, 0, 0, 0, 0, 2);
        assertThat(spinning.isComplete()).isTrue();
        assertThat(spinning)
                .hasSize(8)
                .allMatch(family -> family.freeJoints().equals(List.of(5)) && Math.abs(family.joint(5) - 2) < 1e-6);
        assertComeBack(ur.withTool(Motor.translation(0.05, 0, 0.1)), Task.AXIS, 3, false);
        assertComeBack(
                Robots.load("irb6640").withTool(Motor.rollPitchYaw(0.5, 0, 0).times(Motor.translation(0.1, 0, 0.2))),
                Task.AXIS,
                3,
                false);
    }

    @Test
    void aLockedSixthJointIsAnInputOfTheKernel() {
        Robot robot = Robots.load("ur5e").withoutLimits().withTool(Motor.translation(0.05, 0, 0.1));
        MatrixArm oracle = MatrixArm.of(robot);
        IkSolver solver = IkSolver.builder(robot).task(Task.AXIS).lock(5, 0).build();
        Random random = new Random(3);
        for (int i = 0; i < 30; i++) {
            double[] q = RandomArms.configuration(robot, random);
            Solutions solutions = solver.lockedAt(q).solve(target(oracle.forward(q), Task.AXIS));
            assertThat(solutions.isComplete()).isTrue();
            assertThat(solutions)
                    .anyMatch(solution -> IkLaws.distance(robot, solution.joints(), q) < 1e-5)
                    .allMatch(solution -> miss(oracle.forward(solution.joints()), oracle.forward(q), Task.AXIS) < 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"R", "RR", "RRR", "RPRR", "RRRRRR"})
    void anOrientationIsTakenWhereverThePoseIs(String signature) {
        Random random = new Random(4);
        MatrixArm arm = RandomArms.general(signature, random);
        IkSolver solver = IkSolver.builder(arm.robot()).task(Task.ORIENTATION).build();
        assertThat(solver.isComplete()).isEqualTo(signature.replace("P", "").length() <= 3);
        for (int i = 0; i < (solver.isComplete() ? 30 : 3); i++) {
            double[] q = RandomArms.configuration(arm.robot(), random);
            Motor far = Motor.of(new Vec3(1e10, 0, 0), arm.robot().forward(q).quaternion());
            Solutions solutions = signature.length() <= 3 ? solver.solve(far) : solver.solve(far, q);
            assertThat(solutions)
                    .anyMatch(solution -> IkLaws.distance(arm.robot(), solution.joints(), q) < 1e-5)
                    .allMatch(solution -> arm.forward(solution.joints())
                                    .subtract(arm.forward(q))
                                    .getSubMatrix(0, 2, 0, 2)
                                    .getFrobeniusNorm()
                            < 1e-9);
        }
    }
}
