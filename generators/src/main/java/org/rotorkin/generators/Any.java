package org.rotorkin.generators;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.rotorkin.cga.Circle;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Plane;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.PointPair;
import org.rotorkin.cga.Shape;
import org.rotorkin.cga.Sphere;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.LinearMap;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.robots.Robot;

/**
 * jqwik generators, for a {@link Law} or for properties of your own. Besides ordinary values, they give zeros, tiny parts, null
 * vectors, equal angles, and half and whole turns. They shrink towards few terms with small whole numbers.
 *
 * <p>Sizes are about 1, so an absolute tolerance suits them.
 */
public final class Any {
    private Any() {}

    /** A number from -3 to 3: whole, ordinary or tiny. */
    public static Arbitrary<Double> number() {
        return Numbers.any();
    }

    /** An angle from -2 pi to 2 pi, often at or very near a multiple of a right angle. */
    public static Arbitrary<Double> angle() {
        return Numbers.angle();
    }

    /** A sparse or dense element with these grades, or with any if none is given. */
    public static Arbitrary<Multivector> multivector(Algebra algebra, int... grades) {
        return Elements.ofGrades(algebra, grades);
    }

    /** A vector, which is often null if the algebra has such. It may be 0. */
    public static Arbitrary<Multivector> vector(Algebra algebra) {
        return Elements.vector(algebra);
    }

    /** A bivector, often with equal squares, a null part, or the angle of a half turn. */
    public static Arbitrary<Multivector> bivector(Algebra algebra) {
        return Elements.bivector(algebra);
    }

    /** A wedge of this many independent vectors. It may be null. */
    public static Arbitrary<Multivector> blade(Algebra algebra, int grade) {
        return Elements.blade(algebra, grade);
    }

    /** The exponential of a {@link #bivector}. */
    public static Arbitrary<Rotor> rotor(Algebra algebra) {
        return Elements.rotor(algebra);
    }

    /** A product of invertible vectors, even or odd, and of any size. */
    public static Arbitrary<Multivector> versor(Algebra algebra) {
        return Elements.versor(algebra);
    }

    /** A linear map, which may be singular. */
    public static Arbitrary<LinearMap> linearMap(Algebra algebra) {
        return vector(algebra).list().ofSize(algebra.dimension()).map(LinearMap::of);
    }

    /** A rigid motion: a translation, a turn about a line, or a screw. */
    public static Arbitrary<Motor> motor() {
        return Figures.motor();
    }

    /** A point. */
    public static Arbitrary<Point> point() {
        return Figures.position().map(Point::of);
    }

    /** A pair of points. */
    public static Arbitrary<PointPair> pointPair() {
        return Combinators.combine(Figures.position(), Figures.direction(), Numbers.length())
                .as((first, direction, length) ->
                        PointPair.of(Point.of(first), Point.of(first.plus(direction.times(length)))));
    }

    /** A line, often along an axis or very nearly so. */
    public static Arbitrary<Line> line() {
        return Figures.line();
    }

    /** A circle. */
    public static Arbitrary<Circle> circle() {
        return Combinators.combine(point(), Figures.direction(), Numbers.length())
                .as(Circle::of);
    }

    /** A plane, often across an axis or very nearly so. */
    public static Arbitrary<Plane> plane() {
        return Combinators.combine(point(), Figures.direction()).as(Plane::through);
    }

    /** A sphere. */
    public static Arbitrary<Sphere> sphere() {
        return Combinators.combine(point(), Numbers.length()).as(Sphere::of);
    }

    /** A shape of any of the six kinds. */
    public static Arbitrary<Shape> shape() {
        return Arbitraries.oneOf(point(), plane(), line(), sphere(), pointPair(), circle());
    }

    /**
     * An arm without limits, with a turn for each R and a slide for each P, as in {@code RRPRRR}. Its axes often meet or are
     * parallel, so it may be singular everywhere.
     */
    public static Arbitrary<Robot> arm(String joints) {
        return Arms.of(joints);
    }

    /** Values for an arm's joints, inside their limits: often at a limit, at zero or at a right angle. */
    public static Arbitrary<double[]> configuration(Robot robot) {
        return Arms.configuration(robot);
    }
}
