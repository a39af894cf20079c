package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;

/**
 * If a configuration inside the limits comes within the tolerance, there is an answer. With -Drotorkin.samples=10000 each
 * real arm gets 2,000 rounded poses.
 */
class ToleranceTest {
    private static double rounded(double x, int decimals) {
        return Math.rint(x * Math.pow(10, decimals)) / Math.pow(10, decimals);
    }

    /** The pose as it is written with some decimals and read again. */
    private static Motor rounded(Motor pose, int decimals) {
        Vec3 p = pose.position();
        Quaternion r = pose.quaternion();
        return Motor.of(
                new Vec3(rounded(p.x(), decimals), rounded(p.y(), decimals), rounded(p.z(), decimals)),
                new Quaternion(
                        rounded(r.w(), decimals),
                        rounded(r.x(), decimals),
                        rounded(r.y(), decimals),
                        rounded(r.z(), decimals)));
    }

    /** The larger of the distance and the angle, by matrices. */
    private static ToDoubleFunction<double[]> miss(Robot robot, Motor pose) {
        MatrixArm oracle = MatrixArm.of(robot);
        RealMatrix target = MatrixArm.matrix(pose);
        return q -> {
            RealMatrix tip = oracle.forward(q);
            // The Frobenius distance of two rotations is 2 sqrt 2 times the sine of half the angle between them.
            double chord = tip.subtract(target).getSubMatrix(0, 2, 0, 2).getFrobeniusNorm();
            return Math.max(
                    MatrixArm.column(tip, 3).distance(MatrixArm.column(target, 3)),
                    2 * Math.asin(chord / Math.sqrt(8)));
        };
    }

    static boolean areRight(Solutions solutions, Robot robot, Motor pose, double tolerance) {
        ToDoubleFunction<double[]> miss = miss(robot, pose);
        return !solutions.isEmpty()
                && solutions.stream()
                        .allMatch(s -> robot.allows(s.joints()) && miss.applyAsDouble(s.joints()) <= tolerance);
    }

    /** A third of the joints are at a limit. */
    private static double[] atLimits(Robot robot, Random random) {
        double[] q = RandomArms.withinLimits(robot, random);
        for (int i = 0; i < q.length; i++) {
            Joint joint = robot.joints().get(i);
            q[i] = joint.isLimited() && random.nextInt(3) == 0
                    ? (random.nextBoolean() ? joint.lower() : joint.upper())
                    : q[i];
        }
        return q;
    }

    /** The least singular value is taken to its least along one joint after another, until one makes it vanish. */
    private static double[] singular(Robot robot, double[] start, Random random) {
        double[] q = start.clone();
        ToDoubleFunction<double[]> least = at -> {
            double[] values = new SingularValueDecomposition(
                            MatrixUtils.createRealMatrix(Task.POSE.jacobian(robot.postureAt(at))))
                    .getSingularValues();
            return values[values.length - 1];
        };
        double reached = 1;
        for (int attempt = 0; attempt < 2 * q.length && reached > 1e-9; attempt++) {
            int index = random.nextInt(q.length);
            Joint joint = robot.joints().get(index);
            double low = Math.max(joint.lower(), q[index] - Math.PI);
            double high = Math.min(joint.upper(), q[index] + Math.PI);
            // Near a zero the value falls with the width of the range; elsewhere the search gives up.
            for (int zoom = 0; zoom < 16 && (zoom == 0 || reached < high - low); zoom++) {
                double step = (high - low) / 10;
                double best = low;
                reached = Double.POSITIVE_INFINITY;
                for (int k = 0; k <= 10; k++) {
                    q[index] = Math.min(high, low + k * step);
                    double value = least.applyAsDouble(q);
                    best = value < reached ? q[index] : best;
                    reached = Math.min(reached, value);
                }
                q[index] = best;
                low = Math.max(low, best - step);
                high = Math.min(high, best + step);
            }
        }
        return q;
    }

