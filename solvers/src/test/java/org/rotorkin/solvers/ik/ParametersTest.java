package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.MatrixArm.Link;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.Request;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.internal.Generic;

/** Locked joints and the swivel angle as inputs of one kernel. */
@Tag("survey")
@net.jqwik.api.Tag("survey")
class ParametersTest {
    private static final Robot IIWA = Robots.load("iiwa14");

    private static Vector3D vector(Random random, double range) {
        return new Vector3D(random.doubles(3, -range, range).toArray());
    }

    /** Seven joints. Three of the six that move meet or are parallel, for any value of the held one. */
    private static MatrixArm arm(int held, int first, boolean parallel, Random random) {
        List<Integer> three =
                IntStream.range(0, 7).filter(i -> i != held).boxed().toList().subList(first, first + 3);
        Vector3D direction = vector(random, 1);
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            boolean follows = i > three.get(0) && i <= three.get(2);
            boolean isAmong = follows || i == three.get(0);
            boolean slides = random.nextInt(4) == 0 && (parallel ? i == held : !isAmong);
            links.add(new Link(
                    follows && !parallel ? Vector3D.ZERO : vector(random, 0.3),
                    follows && parallel ? Vector3D.ZERO : vector(random, 3),
                    isAmong && parallel && !slides ? direction : vector(random, 1),
                    slides));
        }
        return new MatrixArm(links, new Link(vector(random, 0.3), vector(random, 3), direction, false));
    }

    @Test
    void oneKernelServesEveryValueOfAJointInAnyPlace() {
        Random random = new Random(1);
        int settled = IntStream.range(0, 100)
                .map(i -> settledOfTen(i % 2 == 0, random))
                .sum();
        assertThat(settled).isGreaterThan(900);
    }

    /** Checks ten poses of a random arm, and counts those that needed only the kernel. */
    private static int settledOfTen(boolean parallel, Random random) {
        int held = random.nextInt(7);
        MatrixArm arm = arm(held, random.nextInt(4), parallel, random);
        Robot robot = arm.robot();
        Pipeline pipeline =
                Pipeline.of(new Request(robot, Task.POSE, 1e-9, Optional.empty()), new TreeMap<>(Map.of(held, 0.7)));
        int settled = 0;
        for (int i = 0; i < 10; i++) {
            double[] q = RandomArms.configuration(robot, random);
            Motor pose = robot.forward(q);
            Pipeline at = pipeline.lockedAt(new double[] {q[held]});
            settled += at.kernel()
                            .filter(kernel ->
                                    !Verdict.in(kernel.apply(pose, q[held])).isInDoubt())
                            .isPresent()
                    ? 1
                    : 0;
            Solutions solutions = Solutions.of(at, pose, null);
            IkLaws.assertComesBack(arm, robot, q, solutions);
            assertThat(solutions).hasSize(at.solveCarefully(pose, null).size()).allMatch(s -> s.joint(held) == q[held]);
        }
        return settled;
    }

    /** Right angles make many values special, and many choices of two locks leave a closed form. */
    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 20)
    void twoLocksOnArmsWithRightAnglesComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        String order = random.ints(5, 0, 4).mapToObj(k -> k == 0 ? "P" : "R").collect(Collectors.joining());
        MatrixArm arm = RandomArms.square(order + "RRR", true, random);
        Robot robot = arm.robot();
        int[] locks = random.ints(0, 8).distinct().limit(2).toArray();
        Assume.that(Generic.rank(robot.locking(Map.of(locks[0], 0.7, locks[1], 1.1)), Task.POSE) == 6);
        IkSolver solver =
                IkSolver.builder(robot).lock(locks[0], 0.7).lock(locks[1], 1.1).build();
        for (int i = 0; i < 4; i++) {
            double[] q = RandomArms.configuration(robot, random);
            q[locks[i % 2]] = i < 2 ? q[locks[i]] : random.nextInt(3) * Math.PI / 2;
            IkLaws.assertComesBackWhenSeeded(arm, robot, q, solver.lockedAt(q), random);
        }
    }

    @ParameterizedTest
    @CsvSource({"iiwa14,2", "iiwa14,1", "panda,6", "panda,4", "panda,2", "yumi,2", "tx90-rail,0", "tx90-extended,4"})
    void specialValuesGiveWhatASolverMadeForThemGives(String name, int joint) {
        Robot robot = Robots.load(name);
        IkSolver any = IkSolver.builder(robot).lock(joint, 0.7).build();
        Random random = new Random(2);
        for (double value : new double[] {0, 1e-7, Math.PI / 2, 0.3, 0.3 + 2 * Math.PI}) {
            IkSolver own = IkSolver.builder(robot).lock(joint, value).build();
            for (int i = 0; i < 4; i++) {
                double[] q = RandomArms.withinLimits(robot, random);
                q[joint] = value;
                Solutions expected = own.solve(robot.forward(q), q);
                Solutions actual = any.lockedAt(q).solve(robot.forward(q), q);
                assertThat(actual).as("%s", Arrays.toString(q)).hasSameSizeAs(expected);
                assertThat(actual.status()).isEqualTo(expected.status());
                assertThat(actual.isComplete()).isEqualTo(expected.isComplete());
                actual.stream()
                        .findFirst()
                        .ifPresent(first -> assertThat(first.joints()).containsExactly(q, within(1e-5)));
            }
        }
    }

    @Test
    void aHugeValueIsSolvedCarefullyAndNotWrongly() {
        Robot robot = IIWA.withoutLimits();
        double[] q = {0.1, 0.5, 1e9, 0.9, 0.5, 0.6, 0.7};
        IkSolver solver = IkSolver.builder(robot).lock(2, 0).build();
        assertThat(solver.lockedAt(q).solve(robot.forward(q)))
                .hasSize(8)
                .allMatch(s -> robot.forward(s.joints()).isCloseTo(robot.forward(q), 1e-9));
        assertThat(IkSolver.of(robot).familyAt(robot.forward(q)).atSwivel(1e9))
                .hasSize(8)
                .allMatch(s -> Math.abs(Math.sin(IkSolver.of(robot).swivelAngle(s.joints())) - Math.sin(1e9)) < 1e-8);
    }

    /** A kernel is a class, so one for each value would show as hundreds. */
    @Test
    void newValuesCompileNothing() {
        IkSolver locked = IkSolver.builder(IIWA).lock(2, 0).build();
        IkSolver free = IkSolver.of(IIWA);
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        long loaded = 0;
        for (int round = 0; round < 2; round++) {
            Random random = new Random(3);
            loaded = -classes.getTotalLoadedClassCount();
            for (int i = 0; i < 200; i++) {
                double[] q = RandomArms.withinLimits(IIWA, random);
                q[2] = i % 20 == 0 ? 0 : q[2] * (1 - round / 100.0);
                q[5] = i % 30 == 0 ? 0 : q[5];
                SolutionFamily family = free.familyAt(IIWA.forward(q));
                assertThat(locked.lockedAt(q).solve(IIWA.forward(q))).isNotEmpty();
                assertThat(family.at(q[family.parameters().get(0)])).isNotEmpty();
                assertThat(family.atSwivel(free.swivelAngle(q), q)).isNotEmpty();
            }
            loaded += classes.getTotalLoadedClassCount();
        }
        assertThat(loaded).isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"iiwa14,true", "iiwa14,false", "panda,true", "tx90-rail,true", "yumi,true"})
    void aBatchTakesAParameterForEachPose(String name, boolean limits) {
        Robot robot = limits ? Robots.load(name) : Robots.load(name).withoutLimits();
        IkSolver free = IkSolver.of(robot);
        int joint = free.heldJoints().get(0);
        IkSolver locked = IkSolver.builder(robot).lock(joint, 0.2).build();
        Random random = new Random(4);
        List<double[]> all = IntStream.range(0, 70)
                .mapToObj(i -> i == 5 ? new double[7] : RandomArms.withinLimits(robot, random))
                .toList();
        PoseBatch poses = PoseBatch.of(all.stream().map(robot::forward).toList());
        Rows values = Rows.ofSize(all.size(), 1);
        IntStream.range(0, all.size()).forEach(i -> values.set(i, 0, all.get(i)[joint]));

        SolutionBatch out = locked.newBatch(100);
        locked.solve(poses, values, out);
        assertEach(out, i -> locked.lockedAt(all.get(i)).solve(poses.get(i)));
        locked.solve(poses, out);
        assertEach(out, i -> locked.solve(poses.get(i)));

        IkSolver moved = locked.lockedAt(all.get(0));
        out = moved.newBatch(100);
        moved.solve(poses, out);
        assertEach(out, i -> moved.solve(poses.get(i)));

        out = free.newBatch(100);
        free.solveInParallel(poses, values, out);
        assertEach(out, i -> free.familyAt(poses.get(i)).at(values.get(i, 0)));
        if (name.equals("iiwa14")) {
            free.solveAtSwivel(poses, values, out);
            assertEach(out, i -> free.familyAt(poses.get(i)).atSwivel(values.get(i, 0)));
        }
    }

    private static void assertEach(SolutionBatch out, IntFunction<Solutions> alone) {
        assertThat(out.size()).isEqualTo(70);
        for (int i = 0; i < out.size(); i++) {
            assertThat(out.get(i)).hasToString(alone.apply(i).toString());
        }
    }

    @Test
    void valuesOfTheWrongShapeOrNotFiniteAreRefused() {
        IkSolver solver = IkSolver.builder(IIWA).lock(2, 0).build();
        PoseBatch poses = PoseBatch.ofSize(3);
        assertThatThrownBy(() -> solver.solve(poses, Rows.ofSize(3, 2), solver.newBatch(3)))
                .hasMessageContaining("3 rows of 1");
        Rows values = Rows.ofSize(3, 1);
        values.set(1, 0, Double.NaN);
        assertThatThrownBy(() -> solver.solve(poses, values, solver.newBatch(3)))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> IkSolver.of(IIWA).familyAt(IIWA.home()).at(Double.NaN))
                .hasMessageContaining("cannot lock q7");
    }
}
