package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Dexterity;
import org.rotorkin.solvers.singularity.Minors;

class ChangTest {
    private static final Robot ARM = Motions.planar(0.6, 0.85, 0.2);
    private static final Robot EVEN = Motions.planar(0.55, 0.55, 0.55);
    private static final double[] START = Motions.radians(-40.5006, 141.6408, 78.4169);
    private static final List<Motor> SQUARE = List.of(
            Motions.at(0.446, 0.091514),
            Motions.at(0.446, -0.0084866),
            Motions.at(0.546, -0.0084866),
            Motions.at(0.546, 0.091514),
            Motions.at(0.446, 0.091514));

    private static Lagrange lagrange(Robot robot, Task task, Dexterity measure) {
        return Lagrange.of(robot, task, measure.measure(robot, task));
    }

    @Test
    void reproducesTable43() {
        double[][] table = {
            {-25.5116, 134.4894, 100.8165},
            {-13.4927, 135.1801, 101.6627},
            {-7.1232, 128.0020, 92.1837},
            {-17.0753, 127.4846, 91.4484}
        };
        Trajectory direct = lagrange(ARM, Task.PLANAR, Dexterity.MANIPULABILITY).track(SQUARE, START);
        for (int i = 0; i < table.length; i++) {
            assertThat(direct.joints(i)).containsExactly(Motions.radians(table[i]), within(Math.toRadians(0.001)));
            Trajectory resting = PathControl.resolvedRate(
                            ARM, Task.PLANAR, Dexterity.MANIPULABILITY.measure(ARM, Task.PLANAR), 200)
                    .track(Collections.nCopies(100, SQUARE.get(i)), START);
            assertThat(Motions.last(resting)).containsExactly(Motions.radians(table[i]), within(Math.toRadians(0.001)));
        }
    }

    @Test
    void aClosedPathClosesInTheJoints() {
        assertRepeats(ARM, Task.PLANAR, SQUARE, START);
        double[] q = {0.3, 0.5, -0.4, -1.7, 0.5, 1.9, 0.2};
        for (String name : List.of("panda", "lwr4")) {
            Robot robot = Robots.load(name).withoutLimits();
            List<Motor> square = Stream.of(
                            new Vec3(0, 0, 0),
                            new Vec3(0, 0.08, 0),
                            new Vec3(0, 0.08, 0.08),
                            new Vec3(0, 0, 0.08),
                            new Vec3(0, 0, 0))
                    .map(shift -> Motor.translation(shift).times(robot.forward(q)))
                    .toList();
            assertRepeats(robot, Task.POSE, square, q);
        }
        Robot snake = Motions.planar(0.3, 0.25, 0.2, 0.15, 0.1);
        assertRepeats(snake, Task.PLANAR, SQUARE, 0.1, 0.7, 0.7, 0.7, 0.7);
    }

    private static void assertRepeats(Robot robot, Task task, List<Motor> corners, double... start) {
        TaskPath path = TaskPath.polygon(corners);
        for (TaskPath way : List.<TaskPath>of(path, share -> path.at(1 - share))) {
            Trajectory direct = lagrange(robot, task, Dexterity.MANIPULABILITY).track(way.sampled(40), start);
            Motions.assertFollows(direct, way.sampled(40), task);
            assertThat(direct.events()).isEmpty();
            assertThat(Motions.gap(direct.joints(0), Motions.last(direct))).isLessThan(1e-8);

            Trajectory plain = PathControl.of(robot, task).track(way.sampled(40), start);
            assertThat(Motions.gap(plain.joints(0), Motions.last(plain))).isGreaterThan(1e-4);
        }
    }

    @Test
    void saysWhereTheOptimumVanishes() {
        Robot yumi = Robots.load("yumi");
        double[] q = {0.3, 0.5, -0.4, -1.7, 0.5, 1.9, 0.2};
        Lagrange lagrange = lagrange(yumi, Task.POSE, Dexterity.MANIPULABILITY);
        Trajectory trajectory = lagrange.track(
                TaskPath.line(yumi.forward(q), Motor.translation(0, 0.08, 0).times(yumi.forward(q)))
                        .sampled(10),
                q);
        for (int i = 1; i <= 10; i++) {
            int pose = i;
            double[] here = trajectory.joints(i);
            assertThat(trajectory.events().stream().anyMatch(event -> event.index() == pose))
                    .isEqualTo(Motions.gap(trajectory.joints(i - 1), here) > 0.5);
            assertThat(new ArrayRealVector(lagrange.z(here)[0])
                            .unitVector()
                            .dotProduct(new ArrayRealVector(lagrange.measure().gradient(here))))
                    .isCloseTo(0, within(1e-10));
        }
        assertThat(trajectory.events())
                .isNotEmpty()
                .allMatch(event -> event.kind() == Trajectory.Kind.OPTIMUM_VANISHED);
    }

    @Test
    void anOptimumMayLieAtALimit() {
        Robot panda = Robots.load("panda");
        Random random = new Random(2);
        int held = 0;
        for (int i = 0; i < 12; i++) {
            double[] start = RandomArms.withinLimits(panda, random);
            Measure reach = q -> q[2];
            double[] best = Lagrange.of(panda, Task.POSE, reach)
                    .track(List.of(panda.forward(start)), start)
                    .joints(0);
            assertThat(panda.allows(best)).isTrue();
            assertThat(best[2]).isGreaterThanOrEqualTo(start[2]);
            assertThat(MatrixArm.miss(
                            MatrixArm.of(panda).forward(best),
                            MatrixArm.of(panda).forward(start)))
                    .isLessThan(1e-9);
            held += IntStream.range(0, 7)
                            .anyMatch(joint -> best[joint]
                                            == panda.joints().get(joint).lower()
                                    || best[joint] == panda.joints().get(joint).upper())
                    ? 1
                    : 0;
        }
        assertThat(held).isGreaterThan(5);
    }

