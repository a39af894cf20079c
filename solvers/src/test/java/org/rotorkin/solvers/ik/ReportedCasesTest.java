package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;

/** Poses of the kinds that other solvers are reported to fail on. */
class ReportedCasesTest {
    private static Solutions solveFrom(String name, double... q) {
        Robot robot = SharedRobots.robot(name).withoutLimits();
        Solutions solutions = IkSolver.of(robot).solve(robot.forward(q));
        IkLaws.assertRightAndDistinct(MatrixArm.of(robot), robot, q, solutions);
        assertThat(solutions.isComplete()).isTrue();
        return solutions;
    }

    private static long count(Solutions solutions, int joint, double value) {
        return solutions.stream()
                .filter(solution -> Math.abs(solution.joint(joint) - value) < 1e-6)
                .count();
    }

    @Test
    void aWristCentreOnAxisOneGivesFourFamilies() {
        Solutions solutions = IkSolver.of(SharedRobots.robot("abb_irb120").withoutLimits())
                .solve(Motor.translation(0, 0, 0.772), 0.3, -0.9, 0.2, 0, -0.9, -0.3);
        assertThat(solutions)
                .hasSize(4)
                .allMatch(solution ->
                        solution.isSingular() && solution.freeJoints().equals(List.of(0, 5)));
        assertThat(solutions.get(0).joints())
                .containsExactly(new double[] {0.3, -0.857337, 0.233166, 0, -0.946626, -0.3}, within(1e-6));
    }

    @Test
    void aFullStretchComesOnce() {
        double[] q = {0.3, -1, 0, -0.5, 1, 0.2};
        Solutions solutions = solveFrom("ur10e", q);
        assertThat(solutions).hasSize(1);
        assertThat(solutions.get(0).isSingular()).isTrue();
        assertThat(solutions.get(0).freeJoints()).isEmpty();
        assertThat(solutions.get(0).joints()).containsExactly(q, within(1e-6));
    }

    @Test
    void fiveJointsHaveFourSolutions() {
        Solutions solutions = solveFrom("fanuc_lrmate200ic5h", 0.3, 0.2, -0.1, 0.6, 1.1);
        assertThat(List.of((long) solutions.size(), count(solutions, 4, 1.1), count(solutions, 4, -2.041593)))
                .containsExactly(4L, 2L, 2L);
    }

    @Test
    void aStraightWristIsOneFamilyAtItsMemberNearestTheSeed() {
        double[] q = {0.2, 0.3, -0.4, 0.5, 0, 0.6};
        Solutions solutions = solveFrom("abb_irb2400", q);
        assertThat(solutions).hasSize(7);
        assertThat(solutions.stream().filter(Solution::isSingular))
                .singleElement()
                .satisfies(family -> {
                    assertThat(family.freeJoints()).containsExactly(3, 5);
                    assertThat(family.joints())
                            .containsExactly(new double[] {0.2, 0.3, -0.4, 0.55, 0, 0.55}, within(1e-9));
                });
        Robot robot = SharedRobots.robot("abb_irb2400");
        assertThat(IkSolver.of(robot).solve(robot.forward(q), q).get(0).joints())
                .containsExactly(q, within(1e-12));
    }

