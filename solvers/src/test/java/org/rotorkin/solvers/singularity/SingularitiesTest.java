package org.rotorkin.solvers.singularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Jacobians;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;

class SingularitiesTest {
    private static final Robot LWR = Robots.load("lwr4");
    private static final double RIGHT = Math.PI / 2;

    @Provide
    Arbitrary<String> signatures() {
        return Arbitraries.of("RRRRRR", "RRPRRR", "RRRRRRR", "PRRRRRRR", "RRRR", "RPR");
    }

    /** An axis task has its turns in the tip's frame. */
    private static RealMatrix rowsOf(Task task, MatrixArm arm, double[] q) {
        RealMatrix all = arm.jacobian(q);
        if (task.toolAxis().isPresent()) {
            RealMatrix turn = arm.forward(q).getSubMatrix(0, 2, 0, 2);
            all.setSubMatrix(
                    turn.transposeMultiply(all.getSubMatrix(3, 5, 0, q.length - 1))
                            .getData(),
                    3,
                    0);
        }
        int[] rows = switch (task) {
            case POSE, POSITION, PLANAR, AXIS ->
                IntStream.range(0, task.dimension()).toArray();
            case AXIS_X -> new int[] {0, 1, 2, 4, 5};
            case AXIS_Y -> new int[] {0, 1, 2, 5, 3};
            case ORIENTATION -> new int[] {3, 4, 5};
        };
        return all.getSubMatrix(rows, IntStream.range(0, q.length).toArray());
    }

    @Property(tries = 60, seed = "1")
    void wedgesAreDeterminantsAndTheirNormIsTheManipulability(
            @ForAll("signatures") String signature, @ForAll Task task, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general(signature, random);
        Robot robot = arm.robot();
        double[] q = RandomArms.configuration(robot, random);
        int m = task.dimension();
        RealMatrix j = rowsOf(task, arm, q);
        double manipulability =
                Math.sqrt(new LUDecomposition(q.length >= m ? j.multiplyTransposed(j) : j.transposeMultiply(j), 0)
                        .getDeterminant());
        assertThat(Wedges.norm(robot, task, q)).isCloseTo(manipulability, within(1e-10));
        assertThat(Dexterity.MANIPULABILITY.measure(robot, task).value(q)).isCloseTo(manipulability, within(1e-10));
        if (q.length >= m) {
            assertThat(Minors.of(robot, task).values(q)[0])
                    .isCloseTo(
                            new LUDecomposition(j.getSubMatrix(0, m - 1, 0, m - 1), 0).getDeterminant(), within(1e-12));
        }
    }

    @Property(tries = 60, seed = "2")
    void gradientsMatchFiniteDifferences(
            @ForAll("signatures") String signature, @ForAll Task task, @ForAll Dexterity kind, @ForAll long seed) {
        Random random = new Random(seed);
        Robot robot = RandomArms.general(signature, random).robot();
        double[] q = RandomArms.configuration(robot, random);
        Measure exact = kind.measure(robot, task);
        // Five points, since a root of a small minor is too curved for three.
        double[] differenced = IntStream.range(0, q.length)
                .mapToDouble(joint -> {
                    DoubleUnaryOperator at = step -> {
                        double[] moved = q.clone();
                        moved[joint] += step * 1e-6;
                        return exact.value(moved);
                    };
                    return (8 * (at.applyAsDouble(1) - at.applyAsDouble(-1))
                                    - at.applyAsDouble(2)
                                    + at.applyAsDouble(-2))
                            / 12e-6;
                })
                .toArray();
        assertThat(exact.gradient(q))
                .containsExactly(differenced, within(1e-6 * (1 + new ArrayRealVector(exact.gradient(q)).getNorm())));
    }

