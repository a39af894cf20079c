package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotBuilder;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Vectors;

/** Where a limit, a singularity, the tolerance and the choice of a turn come together. */
class CornersTest {
    private static final double TURN = 2 * Math.PI;

    /** Three axes that are parallel but for a tilt. The limits come in pairs. */
    private static Robot parallel(double tilt, double... limits) {
        List<Joint> joints = IntStream.range(0, 6)
                .mapToObj(k -> Joint.revolute("q" + (k + 1), limits[2 * k], limits[2 * k + 1]))
                .toList();
        return Robot.builder("parallel")
                .link(0, 0, 0.15)
                .joint(joints.get(0), Vec3.Z)
                .link(0, 0.12, 0)
                .joint(joints.get(1), Vec3.Y)
                .link(0.4, -0.1, 0)
                .link(Motor.rollPitchYaw(tilt, 0, 0.7 * tilt))
                .joint(joints.get(2), Vec3.Y)
                .link(0.36, 0, 0)
                .joint(joints.get(3), Vec3.Y)
                .link(0, 0.1, 0)
                .joint(joints.get(4), new Vec3(0, 0, -1))
                .link(0, 0, -0.1)
                .joint(joints.get(5), Vec3.Y)
                .link(0, 0.08, 0)
                .link(Motor.rotation(Vec3.X, -Math.PI / 2))
                .build();
    }

    private static Robot nearlyParallel() {
        return parallel(1e-3, -2, 2, -2, 0, 0, 2.5, -2, 1, -1, 2, -1, 1);
    }

    private static Robot twoTurnsWide() {
        return parallel(0, -TURN, TURN, -TURN, TURN, -Math.PI, Math.PI, -TURN, TURN, -TURN, TURN, -TURN, TURN);
    }

    /** A spherical wrist whose outer joints have more than a turn. */
    private static Robot wristed(RobotBuilder base, boolean hasParallelogram) {
        Joint second = Joint.revolute("q2", -1.5, 2);
        RobotBuilder upper = base.link(0, 0, 0.4)
                .joint(Joint.revolute("q1", -2.9, 2.9), Vec3.Z)
                .link(0.15, 0, 0)
                .joint(second, Vec3.Y)
                .link(0, 0, 0.6);
        return (hasParallelogram ? upper.mimic(second, second.type(), Vec3.Y, -1, 0) : upper)
                .joint(Joint.revolute("q3", -2.5, 1.2), Vec3.Y)
                .link(0.2, 0, 0.12)
                .joint(Joint.revolute("q4", -3.5, 3.5), Vec3.X)
                .link(0.45, 0, 0)
                .joint(Joint.revolute("q5", -2.1, 2.1), Vec3.Y)
                .link(0.1, 0, 0)
                .joint(Joint.revolute("q6", -7, 7), Vec3.X)
                .link(0.02, 0, 0)
                .link(Motor.rotation(Vec3.Y, Math.PI / 2))
                .build();
    }

    private static Robot offsetWrist() {
        return Robot.builder("offset")
                .link(0, 0, 0.25)
                .joint(Joint.revolute("q1", -3, 3), Vec3.Z)
                .joint(Joint.revolute("q2", -2, 2), Vec3.Y)
                .link(0, 0, 0.5)
                .joint(Joint.revolute("q3", -3, 3), Vec3.Y)
                .joint(Joint.revolute("q4", -3.3, 3.3), Vec3.X)
                .link(0.5, 0, 0)
                .joint(Joint.revolute("q5", -3, 3), Vec3.Y)
                .link(0, -0.13, 0)
                .joint(Joint.revolute("q6", -3.3, 3.3), Vec3.X)
                .link(0.15, 0, 0)
                .link(Motor.rotation(Vec3.Y, Math.PI / 2))
                .build();
    }

    private static Motor pose(double... numbers) {
        return Motor.of(
                new Vec3(numbers[0], numbers[1], numbers[2]),
                new Quaternion(numbers[3], numbers[4], numbers[5], numbers[6]));
    }

