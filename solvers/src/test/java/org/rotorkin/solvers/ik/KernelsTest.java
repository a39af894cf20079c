package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.Lines;

/**
 * Compiled code against the careful path, which for a general arm finds eigenvalues and shares no step with it. With
 * -Drotorkin.samples=10000 each arm gets 100,000 poses.
 */
@Tag("survey")
class KernelsTest {
    private static final int POSES = 10 * IkLaws.SAMPLES;

    @ParameterizedTest
    @ValueSource(strings = {"fanuc_crx10ial", "kinova_gen3_lite", "xarm6_gripper", "schunk_lwa4p"})
    void aGeneralArmLosesNoSolution(String name) {
        assertLosesNone(SharedRobots.robot(name), POSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abb_yumi", "baxter"})
    void norDoesOneThatALockLeaves(String name) {
        assertLosesNone(SharedRobots.robot(name).locking(Map.of(6, 0.7)), POSES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "puma560",
                "doosan_m1013",
                "kinova_gen3_6dof",
                "kinova_j2s6s200",
                "so101",
                "scara_roma",
                "scara_icube",
                "planar_2r",
                "interbotix_px100",
                "fanuc_lrmate200ic5h"
            })
    void norANearlyIdealOrAShortArm(String name) {
        assertLosesNone(SharedRobots.robot(name), POSES / 5);
    }

    static Stream<Robot> randomArms() {
        Random random = new Random(3);
        return Stream.of("RRRRRR", "RRRRRR", "RRRRR", "RRPR")
                .map(signature -> RandomArms.general(signature, random).robot());
    }

    @ParameterizedTest
    @MethodSource("randomArms")
    void norAnArmInGeneralPosition(Robot robot) {
        assertLosesNone(robot, POSES / 5);
    }

    /** Every fourth pose has a joint a little off a multiple of a right angle, where most singularities are. */
    private static void assertLosesNone(Robot limited, int count) {
        Robot robot = limited.withoutLimits();
        Pipeline pipeline = IkLaws.pipeline(robot);
        MatrixArm oracle = MatrixArm.of(robot);
        long settled = IntStream.range(0, count)
                .parallel()
                .filter(index -> {
                    Random random = new Random(new SplittableRandom(index).nextLong());
                    double[] q = RandomArms.configuration(robot, random);
                    if (index % 4 == 0) {
                        q[random.nextInt(q.length)] = random.nextInt(-1, 3) * Math.PI / 2
                                + random.nextGaussian() * Math.pow(10, -random.nextInt(1, 6));
                    }
                    Motor pose = robot.forward(q);
                    if (pipeline.settled(pose) == null) {
                        return false;
                    }
                    List<double[]> compiled = all(pipeline.solve(pose, null));
                    for (double[] known : Stream.concat(Stream.of(q), all(pipeline.solveCarefully(pose, null)).stream())
                            .toList()) {
                        assertThat(compiled.stream().filter(found -> IkLaws.distance(robot, found, known) < 1e-6))
                                .as(() -> Arrays.toString(known) + " for the pose of " + Arrays.toString(q))
                                .hasSize(1);
                    }
                    assertThat(compiled)
                            .allMatch(found -> MatrixArm.miss(oracle.forward(found), oracle.forward(q)) < 1e-9);
                    return true;
                })
                .count();
        assertThat(settled).as("the poses that compiled code settles").isGreaterThan(count * 85L / 100);
    }

    private static List<double[]> all(Lines lines) {
        return IntStream.range(0, lines.size()).mapToObj(lines::joints).toList();
    }

    /** Bisection on the determinant gives double roots, which the rounding of a noisy elimination may turn complex. */
    @ParameterizedTest
    @ValueSource(strings = {"doosan_m1013", "schunk_lwa4p"})
    void noKernelIsSureOfAPoseWhoseDoubleRootItLacks(String name) {
        Robot robot = SharedRobots.robot(name).withoutLimits();
        MatrixArm oracle = MatrixArm.of(robot);
        Pipeline pipeline = IkLaws.pipeline(robot);
        Random random = new Random(1);
        ToDoubleFunction<double[]> sign = q -> Math.signum(new LUDecomposition(oracle.jacobian(q), 0).getDeterminant());
        for (int found = 0; found < Math.min(POSES / 4, 3000); ) {
            double[] q = random.doubles(6, -Math.PI, Math.PI).toArray();
            int joint = 1 + random.nextInt(4);
            double first = sign.applyAsDouble(q);
            q[joint] += 1;
            if (sign.applyAsDouble(q) != first) {
                found++;
                for (double step = 0.5; step > 1e-16; step /= 2) {
                    q[joint] += sign.applyAsDouble(q) == first ? step : -step;
                }
                double[] outputs = pipeline.settled(robot.forward(q));
                assertThat(outputs == null
                                || Arrays.stream(Verdict.in(outputs).branches())
                                        .anyMatch(branch -> IkLaws.distance(
                                                        robot,
                                                        q,
                                                        Arrays.copyOfRange(outputs, 6 * branch, 6 * branch + 6))
                                                < 0.01))
                        .as(Arrays.toString(q))
                        .isTrue();
            }
        }
    }
}
