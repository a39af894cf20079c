package org.rotorkin.cga;

import java.util.List;
import java.util.function.Function;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** A sphere: the vector C - r²/2 einf, with centre C and radius r (Zaplana, A.74). */
public final class Sphere extends Surface {
    Sphere(Multivector vector) {
        super(vector);
    }

    /** The sphere with this centre and radius. */
    public static Sphere of(Point centre, double radius) {
        return of(centre, Scalar.of(radius));
    }

    /** The sphere with this centre and radius. */
    public static Sphere of(Point centre, Scalar radius) {
        if (radius.hasValue() && !(radius.value() > 0 && Double.isFinite(radius.value()))) {
            throw new IllegalArgumentException("a radius must be positive and finite, not " + radius.value());
        }
        return new Sphere(centre.vector().minus(Cga.EINF.times(radius.squared().times(0.5))));
    }

    /** The sphere through a point, about a centre. */
    public static Sphere through(Point point, Point centre) {
        return of(centre, Measures.distance(point, centre));
    }

    /** The sphere A ^ B ^ C ^ D. */
    public static Sphere through(Point a, Point b, Point c, Point d) {
        // With A at the origin, the squares in the other points are no larger than the sphere.
        Multivector local = Cga.EO;
        for (Point point : List.of(b, c, d)) {
            local = local.wedge(Point.at(a.to(point)).vector());
        }
        Multivector vector = local.undual();
        Cga.requireSize(
                Cga.weight(vector).abs(),
                () -> a.distanceTo(b) * a.distanceTo(c) * a.distanceTo(d),
                "four points in a plane span no sphere");
        return through(a, a.plus(Point.from(vector).euclidean()));
    }

    /** The sphere whose inner form is a multiple of this vector. */
    public static Sphere from(Multivector vector) {
        Scalar square = vector.dot(vector);
        if (Cga.weight(vector).isZero()
                || !vector.isFinite()
                || !vector.grade(1).equals(vector)
                || (square.hasValue() && !(square.value() > 0))) {
            throw new IllegalArgumentException(
                    "a sphere is a vector with an eo part and a positive square, not " + vector);
        }
        return new Sphere(vector.dividedBy(Cga.weight(vector)));
    }

    /** The centre. */
    public Point centre() {
        return Point.from(blade);
    }

    /** The radius. */
    public double radius() {
        return Measures.radius(this).value();
    }

    @Override
    public double signedDistanceTo(Point point) {
        return Measures.distance(this, point).value();
    }

    @Override
    <R> R match(Function<Plane, R> ifPlane, Function<Sphere, R> ifSphere) {
        return ifSphere.apply(this);
    }

    @Override
    double extent() {
        return centre().extent() + radius();
    }

    @Override
    String describe() {
        return "centre=" + centre().position() + ", radius=" + radius();
    }
}