    private static Motor withFourDecimals(Motor pose) {
        Vec3 p = pose.position();
        Quaternion r = pose.quaternion();
        return pose(Arrays.stream(new double[] {p.x(), p.y(), p.z(), r.w(), r.x(), r.y(), r.z()})
                .map(x -> Math.rint(x * 1e4) / 1e4)
                .toArray());
    }

    private static void assertRight(Robot robot, Motor pose, Solutions solutions, double tolerance) {
        assertThat(ToleranceTest.areRight(solutions, robot, pose, tolerance))
                .as("%s for %s", solutions, pose)
                .isTrue();
    }

    private static void assertNoFartherThan(Robot robot, double[] q, double[] seed) {
        Motor pose = robot.forward(q);
        Solutions solutions = IkSolver.of(robot).solve(pose, seed);
        assertRight(robot, pose, solutions, 1e-9);
        assertThat(Vectors.distance(solutions.get(0).joints(), seed)).isLessThan(Vectors.distance(q, seed) + 1e-6);
    }

    @Test
    void aValleyWithoutARootIsNotRefused() {
        Robot robot = nearlyParallel();
        IkSolver solver = IkSolver.builder(robot).tolerance(5e-4).build();
        Random random = new Random(1);
        List<Motor> poses = IntStream.range(0, 60)
                .mapToObj(k -> k == 0
                        ? robot.forward(0, 0, 0, -1.26, 0, 0)
                        : robot.forward(
                                random.nextDouble(-2, 2),
                                random.nextDouble(-2, 0),
                                0,
                                random.nextDouble(-2, 1),
                                0,
                                random.nextDouble(-1, 1)))
                .map(CornersTest::withFourDecimals)
                .toList();
        SolutionBatch batch = solver.newBatch(poses.size());
        solver.solve(PoseBatch.of(poses), batch);
        for (int k = 0; k < poses.size(); k++) {
            assertRight(robot, poses.get(k), solver.solve(poses.get(k)), 5e-4);
            assertRight(robot, poses.get(k), batch.get(k), 5e-4);
        }
    }

