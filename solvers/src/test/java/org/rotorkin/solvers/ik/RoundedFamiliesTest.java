package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;

/** What the tolerance means where a rounded pose is singular, or has a swivel angle. */
class RoundedFamiliesTest {
    private static Motor rounded(Motor pose, int decimals) {
        Vec3 p = pose.position();
        Quaternion q = pose.quaternion();
        double[] n = DoubleStream.of(p.x(), p.y(), p.z(), q.w(), q.x(), q.y(), q.z())
                .map(x -> Math.rint(x * Math.pow(10, decimals)) / Math.pow(10, decimals))
                .toArray();
        return Motor.of(new Vec3(n[0], n[1], n[2]), new Quaternion(n[3], n[4], n[5], n[6]));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void aRoundedStraightWristIsStillAFamily(int decimals) {
        Robot abb = Robots.load("irb6640");
        MatrixArm oracle = MatrixArm.of(abb);
        double tolerance = 5 * Math.pow(10, -decimals);
        IkSolver solver = IkSolver.builder(abb).tolerance(tolerance).build();
        Random random = new Random(decimals);
        for (int i = 0; i < 10; i++) {
            double[] q = {
                random.nextDouble(-2, 2),
                random.nextDouble(0, 0.5),
                random.nextDouble(-0.5, 0.5),
                random.nextDouble(-3, 3),
                0,
                random.nextDouble(-3, 3)
            };
            Motor pose = rounded(abb.forward(q), decimals);
            Solution first = solver.solve(pose, q).get(0);
            assertThat(first.freeJoints()).as(Arrays.toString(q)).contains(3, 5);
            assertThat(IkLaws.distance(abb, first.joints(), q)).isLessThan(1e-2);
            assertThat(MatrixArm.miss(oracle.forward(first.joints()), MatrixArm.matrix(pose)))
                    .isLessThan(tolerance);
        }
    }

    @Test
    void anSo101PointsDownWithItsRollFree() {
        Robot so101 = SharedRobots.robot("so101");
        Motor down = Task.AXIS.target(new Vec3(0.2, 0.1, 0.05), new Vec3(0, 0, -1));
        IkSolver solver =
                IkSolver.builder(so101).task(Task.AXIS).tolerance(1e-4).build();
        for (double roll : new double[] {-1, 0, 2}) {
            Solution first = solver.solve(down, -0.5, 0, 0.2, 1.4, roll).get(0);
            RealMatrix reached = MatrixArm.of(so101).forward(first.joints());
            assertThat(MatrixArm.column(reached, 3).distance(new Vector3D(0.2, 0.1, 0.05)))
                    .isLessThan(1e-4);
            assertThat(MatrixArm.column(reached, 2).distance(Vector3D.MINUS_K)).isLessThan(1e-4);
            assertThat(first.joint(4)).isCloseTo(roll, within(0.05));
            assertThat(first.freeJoints()).contains(4);
        }
        // The file's right angles have five digits, so the gripper is never quite upright inside the limits.
        Refusal near = IkSolver.builder(so101)
                .task(Task.AXIS)
                .build()
                .solve(down)
                .refusal()
                .orElseThrow();
        assertThat(near.miss()).isBetween(1e-6, 1e-5);
        assertThat(near.toString()).startsWith("missed by").contains("would accept that");
    }

    @Test
    void aSwivelAngleIsAnsweredAtALimit() {
        Robot iiwa = Robots.load("iiwa14");
        MatrixArm oracle = MatrixArm.of(iiwa);
        IkSolver solver = IkSolver.builder(iiwa).tolerance(5e-4).build();
        Random random = new Random(1);
        for (int i = 0; i < 28; i++) {
            double[] q = random.doubles(7, 0.5, 1.5).toArray();
            q[i % 7] = iiwa.joints().get(i % 7).upper();
            Motor pose = rounded(iiwa.forward(q), 4);
            double[] first = solver.familyAt(pose)
                    .atSwivel(solver.swivelAngle(q), q)
                    .get(0)
                    .joints();
            assertThat(IkLaws.distance(iiwa, first, q)).isLessThan(1e-2);
            assertThat(iiwa.allows(first)).isTrue();
            assertThat(MatrixArm.miss(oracle.forward(first), MatrixArm.matrix(pose)))
                    .isLessThan(5e-4);
            assertThat(solver.swivelAngle(first)).isCloseTo(solver.swivelAngle(q), within(5e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 9})
    void aSeedThatMeetsTheToleranceIsAnsweredBesideItself(int decimals) {
        Map<String, List<double[]>> seeds = Map.of(
                "abb_irb120",
                List.of(new double[] {1.3, -0.3, -1.3, -0.9, 0, -6.9}, new double[] {1.1, 1.91986, -0.4, -2.1, 0, -4.1
                }),
                "franka_panda",
                List.<double[]>of(new double[] {2.8, 1.1, 2.8973, -2.6, 0.8, 0.0325, 2.8973}));
        seeds.forEach((name, all) -> {
            Robot robot = SharedRobots.robot(name);
            IkSolver solver = IkSolver.builder(robot)
                    .tolerance(5 * Math.pow(10, -decimals))
                    .build();
            for (double[] q : all) {
                assertThat(solver.solve(rounded(robot.forward(q), decimals), q)
                                .get(0)
                                .joints())
                        .containsExactly(q, within(0.1));
            }
        });
    }

    @Test
    void aDoubleRootOnALimitComesInTheSeedsTurn() {
        Robot crx = SharedRobots.robot("fanuc_crx10ial");
        double[] q = {-2.920434583571557, Math.PI, -4.641673398443421, -0.6488149717248555, -Math.PI, 0.8291324695846609
        };
        double[] seed = {-2.97563889, -3.0570496, -1.69678358, -1.85945616, -0.64819065, -3.23920262};
        double[] flipped = q.clone();
        flipped[4] = Math.PI;
        assertThat(IkSolver.of(crx).solve(crx.forward(flipped), seed).get(0).joint(4))
                .isCloseTo(q[4], within(1e-4));
    }
}
