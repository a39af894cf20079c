package org.rotorkin.cga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.ga.FieldScalar;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

class MotorTest {
    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Screw screw(Random random) {
        return new Screw(
                vector(random).normalized().times(3 * Math.pow(10, -random.nextInt(4) * random.nextDouble(3))),
                vector(random));
    }

    @Property(tries = 200, seed = "1")
    void writtenOutProductsAreTheAlgebras(@ForAll long seed) {
        Random random = new Random(seed);
        Screw s = screw(random);
        Screw t = screw(random);
        Motor a = s.exp();
        Motor b = t.exp();
        Vec3 v = vector(random);
        Screw turn = Screw.turn(v.times(0.2), vector(random));
        Multivector[][] pairs = {
            {a.multivector(), s.bivector().times(-0.5).exp()},
            {a.times(b).multivector(), a.multivector().times(b.multivector())},
            {s.motor(0.7).multivector(), s.motor(Scalar.of(0.7)).multivector()},
            {a.inverse().multivector(), a.multivector().reverse()},
            {
                ScrewChain.of(List.of(s, t), a).motor(0.7, -2).multivector(),
                s.motor(0.7).times(t.motor(-2)).times(a).multivector()
            },
            {
                ScrewChain.of(List.of(turn, turn), a).motor(0.7, 5).multivector(),
                turn.bivector().times(-5.7 / 2).exp().times(a.multivector())
            },
            {a.apply(t).bivector(), a.apply(t.bivector())},
            {s.commutator(t).bivector(), s.bivector().commutator(t.bivector())},
            {Point.of(a.move(v)).vector(), a.apply(Point.of(v).vector())},
            {a.rotate(v).multivector(), Cga.euclidean(a.apply(v.multivector()))}
        };
        for (Multivector[] pair : pairs) {
            assertThat(pair[0].minus(pair[1]).magnitude()).isLessThan(1e-13);
        }
    }

    @Property(tries = 200, seed = "2")
    void theLogarithmGivesTheScrewsParameters(@ForAll long seed) {
        Random random = new Random(seed);
        Line axis = Line.through(Point.of(vector(random)), vector(random));
        double angle = random.nextDouble(0.01, Math.PI);
        Motor motor = Motor.translation(axis.direction().times(0.3))
                .times(Motor.rotation(axis, angle + 2 * Math.PI * random.nextInt(2)));
        Screw screw = motor.log();
        assertThat(new double[] {screw.angle(), screw.advance(), screw.pitch()})
                .containsExactly(new double[] {angle, 0.3, 0.3 / angle}, within(1e-10));
        assertThat(screw.axis().innerForm().isCloseTo(axis.innerForm(), 1e-10)).isTrue();
        Motor start = screw(random).exp();
        Motor third = Motor.translation(axis.direction().times(0.1)).times(Motor.rotation(axis, angle / 3));
        assertThat(start.interpolate(motor.times(start), 1.0 / 3).isCloseTo(third.times(start), 1e-12))
                .isTrue();
        assertThat(motor.sqrt().times(motor.sqrt()).isCloseTo(motor, 1e-12)).isTrue();
    }

    @Test
    void aTranslationAndNoMotionHaveLogarithms() {
        assertThat(Motor.translation(1, 2, 3)
                        .log()
                        .linear()
                        .minus(new Vec3(1, 2, 3))
                        .norm())
                .isZero();
        assertThat(Motor.rotation(Vec3.Z, 2 * Math.PI).log().angle()).isLessThan(1e-15);
        assertThat(Motor.IDENTITY.log().advance()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"3.141592643589793,0.6,0,-0.8,1e-15", "1e-9,0,0.6,0.8,1e-24", "3.141592653589793,0,1,0,1e-15"})
    void aHalfTurnAndATinyTurnSurviveTheirMatrices(double angle, double x, double y, double z, double tolerance) {
        Screw screw = Conversions.toMotor(
                        new Rotation(new Vector3D(x, y, z), angle, RotationConvention.VECTOR_OPERATOR).getMatrix())
                .log();
        assertThat(screw.angle()).isCloseTo(angle, within(tolerance));
        assertThat(screw.direction().minus(new Vec3(x, y, z)).norm()).isLessThan(1e-15);
    }

