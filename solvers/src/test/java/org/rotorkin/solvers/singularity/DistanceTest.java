package org.rotorkin.solvers.singularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    /** With -Drotorkin.samples=10000 each arm gets 2,000 configurations. */
    @ParameterizedTest
    @ValueSource(strings = {"puma560", "irb6640", "ur5e", "lwr4"})
    void theNearestIsSingularAndADenseSearchFindsNoneNearer(String name) {
        Robot robot = Robots.load(name);
        SingularDistance distance = SingularDistance.of(robot, Task.POSE);
        MatrixArm oracle = MatrixArm.of(robot);
        // At seed 769, the LWR is nearest a flat component that no other start leads to.
        IntStream.concat(IntStream.of(769), IntStream.range(0, Integer.getInteger("rotorkin.samples", 100) / 5))
                .parallel()
                .forEach(seed -> {
                    double[] q = new SplittableRandom(seed)
                            .doubles(robot.jointCount(), -Math.PI, Math.PI)
                            .toArray();
                    SingularDistance.Nearest nearest = distance.nearest(q).orElseThrow();
                    DenseSearch search = new DenseSearch(robot, q);
                    double[] best = search.nearest(DenseSearch.components(name), nearest.joints());
                    assertThat(List.of(nearest.joints(), best))
                            .allMatch(joints -> oracle.smallestSingularValue(joints) < 1e-12);
                    assertThat(nearest.distance())
                            .as("seed %d: %s against %s", seed, nearest, Arrays.toString(best))
                            .isCloseTo(search.distance(nearest.joints()), within(1e-12))
                            .isLessThan(search.distance(best) + 1e-6);
                });
    }

    @Test
    void onAGeneralArmSeveralJointsMayTurnAgainstEachOther() {
        Robot gofa = Robots.load("gofa5");
        SingularDistance.Nearest nearest = SingularDistance.of(gofa, Task.POSE)
                .nearest(2.59, -0.42, 1.52, -2.05, -1.57, 2.51)
                .orElseThrow();
        assertThat(nearest.distance()).isLessThan(0.5775);
        assertThat(MatrixArm.of(gofa).smallestSingularValue(nearest.joints())).isLessThan(1e-12);
    }

    @Test
    void aSlideMovesOnlyIfItMust() {
        SingularDistance distance = SingularDistance.of(Robots.load("stanford"), Task.POSE);
        assertThat(distance.value(0.3, 0.8, 0, 0.4, 0.9, 0.2)).isZero();
        assertThat(distance.nearest(0.3, 0.8, 0.4, 0.4, 0.9, 0.2).orElseThrow().joints())
                .containsExactly(new double[] {0.3, 0.8, 0.4, 0.4, 0, 0.2}, within(1e-6));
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
    @Tag("survey")
    void theGradientMatchesFiniteDifferences() {
        Robot stanford = Robots.load("stanford");
        Map.of(
                        SingularDistance.of(Robots.load("puma560"), Task.POSE),
                        new double[] {0.1, 0.2, 0.9, 0.4, 1.5, 0.6},
                        SingularDistance.of(Robots.load("ur5e"), Task.POSE),
                        new double[] {0.1, -1.9, 1.3, 0.4, 1.5, 0.6},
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