    @Test
    @Tag("survey")
    void roundedPosesOfRealArmsAreSolvedAtLimitsAndSingularities() {
        List<String> faults = new ArrayList<>();
        for (SharedRobots.Entry entry : SharedRobots.all()) {
            if (!entry.name().matches(System.getProperty("rotorkin.arms", ".*"))) {
                continue;
            }
            Robot robot = entry.robot();
            List<Integer> decimals = List.of(3, 4, 6);
            List<IkSolver> solvers = decimals.stream()
                    .map(count -> IkSolver.builder(robot)
                            .tolerance(5 * Math.pow(10, -count))
                            .build())
                    .toList();
            List<String> failed = IntStream.range(0, IkLaws.SAMPLES / 5)
                    .parallel()
                    .mapToObj(i -> {
                        Random random =
                                new Random(new SplittableRandom(entry.name().hashCode() + i).nextLong());
                        double[] q = i % 10 == 0
                                ? singular(robot, atLimits(robot, random), random)
                                : atLimits(robot, random);
                        int count = decimals.get(i % 3);
                        Motor pose = rounded(robot.forward(q), count);
                        Solutions solutions = solvers.get(i % 3).solve(pose);
                        return areRight(solutions, robot, pose, 5 * Math.pow(10, -count))
                                ? ""
                                : i + ": " + Arrays.toString(q) + " with " + count + " decimals, " + solutions.status();
                    })
                    .filter(fault -> !fault.isEmpty())
                    .toList();
            failed.stream()
                    .findFirst()
                    .ifPresent(first -> faults.add(entry.name() + ", " + failed.size() + ", first " + first));
        }
        assertThat(faults).isEmpty();
    }

    /** Rounding takes the root away: it is beside a singularity, and for the last three in a corner of the limits. */
    @ParameterizedTest
    @CsvSource({
        "ur5, 4, 6.28318530718 5.806648682203658 0.005961867973859114 -2.2306433527825495 6.28318530718 -4.316001835261812",
        "kinova_gen3_lite, 4, -2.76 2.76 0.19327698505016877 -2.5545990463270076 1.864581295479458 2.67",
        "schunk_lwa4p, 6, -0.12698816982768513 -2.0849360091242892 2.694 -1.5861832517514873 -2.947 2.947",
        "franka_panda, 6, 2.8973 1.7628 0.011611623591674114 -2.765337841204891 -2.8973 3.7525 2.1097774997067478"
    })
    void aPoseWithoutARootInsideTheLimitsIsStillSolved(String name, int decimals, String joints) {
        Robot robot = SharedRobots.robot(name);
        double[] q = Arrays.stream(joints.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Motor pose = rounded(robot.forward(q), decimals);
        double tolerance = 5 * Math.pow(10, -decimals);
        assertThat(areRight(IkSolver.builder(robot).tolerance(tolerance).build().solve(pose), robot, pose, tolerance))
                .isTrue();
    }

    private static Motor pose(double x, double y, double z, double qw, double qx, double qy, double qz) {
        return Motor.of(new Vec3(x, y, z), new Quaternion(qw, qx, qy, qz));
    }

    @Test
    void aTypedPoseOfAFourJointArmHasItsTwoSolutions() {
        Robot robot = SharedRobots.robot("interbotix_px100");
        Motor pose = pose(0.071, -0.063, 0.356, -0.888, 0.111, 0.290, 0.340);
        Solutions solutions =
                IkSolver.builder(robot).tolerance(0.002).build().solve(pose, -0.7313, -0.0165, 1.8603, -1.2454);
        assertThat(areRight(solutions, robot, pose, 0.002)).isTrue();
        assertThat(solutions).hasSize(2);
        assertThat(solutions.get(0).joints())
                .containsExactly(new double[] {-0.7313, -0.0165, 1.8603, -1.2454}, within(0.02));
    }

    @Test
    void aRoundedPoseAtALimitIsSolvedAloneAndInABatch() {
        Robot robot = SharedRobots.robot("abb_irb120");
        Motor pose = pose(-0.0209, -0.0288, 0.0599, -0.2575, -0.1512, 0.9527, -0.0566);
        double[] known = {2.280477, 1.751017, 1.22173, -0.5009, -1.591462, -4.279374};
        IkSolver solver = IkSolver.builder(robot).tolerance(0.001).build();
        assertThat(areRight(solver.solve(pose), robot, pose, 0.001)).isTrue();
        assertThat(solver.solve(pose, known).get(0).joints()).containsExactly(known, within(0.005));
        List<Motor> poses =
                List.of(robot.forward(0.1, 0.2, 0.3, 0.4, 0.5, 0.6), pose, robot.forward(1, 0.2, 0.3, 0.4, 0.5, 0.6));
        SolutionBatch out = solver.newBatch(3);
        solver.solve(PoseBatch.of(poses), out);
        IntStream.range(0, 3)
                .forEach(i -> assertThat(out.get(i))
                        .hasToString(solver.solve(poses.get(i)).toString()));
    }

    @Test
    void roundPosesThatAreSingularAndAtLimitsAreSolved() {
        Robot robot = Robots.load(SharedRobots.file("../cases/crx-narrow-limits.csv"));
        IkSolver solver = IkSolver.of(robot);
        for (double q1 : new double[] {-0.5, 0, 0.5}) {
            for (int k = 0; k < 24; k++) {
                double q4 = new double[] {0.2, -0.5, 0.5}[k % 3];
                double[] q = {q1, k % 2 == 0 ? -1 : -0.2, k % 12 < 6 ? 0 : 1, q4, 0, k < 12 ? -0.5 : 0.5};
                assertThat(areRight(solver.solve(robot.forward(q)), robot, robot.forward(q), 1e-9))
                        .as(Arrays.toString(q))
                        .isTrue();
            }
        }
    }

    @Test
    void theSeedsTurnComesBackFromItsLimitThoughAnotherTurnFits() {
        Robot robot = Robots.load("irb6640");
        IkSolver solver = IkSolver.builder(robot).tolerance(5e-4).build();
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double[] q = RandomArms.withinLimits(robot, random);
            q[4] = 0.8;
            q[5] = robot.joints().get(5).upper();
            q[3] = i % 2 == 0 ? robot.joints().get(3).lower() : q[3];
            Motor pose = rounded(robot.forward(q), 4);
            Solutions solutions = solver.solve(pose, q);
            assertThat(areRight(solutions, robot, pose, 5e-4)).isTrue();
            assertThat(solutions.get(0).joints()).containsExactly(q, within(0.05));
        }
    }