    @Test
    void aFamilyThatIsMovedInsideTheLimitsStaysSingular() {
        Robot robot = nearlyParallel();
        Motor pose = withFourDecimals(robot.forward(0, 0, 0, -1.26, 0, 0));
        assertThat(IkSolver.builder(robot).tolerance(5e-3).build().solve(pose))
                .isNotEmpty()
                .allMatch(Solution::isSingular);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.03, 0.1})
    void aShortPieceOfAFamilyInACornerIsFound(double depth) {
        assertNoFartherThan(
                wristed(Robot.builder("parallelogram"), true),
                new double[] {0.3, 0, 0.13, 3.5 - depth, 0, 7 - depth},
                new double[] {0.3, 0, 0.13, 3.4 - depth, 0, 6.9 - depth});
    }

    @Test
    void aCornerOfThreeLimitsIsFound() {
        assertNoFartherThan(twoTurnsWide(), new double[] {0, -Math.PI, -Math.PI, TURN, 0, TURN}, new double[] {
            0, -3.1, -3.1, 6.2, 0, 6.2
        });
    }

    @Test
    void aCornerWhereCurvesCrossIsFound() {
        assertNoFartherThan(twoTurnsWide(), new double[] {0.75 * TURN, -TURN, Math.PI, -TURN, 0, 0.64}, new double[] {
            4.59, -6.26, 3, -6.22, 0.31, 0.58
        });
        assertNoFartherThan(twoTurnsWide(), new double[] {6.26, 0, Math.PI, -TURN / 4, TURN, 0}, new double[] {
            6.27, -0.19, 3.22, -2.09, 6.28, 0.04
        });
    }

    @Test
    void aSeedThatMeetsTheToleranceKeepsItsTurns() {
        Robot robot = offsetWrist();
        Motor pose = pose(-0.839022, 0.104456, -0.320338, 0.205602, -0.060704, 0.972233, -0.093838);
        double[] seed = {0, -2, -1.570796, 3.3, 1.570796, -3.3};
        Solutions solutions = IkSolver.builder(robot).tolerance(1e-3).build().solve(pose, seed);
        assertRight(robot, pose, solutions, 1e-3);
        assertThat(solutions.get(0).joints()).containsExactly(seed, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3.3, 3.3})
    void aBlurredRootKeepsItsTurnOnALimit(double last) {
        Robot robot = offsetWrist();
        double[] q = {Math.PI / 2, -2, 3, 0, 0, last};
        Solutions solutions = IkSolver.of(robot).solve(robot.forward(q));
        assertRight(robot, robot.forward(q), solutions, 1e-9);
        assertThat(solutions).anyMatch(solution -> Vectors.distance(solution.joints(), q) < 1e-6);
    }

    @Test
    void theFirstSolutionWithAnIdleJointIsTheNearest() {
        assertFirstIsNearest(twoTurnsWide(), new double[] {1.95, 2.19, -3.14, 0.68, -0.27, 4.75}, new double[] {
            1.92, 2.18, -3.1415, 0.73, -0.23, 4.75
        });
        assertFirstIsNearest(
                wristed(Robot.builder("plain"), false),
                new double[] {-2.9, 1.4, -1.26, -3.12, 1.46, 7},
                new double[] {-2.65, 1.38, -1.38, -3.41, 1.26, 7.01});
    }

    private static void assertFirstIsNearest(Robot robot, double[] q, double[] seed) {
        IkSolver solver = IkSolver.builder(robot).task(Task.AXIS).build();
        Solution first = solver.first(robot.forward(q), seed).orElseThrow();
        assertThat(first.joints())
                .containsExactly(solver.solve(robot.forward(q), seed).get(0).joints(), within(1e-6));
        assertThat(first.freeJoints()).containsExactly(5);
        RealMatrix apart = MatrixArm.of(robot)
                .forward(first.joints())
                .subtract(MatrixArm.of(robot).forward(q));
        assertThat(apart.getSubMatrix(0, 2, 2, 3).getFrobeniusNorm()).isLessThan(1e-9);
    }

    @Test
    void aSingleAllowedPointIsAnInterval() {
        Robot robot = wristed(Robot.builder("rail").joint(Joint.prismatic("rail", 0, 2), Vec3.Y), false);
        Motor pose = robot.forward(0.13, 0.03, -1.5, 1.2, -0.74, 1.64, 5.43);
        SolutionFamily family = IkSolver.of(robot).familyAt(pose);
        List<SolutionFamily.Interval> intervals = family.allowedIntervals();
        assertThat(intervals)
                .anyMatch(interval -> interval.contains(0.13) && interval.upper() - interval.lower() < 1e-5);
        for (SolutionFamily.Interval interval : intervals) {
            assertRight(robot, pose, family.at(interval.lower()), 1e-9);
            assertRight(robot, pose, family.at(interval.upper()), 1e-9);
        }
    }

    /** A turn about the vertical, three parallel ones, and a spin. Its tool points up at rest. */
    static Robot upright() {
        return Robot.builder("upright")
                .joint(Joint.continuous("q1"), Vec3.Z)
                .link(0, 0, 0.3)
                .joint(Joint.continuous("q2"), Vec3.Y)
                .link(0.4, 0, 0)
                .joint(Joint.continuous("q3"), Vec3.Y)
                .link(0.3, 0, 0)
                .joint(Joint.continuous("q4"), Vec3.Y)
                .joint(Joint.continuous("q5"), Vec3.Z)
                .link(0, 0, 0.1)
                .build();
    }

    /** The conic of a quartic is then zero but for rounding. */
    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.7, 0.9, 1})
    void aToolThatPointsAlongTheFirstAxisHasFamilies(double height) {
        Robot robot = upright();
        Solutions solutions =
                IkSolver.builder(robot).task(Task.AXIS).lock(4, 0).build().solve(Motor.translation(0, 0, height));
        assertThat(solutions).hasSize(2).allSatisfy(solution -> {
            RealMatrix pose = MatrixArm.of(robot).forward(solution.joints());
            assertThat(pose.getColumn(2)).containsExactly(new double[] {0, 0, 1, 0}, within(1e-9));
            assertThat(pose.getColumn(3)).containsExactly(new double[] {0, 0, height, 1}, within(1e-9));
        });
    }
}