    @Test
    void aFamilysMemberStaysInsideTheLimits() {
        Robot arm = Robots.load("irb6640");
        List<Joint> joints = new ArrayList<>(arm.joints());
        joints.set(3, Joint.revolute("q4", 2, 2.01));
        Robot narrow = Robot.of("narrow", joints, arm.axes(), arm.home());
        assertThat(IkSolver.of(narrow).solve(arm.forward(0.2, 0.3, -0.4, 0.5, 0, 0.6)).stream()
                        .filter(Solution::isSingular))
                .singleElement()
                .satisfies(member -> assertThat(member.joints())
                        .containsExactly(new double[] {0.2, 0.3, -0.4, 2, 0, -0.9}, within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinova_gen3_6dof", "doosan_m1013"})
    void nearlyIdealArmsAreSolvedAsWritten(String name) {
        assertThat(solveFrom(name, 0.3, 0.5, 1, -0.4, 0.8, 0.2)).hasSize(8);
    }

    @Test
    void aDegenerateArmIsExplainedAndGivesFamilies(@TempDir Path folder) throws IOException {
        Robot robot = Robots.load(
                Files.writeString(
                        folder.resolve("arm.csv"),
                        "# convention: standard\na,alpha,d\n0.1,pi/2,0.4\n0.5,pi/2,0.1\n0,pi/2,0.3\n0,pi/2,0\n0,pi/2,0\n0,0,0.1"));
        IkSolver solver = IkSolver.of(robot);
        assertThat(solver.explanation()).contains("axes 3 to 6 meet", "rank is at most 5");
        Motor pose = robot.forward(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
        assertThat(solver.solve(pose))
                .isNotEmpty()
                .allMatch(solution -> solution.isSingular()
                        && solution.freeJoints().equals(List.of(2, 3, 4, 5))
                        && robot.forward(solution.joints()).isCloseTo(pose, 1e-9));
        assertThat(solver.solve(pose).isComplete()).isFalse();
    }

    @Test
    void roundAnglesGiveExactlyEight() {
        Solutions solutions = solveFrom("ur10e", 0, -Math.PI / 4, -Math.PI / 2, -Math.PI / 2, Math.PI / 2, 0);
        assertThat(List.of((long) solutions.size(), count(solutions, 0, 0), count(solutions, 0, 0.618586)))
                .containsExactly(8L, 4L, 4L);
    }

    @Test
    void nearlyEqualRootsAreKeptApart() {
        Solutions solutions = solveFrom("fanuc_crx10ial", 0.9, 1.9, -1.4, 2.0, 1.9, -2.4);
        assertThat(List.of((long) solutions.size(), count(solutions, 0, -1.774548), count(solutions, 0, -1.763297)))
                .containsExactly(12L, 1L, 1L);
    }

    @Test
    void theSeedsBranchComesFirst() {
        Robot robot = SharedRobots.robot("ur10e").withoutLimits();
        double[] q = {0.4, -1.2, 1.3, -0.7, 0.9, 0.5};
        Solutions solutions = IkSolver.of(robot)
                .solve(
                        robot.forward(q),
                        Arrays.stream(q).map(value -> value + 0.01).toArray());
        assertThat(solutions).hasSize(8);
        assertThat(solutions.get(0).joints()).containsExactly(q, within(1e-9));
    }

    @Test
    void aToolOffsetIsPartOfTheArm() {
        Robot robot = SharedRobots.robot("abb_irb120").withTool(Motor.translation(0, 0, 0.1));
        Motor pose = Motor.of(
                new Vec3(0.442837822, 0.07670512, 0.332241773),
                new Quaternion(0.211028318, 0.36877749, 0.876431649, 0.226578413));
        assertThat(IkSolver.of(robot).solve(pose))
                .anyMatch(s -> IkLaws.distance(robot, s.joints(), new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6}) < 1e-7);
    }

    @Test
    void aNearMissSaysByHowMuchAndAWiderToleranceTakesIt() {
        Robot scara = Robots.load("scara");
        Motor tilted = scara.forward(0.3, 0.8, 0.1, 0.2).times(Motor.rotation(Vec3.X, 1e-4));
        assertThat(IkSolver.of(scara).solve(tilted).status()).isEqualTo(Solutions.Status.UNREACHABLE);
        assertThat(IkSolver.of(scara).nearestMiss(tilted).miss()).isCloseTo(1e-4, within(1e-9));
        assertThat(IkSolver.builder(scara.withoutLimits())
                        .tolerance(2e-4)
                        .build()
                        .solve(tilted))
                .hasSize(2);

        Robot planar = Robots.load("chang-3r").locking(Map.of(2, 0.0));
        Motor beyond = Motor.translation(0, 1.65 + 1e-5, 0);
        assertThat(IkSolver.builder(planar)
                        .task(Task.PLANAR)
                        .build()
                        .nearestMiss(beyond)
                        .miss())
                .isCloseTo(1e-5, within(1e-8));
        assertThat(IkSolver.builder(planar)
                        .task(Task.PLANAR)
                        .tolerance(1e-4)
                        .build()
                        .solve(beyond))
                .hasSize(1);
    }
}
