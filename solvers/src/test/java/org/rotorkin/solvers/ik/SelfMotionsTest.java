package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.SolutionFamily.Interval;

/** Families, judged by dense sweeps of a locked joint, which follow no self-motion. */
@Tag("survey")
class SelfMotionsTest {
    private static final int POSES = Math.max(3, IkLaws.SAMPLES / 100);
    private static final int STEPS = 1000;

    private static double distance(double[] a, double[] b) {
        return new ArrayRealVector(a).getDistance(new ArrayRealVector(b));
    }

    private static double valueAt(Joint joint, double share) {
        return joint.isLimited() ? joint.lower() + share * (joint.upper() - joint.lower()) : (2 * share - 1) * Math.PI;
    }

    private static Solutions lockedAt(IkSolver locked, double value, Motor pose, double[] seed) {
        double[] q = new double[seed.length];
        q[locked.heldJoints().get(0)] = value;
        return locked.lockedAt(q).solve(pose, seed);
    }

    private static void assertRight(Robot robot, double[] answer, double[] q) {
        MatrixArm oracle = MatrixArm.of(robot);
        assertThat(robot.allows(answer)).isTrue();
        assertThat(MatrixArm.miss(oracle.forward(answer), oracle.forward(q))).isLessThan(1e-9);
    }

