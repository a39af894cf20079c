package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.RotorMetric;
import org.rotorkin.solvers.singularity.SingularDistance;

class PlannerTest {
    private static final Robot ARM = Robots.load("puma560").locking(Map.of(3, 0.0, 4, 0.0, 5, 0.0));
    private static final SingularityGuard GUARD = SingularityGuard.of(RotorMetric.of(ARM), Task.POSITION, 0.1);

    private static void assertKeepsDistance(
            Optional<List<double[]>> found,
            double[] start,
            double[] goal,
            Measure distance,
            double least,
            Predicate<double[]> collides,
            double step) {
        List<double[]> path = found.orElseThrow();
        assertThat(path).startsWith(start).endsWith(goal);
        for (int i = 1; i < path.size(); i++) {
            int steps = (int) Math.ceil(Motions.gap(path.get(i - 1), path.get(i)) / step);
            for (int k = 1; k <= steps; k++) {
                double[] q = new ArrayRealVector(path.get(i - 1))
                        .combine(1 - (double) k / steps, (double) k / steps, new ArrayRealVector(path.get(i)))
                        .toArray();
                assertThat(distance.value(q)).isGreaterThanOrEqualTo(least);
                assertThat(collides.test(q)).isFalse();
            }
        }
    }

    @Test
    void samplingPlannersGoRoundAnObstacle() {
        double[] start = {-1, -0.8, 2.6};
        double[] goal = {1, -0.6, 2.5};
        DoubleFunction<Predicate<double[]>> ball =
                radius -> q -> Math.hypot(q[0], Math.hypot(q[1] + 0.7, q[2] - 2.55)) < radius;
        Planner planner = Planner.of(GUARD, ball.apply(0.5));
        Measure distance = SingularDistance.of(ARM, Task.POSITION);
        assertKeepsDistance(planner.byTree(start, goal, 200, 1), start, goal, distance, 0.1, ball.apply(0.499), 0.02);
        assertKeepsDistance(
                planner.roadmap(200, 1).path(start, goal), start, goal, distance, 0.1, ball.apply(0.499), 0.02);
        assertThat(planner.byTree(start, new double[] {1, -0.2, 0.8}, 10, 1))
                .as("the other elbow is behind a singularity")
                .isEmpty();
        assertThatThrownBy(() -> planner.byTree(start, new double[] {1, -0.6, 1.62}, 10, 1))
                .hasMessageContaining("goal is nearer a singularity");
    }

    /** Three links are singular only where they are in line, and the straight way between these ends passes there. */
    @Test
    void allPlannersGoRoundASingularity() {
        Robot planar = Motions.planar(0.6, 0.85, 0.2);
        Planner planner = Planner.of(SingularityGuard.of(RotorMetric.of(planar), Task.PLANAR, 0.1), q -> false);
        double[] start = {0, -0.8, 0.1};
        double[] goal = {0, 0.8, 0};
        // Link 2 may stay, so the distance is the least turn of links 1 and 3 into line with it; or likewise with
        // another link.
        Measure distance = q -> IntStream.range(0, 3)
                .mapToDouble(kept -> {
                    double[] links = {q[0], q[0] + q[1], q[0] + q[1] + q[2]};
                    return Arrays.stream(links)
                            .map(angle -> 2 * Math.sin(Math.abs(Math.IEEEremainder(angle - links[kept], Math.PI)) / 4))
                            .sum();
                })
                .min()
                .orElseThrow();
        assertThat(distance.value(0, 0, 0.05)).isLessThan(0.1);
        for (Optional<List<double[]>> path : List.of(
                planner.byPotential(start, goal, 0.3, 0.01),
                planner.byTree(start, goal, 100, 2),
                planner.roadmap(300, 2).path(start, goal))) {
            assertKeepsDistance(path, start, goal, distance, 0.1, q -> false, 0.001);
        }
    }

    @Test
    void theGuardMovesATargetOffTheSingularity() {
        Robot lwr = Robots.load("lwr4");
        SingularityGuard guard = SingularityGuard.of(RotorMetric.of(lwr), Task.POSE, 0.2);
        double[] regular = {0.1, 0.2, 0.3, 0.9, 0.5, 0.6, 0.7};
        assertThat(guard.target(regular).orElseThrow()).isEqualTo(regular);
        double[] stretched = {0.1, 0.2, 0.3, 0, 0.5, 0.6, 0.7};
        double[] moved = guard.target(stretched).orElseThrow();
        assertThat(SingularDistance.of(lwr, Task.POSE).value(moved)).isBetween(0.2, 0.25);
        assertThat(Motions.gap(moved, stretched)).isLessThan(0.3);
    }

    @Test
    void theForceOpposesOnlyAMotionTowardsTheSingularity() {
        Robot planar = Motions.planar(0.5, 0.5);
        SingularityGuard guard = SingularityGuard.of(RotorMetric.of(planar), Task.PLANAR, 0.2);
        double[] nearlyStraight = {-0.1, 0.2};
        assertThat(guard.force(nearlyStraight, new double[] {0, 2}))
                .containsExactly(new double[] {0, 2 * Math.sin(0.05) / 0.2 - 1}, within(1e-6));
        assertThat(guard.force(nearlyStraight, new double[] {0, -2})).containsOnly(0);
        assertThat(guard.force(new double[] {-0.5, 1}, new double[] {0, 2})).containsOnly(0);
    }
}
