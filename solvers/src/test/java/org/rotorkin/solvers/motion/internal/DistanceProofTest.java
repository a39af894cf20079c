package org.rotorkin.solvers.motion.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.RotorMetric;
import org.rotorkin.solvers.singularity.SingularDistance;

class DistanceProofTest {
    private static DistanceProof proof(RotorMetric metric, Task task) {
        return WedgePolynomial.of(metric.robot(), task)
                .flatMap(wedges -> DistanceProof.of(metric, wedges))
                .orElseThrow();
    }

    /** On the way to the nearest singular configuration, that one stays about the nearest, so the claims are sharp. */
    private static void assertNeverPastASingularity(RotorMetric metric, Task task, Random random) {
        Robot robot = metric.robot();
        DistanceProof proof = proof(metric, task);
        for (int i = 0; i < Integer.getInteger("rotorkin.samples", 100) / 100; i++) {
            double[] far = RandomArms.withinLimits(robot, random);
            double[] singular =
                    SingularDistance.of(metric, task).nearest(far).orElseThrow().joints();
            if (task == Task.POSE) {
                assertThat(MatrixArm.of(robot).smallestSingularValue(singular)).isLessThan(1e-10);
            }
            for (double share : new double[] {1, 0.5, 0.2, 0.01}) {
                double[] q = Vectors.plus(singular, share, Vectors.plus(far, -1, singular));
                assertThat(proof.exceeds(q, metric.between(q, singular), 300))
                        .as("%s, %s at %s", robot, task, Arrays.toString(q))
                        .isFalse();
            }
        }
    }

    @Test
    void noProofReachesPastASingularConfiguration() {
        Random random = new Random(1);
        for (String name : List.of("puma560", "ur5e", "iiwa14", "panda", "scara", "stanford")) {
            assertNeverPastASingularity(RotorMetric.of(Robots.load(name)), Task.POSE, random);
        }
        for (String signature : List.of("RRRRRR", "RPRRPR", "PRRRRRR")) {
            Robot robot = RandomArms.general(signature, random).robot();
            assertNeverPastASingularity(RotorMetric.ofMotors(robot, 0.5), Task.POSE, random);
        }
        for (Task task : List.of(Task.POSITION, Task.AXIS, Task.ORIENTATION, Task.PLANAR)) {
            String signature = "R".repeat(task.dimension());
            assertNeverPastASingularity(
                    RotorMetric.of(RandomArms.general(signature, random).robot()), task, random);
        }
    }

    /** Steps that are nearly the steepest, or that turn few joints, come closest to the bounds. */
    @Test
    void theBallHoldsEveryConfigurationWithinItsRadius() {
        Random random = new Random(1);
        for (int i = 0; i < 20 * Integer.getInteger("rotorkin.samples", 100); i++) {
            Robot robot = (i % 2 == 0
                            ? RandomArms.general("RRPRRR", random)
                            : RandomArms.square("RRRRRR", false, random))
                    .robot();
            double[] q = RandomArms.configuration(robot, random);
            Vec3[] axes =
                    robot.axesAt(q).stream().map(axis -> axis.screw().angular()).toArray(Vec3[]::new);
            double[] slope = new double[6];
            Arrays.setAll(slope, k -> random.nextBoolean() ? axes[k].norm() * random.nextGaussian() : 0);
            double[] step = Vectors.times(random.nextDouble(1.2), new RotorBall(axes, 0).steepest(slope));
            int joint = random.nextInt(6);
            step[joint] += 0.1 * axes[joint].norm() * random.nextGaussian();
            double radius = 1e-9 + RotorMetric.of(robot).between(q, Vectors.plus(q, 1, step));
            if (radius <= RotorBall.LARGEST_RADIUS) {
                RotorBall ball = new RotorBall(axes, radius);
                boolean[] given = new boolean[6];
                for (int k = 0; k < 6; k++) {
                    given[k] = slope[k] != 0;
                    assertThat(Math.abs(step[k])).isLessThanOrEqualTo(ball.width(k) + 1e-9);
                }
                assertThat(ball.staysUnder(slope, Vectors.dot(slope, step))).isFalse();
                assertThat(ball.misses(step, new double[6], given)).isFalse();
            }
        }
    }

    @Test
    void aProofComesCloseToASmallDistance() {
        RotorMetric metric = RotorMetric.of(Robots.load("puma560"));
        double[] q = {-1, -0.8, 2.6, 0.3, 0.15, 0};
        double distance = SingularDistance.of(metric, Task.POSE).value(q);
        assertThat(proof(metric, Task.POSE).exceeds(q, 0.9 * distance, 64)).isTrue();
    }

    private static Robot withMimic(double ratio) {
        Joint driver = Joint.continuous("b");
        return Robot.builder("mimic")
                .joint(Joint.continuous("a"), Vec3.Z)
                .link(Motor.translation(new Vec3(0.1, 0, 0.3)))
                .joint(driver, Vec3.Y)
                .link(Motor.translation(new Vec3(0.4, 0, 0)))
                .mimic(driver, Joint.Type.REVOLUTE, Vec3.Y, ratio, 0)
                .link(Motor.translation(new Vec3(0.2, 0.1, 0)))
                .joint(Joint.continuous("c"), Vec3.Y)
                .link(Motor.translation(new Vec3(0.3, 0, 0)))
                .build();
    }

    @Test
    void aMimicAtAWholeRateIsProvedToo() {
        assertNeverPastASingularity(RotorMetric.of(withMimic(-1)), Task.POSITION, new Random(1));
        assertThat(WedgePolynomial.of(withMimic(0.5), Task.POSITION)).isEmpty();
    }

    @Test
    void aLongChainHasNoPolynomial() {
        Robot robot = RandomArms.general("R".repeat(12), new Random(1)).robot();
        assertThat(WedgePolynomial.of(robot, Task.POSE)).isEmpty();
    }
}
