package org.rotorkin.cga;

import java.util.function.Function;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** A directed line: the bivector e123 d + (p x d) einf, with unit direction d and a point p (Zaplana, A.72). */
public final class Line extends Curve {
    Line(Multivector bivector) {
        super(bivector);
    }

    /** The line A ^ B ^ einf, directed from a to b. */
    public static Line through(Point a, Point b) {
        Cga.requireSize(Measures.distance(a, b), a::extent, "two equal points span no line");
        return through(a, a.to(b));
    }

    /** The line through a point, along a direction of any length. */
    public static Line through(Point point, Vec3 direction) {
        return through(point, direction.normalized().multivector());
    }

    /** The line through a point, along a Euclidean vector of any length. */
    public static Line through(Point point, Multivector direction) {
        return ofBlade(point.vector()
                .wedge(Cga.requireEuclideanVector(direction))
                .wedge(Cga.EINF)
                .undual());
    }

    /** The line whose inner form is a multiple of this bivector. A screw is refused if its pitch is over 1e-8 of its size. */
    public static Line from(Multivector bivector) {
        Line line = ofBlade(bivector);
        if (!Cga.isBlade(bivector)) {
            throw new IllegalArgumentException(bivector + " is not a line, but a screw with a pitch");
        }
        return line;
    }

    static Line ofBlade(Multivector bivector) {
        Scalar length = Cga.euclidean(bivector).norm();
        if (length.isZero()
                || !bivector.isFinite()
                || !Cga.EINF.leftContraction(bivector).isZero()
                || !bivector.grade(2).equals(bivector)) {
            throw new IllegalArgumentException("a line is a bivector with a direction and no eo part, not " + bivector);
        }
        return new Line(bivector.dividedBy(length));
    }

    /** The unit direction. */
    public Vec3 direction() {
        return Vec3.from(directionVector());
    }

    /** The unit direction as a Euclidean vector. */
    public Multivector directionVector() {
        return Cga.euclidean(blade).times(Cga.E123.reverse());
    }

    /** The point of the line nearest the origin. */
    public Point point() {
        return project(Point.ORIGIN);
    }

    /** The foot of the perpendicular from a point: the centre of the sphere (X ^ L) / L. */
    public Point project(Point point) {
        return Point.from(point.vector().wedge(blade).inner(blade.reverse()));
    }

    /** The point of this line nearest another line; {@link #point} if they are parallel. */
    public Point nearestTo(Line other) {
        Multivector spanned = directionVector().wedge(other.directionVector());
        if (spanned.hasValue() && spanned.magnitude() <= Tolerances.COINCIDENT) {
            return point();
        }
        // p + t d is nearest q + u e where t (d ^ e) is the part of (q - p) ^ e in that plane.
        Scalar along = point().to(other.point())
                .wedge(other.directionVector())
                .dot(spanned)
                .dividedBy(spanned.dot(spanned));
        return point().plus(directionVector().times(along));
    }

    /** The least distance between two lines. */
    public double distanceTo(Line other) {
        Multivector spanned = directionVector().wedge(other.directionVector());
        return spanned.magnitude() <= Tolerances.COINCIDENT
                ? other.distanceTo(point())
                : point().to(other.point()).wedge(spanned).magnitude() / spanned.magnitude();
    }

    @Override
    public double distanceTo(Point point) {
        return Measures.distance(this, point).value();
    }

    /** The angle between the directions, from 0 to pi. */
    public double angleTo(Line other) {
        return Measures.angle(directionVector(), other.directionVector()).value();
    }

    /** The turn about this line that brings one point's half plane to another's, from -pi to pi. */
    public double angleBetween(Point from, Point to) {
        return Measures.signedAngle(project(from).to(from), project(to).to(to), directionVector())
                .value();
    }

    @Override
    boolean isFlat() {
        return true;
    }

    @Override
    <R> R match(Function<Line, R> ifLine, Function<Circle, R> ifCircle) {
        return ifLine.apply(this);
    }

    @Override
    double extent() {
        return point().extent();
    }

    @Override
    String describe() {
        return "point=" + point().position() + ", direction=" + direction();
    }
}
