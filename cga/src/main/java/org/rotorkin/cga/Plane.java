package org.rotorkin.cga;

import java.util.function.Function;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** An oriented plane: the vector n + d einf, with unit normal n and distance d along it (Zaplana, A.73). */
public final class Plane extends Surface {
    Plane(Multivector vector) {
        super(vector);
    }

    /** The plane of the points x with n . x = offset, where n is the given normal made unit. */
    public static Plane of(Vec3 normal, double offset) {
        return through(Point.of(normal.normalized().times(offset)), normal);
    }

    /** The plane through a point, across a normal of any length. */
    public static Plane through(Point point, Vec3 normal) {
        return through(point, normal.normalized().multivector());
    }

    /** The plane through a point, across a Euclidean vector of any length. */
    public static Plane through(Point point, Multivector normal) {
        return from(point.vector()
                .leftContraction(Cga.EINF.wedge(Cga.requireEuclideanVector(normal)))
                .negate());
    }

    /** The plane A ^ B ^ C ^ einf. Seen from the side of its normal, the points run counter-clockwise. */
    public static Plane through(Point a, Point b, Point c) {
        Multivector area = a.to(b).wedge(a.to(c));
        Cga.requireSize(area.norm(), () -> a.distanceTo(b) * a.distanceTo(c), "three points on a line span no plane");
        return from(a.vector().wedge(area).wedge(Cga.EINF).undual());
    }

    /** The plane whose inner form is a multiple of this vector. */
    public static Plane from(Multivector vector) {
        Scalar length = Cga.euclidean(vector).norm();
        if (length.isZero()
                || !vector.isFinite()
                || !Cga.weight(vector).isZero()
                || !vector.grade(1).equals(vector)) {
            throw new IllegalArgumentException("a plane is a vector with a normal and no eo part, not " + vector);
        }
        return new Plane(vector.dividedBy(length));
    }

    /** The unit normal. */
    public Vec3 normal() {
        return Vec3.from(blade);
    }

    /** How far along the normal the plane lies from the origin. */
    public double offset() {
        return blade.get("einf");
    }

    /** The foot of the perpendicular from a point. */
    public Point project(Point point) {
        return Point.from(point.vector().minus(blade.times(blade.dot(point.vector()))));
    }

    /** The angle between the normals, from 0 to pi. */
    public double angleTo(Plane other) {
        return Measures.angle(Cga.euclidean(blade), Cga.euclidean(other.blade)).value();
    }

    /** The angle at which a line leaves this plane, from -pi/2 to pi/2: positive towards the normal's side. */
    public double angleTo(Line line) {
        return Math.atan2(
                normal().dot(line.direction()), normal().cross(line.direction()).norm());
    }

    @Override
    public double signedDistanceTo(Point point) {
        return Measures.distance(this, point).value();
    }

    @Override
    boolean isFlat() {
        return true;
    }

    @Override
    <R> R match(Function<Plane, R> ifPlane, Function<Sphere, R> ifSphere) {
        return ifPlane.apply(this);
    }

    @Override
    double extent() {
        return Math.abs(offset());
    }

    @Override
    String describe() {
        return "normal=" + normal() + ", offset=" + offset();
    }
}