    @Test
    void zIsTheVectorOfMinorsAndGivesTheVelocityForm() {
        Robot lwr = Robots.load("lwr4");
        double[] q = {0.1, 0.2, 0.3, 0.9, 0.5, 0.6, 0.7};
        Lagrange lagrange = lagrange(lwr, Task.POSE, Dexterity.MANIPULABILITY);
        RealMatrix j = MatrixArm.of(lwr).jacobian(q);
        RealVector minors = new ArrayRealVector(IntStream.range(0, 7)
                .mapToDouble(i -> Math.pow(-1, i)
                        * new LUDecomposition(
                                        j.getSubMatrix(
                                                IntStream.range(0, 6).toArray(),
                                                IntStream.range(0, 7)
                                                        .filter(k -> k != i)
                                                        .toArray()),
                                        0)
                                .getDeterminant())
                .toArray());
        assertThat(lagrange.z(q)[0])
                .containsExactly(
                        minors.mapMultiply(Math.signum(minors.dotProduct(new ArrayRealVector(lagrange.z(q)[0]))))
                                .toArray(),
                        within(1e-14));
        double[] tip = {0.1, -0.2, 0.3, 0.2, 0.1, -0.1};
        RealMatrix inverse = new SingularValueDecomposition(j).getSolver().getInverse();
        RealVector expected = inverse.operate(new ArrayRealVector(tip))
                .add(MatrixUtils.createRealIdentityMatrix(7)
                        .subtract(inverse.multiply(j))
                        .operate(new ArrayRealVector(lagrange.measure().gradient(q)))
                        .mapMultiply(10));
        assertThat(lagrange.velocity(q, tip, 10)).containsExactly(expected.toArray(), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(names = {"MANIPULABILITY", "ISOTROPY", "MINOR_MEAN"})
    void escapesANearSingularStartAndPassesTheBase(Dexterity kind) {
        Measure sigma = Dexterity.SIGMA_MIN.measure(EVEN, Task.PLANAR);
        double[] folded = Motions.radians(-90, 179.5, 0);
        Trajectory escape = PathControl.resolvedRate(EVEN, Task.PLANAR, kind.measure(EVEN, Task.PLANAR), 30)
                .track(Collections.nCopies(30, EVEN.forward(folded)), folded);
        assertThat(sigma.value(folded)).isLessThan(0.01);
        assertThat(sigma.value(Motions.last(escape))).isGreaterThan(0.3);
        List<Motor> across =
                TaskPath.line(Motions.at(0.2, 0), Motions.at(-0.2, 0)).sampled(40);
        Trajectory pass = lagrange(EVEN, Task.PLANAR, kind).track(across, Motions.radians(0, 110, 110));
        Motions.assertFollows(pass, across, Task.PLANAR);
        assertThat(pass.closestApproach().value()).isGreaterThan(0.3);
        // The other two maxima swing half a turn about the base: the abrupt changes of q1 that he saw.
        assertThat(pass.events().isEmpty()).isEqualTo(kind == Dexterity.MINOR_MEAN);
        Trajectory gradual = PathControl.resolvedRate(EVEN, Task.PLANAR, kind.measure(EVEN, Task.PLANAR), 10)
                .track(across, pass.joints(0));
        Motions.assertFollows(gradual, across, Task.PLANAR);
        assertThat(gradual.largestStep().value()).isLessThan(0.2);
    }

    /** Sections 6.3.2 and 6.3.3: out and back at 0.1 m/s from each of his two kinds of configuration. The table is the manual's. */
    @Test
    void onlyTheMeanOfMinorsAlwaysKeepsItsAspect() throws IOException {
        Minors minors = Minors.of(ARM, Task.PLANAR);
        List<Motor> sweep = TaskPath.polygon(List.of(Motions.at(0.3, 0), Motions.at(1.55, 0), Motions.at(0.3, 0)))
                .sampled(500);
        List<String> lines = new ArrayList<>();
        for (Dexterity kind : List.of(Dexterity.MANIPULABILITY, Dexterity.ISOTROPY, Dexterity.MINOR_MEAN)) {
            boolean keepsBoth = true;
            for (double third : new double[] {100, -100}) {
                Trajectory trajectory = lagrange(ARM, Task.PLANAR, kind)
                        .track(sweep, Motions.radians(-40, third > 0 ? 150 : 175, third));
                List<double[]> joints = Motions.all(trajectory);
                boolean keeps = joints.stream().map(minors::aspect).distinct().count() == 1;
                boolean returns = Motions.gap(ARM.wrapped(joints.get(0)), ARM.wrapped(joints.get(500))) < 1e-6;
                keepsBoth &= keeps && returns && trajectory.events().isEmpty();
                assertThat(trajectory.events().isEmpty())
                        .isEqualTo(trajectory.largestStep().value() < 0.2);
                lines.add(String.format(
                        Locale.ROOT,
                        "| %s | %s | %s | %s | %d | %.2f |",
                        kind,
                        joints.get(0)[2] > 0 ? "A" : "B",
                        keeps ? "yes" : "no",
                        returns ? "yes" : "no",
                        trajectory.events().size(),
                        Motions.peak(joints, 1, 0.05)));
            }
            assertThat(keepsBoth).as("%s", lines).isEqualTo(kind == Dexterity.MINOR_MEAN);
        }
        Files.write(Files.createDirectories(Path.of("target")).resolve("radial-sweep.md"), lines);
    }
}