    private static Robot limited(Robot robot, int index, double lower, double upper) {
        List<Joint> joints = new ArrayList<>(robot.joints());
        joints.set(index, Joint.revolute(joints.get(index).name(), lower, upper));
        return Robot.of(robot.name(), joints, robot.axes(), robot.home());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kuka_iiwa14", "kuka_lwr", "franka_panda", "baxter", "kinova_gen3_7dof", "abb_irb2400_rail"})
    void aDenseSweepFindsNoNearerMemberAndNoOtherIntervals(String name) {
        Robot robot = SharedRobots.robot(name);
        IkSolver solver = IkSolver.of(robot);
        int spare = solver.heldJoints().get(0);
        IkSolver locked = IkSolver.builder(robot).lock(spare, 0.7).build();
        Random random = new Random(name.hashCode());
        for (int i = 0; i < POSES; i++) {
            double[] q = RandomArms.withinLimits(robot, random);
            double[] seed = RandomArms.withinLimits(robot, random);
            Motor pose = robot.forward(q);
            Solutions families = solver.solve(pose, seed);
            families.forEach(member -> assertRight(robot, member.joints(), q));
            double nearest = distance(families.get(0).joints(), seed);
            List<Interval> intervals = solver.familyAt(pose).allowedIntervals();
            for (int step = 0; step < STEPS; step++) {
                double value = valueAt(robot.joints().get(spare), (step + random.nextDouble()) / STEPS);
                Solutions slice = lockedAt(locked, value, pose, seed);
                assertThat(intervals.stream().anyMatch(interval -> interval.contains(value)))
                        .as("pose %d at %s, in %s", i, value, intervals)
                        .isEqualTo(!slice.isEmpty());
                if (!slice.isEmpty()) {
                    assertThat(distance(slice.get(0).joints(), seed)).isGreaterThan(nearest - 1e-7);
                }
            }
        }
    }

    @Test
    void aSeedThatIsASolutionComesBackEvenAtItsLimits() {
        for (SharedRobots.Entry entry : SharedRobots.all()) {
            Robot robot = entry.robot();
            if (robot.jointCount() > 6) {
                IkSolver solver = IkSolver.of(robot);
                Random random = new Random(1);
                for (int i = 0; i < IkLaws.SAMPLES / 5; i++) {
                    double[] q = RandomArms.withinLimits(robot, random);
                    for (int joint = 0; joint < q.length && i % 2 == 0; joint++) {
                        q[joint] = random.nextInt(3) > 0
                                ? q[joint]
                                : valueAt(robot.joints().get(joint), 0);
                    }
                    assertThat(solver.solve(robot.forward(q), q).get(0).joints())
                            .as(entry.name())
                            .containsExactly(q, within(1e-5));
                }
            }
        }
    }

    @Test
    void soDoesOneAtASingularity() {
        for (SharedRobots.Entry entry : SharedRobots.all()) {
            Robot robot = entry.robot();
            if (robot.jointCount() > 6) {
                IkSolver solver = IkSolver.of(robot);
                Random random = new Random(2);
                for (int i = 0; i < IkLaws.SAMPLES / 10; i++) {
                    double[] q = RandomArms.withinLimits(robot, random);
                    for (int joint = 0; joint < q.length; joint++) {
                        q[joint] = random.nextBoolean()
                                        && robot.joints().get(joint).allows(0)
                                ? 0
                                : q[joint];
                    }
                    Motor pose = robot.forward(q);
                    for (Solution member : List.of(
                            solver.solve(pose, q).get(0), solver.first(pose, q).orElseThrow())) {
                        assertRight(robot, member.joints(), q);
                        assertThat(member.joints()).as(entry.name()).containsExactly(q, within(1e-4));
                    }
                }
            }
        }
    }

    /** A joint whose range is a hair leaves the parameter a few hairs, far narrower than the steps of any sweep. */
    @ParameterizedTest
    @ValueSource(strings = {"lwr4", "panda", "yumi"})
    void narrowIntervalsAreAllThere(String name) {
        Robot whole = Robots.load(name);
        Random random = new Random(2);
        for (int i = 0; i < POSES; i++) {
            double[] q = RandomArms.withinLimits(whole, random);
            Motor pose = whole.forward(q);
            Robot robot = limited(whole, 0, q[0] - 1e-6, q[0] + 1e-6);
            SolutionFamily family = IkSolver.of(robot).familyAt(pose);
            int spare = family.parameters().get(0);
            List<Interval> intervals = family.allowedIntervals();
            assertThat(intervals).isNotEmpty().allMatch(interval -> interval.upper() - interval.lower() < 1e-3);
            assertThat(IkSolver.builder(whole).lock(0, q[0]).build().solve(pose))
                    .allMatch(root -> intervals.stream().anyMatch(interval -> interval.contains(root.joint(spare))));
            for (Interval interval : intervals) {
                assertRight(robot, family.at(interval.lower()).get(0).joints(), q);
                assertRight(robot, family.at(interval.upper()).get(0).joints(), q);
                assertThat(family.at(interval.lower() - 1e-7)).isEmpty();
                assertThat(family.at(interval.upper() + 1e-7)).isEmpty();
            }
        }
    }

    @Test
    void soAreNarrowGaps() {
        double[] q = {0.1, 0.5, 0.3, 0.9, 0.5, 0.6, 0.7};
        // The first joint may have any value but its own, and the next five leave it one branch.
        Robot robot = limited(Robots.load("lwr4"), 0, q[0] + 1e-6 - 2 * Math.PI, q[0] - 1e-6);
        for (int joint = 1; joint < 6; joint++) {
            robot = limited(robot, joint, q[joint] - 0.2, q[joint] + 0.2);
        }
        List<Interval> intervals = IkSolver.of(robot).familyAt(robot.forward(q)).allowedIntervals();
        assertThat(intervals).noneMatch(interval -> interval.contains(q[6]));
        assertThat(intervals).anyMatch(interval -> interval.contains(q[6] + 1e-3));
        assertThat(intervals).anyMatch(interval -> interval.contains(q[6] - 1e-3));
    }

    @Test
    void intervalsAtTheExtremes() {
        Robot lwr = Robots.load("lwr4");
        assertThat(IkSolver.of(lwr).familyAt(Motor.translation(9, 0, 0)).allowedIntervals())
                .isEmpty();
        assertThat(IkSolver.of(lwr.withoutLimits()).familyAt(lwr.home()).allowedIntervals())
                .containsExactly(new Interval(-Math.PI, Math.PI));
        Robot slides = RandomArms.general("PPPP", new Random(1)).robot().withoutLimits();
        assertThat(IkSolver.builder(slides)
                        .task(Task.POSITION)
                        .build()
                        .familyAt(slides.home())
                        .allowedIntervals())
                .containsExactly(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        assertThatThrownBy(() ->
                        IkSolver.of(Robots.load("ur5e")).familyAt(lwr.home()).allowedIntervals())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("one parameter");
        assertThatThrownBy(() -> new Interval(1, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLockMayChangeWithEachPoseWhileAnotherJointIsSpare() {
        Robot robot = SharedRobots.robot("pr2");
        IkSolver solver = IkSolver.builder(robot).lock(0, 0.1).build();
        Random random = new Random(3);
        for (int i = 0; i < IkLaws.SAMPLES / 5; i++) {
            double[] q = RandomArms.withinLimits(robot, random);
            double[] seed = RandomArms.withinLimits(robot, random);
            IkSolver own = solver.lockedAt(q);
            for (Solution member : List.of(
                    own.solve(robot.forward(q), seed).get(0),
                    own.first(robot.forward(q), seed).orElseThrow())) {
                assertRight(robot, member.joints(), q);
                assertThat(member.joint(0)).isEqualTo(q[0]);
                assertThat(member.freeJoints()).isNotEmpty().doesNotContain(0);
            }
        }
    }

    /** At a minimum inside the limits, the way to the seed is perpendicular to every self-motion. */
    @ParameterizedTest
    @ValueSource(ints = {8, 9, 12, 40, 256})
    void withSeveralSpareJointsTheMemberIsAMinimum(int jointCount) {
        List<Vector3D> axes = List.of(Vector3D.PLUS_K, Vector3D.PLUS_I, Vector3D.PLUS_J);
        Vector3D link = new Vector3D(0.01, 0, 1.0 / jointCount);
        MatrixArm arm = new MatrixArm(
                IntStream.range(0, jointCount)
                        .mapToObj(joint -> new MatrixArm.Link(link, Vector3D.ZERO, axes.get(joint % 3), false))
                        .toList(),
                new MatrixArm.Link(link, Vector3D.ZERO, Vector3D.PLUS_K, false));
        Robot robot = arm.robot();
        Random random = new Random(jointCount);
        double[] q = random.doubles(jointCount, -0.6, 0.6).toArray();
        double[] seed = IntStream.range(0, jointCount)
                .mapToDouble(joint -> q[joint] + random.nextDouble(-0.05, 0.05))
                .toArray();
        double[] member =
                IkSolver.of(robot).solve(robot.forward(q), seed).get(0).joints();
        assertRight(robot, member, q);
        RealMatrix jacobian = arm.jacobian(member);
        ArrayRealVector away = new ArrayRealVector(member).subtract(new ArrayRealVector(seed));
        RealMatrix ontoRows = jacobian.transposeMultiply(
                MatrixUtils.inverse(jacobian.multiplyTransposed(jacobian)).multiply(jacobian));
        assertThat(away.subtract(ontoRows.operate(away)).getNorm()).isLessThan(1e-5);
    }

    @Test
    void aFoldDoesNotHideANarrowIntervalOnItsCurve() {
        Robot yumi = SharedRobots.robot("abb_yumi");
        double[] q = {
            -2.940872374659,
            -2.504523940258,
            -1.342868668521,
            -0.096993754367,
            -5.060707348834,
            0.998138615051,
            1.124814565068
        };
        assertThat(IkSolver.of(yumi).familyAt(yumi.forward(q)).allowedIntervals())
                .anyMatch(interval -> interval.contains(q[6]) && interval.upper() - interval.lower() < 1e-4);
    }

    @Test
    void aStraightElbowHasIntervals() {
        Robot gen3 = SharedRobots.robot("kinova_gen3_7dof");
        double[] q = {0, 1.8, 0, 0, 2.2, 2.0, -1.7};
        SolutionFamily family = IkSolver.of(gen3).familyAt(gen3.forward(q));
        assertThat(family.allowedIntervals())
                .isNotEmpty()
                .allMatch(interval ->
                        !family.at((interval.lower() + interval.upper()) / 2).isEmpty());
    }
}
