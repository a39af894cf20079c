package org.rotorkin.cga;

import java.util.function.Function;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** A point: the null vector X = x + x²/2 einf + eo (Zaplana, A.59). */
public final class Point extends Shape {
    /** The point (0, 0, 0). */
    public static final Point ORIGIN = new Point(Cga.EO);

    private Point(Multivector vector) {
        super(vector);
    }

    /** The point with these coordinates. */
    public static Point of(double x, double y, double z) {
        return of(new Vec3(x, y, z));
    }

    /** The point with these coordinates. */
    public static Point of(Scalar x, Scalar y, Scalar z) {
        return at(Cga.vector(x, y, z));
    }

    /** The point with these coordinates. */
    public static Point of(Vec3 position) {
        return at(position.multivector());
    }

    /** The point that a Euclidean vector leads to from the origin. */
    public static Point at(Multivector x) {
        Cga.requireEuclideanVector(x);
        return new Point(x.plus(Cga.EINF.times(x.dot(x).times(0.5))).plus(Cga.EO));
    }

    /** The point that a conformal vector of any weight stands for; for a sphere, its centre. */
    public static Point from(Multivector vector) {
        if (Cga.weight(vector).isZero()) {
            throw new IllegalArgumentException("a vector without an eo part is not a point");
        }
        if (vector.hasValue() && !vector.grade(1).isCloseTo(vector, Tolerances.GIVEN_SHAPE * vector.magnitude())) {
            throw new IllegalArgumentException("a point is a finite vector, not " + vector);
        }
        return at(Cga.euclidean(vector.grade(1)).dividedBy(Cga.weight(vector)));
    }

    /** The null vector X. */
    public Multivector vector() {
        return blade;
    }

    @Override
    public Multivector outerForm() {
        return blade;
    }

    /** The Euclidean vector x. */
    public Multivector euclidean() {
        return Cga.euclidean(blade);
    }

    /** The coordinates. */
    public Vec3 position() {
        return Vec3.from(blade);
    }

    /** The Euclidean vector from here to another point. */
    public Multivector to(Point other) {
        return other.euclidean().minus(euclidean());
    }

    /** This point moved by a Euclidean vector. */
    public Point plus(Multivector shift) {
        return at(euclidean().plus(shift));
    }

    @Override
    public double distanceTo(Point other) {
        return Measures.distance(this, other).value();
    }

    @Override
    <R> R match(
            Function<Point, R> ifPoint,
            Function<PointPair, R> ifPair,
            Function<Curve, R> ifCurve,
            Function<Surface, R> ifSurface) {
        return ifPoint.apply(this);
    }

    @Override
    double extent() {
        return position().norm();
    }

    @Override
    String describe() {
        return position().toString().replaceAll("[()]", "");
    }
}
