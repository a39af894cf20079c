package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;

class LloydTest {
    private static final Robot PUMA = Robots.load("puma560").withoutLimits();
    private static final IkSolver SOLVER = IkSolver.builder(PUMA.locking(Map.of(3, 0.0, 4, 0.0, 5, 0.0)))
            .task(Task.POSITION)
            .build();
    private static final Desingularized LLOYD = Desingularized.of(SOLVER, 0.08);
    private static final double D3 = 0.14909;
    private static final double REACH = 0.4318 + Math.hypot(0.43307, 0.02032);

    private static Motor at(double x, double y, double z) {
        return Motor.translation(x, y, z);
    }

    /** The textbook solution on one branch, which turns back where the branches meet. */
    private static double[] oneBranch(Motor pose) {
        Vec3 p = pose.position();
        double out = Math.sqrt(Math.max(0, p.x() * p.x() + p.y() * p.y() - D3 * D3));
        double forearm = REACH - 0.4318;
        double elbow = Math.acos(Math.min(
                1, (out * out + p.z() * p.z() - 0.4318 * 0.4318 - forearm * forearm) / (2 * 0.4318 * forearm)));
        return new double[] {
            Math.atan2(-p.x(), p.y()) + Math.atan2(out, D3),
            -Math.atan2(p.z(), out) - Math.atan2(forearm * Math.sin(elbow), 0.4318 + forearm * Math.cos(elbow)),
            elbow + Math.atan2(0.43307, -0.02032)
        };
    }

    static Stream<List<Motor>> figures() {
        return Stream.of(
                List.of(at(0, 0.4, 0.3), at(0, D3, 0.3)),
                List.of(at(-D3, 0.3, 0.3), at(-D3, -0.3, 0.3)),
                List.of(at(0, 0.4, 0.5), at(0, D3, REACH)));
    }

    @Test
    void takesItsSurfacesFromTheArm() {
        assertThat(LLOYD.workspace().radii().get(0)).isCloseTo(0.878096, within(1e-6));
        assertThat(StretchedWorkspace.of(PUMA, Task.POSE, 0.08).radii().get(1)).isCloseTo(D3, within(1e-12));
        assertThat(StretchedWorkspace.of(Robots.load("lwr4"), Task.POSE, 0.08).radii().stream()
                        .mapToDouble(r -> r)
                        .toArray())
                .containsExactly(new double[] {0.79, 0.01}, within(1e-12));
        assertThat(StretchedWorkspace.of(Robots.load("scara"), Task.POSE, 0.08).radii().stream()
                        .mapToDouble(r -> r)
                        .toArray())
                .containsExactly(new double[] {0.6, 0.05}, within(1e-12));
        for (String name : List.of("irb6640", "ur5e", "stanford", "panda", "tx90-rail")) {
            assertThatThrownBy(() -> StretchedWorkspace.of(Robots.load(name), Task.POSE, 0.08))
                    .hasMessageContaining("does not suit");
        }
    }