    @Test
    void theToleranceThatARefusalSuggestsIsEnough() {
        Robot robot = Robots.load("irb6640");
        IkSolver solver = IkSolver.of(robot);
        for (int i = 1; i <= 4; i++) {
            Motor pose = robot.forward(0.2, robot.joints().get(1).upper() + i * 0.00133, -0.4, 0.5, 0.6, 0.7);
            String text = solver.solve(pose).refusal().orElseThrow().toString();
            double tolerance = Double.parseDouble(text.replaceFirst(".*tolerance of (\\S+) .*", "$1"));
            assertThat(areRight(
                            IkSolver.builder(robot).tolerance(tolerance).build().solve(pose), robot, pose, tolerance))
                    .as(text)
                    .isTrue();
        }
    }

    /** One link of half a metre, whose least misses are known. */
    private static final Robot LINK = Robot.builder("link")
            .joint(Joint.revolute("a", -1, 1), Vec3.Z)
            .link(0.5, 0, 0)
            .build();

    @Test
    void theToleranceIsSharp() {
        // The position asks for 0.2 and the orientation for 0.203. A turn of 0.202 misses each by 0.001, and none by
        // less.
        Motor split = Motor.translation(LINK.forward(0.2).position()).times(Motor.rotation(Vec3.Z, 0.203));
        // 0.001 past the limit, the angle is the larger miss.
        for (Motor pose : List.of(split, LINK.forward(1.001))) {
            assertThat(areRight(
                            IkSolver.builder(LINK).tolerance(1.01e-3).build().solve(pose), LINK, pose, 1.01e-3))
                    .isTrue();
            Solutions refused =
                    IkSolver.builder(LINK).tolerance(0.99e-3).build().solve(pose);
            assertThat(refused).isEmpty();
            assertThat(refused.refusal().orElseThrow().miss()).isCloseTo(1e-3, within(1e-6));
        }
    }

    @Test
    void aRefusalThatRestsOnASearchIsNotComplete() {
        IkSolver solver = IkSolver.builder(LINK).tolerance(0.99e-3).build();
        Solutions near = solver.solve(LINK.forward(1.001));
        assertThat(near).isEmpty();
        assertThat(near.isComplete()).isFalse();
        Solutions far = IkSolver.of(LINK).solve(LINK.forward(2));
        assertThat(far).isEmpty();
        assertThat(far.isComplete()).isTrue();
    }

    @Test
    void aRefusalNamesTheJointTheMissAndADoubtfulUnit() {
        IkSolver solver = IkSolver.of(LINK);
        Refusal beyond = solver.solve(LINK.forward(1.25)).refusal().orElseThrow();
        assertThat(beyond.jointsBeyondLimits()).containsExactly(0);
        assertThat(beyond.joints()).containsExactly(1);
        assertThat(beyond.toString()).contains("q1 would be 0.250 rad above its upper limit", "missed by 0.250");
        assertThat(solver.solve(LINK.forward(0.3)).refusal()).isEmpty();

        Robot arm = Robots.load("irb6640");
        Motor pose = arm.forward(0.2, 0.3, -0.4, 0.5, 0.6, 0.7);
        assertThat(IkSolver.of(arm)
                        .solve(pose.scaled(1000))
                        .refusal()
                        .orElseThrow()
                        .toString())
                .contains("millimetres");
        for (double factor : new double[] {2, 1e6, 1e200}) {
            Refusal far = IkSolver.of(arm).solve(pose.scaled(factor)).refusal().orElseThrow();
            assertThat(far.looksLikeMillimetres()).isFalse();
            assertThat(far.jointsBeyondLimits()).isEmpty();
            assertThat(far.toString()).doesNotContain("NaN", "Infinity");
        }
    }
}
