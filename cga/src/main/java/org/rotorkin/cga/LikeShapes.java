package org.rotorkin.cga;

import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;

/** What takes one shape to another of its kind. */
final class LikeShapes {
    /** Past this cosine, 1 + B / A cancels, and the directions are aligned first. */
    private static final double WIDE_COSINE = -0.5;

    private LikeShapes() {}

    /** Of the radii; 1 for shapes without a size. */
    static Scalar ratio(Shape from, Shape to) {
        if (from.getClass() != to.getClass()) {
            throw new IllegalArgumentException(from + " and " + to + " are shapes of different kinds");
        }
        return radius(to).dividedBy(radius(from));
    }

    /** The relative error of a radius, which is kept beside the square of the distance from the origin. */
    static double rounding(Shape shape) {
        return 4 * Math.ulp(1.0) * Math.pow(shape.extent() / radius(shape).value(), 2);
    }

    /** Aligns the places and directions, whatever the sizes. */
    static Motor motor(Shape from, Shape to) {
        if (!from.isFlat()) {
            return Motor.translation(anchor(from).to(anchor(to))).times(turn(from, to));
        }
        Scalar cosine = direction(from).dot(direction(to));
        Motor first = cosine.hasValue() && cosine.value() < WIDE_COSINE ? turn(from, to) : Motor.IDENTITY;
        // B / A moves twice as far as from A to B, and 1 + B / A is a multiple of its root.
        Multivector twice = to.blade.times(first.apply(from.blade).reverse());
        return Motor.unchecked(twice.plus(1).versor()).times(first);
    }

    /** The least turn about the first shape's anchor that aligns the directions. */
    private static Motor turn(Shape from, Shape to) {
        if (direction(from).isZero()) {
            return Motor.IDENTITY;
        }
        Rotor turn = Rotor.between(G3.ALGEBRA.convert(direction(from)), G3.ALGEBRA.convert(direction(to)));
        Motor shift = Motor.translation(anchor(from).euclidean());
        return shift.times(Motor.unchecked(Cga.ALGEBRA.convert(turn.multivector())))
                .times(shift.inverse());
    }

    /** The centre, or a flat's point nearest the origin. */
    static Point anchor(Shape shape) {
        return shape.match(
                point -> point,
                PointPair::centre,
                curve -> curve.match(Line::point, Circle::centre),
                surface -> surface.match(plane -> plane.project(Point.ORIGIN), Sphere::centre));
    }

    /** Zero for a point or a sphere. */
    private static Multivector direction(Shape shape) {
        return shape.match(
                point -> Cga.ALGEBRA.zero(),
                pair -> Round.of(pair.blade).normal(),
                curve -> curve.match(
                        Line::directionVector, circle -> Round.of(circle.blade).normal()),
                surface -> surface.match(plane -> Cga.euclidean(plane.blade), sphere -> Cga.ALGEBRA.zero()));
    }

    private static Scalar radius(Shape shape) {
        return shape.match(
                point -> Scalar.ONE,
                pair -> Measures.radius(pair.sphere()),
                curve -> curve.match(line -> Scalar.ONE, circle -> Measures.radius(circle.sphere())),
                surface -> surface.match(plane -> Scalar.ONE, Measures::radius));
    }
}