    @Test
    void theMapIsUndone() {
        Random random = new Random(3);
        for (Robot robot : List.of(
                PUMA.withTool(at(0, 0.02, 0.1)).withBase(Motor.rotation(Vec3.X, 1)),
                Robots.load("lwr4"),
                Robots.load("scara"))) {
            StretchedWorkspace workspace = StretchedWorkspace.of(robot, Task.POSE, 0.08);
            for (int i = 0; i < 300; i++) {
                Motor pose = robot.forward(RandomArms.configuration(robot, random));
                assertThat(workspace.unstretch(workspace.stretch(pose)).isCloseTo(pose, 1e-12))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void halvingTheStepRaisesOnlyTheNominalPeaks(List<Motor> ends) {
        TaskPath line = TaskPath.line(ends.get(0), ends.get(1));
        Timing steady = Timing.steady(
                ends.get(1).position().minus(ends.get(0).position()).norm() / 0.25);
        Timing ramped = LLOYD.timing(ends.get(0), ends.get(1), 0.25, 0.5);
        double[] start = oneBranch(ends.get(0));
        assertThat(SOLVER.robot()
                        .forward(start)
                        .position()
                        .minus(ends.get(0).position())
                        .norm())
                .isLessThan(1e-12);
        IntFunction<double[]> peaks = steps -> {
            List<double[]> nominal =
                    line.sampled(steps).stream().map(LloydTest::oneBranch).toList();
            List<double[]> stretched = Motions.all(LLOYD.move(start, ends.get(1), ramped, ramped.duration() / steps));
            assertThat(SOLVER.robot()
                            .forward(stretched.get(steps))
                            .position()
                            .minus(ends.get(1).position())
                            .norm())
                    .isLessThan(1e-9);
            return new double[] {
                Motions.peak(nominal, 2, steady.duration() / steps),
                Motions.peak(stretched, 1, ramped.duration() / steps),
                Motions.peak(stretched, 2, ramped.duration() / steps)
            };
        };
        double[] coarse = peaks.apply(200);
        double[] fine = peaks.apply(400);
        assertThat(fine[0]).isGreaterThan(1.9 * coarse[0]);
        assertThat(fine[1]).isLessThan(1.02 * coarse[1]).isLessThan(2);
        assertThat(fine[2]).isLessThan(1.1 * coarse[2]).isLessThan(6);
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aSlowedPathIsExactAtBoundedSpeed(List<Motor> ends) {
        TaskPath line = TaskPath.line(ends.get(0), ends.get(1));
        TaskPath slowed = LLOYD.workspace().slowed(line);
        double[] start = oneBranch(ends.get(0));
        Vec3 direction = ends.get(1).position().minus(ends.get(0).position()).normalized();
        assertThat(slowed.sampled(50))
                .allMatch(pose -> pose.position()
                                .minus(ends.get(0).position())
                                .cross(direction)
                                .norm()
                        < 1e-15);
        for (IntFunction<Trajectory> way : List.<IntFunction<Trajectory>>of(
                steps -> NearestBranch.of(SOLVER).track(slowed.sampled(steps), start),
                steps -> LLOYD.track(line.sampled(steps), start))) {
            assertThat(Motions.peak(Motions.all(way.apply(800)), 1, 1.0 / 800))
                    .isLessThan(1.1 * Motions.peak(Motions.all(way.apply(200)), 1, 1.0 / 200));
        }
        assertThat(LLOYD.track(line.sampled(200), start).pathError().value()).isLessThan(0.08);
    }

    @Test
    void aLineThroughTheHoleStops() {
        Timing timing = Timing.steady(1);
        assertThat(LLOYD.move(oneBranch(at(0, 0.4, 0.3)), at(0, -0.4, 0.3), timing, 0.01)
                        .stop()
                        .orElseThrow()
                        .kind())
                .isEqualTo(Trajectory.Kind.UNREACHABLE);
    }

    @Test
    @Tag("survey")
    void pursuesATargetOutOfReachAndBack() {
        DoubleFunction<Motor> target = t -> at(0.1, 0.7 + 0.25 * Math.sin(0.5 * Math.min(t, 2 * Math.PI)), 0.2);
        for (double cycle : new double[] {0.02, 0.005}) {
            Pursuit pursuit = LLOYD.pursuit(oneBranch(at(0, 0.5, 0.3)), 0.25, 0.5);
            List<double[]> joints = IntStream.range(0, (int) (9 / cycle))
                    .mapToObj(i -> pursuit.step(target.apply(i * cycle), cycle).orElseThrow())
                    .toList();
            assertThat(Motions.peak(joints, 1, cycle)).isLessThan(1.5);
            assertThat(joints)
                    .anyMatch(q -> SOLVER.robot().forward(q).position().norm() > 0.878);
            assertThat(SOLVER.robot()
                            .forward(joints.get(joints.size() - 1))
                            .position()
                            .minus(target.apply(9).position())
                            .norm())
                    .isLessThan(1e-6);
        }
    }
}
