package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.Task;

class TaskPathTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    private Motor randomPose() {
        double[] x = random.doubles(6, -3, 3).toArray();
        return Motor.translation(x[0], x[1], x[2]).times(Motor.rollPitchYaw(x[3], x[4], x[5]));
    }

    private static Motor at(double x, double y, double yaw) {
        return Motor.translation(x, y, 0).times(Motor.rotation(Vec3.Z, yaw));
    }

    private static Motor onCircle(double radius, double angle, double yaw) {
        return at(radius * Math.cos(angle), radius * Math.sin(angle), yaw);
    }

    private static void assertSame(Motor actual, Motor expected) {
        assertThat(MatrixArm.miss(MatrixArm.matrix(actual), MatrixArm.matrix(expected)))
                .isLessThan(1e-10);
    }

    private static RealMatrix change(Motor from, Motor to) {
        return MatrixUtils.inverse(MatrixArm.matrix(from)).multiply(MatrixArm.matrix(to));
    }

    private static void assertSteps(List<Motor> poses, double length, double angle) {
        for (int i = 1; i < poses.size(); i++) {
            RealMatrix step = change(poses.get(i - 1), poses.get(i));
            assertThat(MatrixArm.column(step, 3).getNorm()).isLessThan(length * (1 + 1e-8));
            assertThat(Math.acos(Math.min(1, step.getTrace() / 2 - 1))).isLessThan(angle + 1e-7);
        }
    }

    @Test
    void aLineTurnsAsMotorsInterpolateEvenByHalfATurn() {
        Motor flipped = Motor.of(Vec3.ZERO, new Quaternion(0, -1, 0, 0));
        for (Motor to : List.of(flipped, flipped.inverse(), at(0, 0, 5), at(0, 0, 1e-200), Motor.IDENTITY)) {
            assertSame(TaskPath.line(Motor.IDENTITY, to).at(0.3), Motor.IDENTITY.interpolate(to, 0.3));
        }
    }

    @Test
    void aScrewRepeatsOneMotion() {
        for (int trial = 0; trial < 20; trial++) {
            Motor from = randomPose();
            Motor to = randomPose();
            TaskPath path = TaskPath.screw(from, to);
            assertSame(path.at(0), from);
            assertThat(MatrixArm.miss(change(from, path.at(0.2)).power(5), change(from, to)))
                    .isLessThan(1e-10);
            assertSteps(path.sampledEvery(0.3, 0.2), 0.3, 0.2);
        }
        TaskPath helix = TaskPath.screw(at(1, 0, 0), new Screw(new Vec3(0, 0, 20), new Vec3(0, 0, 2)));
        assertSame(helix.at(0.5), Motor.translation(0, 0, 1).times(onCircle(1, 10, 10)));
    }

    @Test
    void anArcGoesRoundByItsMiddlePoint() {
        for (int trial = 0; trial < 50; trial++) {
            Motor frame = randomPose();
            double radius = Math.pow(10, random.nextDouble(-2, 1));
            double end = random.nextDouble(0.1, 6.2);
            double via = end * random.nextDouble(0.1, 0.9);
            TaskPath arc = TaskPath.arc(
                    frame.times(onCircle(radius, 0, 0)),
                    frame.times(onCircle(radius, via, 0)).position(),
                    frame.times(onCircle(radius, end, -1)));
            for (double share : new double[] {0, 0.3, 1}) {
                assertSame(arc.at(share), frame.times(onCircle(radius, share * end, -share)));
            }
        }
    }

    @Test
    void arcsThroughPosesCarryTheToolPastHalfATurn() {
        TaskPath arcs = TaskPath.arcs(IntStream.of(0, 2, 5, 6, 8)
                .mapToObj(angle -> onCircle(0.5, angle, angle))
                .toList());
        for (int i = 0; i <= 20; i++) {
            assertSame(arcs.at(i / 20.0), onCircle(0.5, 0.4 * i, 0.4 * i));
        }
    }

    @Test
    void aCircleKeepsItsOrientation() {
        TaskPath circle = TaskPath.circle(onCircle(2, 0, 1), new Vec3(0, 0, 5), new Vec3(0, 0, -3));
        assertSame(circle.at(0.25), at(0, -2, 1));
        assertSame(circle.at(1), circle.at(0));
        assertThat(circle.sampledEvery(0.1, 0.1)).hasSize(127);
    }

    @Test
    void joinedPathsGoAtAnEvenSpeedAndAreSampledAtTheirWaypoints() {
        List<Motor> corners = List.of(at(0, 0, 0), at(1, 0, 0), at(1, 0, 0), at(1, 3, 0));
        for (TaskPath path : List.of(TaskPath.lines(corners), TaskPath.screws(corners))) {
            assertSame(path.at(0.25), corners.get(1));
            assertSame(path.at(0.5), at(1, 1, 0));
            List<Motor> poses = path.sampledEvery(0.3, ANY);
            assertThat(poses).hasSize(15);
            assertSame(poses.get(4), corners.get(1));
        }
        TaskPath halfCircle = share -> onCircle(1, Math.PI * share, 0);
        TaskPath joined = TaskPath.joined(List.of(TaskPath.lines(corners.subList(0, 3)), halfCircle));
        assertThat(joined.at(1 / (1 + Math.PI)).isCloseTo(at(1, 0, 0), 1e-5)).isTrue();
        assertSame(TaskPath.lines(corners.subList(1, 3)).at(0.5), corners.get(1));
    }

    @Test
    void aTurnOnTheSpotGetsAShare() {
        TaskPath path = TaskPath.lines(List.of(at(0, 0, 0), at(0.03, 0, 0), at(0.03, 0, 1)));
        assertSame(path.at(0.875), at(0.03, 0, 0.5));
        assertThat(path.sampledEvery(0.01, 0.1)).hasSize(14);
    }

    @Test
    void anyPathIsSampledByAStep() {
        TaskPath uneven = share -> onCircle(0.1, 64 * Math.PI * Math.pow(share, 4), Math.sqrt(share));
        List<Motor> poses = uneven.sampledEvery(0.01, 0.05);
        assertSteps(poses, 0.01, 0.05);
        assertThat(poses).hasSizeBetween(2000, 2200);
        assertSame(poses.get(poses.size() - 1), uneven.at(1));
        TaskPath still = share -> at(1, 0, 0);
        assertThat(still.sampledEvery(0.01, 0.01)).hasSize(2);
        TaskPath straight = share -> at(share, 0, 0);
        assertThat(straight.sampledEvery(0.01, ANY)).hasSize(101);
    }

    @Test
    void fillingKeepsTheRowsAndSaysWhereEachPoseIs() {
        List<Motor> rows = List.of(at(0, 0, 0), at(0.3, 0, 0), at(0.3, 0, 0), at(0.3, 0.1, 1));
        List<FilledPose> filled = TaskPath.filled(Task.POSE, rows, 0.1, 0.25);
        assertThat(filled).extracting(FilledPose::row).containsExactly(0, 1, 1, 1, 2, 3, 3, 3, 3);
        assertThat(filled.stream().filter(pose -> pose.share() == 1).map(FilledPose::pose))
                .containsExactlyElementsOf(rows);
        assertThat(filled.get(5).share()).isEqualTo(0.25);
        assertSame(filled.get(5).pose(), at(0.3, 0.025, 0.25));
        assertThat(TaskPath.filled(Task.POSE, List.of(), 1, 1)).isEmpty();
        List<Motor> wild = IntStream.range(0, 10).mapToObj(i -> randomPose()).toList();
        assertSteps(
                TaskPath.filled(Task.POSE, wild, 0.3, 0.1).stream()
                        .map(FilledPose::pose)
                        .toList(),
                0.3,
                0.1);
    }

    @Test
    void fillingMeasuresOnlyWhatTheTaskTakes() {
        List<Motor> rows = List.of(at(0, 0, 0), Motor.translation(0, 0, 0.4).times(at(0.3, 0, 3)));
        assertThat(TaskPath.filled(Task.POSITION, rows, 0.1, 0.1)).hasSize(6);
        assertThat(TaskPath.filled(Task.AXIS, rows, 0.1, 0.1)).hasSize(6);
        assertThat(TaskPath.filled(Task.PLANAR, rows, 0.1, 0.1)).hasSize(4);
        assertThat(TaskPath.filled(Task.ORIENTATION, rows, 0.001, 0.1)).hasSize(31);
        Motor tilted = Motor.rotation(Vec3.Y, 1).times(at(0, 0, Math.PI));
        List<FilledPose> filled = TaskPath.filled(Task.AXIS, List.of(at(0, 0, -2), tilted), ANY, 0.1);
        assertThat(filled).hasSize(11);
        for (int i = 0; i <= 10; i++) {
            assertThat(MatrixArm.column(MatrixArm.matrix(filled.get(i).pose()), 2)
                            .toArray())
                    .containsExactly(new double[] {Math.sin(0.1 * i), 0, Math.cos(0.1 * i)}, within(1e-12));
        }
    }

    @Test
    void degenerateInputIsRefused() {
        Motor a = at(0, 0, 0);
        Motor b = at(1, 0, 0);
        for (Vec3 via : List.of(new Vec3(0.5, 0, 0), new Vec3(2, 1e-7, 0), Vec3.ZERO)) {
            assertThatThrownBy(() -> TaskPath.arc(a, via, b)).hasMessageContaining("not on a line");
        }
        assertThatThrownBy(() -> TaskPath.arc(a, a, a)).hasMessageContaining("three different points");
        assertThatThrownBy(() -> TaskPath.arcs(List.of(a, b, a, b))).hasMessageContaining("not 4");
        assertThatThrownBy(() -> TaskPath.circle(a, Vec3.Z, Vec3.Z)).hasMessageContaining("no radius");
        assertThatThrownBy(() -> TaskPath.circle(a, Vec3.X, Vec3.ZERO)).hasMessageContaining("normal");
        assertThatThrownBy(() -> TaskPath.lines(List.of(a))).hasMessageContaining("two poses");
        TaskPath line = TaskPath.line(a, b);
        assertThatThrownBy(() -> TaskPath.joined(List.of(line, line))).hasMessageStartingWith("path 2 begins 1.0 m");
        assertThatThrownBy(() -> line.sampledEvery(0, 1)).hasMessageContaining("positive");
        for (TaskPath path : List.<TaskPath>of(line, share -> at(share, 0, 0), TaskPath.lines(List.of(a, b, a)))) {
            assertThatThrownBy(() -> path.sampledEvery(1e-300, 1)).hasMessageContaining("million");
        }
        TaskPath jumping = share -> share < 0.5 ? a : b;
        assertThatThrownBy(() -> jumping.sampledEvery(0.1, 1)).hasMessage("the path jumps at the share 0.5");
        assertThatThrownBy(() -> TaskPath.filled(Task.POSE, List.of(a, b, a), 1.5e-6, 1))
                .hasMessageContaining("million");
        assertThatThrownBy(() -> TaskPath.filled(Task.POSE, List.of(a, at(0, 0, Math.PI)), 1, 1))
                .hasMessageStartingWith("rows 1 and 2 are half a turn apart");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 256, 300, 509, 512})
    void aWeaveIsSampledEvenly(int waves) {
        TaskPath weave = s -> Motor.translation(0.1 * s, 0.02 * Math.sin(2 * Math.PI * waves * s), 0);
        // Each wave is 80 mm long.
        assertThat(weave.sampledEvery(0.005, 0.5)).hasSizeBetween(16 * waves, 18 * waves);
    }
}
