package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotBuilder;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;

/** Arms with mimic joints, against matrices. */
class MimicTest {
    private static final int COUNT = Math.max(4, IkLaws.SAMPLES / 10);

    private static final String WRIST = " 0.7,0,0.1 x4 y5 x6 0.1,0,0";
    private static final String PARALLELOGRAM = "z1 0.2,0,0.4 y2 0,0,0.6 y2*-1 y3" + WRIST;
    private static final String PALLETISER = "z1 0.1,0,0.3 y2 0,0,0.5 y2*-1 y3 0.6,0,0 y3*-1 0.1,0,-0.1";

    /**
     * Words from base to tip: "0,0,1" is a link, "y2" a turn of joint 2 about y, "Z3" a slide, and "y2*-1+0.3" a mimic
     * with its ratio and offset. "~1e-5" tilts what follows. A joint is of the kind of its first axis.
     */
    private static Robot arm(String words, double limit) {
        RobotBuilder builder = Robot.builder("mimic");
        List<Joint> joints = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            if (word.contains(",")) {
                double[] link = numbers(word, ",");
                builder.link(link[0], link[1], link[2]);
            } else if (word.startsWith("~")) {
                builder.link(Motor.rotation(Vec3.X, Double.parseDouble(word.substring(1))));
            } else {
                double[] parts = numbers(word.substring(1), "[*+]");
                Joint.Type type = Character.isUpperCase(word.charAt(0)) ? Joint.Type.PRISMATIC : Joint.Type.REVOLUTE;
                if (parts[0] > joints.size()) {
                    joints.add(new Joint("j" + joints.size(), type, -limit, limit));
                }
                builder.mimic(
                        joints.get((int) parts[0] - 1),
                        type,
                        List.of(Vec3.X, Vec3.Y, Vec3.Z).get(Character.toLowerCase(word.charAt(0)) - 'x'),
                        parts.length > 1 ? parts[1] : 1,
                        parts.length > 2 ? parts[2] : 0);
            }
        }
        return builder.build();
    }

    private static Robot arm(String words) {
        return arm(words, Double.POSITIVE_INFINITY);
    }

    private static double[] numbers(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The largest difference among the entries of the matrices that a task names. */
    private static double miss(Task task, RealMatrix a, RealMatrix b) {
        RealMatrix gap = a.subtract(b);
        return switch (task) {
            case POSITION -> gap.getSubMatrix(0, 2, 3, 3).getNorm1();
            case PLANAR -> gap.getSubMatrix(0, 1, 3, 3).getNorm1();
            case AXIS -> gap.getSubMatrix(0, 2, 2, 3).getNorm1();
            case ORIENTATION -> gap.getSubMatrix(0, 2, 0, 2).getNorm1();
            default -> gap.getNorm1();
        };
    }

    private static double distance(Robot robot, double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Math.abs(
                        robot.isPeriodic(i) && !robot.joints().get(i).isLimited()
                                ? Math.IEEEremainder(a[i] - b[i], 2 * Math.PI)
                                : a[i] - b[i]))
                .max()
                .orElseThrow();
    }

    /** Every answer is right and inside the limits, and the configuration is there just once. */
    private static void assertComesBack(IkSolver solver, double[] q, Solutions solutions) {
        Robot robot = solver.robot();
        MatrixArm oracle = MatrixArm.of(robot);
        for (Solution solution : solutions) {
            assertThat(robot.allows(solution.joints())).isTrue();
            assertThat(miss(solver.task(), oracle.forward(solution.joints()), oracle.forward(q)))
                    .isLessThan(3e-9);
        }
        assertThat(solutions.stream().filter(solution -> distance(robot, solution.joints(), q) < 1e-5))
                .as(() -> Arrays.toString(q) + " among\n" + solutions)
                .hasSize(1);
    }

    private static void assertAllComeBack(IkSolver solver, boolean isComplete) {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            double[] q = RandomArms.withinLimits(solver.robot(), random);
            Solutions solutions = solver.lockedAt(q).solve(solver.robot().forward(q));
            assertComesBack(solver, q, solutions);
            assertThat(solutions.isComplete()).isEqualTo(isComplete);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POSE | spherical wrist | true | " + PARALLELOGRAM,
                "POSE | spherical wrist | true | z1 0.2,0,0.4 y2 0,0,0.6 y3 0,0.1,0 y2*-1+0.3 z1*0 0.7,0,0.1 x4 y5 y4*2 x6 x5*-1 x4",
                "POSE | spherical wrist | true | z1 0.2,0,0.4 y2 0,0,0.6 y3 ~3.141592653589793 y2" + WRIST,
                "POSE | spherical wrist | true | z1 Z2 X3 Z2*2 X3*0.5" + WRIST,
                "POSE | spherical wrist | false | z1 0.2,0,0.4 y2 0,0,0.6 y2*0.5 y3" + WRIST,
                "POSE | spherical wrist | false | z1 z1 0.2,0,0.4 y2 0,0,0.6 y2*-0.3333333333333333 y3*0.5" + WRIST,
                "POSE | spherical wrist | false | z1 0.2,0,0.4 y2 0,0,0.6 Y2*0.1 y3 0.7,0,0.1 y2*0 x4 y5 x6 x5*0.7 #",
                "POSE | 4 joints | false | z1 0.5,0,0 z2 0.4,0,0 Z3 z4 Z4*0.01",
                "POSE | general | false | z1 0.2,0,0.4 y2 0,0,0.6 y2*-1 y3 0.7,0,0.1 x4 0,0,0.1 y5 0,0.1,0.1 x6",
                "POSE | 5 joints | false | " + PALLETISER + " z4",
                "POSE | 4 joints | false | " + PALLETISER,
                "POSE | 4 joints | false | z1 0.5,0,0 z2 0.4,0,0 Z3 z1*0.5",
                "POSITION | | true | " + PALLETISER,
                "POSITION | | true | z1 0.1,0,0.3 y2 0,0,0.5 y3 0.6,0,0 y2*-1 y3*-1 0.1,0.05,-0.1",
                "POSITION | | false | z1 Z1*0.05 0.3,0,0 X2 0.1,0,0 y3 0.4,0,0 #",
                "PLANAR | | false | z1 0.5,0,0 z1*-1 z2 0.4,0,0",
                "AXIS | | true | z1 0.2,0,0.4 y2 0,0,0.6 y2*-1 y3 0.7,0,0.1 x4 y5 0,0,0.1",
                "ORIENTATION | | true | z1 0.2,0,0 y2 0.3,0,0 y1 x3 x2*-1",
                "ORIENTATION | | false | z1 0.2,0,0 y2 0.3,0,0 y1 X2 x3 x2*-1",
            })
    void aChangeOfVariablesGivesEverySolution(Task task, String family, boolean isCompiled, String words) {
        // An arm marked # has one axis too many.
        boolean isTied = words.endsWith(" #");
        IkSolver solver =
                IkSolver.builder(arm(words.replace(" #", ""), 4)).task(task).build();
        assertThat(solver.family()).contains(isTied ? "tied axes" : family == null ? "" : family);
        assertThat(solver.program().isPresent()).isEqualTo(isCompiled);
        assertAllComeBack(solver, !isTied);
    }

    @Test
    void aParallelogramIsCompiledAndItsBatchIsWrapped() {
        Robot robot = arm(PARALLELOGRAM);
        IkSolver solver = IkSolver.of(robot);
        assertThat(solver.explanation()).contains("axes 3 and 4: -q2 + q3", "Compiled");
        Random random = new Random(2);
        List<double[]> known = IntStream.range(0, 40)
                .mapToObj(i -> RandomArms.configuration(robot, random))
                .toList();
        SolutionBatch out = solver.newBatch(known.size());
        solver.solve(PoseBatch.of(known.stream().map(robot::forward).toList()), out);
        for (int i = 0; i < known.size(); i++) {
            assertComesBack(solver, known.get(i), out.get(i));
            assertThat(out.get(i)).allMatch(solution -> Math.abs(solution.joint(2)) <= Math.PI);
        }
        assertThat(out.get(0).get(0).figure()).isPresent();
    }

    @Test
    void aStraightWristIsAFamilyInTheRealJoints() {
        Robot robot = arm(PARALLELOGRAM + " x4");
        double[] q = {0.2, 0.3, -0.4, 0.5, 0, 0.6};
        IkSolver solver = IkSolver.of(robot);
        Solutions solutions = solver.solve(robot.forward(q), q);
        assertComesBack(solver, q, solutions);
        assertThat(solutions.get(0).freeJoints()).containsExactly(3, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {PARALLELOGRAM, "z1 " + PARALLELOGRAM, PALLETISER + " z4", "z1 0.5,0,0 z2 0.5,0,0 Z3 z1"})
    void roundConfigurationsComeBack(String words) {
        Robot robot = arm(words);
        IkSolver solver = IkSolver.of(robot);
        Random random = new Random(3);
        for (int i = 0; i < COUNT; i++) {
            IkLaws.assertComesBackWhenSeeded(
                    MatrixArm.of(robot), robot, IkLaws.roundConfiguration(robot, random), solver, random);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {PARALLELOGRAM, "z1*0.5 0.2,0,0.4 y2 0,0,0.6 y2*2 y3" + WRIST, PALLETISER + " z4"})
    void aPoseThatIsSlightlyOffIsSolvedAtTheLimits(String words) {
        Robot robot = arm(words, 2);
        MatrixArm oracle = MatrixArm.of(robot);
        IkSolver solver = IkSolver.builder(robot).tolerance(5e-4).build();
        Random random = new Random(4);
        for (int i = 0; i < COUNT; i++) {
            double[] q = random.doubles(robot.jointCount(), -3, 3)
                    .map(value -> Math.max(-2, Math.min(2, value)))
                    .toArray();
            Motor pose =
                    robot.forward(q).times(Motor.translation(2e-4, -2e-4, 1e-4)).times(Motor.rotation(Vec3.X, 3e-4));
            assertThat(solver.solve(pose))
                    .as(Arrays.toString(q))
                    .isNotEmpty()
                    .allMatch(solution -> robot.allows(solution.joints())
                            && MatrixArm.miss(oracle.forward(solution.joints()), MatrixArm.matrix(pose)) <= 5e-4);
        }
    }

    @Test
    void aLockOnTheDriverLeavesAnOrdinaryArm() {
        Robot robot = arm("z1 0.1,0,0.3 y2 0,0,0.5 y3 0.6,0,0 x1*2 0,0.1,0 z4 0.3,0,0");
        assertAllComeBack(
                IkSolver.builder(robot).task(Task.POSITION).lock(0, 0.4).build(), true);
    }

    @Test
    void aHighGearAndTwoTiesAreLeftToTheSearch() {
        for (String words : List.of("z1*1e6 0.5,0,0 z2 0.4,0,0", PARALLELOGRAM + " y5 0,0.1,0 z4")) {
            IkSolver solver = IkSolver.of(arm(words));
            assertThat(solver.family()).isEqualTo("mimic joints");
            assertThat(solver.isComplete()).isFalse();
        }
    }

    @Test
    void aFastAxisMultipliesTheSolutionsAndAnEndlessSlowOneCountsOnce() {
        double[] q = {0.2, 0.3, 1.4, 0.5, 0.6, 0.7};
        Robot plain = arm(PARALLELOGRAM);
        Robot fast = arm("z1 " + PARALLELOGRAM);
        Robot slow = arm(PARALLELOGRAM.replace("y2*-1", "y2*0.5"));
        assertThat(IkSolver.of(plain).solve(plain.forward(q))).hasSize(8);
        assertThat(IkSolver.of(fast).solve(fast.forward(q))).hasSize(16);
        // The axes are where they were, three turns on.
        q[2] += -1.5 * q[1] - Math.PI;
        q[1] += 6 * Math.PI;
        IkSolver solver = IkSolver.of(slow);
        assertThat(solver.solve(slow.forward(q))).hasSize(8);
        assertComesBack(solver, q, solver.solve(slow.forward(q), q));
    }

    @Test
    void anEndlessJointLeavesItsWindowIfOnlyAnotherTurnKeepsTheRelation() {
        Robot robot = arm("z1 0.5,0,0 z2 0.4,0,0 Z3 z1*0.25");
        MatrixArm oracle = MatrixArm.of(robot);
        for (double first = -12; first < 12; first += 2.5) {
            Solutions solutions = IkSolver.of(robot).solve(robot.forward(first, 0.7, 0.1));
            assertThat(solutions).hasSize(1);
            assertThat(MatrixArm.miss(oracle.forward(solutions.get(0).joints()), oracle.forward(first, 0.7, 0.1)))
                    .isLessThan(1e-9);
        }
        assertThat(IkSolver.of(arm("z1 0.5,0,0 z2 0.4,0,0 Z3 z1*0.7071")).isComplete())
                .isFalse();
    }

    @Test
    void theLimitsAreThoseOfTheRealJoints() {
        for (String ratio : List.of("-1", "0.5")) {
            Robot robot = arm(PARALLELOGRAM.replace("*-1", "*" + ratio), 1);
            double[] inside = {0.2, ratio.equals("-1") ? -0.9 : 0.9, 0.9, 0.5, 0.6, 0.7};
            IkSolver solver = IkSolver.of(robot);
            assertComesBack(solver, inside, solver.solve(robot.forward(inside)));
            assertThat(solver.solve(robot.forward(0.2, 0.3, 1.2, 0.5, 0.6, 0.7))
                            .refusal()
                            .orElseThrow()
                            .jointsBeyondLimits())
                    .containsExactly(2);
        }
    }

    @Test
    void axesThatAFileRoundsAreSolvedAsWritten() {
        assertAllComeBack(IkSolver.of(arm(PARALLELOGRAM.replace("y3", "~5e-12 y3"))), true);
        IkSolver rounded = IkSolver.of(arm(PARALLELOGRAM.replace("y3", "~2e-4 y3")));
        assertThat(rounded.family()).isEqualTo("spherical wrist");
        assertAllComeBack(rounded, false);
    }

    @Test
    @Tag("survey")
    void aRedundantArmIsSweptAndAnyJointCanBeLocked() {
        Robot robot = arm("X1 z2 0.2,0,0.4 y3 0,0,0.6 y3*-1 y4 0.7,0,0.1 x5 y6 x7 0.1,0,0", 3);
        // With q4 locked, its mimicking neighbour has nothing to merge with.
        for (int joint : new int[] {0, 2, 3}) {
            assertAllComeBack(IkSolver.builder(robot).lock(joint, 0.4).build(), joint != 3);
        }
        IkSolver swept = IkSolver.of(robot);
        assertThat(swept.family()).isEqualTo("redundant");
        double[] q = {0.1, 0.2, 0.3, -0.4, 0.5, 0.6, 0.7};
        assertComesBack(swept, q, swept.solve(robot.forward(q), q));
        assertComesBack(swept, q, swept.familyAt(robot.forward(q)).at(0.1));
    }

    @Test
    void theIrb5400HasEightSolutionsAndPromisesNothing() {
        Robot robot = SharedRobots.robot("abb_irb5400").withoutLimits();
        Motor pose = Motor.of(
                new Vec3(2.007880633031217, 0.1348254576999355, 1.1910441954647515),
                new Quaternion(-0.4038153927108998, -0.5006153306552938, -0.765572903875108, -0.01468155900669422));
        double[] known = {-3.033936, -1.926184, -0.310591, -2.7663, 1.647673, 0.158114};
        IkSolver solver = IkSolver.of(robot);
        Solutions solutions = solver.solve(pose);
        assertThat(solutions)
                .hasSize(8)
                .anySatisfy(solution -> assertThat(solution.joints()).containsExactly(known, within(1e-5)));
        assertThat(solutions.isComplete()).isFalse();
    }
}