    @Test
    void theSmallestSingularValueMatchesTheReference() {
        int files = 0;
        for (SharedRobots.Entry entry : SharedRobots.all()) {
            int n = entry.robot().jointCount();
            Measure measure = Dexterity.SIGMA_MIN.measure(entry.robot(), Task.POSE);
            List<double[]> rows =
                    entry.poses().stream().filter(row -> row.length == n + 8).toList();
            rows.forEach(row -> assertThat(measure.value(Arrays.copyOf(row, n)))
                    .as(entry.name())
                    .isCloseTo(row[n + 7], within(1e-10)));
            files += rows.isEmpty() ? 0 : 1;
        }
        assertThat(files).isEqualTo(32);
    }

    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    @Tag("survey")
    void rankAndLostDirectionsAgreeWithAnSvdWhereverTheArmStandsAndWhateverItsUnit(
            @ForAll @IntRange(max = 5) int index, @ForAll long seed) {
        Random random = new Random(seed);
        Robot robot = Robots.load(List.of("lwr4", "ur5e", "irb6640", "stanford", "scara", "tx90-rail")
                .get(index));
        double[] q = random.ints(robot.jointCount(), -2, 4)
                .mapToDouble(k -> k == 3 ? 0.4 : k * RIGHT)
                .toArray();
        RealMatrix jacobian = MatrixArm.of(robot).jacobian(q);
        int rank = (int) Arrays.stream(new SingularValueDecomposition(jacobian).getSingularValues())
                .filter(value -> value > 1e-10)
                .count();
        Singularities singularities = Singularities.of(robot);
        assertThat(singularities.rank(q)).isEqualTo(rank);
        singularities.at(q).ifPresent(singularity -> {
            assertThat(singularity.lostTwists())
                    .hasSize(6 - rank)
                    .allMatch(twist -> Math.abs(twist.magnitude() - 1) < 1e-12
                            && jacobian.preMultiply(new ArrayRealVector(IntStream.range(0, 6)
                                                    .mapToDouble(i -> twist.coefficient(1 << i)
                                                            .value())
                                                    .toArray()))
                                            .getNorm()
                                    < 1e-10);
            assertThat(singularity.lostTwists().stream()
                            .reduce(Multivector::wedge)
                            .orElseThrow()
                            .magnitude())
                    .isCloseTo(1, within(1e-10));
            assertThat(singularity.selfMotions())
                    .hasSize(q.length - rank)
                    .allMatch(speeds -> jacobian.operate(new ArrayRealVector(speeds.toArray(Double[]::new)))
                                    .getNorm()
                            < 1e-10);
        });
        Robot moved = robot.withBase(Motor.translation(30, -20, 10).times(Motor.rollPitchYaw(1, 2, 3)))
                .scaled(1000);
        double[] scaled = IntStream.range(0, q.length)
                .mapToDouble(i -> robot.joints().get(i).isPrismatic() ? 1000 * q[i] : q[i])
                .toArray();
        Function<Singularity, List<Object>> verdict =
                found -> List.of(found.kind(), found.reasons(), found.dependentJoints());
        assertThat(Singularities.of(moved).at(scaled).map(verdict))
                .isEqualTo(singularities.at(q).map(verdict));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "irb6640|POSE|0.1 0.2 0.3 0.4 0 0.6|wrist|axes 4 and 6 coincide",
                "irb6640|POSE|0.1 0.2 -1.428094769848443 0.4 0.5 0.6|elbow|the wrist centre lies in the plane of axes 2 and 3",
                "ur5e|POSE|0.1 0.2 0.3 0.4 0 0.6|wrist|axes 2, 3, 4 and 6 are parallel",
                "ur5e|POSE|0.1 0.2 0 0.4 0.5 0.6|elbow|axes 2, 3 and 4 are parallel and lie in one plane",
                "stanford|POSE|0.1 0 0.5 0.4 0.5 0.6|shoulder|the wrist centre lies in the plane of axes 1 and 2",
                "scara|POSE|0.1 0 0.1 0.4|elbow|axes 1, 2 and 4 are parallel and lie in one plane",
                "chang-3r|PLANAR|0.1 0 0|elbow|joints 1 and 2 move the tip along one line",
                "lwr4|POSE|0.1 0.2 0.3 0.9 1.5707963267948966 0 0.7|wrist|with joints 5 and 6 at these values no other makes up for it",
                "lwr4|POSE|0.1 0.2 0.3 0 0.5 0.6 0.7|elbow|axes 3 and 5 coincide",
                "lwr4|POSE|0.1 1.5707963267948966 1.5707963267948966 0.9 0.5 0.6 0.7|shoulder|axes 1 and 3 coincide",
                "lwr4|POSE|0.1 0.2 0.3 0.9 1.5707963267948966 0 0.7|wrist|axes 5 and 7 coincide",
                "lwr4|POSE|0.1 1.5707963267948966 0.3 0.9 0.5 0 0.7|shoulder+wrist|axes 1 and 3 coincide"
            })
    void singularitiesHaveTheirUsualNames(String name, Task task, String joints, String kind, String reason) {
        Singularity found = Singularities.of(Robots.load(name), task)
                .at(Arrays.stream(joints.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .orElseThrow();
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(found.reasons()).contains(reason);
    }

    @Test
    void aStraightWristAloneIsNoSingularityOfTheLwr() {
        double[] q = {0.1, 0.2, 0.3, 0.9, 0.5, 0, 0.7};
        assertThat(Singularities.of(LWR).at(q)).isEmpty();
        assertThat(Dexterity.SIGMA_MIN.measure(LWR, Task.POSE).value(q)).isCloseTo(0.104, within(5e-4));
        assertThat(Wedges.atWrist(LWR, q).orElseThrow().orientation()).isLessThan(1e-15);
    }

    @Test
    void withSixJointsTheWedgeIsTheProductOfTheTwoInG3() {
        Robot puma = Robots.load("puma560");
        double[] q = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6};
        Wedges.WristFactors factors = Wedges.atWrist(puma, q).orElseThrow();
        assertThat(factors.position() * factors.orientation())
                .isCloseTo(Wedges.norm(puma, Task.POSE, q), within(1e-15));
    }

    @Test
    void changsMeanLeavesOutTheMinorThatIsAlwaysZero() {
        Minors minors = Minors.of(LWR, Task.POSE);
        double[] q = {0.1, 0.2, 0.3, 0.9, 0.5, 0.6, 0.7};
        assertThat(minors.aspect(q)).hasSize(6).doesNotContain(0);
        assertThat(minors.subsets()).hasSize(6).allMatch(joints -> joints.contains(3));
        assertThat(minors.value(q))
                .isCloseTo(
                        Math.pow(Math.abs(Arrays.stream(minors.values(q)).reduce(1, (a, b) -> a * b)), 1.0 / 6),
                        within(1e-14));
        assertThat(minors.value(0.1, 0.2, 0.3, 0.9, 0.5, 0, 0.7)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"lwr4,1", "tx90-rail,0", "tx90-extended,1", "bmm,24"})
    void degenerateSubchainsAreCountedAsInTheThesis(String name, int count) {
        // The thesis counts the extended TX90's with its rail held.
        Robot robot = name.equals("tx90-extended") ? Robots.load(name).locking(Map.of(0, 0.0)) : Robots.load(name);
        assertThat(Degeneracy.of(robot, Task.POSE).subchains()).hasSize(count);
        assertThat(Degeneracy.of(robot.scaled(1000).withBase(Motor.translation(5e4, 0, 0)), Task.POSE)
                        .subchains())
                .hasSize(count);
    }

    @Test
    void heissCriteriaAreSufficientButNotNecessary() {
        assertThat(Degeneracy.of(LWR, Task.POSE).criterion(List.of(0, 1, 2, 4, 5, 6)))
                .contains(HeissCriterion.D);
        assertThat(Degeneracy.of(Robots.load("tx90-extended"), Task.POSE).subchains())
                .containsExactly(List.of(2, 3, 4, 5, 6, 7));
        Robot bmm = Robots.load("bmm");
        Degeneracy mobile = Degeneracy.of(bmm, Task.POSE);
        List<List<Integer>> degenerate = mobile.subchains();
        assertThat(degenerate).contains(List.of(0, 1, 2, 7, 8, 9), List.of(0, 1, 2, 3, 4, 5));
        assertThat(mobile.criterion(List.of(0, 1, 2, 3, 4, 5))).isEmpty();
        assertThat(Wedges.subsets(bmm, Task.POSE))
                .allMatch(joints ->
                        degenerate.contains(joints) || mobile.criterion(joints).isEmpty());
        Robot onAxis = Robot.builder("centred")
                .joint(Joint.prismatic("x"), Vec3.X)
                .joint(Joint.prismatic("y"), Vec3.Y)
                .joint(Joint.continuous("yaw"), Vec3.Z)
                .then(LWR)
                .build();
        assertThat(Degeneracy.of(onAxis, Task.POSE).subchains()).hasSize(76);
    }

    @Property(tries = 20, seed = "4")
    void theAnalyticJacobianGivesTheRatesOfTheAngles(@ForAll Jacobians.Euler angles, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general("RRPRRR", random);
        double[] q = RandomArms.configuration(arm.robot(), random);
        for (int row = 0; row < 3; row++) {
            int index = row;
            Measure angle = joints -> {
                double[][] r = arm.forward(joints).getData();
                return (angles == Jacobians.Euler.ZYZ
                                ? new double[] {
                                    Math.atan2(r[1][2], r[0][2]), Math.acos(r[2][2]), Math.atan2(r[2][1], -r[2][0])
                                }
                                : new double[] {
                                    Math.atan2(r[2][1], r[2][2]), -Math.asin(r[2][0]), Math.atan2(r[1][0], r[0][0])
                                })
                        [index];
            };
            assertThat(Jacobians.analytic(arm.robot(), angles, q)[3 + row])
                    .containsExactly(angle.gradient(q), within(1e-6));
        }
    }

    @Test
    void aStraightWristIsNamedSoWhereOtherAxesLineUpToo() {
        Singularity found = Singularities.of(SharedRobots.robot("ur10e"))
                .at(0, -RIGHT, RIGHT, -RIGHT, 0, 0)
                .orElseThrow();
        assertThat(found.kind()).isEqualTo("wrist");
        assertThat(found.reasons()).containsExactly("axes 2, 3, 4 and 6 are parallel");
    }

    private static Singularity nearest(Robot robot, double... q) {
        return Singularities.of(robot)
                .at(SingularDistance.of(robot, Task.POSE)
                        .nearest(q)
                        .orElseThrow()
                        .joints())
                .orElseThrow();
    }

    @Test
    void aNearlyIdealArmIsNamedAsItsIdealNeighbour() {
        Singularity found = nearest(SharedRobots.robot("doosan_m1013"), 0.3, 0.5, 1.2, 0.6, 0, 0.2);
        assertThat(found.kind()).isEqualTo("wrist");
        assertThat(found.reasons()).singleElement().asString().matches("axes 4 and 6 (nearly )?coincide");
    }

    @Test
    void twoFactorsThatVanishTogetherAreBothNamed() {
        Singularities ur = Singularities.of(Robots.load("ur5e"));
        assertThat(ur.at(0.1, 0.2, 0, 0.4, 0, 0.6).orElseThrow().kind()).isEqualTo("elbow+wrist");
        assertThat(ur.at(0.1, -RIGHT, 0, -RIGHT, 0.5, 0.6).orElseThrow().kind()).isEqualTo("elbow+shoulder");
    }

    @Test
    void longOffsetsOfACalibratedTableAreNoPartOfItsSize() {
        List<String> notes = new ArrayList<>();
        Robot robot = Robots.loader().notes(notes::add).load(SharedRobots.file("../cases/ur5-calibrated-dh.csv"));
        double[] q = {0.34, 2.39, 3.131, -1.812, 1.382, -0.664};
        assertThat(notes).isEmpty();
        assertThat(robot.size()).isBetween(1.0, 1.5);
        assertThat(IkSolver.of(robot).family()).contains("parallel");
        assertThat(Singularities.of(robot).nearness(q)).isEqualTo(Singularities.Nearness.NEAR);
        assertThat(nearest(robot, q).kind()).isEqualTo("elbow");
    }

    @Test
    void offsetsAreBlamedOnlyWhereTheIdealArmIsSingular(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("arm.csv"), """
                # convention: standard
                a,alpha,d,theta
                0.0003,1.5703,0.09,0
                -0.42,-0.0007,0,0.001
                -0.39,0.0033,0,-0.0008
                0.0001,1.5704,0.11,0
                0,-1.571,0.095,0.0002
                0,0,0.08,0
                """);
        Singularities arm = Singularities.of(Robots.load(table.toString()));
        assertThat(arm.kindIfIdeal(0.3, 2.4, 0, -1.8, 1.4, 0.6)).contains("elbow");
        assertThat(arm.kindIfIdeal(0.3, 2.4, 1, -1.8, 0, 0.6)).contains("wrist");
        assertThat(arm.kindIfIdeal(0.3, 2.4, 3.1, -1.8, 1.4, 0.6)).isEmpty();
        assertThat(arm.kindIfIdeal(0.3, 2.4, 0.02, -1.8, 1.4, 0.6)).isEmpty();
        assertThat(arm.kindIfIdeal(0.3, 2.4, 1, -1.8, 0.001, 0.6)).isEmpty();
    }

    @Test
    void eachOfThreeFactorsHasAReason() {
        assertThat(Singularities.of(Robots.load("ur5e"))
                        .at(0, -RIGHT, 0, -RIGHT, 0, 0)
                        .orElseThrow()
                        .reasons())
                .anyMatch(reason -> reason.matches("\\w+ 1,? .*"));
    }

    @Test
    void aBentArmIsComfortableUntilItsWristStraightens() {
        Singularities irb = Singularities.of(Robots.load("irb6640"));
        assertThat(Stream.of(0.8, 0.02, 0.0).map(q5 -> irb.nearness(0.1, 0.2, 0.3, 0.4, q5, 0.6)))
                .containsExactly(Singularities.Nearness.values());
    }
}
