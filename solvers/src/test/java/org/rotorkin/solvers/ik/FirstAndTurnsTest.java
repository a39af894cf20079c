package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;

class FirstAndTurnsTest {
    private static double distance(double[] a, double[] b) {
        return new ArrayRealVector(a).getDistance(new ArrayRealVector(b));
    }

    @Test
    void theNearestLineIsFoundWithoutListingTheTurns() {
        Robot ur = Robots.load("ur5e");
        IkSolver solver = IkSolver.of(ur);
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            Motor pose = ur.forward(RandomArms.withinLimits(ur, random));
            double[] seed = random.doubles(6, -8, 8).toArray();
            List<double[]> unseeded =
                    solver.solve(pose).stream().map(Solution::joints).toList();
            double least =
                    unseeded.stream().mapToDouble(q -> distance(q, seed)).min().orElseThrow();
            assertThat(distance(solver.first(pose, seed).orElseThrow().joints(), seed))
                    .isCloseTo(least, within(1e-12));

            Solutions all = solver.solve(pose, seed);
            assertThat(all.stream()
                            .map(solution -> distance(solution.joints(), seed))
                            .toList())
                    .hasSameSizeAs(unseeded)
                    .isSorted();
            assertThat(all.groupedByTurns().stream().mapToInt(Solutions::size).sum())
                    .isEqualTo(all.size());
            assertThat(all.groupedByTurns()).zipSatisfy(all.nearestTurns(), (turns, nearest) -> {
                assertThat(turns.get(0).joints()).isEqualTo(nearest.joints());
                assertThat(turns)
                        .allMatch(turn -> IkLaws.distance(ur, turn.joints(), nearest.joints()) < 1e-12
                                && ur.allows(turn.joints()));
            });
        }
    }

    @Test
    void aSeedThatIsChangedLaterChangesNothing() {
        Robot ur = Robots.load("ur5e");
        double[] seed = {0.4, -1.2, 1.3, -0.7, 0.9, 0.5};
        Solutions solutions = IkSolver.of(ur).solve(ur.forward(seed), seed);
        seed[0] = -6;
        assertThat(solutions.get(0).joint(0)).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void theCountIsToldInWords() {
        Robot ur = Robots.load("ur5e");
        Solutions solutions = IkSolver.of(ur).solve(ur.forward(0.4, -1.2, 1.3, -0.7, 0.9, 0.5));
        assertThat(solutions.summary())
                .isEqualTo("8 solutions, " + solutions.stream().count() + " with extra turns");
        assertThat(solutions.nearestTurns().summary()).isEqualTo("8 solutions");
        Robot abb = Robots.load("irb6640").withoutLimits();
        assertThat(IkSolver.of(abb)
                        .solve(abb.forward(0.2, 0.3, 0.4, 0.5, 0, 0.6))
                        .summary())
                .isEqualTo("6 solutions and 1 family");
        assertThat(IkSolver.of(abb).solve(Motor.translation(9, 0, 0)).summary()).isEqualTo("No solution");
    }

    @Test
    void eachRedundantArmGetsOneFromTheMiddleOfItsRanges() {
        for (SharedRobots.Entry entry : SharedRobots.all()) {
            Robot robot = entry.robot();
            if (robot.jointCount() > 6) {
                assertFirst(robot);
            }
        }
    }

    @Test
    void soDoThoseOfTheCatalog() {
        Stream.of("panda", "iiwa14", "tx90-rail").map(Robots::load).forEach(FirstAndTurnsTest::assertFirst);
        assertThat(IkSolver.of(Robots.load("panda")).first(Motor.translation(2, 0, 0), new double[7]))
                .isEmpty();
    }

    private static void assertFirst(Robot robot) {
        MatrixArm oracle = MatrixArm.of(robot);
        IkSolver solver = IkSolver.of(robot);
        double[] middle = robot.joints().stream()
                .mapToDouble(joint -> joint.isLimited() ? (joint.lower() + joint.upper()) / 2 : 0)
                .toArray();
        Random random = new Random(2);
        for (int i = 0; i < IkLaws.SAMPLES; i++) {
            double[] q = RandomArms.withinLimits(robot, random);
            double[] beside = Arrays.stream(q)
                    .map(value -> value + random.nextDouble(-1e-3, 1e-3))
                    .toArray();
            for (double[] seed : List.of(middle, beside)) {
                double[] answer =
                        solver.first(robot.forward(q), seed).orElseThrow().joints();
                assertThat(robot.allows(answer)).isTrue();
                assertThat(MatrixArm.miss(oracle.forward(answer), oracle.forward(q)))
                        .isLessThan(1e-9);
            }
            assertThat(distance(
                            solver.first(robot.forward(q), beside).orElseThrow().joints(), q))
                    .as("%s", robot)
                    .isLessThan(0.1);
        }
    }
}
