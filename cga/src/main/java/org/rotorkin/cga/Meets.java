package org.rotorkin.cga;

import java.util.List;
import org.rotorkin.ga.Multivector;

/** The meets of shapes (Zaplana, A.4.4): a wedge of inner forms, or a contraction of one onto an outer form. */
final class Meets {
    private Meets() {}

    static Meet pointAndShape(Point point, Shape shape) {
        return liesOn(point, point, shape) ? new Meet.Coincident(point) : new Meet.Empty();
    }

    static Meet pairAndShape(PointPair pair, Shape shape) {
        List<Point> common = pair.points().stream()
                .filter(point -> liesOn(point, pair, shape))
                .toList();
        return common.size() == 2 ? new Meet.Coincident(pair) : ofPoints(common);
    }

    static Meet planes(Plane a, Plane b) {
        Multivector line = a.blade.wedge(b.blade);
        return Cga.euclidean(line).magnitude() > Tolerances.COINCIDENT
                ? new Meet.Along(Line.ofBlade(line))
                : coincidentOr(new Meet.Parallel(), b.distanceTo(a.project(Point.ORIGIN)), a, b);
    }

    static Meet planeAndSphere(Plane plane, Sphere sphere) {
        return byRadius(Round.of(sphere.blade.wedge(withoutWeight(plane.blade))), Round.CIRCLE, plane, sphere);
    }

    /** The circle a ^ b lies in the plane b - a. The smaller sphere, cut by that plane, gives it with less rounding. */
    static Meet spheres(Sphere a, Sphere b) {
        Multivector plane = withoutWeight(b.blade.minus(a.blade));
        if (Cga.euclidean(plane).magnitude() <= Tolerances.COINCIDENT * extent(a, b)) {
            return coincidentOr(new Meet.Empty(), Math.abs(a.radius() - b.radius()), a, b);
        }
        Sphere smaller = a.extent() < b.extent() ? a : b;
        return byRadius(Round.of(smaller.blade.wedge(plane)), Round.CIRCLE, a, b);
    }

    /** A plane without the eo part that rounding may have left in it. */
    private static Multivector withoutWeight(Multivector plane) {
        return plane.minus(Cga.EO.times(Cga.weight(plane)));
    }

    static Meet curveAndPlane(Curve curve, Plane plane) {
        return curve.match(
                line -> lineAndPlane(line, plane), circle -> circleAndSurface(circle, plane, 1, new Meet.Parallel()));
    }

    static Meet curveAndSphere(Curve curve, Sphere sphere) {
        return curve.match(
                line -> byRadius(Round.of(pair(line, sphere)), Round.PAIR, line, sphere),
                circle -> circleAndSurface(circle, sphere, extent(circle, sphere), new Meet.Empty()));
    }

    /** The outer form of the two points, real or not, in which a curve crosses a surface. */
    private static Multivector pair(Curve curve, Surface surface) {
        return surface.blade.leftContraction(curve.outerForm());
    }

    /** Here the pair is X ^ einf, a point with infinity as its partner. */
    private static Meet lineAndPlane(Line line, Plane plane) {
        Multivector point = Cga.EO.leftContraction(pair(line, plane));
        return Math.abs(Cga.weight(point).value()) > Tolerances.COINCIDENT
                ? new Meet.Single(Point.from(point))
                : coincidentOr(new Meet.Parallel(), plane.distanceTo(line.point()), line, plane);
    }

    /**
     * The pair has no direction if the circle and the surface share their axis. The circle then lies on it, or apart.
     *
     * @param scale what that direction's size is compared with: it is a sine for a plane, and a length for a sphere
     */
    private static Meet circleAndSurface(Circle circle, Surface surface, double scale, Meet apart) {
        Multivector pair = pair(circle, surface);
        if (Cga.euclidean(Round.unscaledPlane(pair)).magnitude() <= Tolerances.COINCIDENT * scale) {
            Vec3 spoke = circle.normal().perpendicular().times(circle.radius());
            Point rim = circle.centre().plus(spoke.multivector());
            return coincidentOr(apart, surface.distanceTo(rim), circle, surface);
        }
        return byRadius(Round.of(pair), Round.PAIR, circle, surface);
    }

    /** A circle is where its plane meets its sphere, so the curve must meet both. */
    static Meet curveAndCircle(Curve curve, Circle circle) {
        Meet withPlane = curveAndPlane(curve, circle.plane());
        if (withPlane instanceof Meet.Coincident) {
            return curveAndSphere(curve, circle.sphere());
        }
        if (withPlane instanceof Meet.Parallel) {
            return withPlane;
        }
        List<Point> common = withPlane.points().stream()
                .filter(point -> liesOn(point, curve, circle))
                .toList();
        if (withPlane instanceof Meet.Tangent && common.size() == 1) {
            Meet withSphere = curveAndSphere(curve, circle.sphere());
            return withSphere instanceof Meet.Pair ? ofPoints(common) : withPlane;
        }
        return common.size() == 2 ? withPlane : ofPoints(common);
    }

    static Meet lines(Line a, Line b) {
        if (a.direction().cross(b.direction()).norm() <= Tolerances.COINCIDENT) {
            return coincidentOr(new Meet.Parallel(), a.distanceTo(b), a, b);
        }
        Point nearest = a.nearestTo(b);
        return liesOn(nearest, a, b) ? new Meet.Single(nearest) : new Meet.Empty();
    }

    private static Meet byRadius(Round round, int kind, Shape a, Shape b) {
        // A surface is misplaced in proportion to the larger extent, and the smaller round turns that into an area.
        double smaller = Math.min(a.isFlat() ? b.extent() : a.extent(), b.isFlat() ? a.extent() : b.extent());
        double radiusSquared = round.radiusSquared(kind).value();
        if (Math.abs(radiusSquared) <= Tolerances.TANGENT_SQUARED * smaller * extent(a, b)) {
            return new Meet.Tangent(round.centre());
        }
        if (radiusSquared < 0) {
            return new Meet.Empty();
        }
        return kind == Round.CIRCLE
                ? new Meet.Along(new Circle(round.bivector()))
                : new Meet.Pair(new PointPair(round.bivector()));
    }

    private static Meet coincidentOr(Meet apart, double gap, Shape a, Shape b) {
        return gap <= Tolerances.COINCIDENT * extent(a, b) ? new Meet.Coincident(a) : apart;
    }

    private static Meet ofPoints(List<Point> noneOrOne) {
        return noneOrOne.isEmpty() ? new Meet.Empty() : new Meet.Single(noneOrOne.get(0));
    }

    /** Whether a point of a lies on b. */
    private static boolean liesOn(Point point, Shape a, Shape b) {
        double local = Math.max(point.extent(), Math.min(a.extent(), b.extent()));
        return b.distanceTo(point) <= Math.max(Tolerances.ON_SHAPE * local, Tolerances.COINCIDENT * extent(a, b));
    }

    private static double extent(Shape a, Shape b) {
        return Math.max(a.extent(), b.extent());
    }
}
