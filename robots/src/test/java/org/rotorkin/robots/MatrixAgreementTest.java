package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;

/** Motors, forward kinematics and Jacobians against 4x4 matrices. */
class MatrixAgreementTest {
    @Provide
    Arbitrary<String> signatures() {
        return Arbitraries.strings().withChars("RRP").ofMinLength(1).ofMaxLength(9);
    }

    private static Motor motor(Random random) {
        return RandomArms.general("R", random).robot().forward(random.nextDouble(-4, 4));
    }

    @Property(tries = 200, seed = "1")
    void motorsMultiplyInvertAndMoveAsMatricesDo(@ForAll long seed) {
        Random random = new Random(seed);
        Motor a = motor(random);
        Motor b = motor(random);
        assertThat(MatrixArm.miss(
                        MatrixArm.matrix(a.times(b)), MatrixArm.matrix(a).multiply(MatrixArm.matrix(b))))
                .isLessThan(1e-14);
        assertThat(MatrixArm.miss(MatrixArm.matrix(a.inverse()), MatrixUtils.inverse(MatrixArm.matrix(a))))
                .isLessThan(1e-14);
        Vector3D expected = MatrixArm.column(MatrixArm.matrix(a).multiply(MatrixArm.matrix(b)), 3);
        assertThat(MatrixArm.vector(a.move(b.position())).distance(expected)).isLessThan(1e-14);
        assertThat(MatrixArm.vector(Vec3.from(a.apply(Point.of(b.position()).vector())))
                        .distance(expected))
                .isLessThan(1e-14);
    }

    @Property(tries = 200, seed = "2")
    void forwardKinematicsIsTheProductOfMatrices(@ForAll("signatures") String signature, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general(signature, random);
        Robot robot = arm.robot();
        double[] q = RandomArms.configuration(robot, random);
        assertThat(MatrixArm.miss(MatrixArm.matrix(robot.forward(q)), arm.forward(q)))
                .isLessThan(1e-13);
        Motor generic = robot.forward(Arrays.stream(q).mapToObj(Scalar::of).toList());
        assertThat(MatrixArm.miss(MatrixArm.matrix(generic), arm.forward(q))).isLessThan(1e-13);
    }

    @Property(tries = 200, seed = "3")
    void theScrewsAreTheColumnsOfTheJacobian(@ForAll("signatures") String signature, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general(signature, random);
        double[] q = RandomArms.configuration(arm.robot(), random);
        Vec3 tip = arm.robot().forward(q).position();
        List<Screw> screws = arm.robot().jacobian(q);
        for (int joint = 0; joint < q.length; joint++) {
            Vec3 v = screws.get(joint).velocityAt(tip);
            Vec3 w = screws.get(joint).angular();
            assertThat(new double[] {v.x(), v.y(), v.z(), w.x(), w.y(), w.z()})
                    .containsExactly(arm.jacobian(q).getColumn(joint), within(1e-13));
        }
    }

    @Property(tries = 50, seed = "4")
    void toolsBasesAndScalesActOnThePose(@ForAll("signatures") String signature, @ForAll long seed) {
        Random random = new Random(seed);
        MatrixArm arm = RandomArms.general(signature, random);
        double[] q = RandomArms.configuration(arm.robot(), random);
        Motor base = motor(random);
        Motor tool = motor(random);
        RealMatrix expected = MatrixArm.matrix(base).multiply(arm.forward(q)).multiply(MatrixArm.matrix(tool));
        assertThat(MatrixArm.miss(
                        MatrixArm.matrix(
                                arm.robot().withBase(base).withTool(tool).forward(q)),
                        expected))
                .isLessThan(1e-13);
        double[] inMillimetres = IntStream.range(0, q.length)
                .mapToDouble(i -> signature.charAt(i) == 'P' ? 1000 * q[i] : q[i])
                .toArray();
        Vector3D position =
                MatrixArm.vector(arm.robot().scaled(1000).forward(inMillimetres).position());
        assertThat(position.distance(MatrixArm.column(arm.forward(q), 3).scalarMultiply(1000)))
                .isLessThan(1e-10);
    }
}
