package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;

/** Arms of every order of joints, in general position and as factories build them. */
@Tag("survey")
@net.jqwik.api.Tag("survey")
class AnyArmTest {
    private static final int TRIES = 150;

    @Provide
    Arbitrary<String> signatures() {
        return Arbitraries.oneOf(
                Arbitraries.just("RRRRRR"),
                Arbitraries.strings().withChars("RRRP").ofMinLength(3).ofMaxLength(6),
                Arbitraries.strings().withChars("RRP").ofLength(6));
    }

    private static void check(MatrixArm arm, Random random) {
        Robot robot = arm.robot();
        IkSolver solver = IkSolver.of(robot);
        for (int i = 0; i < IkLaws.SAMPLES / 20; i++) {
            double[] q = RandomArms.configuration(robot, random);
            assertThat(solver.isComplete()).as("%s", robot).isTrue();
            IkLaws.assertComesBack(arm, robot, q, solver.solve(robot.forward(q)));
            if (i % 5 == 0) {
                IkLaws.assertComesBackWhenSeeded(arm, robot, IkLaws.roundConfiguration(robot, random), solver, random);
            }
        }
    }

    @Property(tries = TRIES, seed = "1", shrinking = ShrinkingMode.OFF)
    void generalArmsComeBack(@ForAll("signatures") String signature, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general(signature, random);
        Assume.that(IkLaws.hasFullRank(arm, random));
        check(arm, random);
    }

    @Property(tries = 3 * TRIES, seed = "2", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
    void squareArmsComeBack(@ForAll("signatures") String signature, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.square(signature, false, random);
        Assume.that(IkLaws.hasFullRank(arm, random));
        check(arm, random);
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void restartsFindNoSolutionThatTheGeneralSolverLacks(@ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general("RRRRRR", random);
        Robot robot = arm.robot();
        double[] q = RandomArms.configuration(robot, random);
        Solutions solutions = IkSolver.of(robot).solve(robot.forward(q));
        assertThat(solutions.size()).isEven().isLessThanOrEqualTo(16);
        for (int start = 0; start < 30; start++) {
            arm.newton(arm.forward(q), RandomArms.configuration(robot, random))
                    .ifPresent(found -> IkLaws.assertComesBack(arm, robot, found, solutions));
        }
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void positionAndPlanarTasksComeBack(
            @ForAll @IntRange(min = 1, max = 3) int count, @ForAll boolean planar, @ForAll long seed) {
        Random random = new Random(seed);
        String signature = random.ints(Math.min(count, planar ? 2 : 3), 0, 3)
                .mapToObj(k -> k == 0 ? "P" : "R")
                .collect(Collectors.joining());
        MatrixArm arm = RandomArms.general(signature, random);
        Robot robot = arm.robot();
        IkSolver solver = IkSolver.builder(robot)
                .task(planar ? Task.PLANAR : Task.POSITION)
                .build();
        double[] q = RandomArms.configuration(robot, random);
        Vector3D target = MatrixArm.column(arm.forward(q), 3);
        Solutions solutions =
                solver.solve(Motor.translation(target.getX(), target.getY(), planar ? 77 : target.getZ()));
        assertThat(solutions.isComplete()).isTrue();
        assertThat(solutions)
                .anyMatch(solution -> IkLaws.distance(robot, solution.joints(), q) < 1e-7)
                .allMatch(solution -> {
                    Vector3D miss =
                            MatrixArm.column(arm.forward(solution.joints()), 3).subtract(target);
                    return Math.hypot(miss.getX(), miss.getY()) + (planar ? 0 : Math.abs(miss.getZ())) < 1e-9;
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"irb6640", "ur5e", "stanford", "scara", "yumi", "lwr4"})
    void millimetresGiveTheSameAnglesAsMetres(String name) {
        Robot loaded = Robots.load(name).withoutLimits();
        Robot metres = loaded.jointCount() == 7 ? loaded.locking(Map.of(2, 0.4)) : loaded;
        Robot millimetres = metres.scaled(1000);
        IkSolver small = IkSolver.of(metres);
        IkSolver large = IkSolver.of(millimetres);
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            Motor pose = metres.forward(
                    i < 20 ? RandomArms.configuration(metres, random) : IkLaws.roundConfiguration(metres, random));
            Solutions expected = small.solve(pose);
            assertThat(large.solve(pose.scaled(1000)))
                    .as("%s", expected)
                    .hasSize(expected.size())
                    .allMatch(solution -> {
                        double[] q = IntStream.range(0, metres.jointCount())
                                .mapToDouble(j -> solution.joint(j)
                                        / (metres.joints().get(j).isPrismatic() ? 1000 : 1))
                                .toArray();
                        return millimetres.forward(solution.joints()).isCloseTo(pose.scaled(1000), 1e-9)
                                && (!solution.freeJoints().isEmpty()
                                        || expected.stream()
                                                .anyMatch(other -> IkLaws.distance(metres, other.joints(), q) < 1e-5));
                    });
        }
    }
}
