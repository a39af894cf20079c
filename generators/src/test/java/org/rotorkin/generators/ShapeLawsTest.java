package org.rotorkin.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Circle;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Plane;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.PointPair;
import org.rotorkin.cga.Similarity;
import org.rotorkin.cga.Sphere;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.expr.Expression;

/** Motions between shapes, dilations and fits, against coordinate geometry. */
class ShapeLawsTest {
    private static final int TRIES = 4 * Integer.getInteger("rotorkin.samples", 40);

    private static void holds(Law law) {
        Law.Result result = law.check(TRIES, 1);
        assertThat(result.held()).as("%s", result).isTrue();
    }

    private static boolean near(Vec3 actual, Vec3 expected) {
        return actual.minus(expected).norm() < 1e-9;
    }

    private static double off(Vec3 x, Vec3 anchor, Vec3 direction) {
        return x.minus(anchor).cross(direction).norm();
    }

    @Test
    void aMotorTakesAFlatToAnyOther() {
        holds(Law.forAll(Any.line(), Any.line(), (a, b) -> {
            Motor motor = Motor.from(Motor.between(a, b).multivector());
            return near(motor.rotate(a.direction()), b.direction())
                    && off(motor.move(a.point().position()), b.point().position(), b.direction()) < 1e-9
                    && Math.abs(motor.angle() - a.angleTo(b)) < 1e-9;
        }));
        holds(Law.forAll(Any.plane(), Any.plane(), (a, b) -> {
            Motor motor = Motor.from(Motor.between(a, b).multivector());
            return near(motor.rotate(a.normal()), b.normal())
                    && Math.abs(motor.move(a.normal().times(a.offset())).dot(b.normal()) - b.offset()) < 1e-9;
        }));
    }

    @Test
    void aSimilarityTakesARoundToAnyOther() {
        holds(Law.forAll(Any.circle(), Any.circle(), (a, b) -> {
            Circle image = Similarity.between(a, b).apply(a);
            return near(image.centre().position(), b.centre().position())
                    && near(image.normal(), b.normal())
                    && Math.abs(image.radius() - b.radius()) < 1e-9;
        }));
        holds(Law.forAll(Any.pointPair(), Any.pointPair(), (a, b) -> {
            Similarity similarity = Similarity.between(a, b);
            return near(similarity.apply(a.first()).position(), b.first().position())
                    && near(similarity.apply(a).second().position(), b.second().position());
        }));
        holds(Law.forAll(
                Any.sphere(),
                Any.sphere(),
                (a, b) -> Similarity.between(a, b).apply(a).innerForm().isCloseTo(b.innerForm(), 1e-9)));
    }

    @Test
    void aMotorIsFoundBetweenAShapeAndItsImage() {
        holds(Law.forAll(
                Any.circle(),
                Any.motor(),
                (a, motor) -> Motor.between(a, motor.apply(a))
                        .apply(a)
                        .innerForm()
                        .isCloseTo(motor.apply(a).innerForm(), 1e-8)));
        assertThatThrownBy(() -> Motor.between(Sphere.of(Point.ORIGIN, 1), Sphere.of(Point.ORIGIN, 2)))
                .hasMessageContaining("sizes differ");
        assertThat(Motor.between(Sphere.of(Point.ORIGIN, 0.01), Sphere.of(Point.of(300.1, 3.3, 0), 0.01))
                        .position())
                .isEqualTo(new Vec3(300.1, 3.3, 0));
        assertThatThrownBy(() -> Motor.between(Point.ORIGIN, Plane.of(Vec3.Z, 1)))
                .hasMessageContaining("different kinds");
    }

    @Test
    void dilationsScaleAboutTheirCentres() {
        holds(Law.forAll(Any.point().list().ofSize(2), Any.number(), Any.motor(), (points, exponent, motor) -> {
            double factor = Math.exp(exponent);
            Point x = points.get(1);
            Vec3 centre = points.get(0).position();
            Similarity similarity = Similarity.of(motor).times(Similarity.dilation(points.get(0), factor));
            Vec3 expected = motor.move(centre.plus(x.position().minus(centre).times(factor)));
            return near(similarity.apply(x).position(), expected)
                    && similarity.rotor().apply(x.vector()).isCloseTo(similarity.apply(x.vector()), 1e-8)
                    && near(Point.from(similarity.apply(x.vector())).position(), expected)
                    && near(similarity.inverse().apply(similarity.apply(x)).position(), x.position())
                    && similarity.apply(Line.through(x, Vec3.X)).distanceTo(Point.of(expected)) < 1e-9
                    && similarity.apply(Plane.through(x, Vec3.X)).distanceTo(Point.of(expected)) < 1e-9;
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e12 + e3inf", "e12 + 1E-6*e3inf", "e12 + e3o", "e1", "e12 + 1", "0"})
    void whatIsNoBladeIsNoLineCircleOrPair(String text) {
        Multivector x = Expression.parse(text).evaluate(Cga.ALGEBRA);
        assertThatIllegalArgumentException().isThrownBy(() -> Line.from(x));
        assertThatIllegalArgumentException().isThrownBy(() -> Circle.from(x.plus(Cga.EO.wedge(Cga.E3))));
        assertThatIllegalArgumentException().isThrownBy(() -> PointPair.from(x.plus(Cga.EO.wedge(Cga.E3))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Point.from(x.wedge(Cga.E3).plus(Cga.EO).plus(1)));
    }
}