    @Property(tries = 100, seed = "3")
    void conversionsKeepTheMotion(@ForAll long seed) {
        Random random = new Random(seed);
        Motor motor = screw(random).exp();
        Vec3 v = vector(random);
        assertThat(Conversions.toVec3(Conversions.toRotation(motor).applyTo(Conversions.toVector3D(v)))
                        .minus(motor.rotate(v))
                        .norm())
                .isLessThan(1e-14);
        double[] moved = MatrixUtils.createRealMatrix(Conversions.toMatrix(motor))
                .operate(new double[] {v.x(), v.y(), v.z(), 1});
        assertThat(new Vec3(moved[0], moved[1], moved[2]).minus(motor.move(v)).norm())
                .isLessThan(1e-14);
        assertThat(Conversions.toMotor(Conversions.toMatrix(motor)).isCloseTo(motor, 1e-14))
                .isTrue();
        assertThat(Conversions.toMotor(Conversions.toVector3D(motor.position()), Conversions.toRotation(motor))
                        .isCloseTo(motor, 1e-14))
                .isTrue();
        Motor turn = random.nextBoolean()
                ? Conversions.toMotor(Conversions.toRotor(motor))
                : Motor.rollPitchYaw(v.x(), Math.PI / 2, v.z());
        Vec3 angles = Conversions.toRollPitchYaw(turn);
        assertThat(Motor.rollPitchYaw(angles.x(), angles.y(), angles.z()).isCloseTo(turn, 1e-13))
                .isTrue();
    }

    @Test
    void aMatrixThatIsNotRigidIsRefused() {
        assertThatThrownBy(() -> Conversions.toMotor(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, -1}}))
                .hasMessageContaining("not a rigid motion");
        assertThatThrownBy(() -> Conversions.toMotor(new double[3][3])).hasMessageContaining("not a rigid motion");
    }

    @Test
    void aMeetHasDerivatives() {
        Gradient radius = Gradient.variable(1, 0, 5);
        Meet meet = Sphere.of(Point.ORIGIN, Scalar.of(radius)).meet(Line.through(Point.of(0, 3, 0), Vec3.X));
        Scalar x = meet.points().stream()
                .map(point -> point.vector().coefficient("e1"))
                .max(Comparator.comparingDouble(Scalar::value))
                .orElseThrow();
        assertThat(FieldScalar.unwrap(x, radius.getField()).getPartialDerivative(0))
                .isCloseTo(5.0 / 4, within(1e-14));
    }

    @Property(tries = 50, seed = "7")
    void aMotorMovesEachShapeAsItMovesItsPoints(@ForAll long seed) {
        Random random = new Random(seed);
        Motor motor = screw(random).exp();
        List<Point> p = Stream.generate(() -> Point.of(vector(random))).limit(4).toList();
        List<Shape> moved = List.of(
                motor.apply(PointPair.of(p.get(0), p.get(1))),
                motor.apply(Line.through(p.get(0), p.get(1))),
                motor.apply(Plane.through(p.get(0), p.get(1), p.get(2))),
                motor.apply(
                        Circle.from(Circle.through(p.get(0), p.get(1), p.get(2)).innerForm())),
                motor.apply(Sphere.from(
                        Sphere.through(p.get(0), p.get(1), p.get(2), p.get(3)).innerForm())));
        for (Shape shape : moved) {
            assertThat(shape.distanceTo(Point.of(motor.move(p.get(0).position()))))
                    .as("%s", shape)
                    .isLessThan(1e-9);
            assertThat(shape.distanceTo(Point.of(motor.move(p.get(1).position()))))
                    .as("%s", shape)
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aTurnAboutALineTiltsFlatsByItsAngle() {
        Motor turn = Screw.turn(Line.through(Point.of(1, 2, 3), Vec3.X)).motor(0.3);
        Plane floor = Plane.of(Vec3.Z, 0);
        Line line = Line.through(Point.ORIGIN, Vec3.Y);
        assertThat(new double[] {
                    floor.angleTo(turn.apply(floor)), line.angleTo(turn.apply(line)), floor.angleTo(turn.apply(line))
                })
                .containsExactly(new double[] {0.3, 0.3, 0.3}, within(1e-14));
        assertThat(turn.move(new Vec3(5, 2, 3)).minus(new Vec3(5, 2, 3)).norm()).isLessThan(1e-14);
        assertThat(Conversions.toMotor(Conversions.toRotation(turn)).isCloseTo(Motor.rotation(Vec3.X, 0.3), 1e-14))
                .isTrue();
    }
}
