package org.rotorkin.solvers.singularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;

class DistanceTest {
    private static final Robot LWR = Robots.load("lwr4");
    private static final double[] Q = {0.1, 0.2, 0.3, 0.9, 0.5, 0.6, 0.7};

    @Property(tries = 200, seed = "1")
    void theAxiomsHoldModuloWholeTurns(@ForAll boolean seesSlides, @ForAll long seed) {
        Random random = new Random(seed);
        Robot robot =
                RandomArms.general(seesSlides ? "RPRRP" : "RRRRRR", random).robot();
        RotorMetric metric = seesSlides ? RotorMetric.ofMotors(robot, 0.5) : RotorMetric.of(robot);
        double[] a = RandomArms.configuration(robot, random);
        double[] b = RandomArms.configuration(robot, random);
        double[] c = RandomArms.configuration(robot, random);
        assertThat(metric.between(a, b))
                .isCloseTo(metric.between(b, a), within(1e-14))
                .isLessThanOrEqualTo(metric.between(a, c) + metric.between(c, b))
                .isLessThanOrEqualTo(metric.lengthOf(
                        new ArrayRealVector(a).subtract(new ArrayRealVector(b)).toArray()));
        double[] moved = a.clone();
        moved[2] += 2 * Math.PI;
        assertThat(metric.between(a, moved)).isLessThan(1e-13);
        moved[random.nextInt(a.length)] += 1e-3;
        assertThat(metric.between(a, moved)).isGreaterThan(4e-4);
    }

    @Test
    void theElbowsTermAloneIsZaplanasSixSixtyNine() {
        double[] straight = {0.1, 0.2, 0.3, 0, 0.5, 0.6, 0.7};
        assertThat(RotorMetric.of(LWR).between(Q, straight, List.of(3))).isCloseTo(0.446212724263491, within(1e-15));
        assertThat(SingularDistance.of(LWR, Task.POSE).value(Q)).isCloseTo(0.96, within(0.01));
        assertThat(SingularDistance.of(LWR, Task.POSE).value(straight)).isZero();
    }

    /** A configuration near another, put onto one of the arm's known singular sets. */
    private static double[] sampleSingular(String name, double[] near, double spread, Random random) {
        double[] s = Arrays.stream(near)
                .map(value -> value + (random.nextBoolean() ? spread * random.nextGaussian() : 0))
                .toArray();
        BiConsumer<Integer, Double> snap =
                (joint, phase) -> s[joint] = phase + Math.PI * Math.rint((s[joint] - phase) / Math.PI);
        int set = random.nextInt(4);
        if (name.equals("lwr4")) {
            int[][] sets = {{3}, {1, 2}, {5, 4}, {5, 1}};
            Arrays.stream(sets[set]).forEach(joint -> snap.accept(joint, joint == 3 || joint == 5 ? 0 : Math.PI / 2));
        } else if (set < 2) {
            snap.accept(set == 0 ? 4 : 2, 0.0);
        } else {
            // The UR5e's wrist point is above its base when a2 cos q2 + a3 cos(q2 + q3) + d5 sin(q2 + q3 + q4) = 0.
            snap.accept(
                    1,
                    Math.atan2(
                            -0.425 - 0.3922 * Math.cos(s[2]) + 0.0997 * Math.sin(s[2] + s[3]),
                            -0.3922 * Math.sin(s[2]) - 0.0997 * Math.cos(s[2] + s[3])));
        }
        return s;
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void theNearestIsSingularAndNoSampledOneIsNearer(@ForAll boolean redundant, @ForAll long seed) {
        Random random = new Random(seed);
        String name = redundant ? "lwr4" : "ur5e";
        Robot robot = Robots.load(name);
        for (int i = 0; i < Integer.getInteger("rotorkin.samples", 100) / 100; i++) {
            double[] q = RandomArms.configuration(robot, random);
            SingularDistance.Nearest nearest =
                    SingularDistance.of(robot, Task.POSE).nearest(q).orElseThrow();
            RotorMetric metric = RotorMetric.of(robot);
            assertThat(MatrixArm.of(robot).smallestSingularValue(nearest.joints()))
                    .isLessThan(1e-12);
            assertThat(MatrixArm.of(robot).smallestSingularValue(sampleSingular(name, q, 1, random)))
                    .isLessThan(1e-12);
            assertThat(metric.between(q, nearest.joints())).isCloseTo(nearest.distance(), within(1e-12));
            double[] best = sampleSingular(name, q, 1, random);
            for (int k = 0; k < 4000; k++) {
                double[] centre = k % 3 == 0 ? q : k % 3 == 1 ? best : nearest.joints();
                double[] sample =
                        sampleSingular(name, centre, Math.pow(10, -random.nextDouble(k % 3 == 0 ? 1 : 3)), random);
                best = metric.between(q, sample) < metric.between(q, best) ? sample : best;
            }
            assertThat(nearest.distance())
                    .as("%s at %s: %s against %s", name, Arrays.toString(q), nearest, Arrays.toString(best))
                    .isLessThan(metric.between(q, best) + 1e-6);
        }
    }

    @Test
    void aLinkBetweenParallelAxesMayTurnAlone() {
        Robot puma = Robots.load("puma560");
        double[] q = {-1.62, -3.02, 0.01, 2.72, 1.53, -1.88};
        SingularDistance.Nearest nearest =
                SingularDistance.of(puma, Task.POSE).nearest(q).orElseThrow();
        assertThat(nearest.distance()).isLessThan(0.7494);
        assertThat(MatrixArm.of(puma).smallestSingularValue(nearest.joints())).isLessThan(1e-12);
    }

    @Test
    void theGradientMatchesFiniteDifferences() {
        Robot stanford = Robots.load("stanford");
        Map.of(
                        SingularDistance.of(LWR, Task.POSE),
                        Q,
                        SingularDistance.of(RotorMetric.ofMotors(stanford, 1), Task.POSE),
                        new double[] {0.1, 0.3, 0.6, 0.4, 1.3, 0.6})
                .forEach((distance, q) -> {
                    for (int joint = 0; joint < q.length; joint++) {
                        double[] ahead = q.clone();
                        double[] behind = q.clone();
                        ahead[joint] += 1e-2;
                        behind[joint] -= 1e-2;
                        assertThat(distance.gradient(q)[joint])
                                .isCloseTo((distance.value(ahead) - distance.value(behind)) / 2e-2, within(2e-3));
                    }
                });
    }

    @Test
    void anArmThatIsNeverSingularIsInfinitelyFar() {
        Robot gantry = Robot.builder("gantry")
                .joint(Joint.prismatic("x"), Vec3.X)
                .joint(Joint.prismatic("y"), Vec3.Y)
                .build();
        assertThat(SingularDistance.of(gantry, Task.PLANAR).value(0, 0)).isInfinite();
    }
}
