package org.rotorkin.cga;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * What fits some points best, with the least sum of squared distances. The points must be of plain numbers.
 *
 * @param <T> the kind of shape, or {@link Motor}
 * @param best the shape or motor
 * @param rms the root of the mean squared distance that is left
 * @param largest the largest such distance
 */
public record Fit<T>(T best, double rms, double largest) {
    /** The scalar and the bivectors of the Euclidean part. */
    private static final int[] ROTOR_BLADES = {Blades.SCALAR, Blades.E12, Blades.E13, Blades.E23};

    /**
     * The rigid motion that brings each point nearest to its partner in the second list. It is never a reflection.
     *
     * @throws IllegalArgumentException if the counts differ, or either list lies on a line
     */
    public static Fit<Motor> motor(List<Point> from, List<Point> to) {
        if (from.size() != to.size()) {
            throw new IllegalArgumentException(
                    "there are " + from.size() + " points to move, but " + to.size() + " to move them to");
        }
        Cloud source = new Cloud(from, 2, "motor");
        Cloud target = new Cloud(to, 2, "motor");
        Motor motor = Motor.translation(target.centroid().position())
                .times(bestTurn(source.local(), target.local()))
                .times(Motor.translation(source.centroid().position()).inverse());
        return of(
                motor,
                IntStream.range(0, from.size())
                        .mapToDouble(i -> motor.move(from.get(i).position())
                                .minus(to.get(i).position())
                                .norm()));
    }

    /** The sum of b . (R a ~R) is the scalar product of ~R with the sum of b R a. It is largest at that map's top eigenvector. */
    private static Motor bestTurn(List<Vec3> from, List<Vec3> to) {
        RealMatrix map = MatrixUtils.createRealMatrix(ROTOR_BLADES.length, ROTOR_BLADES.length);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Vec3 pull = IntStream.range(0, from.size())
                    .mapToObj(i -> to.get(i).times(from.get(i).dot(axis)))
                    .reduce(Vec3.ZERO, Vec3::plus);
            for (int j = 0; j < ROTOR_BLADES.length; j++) {
                Multivector image = pull.multivector()
                        .times(Cga.ALGEBRA.blade(ROTOR_BLADES[j], Scalar.ONE))
                        .times(axis.multivector());
                for (int i = 0; i < ROTOR_BLADES.length; i++) {
                    map.addToEntry(i, j, image.coefficient(ROTOR_BLADES[i]).value());
                }
            }
        }
        // Shifted until no eigenvalue is negative, its top singular vector is that eigenvector.
        RealMatrix shift =
                MatrixUtils.createRealIdentityMatrix(ROTOR_BLADES.length).scalarMultiply(map.getFrobeniusNorm());
        double[] top = new SingularValueDecomposition(map.add(shift)).getV().getColumn(0);
        Multivector rotor = Cga.ALGEBRA.multivector(
                ROTOR_BLADES, Arrays.stream(top).mapToObj(Scalar::of).toList());
        return Motor.unchecked(rotor.normalized().times(top[0] < 0 ? -1 : 1));
    }

    /**
     * The line, directed from the first point towards the last.
     *
     * @throws IllegalArgumentException if the points coincide
     */
    public static Fit<Line> line(List<Point> points) {
        Cloud cloud = new Cloud(points, 1, "line");
        return of(Line.through(cloud.centroid(), cloud.direction()), points);
    }

    /**
     * The plane. Seen from the side of its normal, the points run counter-clockwise.
     *
     * @throws IllegalArgumentException if the points lie on a line
     */
    public static Fit<Plane> plane(List<Point> points) {
        Cloud cloud = new Cloud(points, 2, "plane");
        return of(Plane.through(cloud.centroid(), cloud.normal()), points);
    }

    /**
     * The circle, about whose normal the points run counter-clockwise. It is found by descent from several starts, so for
     * points that are far from any circle it may be only locally best.
     *
     * @throws IllegalArgumentException if a line fits as well
     */
    public static Fit<Circle> circle(List<Point> points) {
        Cloud cloud = new Cloud(points, 2, "circle");
        Circle local = RoundFit.circle(cloud);
        Similarity place = cloud.placement();
        Circle circle = Circle.of(
                place.apply(local.centre()), cloud.counterClockwise(local.normal()), local.radius() * place.factor());
        Vec3 centre = circle.centre().position();
        Vec3 normal = circle.normal();
        double radius = circle.radius();
        return of(
                circle,
                points.stream()
                        .map(point -> point.position().minus(centre))
                        .mapToDouble(
                                x -> Math.hypot(x.dot(normal), x.cross(normal).norm() - radius)));
    }

    /**
     * The sphere, by the same descent as {@link #circle}.
     *
     * @throws IllegalArgumentException if a plane fits as well
     */
    public static Fit<Sphere> sphere(List<Point> points) {
        Cloud cloud = new Cloud(points, 3, "sphere");
        Sphere sphere = cloud.placement().apply(RoundFit.sphere(cloud));
        Vec3 centre = sphere.centre().position();
        double radius = sphere.radius();
        return of(
                sphere,
                points.stream()
                        .mapToDouble(
                                point -> Math.abs(point.position().minus(centre).norm() - radius)));
    }

    private static <S extends Shape> Fit<S> of(S flat, List<Point> points) {
        return of(flat, points.stream().mapToDouble(flat::distanceTo));
    }

    private static <T> Fit<T> of(T best, DoubleStream distances) {
        RealVector all = new ArrayRealVector(distances.toArray());
        double largest = all.getLInfNorm();
        return new Fit<>(
                best,
                largest == 0 ? 0 : largest * all.mapDivide(largest).getNorm() / Math.sqrt(all.getDimension()),
                largest);
    }
}
