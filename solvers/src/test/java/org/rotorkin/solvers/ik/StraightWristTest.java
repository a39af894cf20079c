package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.internal.Vectors;

/** The compiled way through a straight wrist, against the careful path, which shares no step with it. */
class StraightWristTest {
    @ParameterizedTest
    @ValueSource(strings = {"irb6640", "ur5e", "puma560", "stanford"})
    void hasTheFamiliesOfTheCarefulPathAtMembersThatAreNoFarther(String name) {
        Robot robot = Robots.load(name);
        Pipeline pipeline = IkLaws.pipeline(robot);
        MatrixArm oracle = MatrixArm.of(robot);
        Random random = new Random(1);
        int followed = 0;
        for (int i = 0; i < IkLaws.SAMPLES / 2; i++) {
            double[] q = RandomArms.withinLimits(robot, random);
            q[4] = 0;
            double[] seed = i % 4 == 0 ? q : RandomArms.withinLimits(robot, random);
            Lines quick = pipeline.solve(robot.forward(q), seed).nearestTurns();
            Lines careful = pipeline.solveCarefully(robot.forward(q), seed).nearestTurns();
            followed += pipeline.solveStraight(robot.forward(q), seed) == null ? 0 : 1;
            String where = Arrays.toString(q) + " from " + Arrays.toString(seed);
            if (name.equals("ur5e") && Math.abs(Math.sin(q[2])) < 0.2) {
                // The two elbows' families may pass within a step of each other, and the careful path then counts one.
                assertThat(freeJoints(quick)).as(where).hasSameElementsAs(freeJoints(careful));
            } else {
                assertThat(freeJoints(quick)).as(where).containsExactlyInAnyOrderElementsOf(freeJoints(careful));
            }
            assertThat(quick.isComplete()).as(where).isTrue();
            for (int line = 0; line < quick.size(); line++) {
                assertThat(robot.allows(quick.joints(line))).as(where).isTrue();
                assertThat(MatrixArm.miss(oracle.forward(quick.joints(line)), oracle.forward(q)))
                        .as(where)
                        .isLessThan(1e-9);
            }
            for (int line = 0; line < careful.size(); line++) {
                assertThat(distance(quick.joints(line), seed))
                        .as(where)
                        .isLessThan(distance(careful.joints(line), seed) + 1e-6);
            }
            if (i % 4 == 0) {
                assertThat(quick.joints(0)).as(where).containsExactly(q, within(1e-6));
            }
        }
        assertThat(followed).isGreaterThan(IkLaws.SAMPLES / 2 * 9 / 10);
    }

    private static List<List<Integer>> freeJoints(Lines lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(line -> lines.marks(line).freeJoints())
                .toList();
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.norm(Vectors.plus(a, -1, b));
    }
}
