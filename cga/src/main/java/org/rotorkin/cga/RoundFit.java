package org.rotorkin.cga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.analysis.differentiation.GradientField;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.ga.FieldScalar;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * The sphere or circle with the least squared distances to a cloud, in its local coordinates.
 *
 * <p>The unknown is the conformal vector S with S² = 1, whose weight k is the curvature. A point at the distance d has
 * -X . S = d + k d² / 2. That holds through k = 0, so a shallow arc may bend either way on its way to the answer.
 */
final class RoundFit {
    private static final int MOST_STEPS = 300;

    /** The damping of the first step, and that at which steps are lost in rounding; for each point. */
    private static final double FIRST_DAMPING = 1e-6;

    private static final double LAST_DAMPING = 1e4;

    /** Keeps the steps finite along the unknowns' own scale, which changes nothing. */
    private static final double LEAST_DAMPING = 1e-14;

    /** A round this many times wider than its cloud is a flat: its radius would keep too few digits. */
    private static final double WIDEST = 1e7;

    private static final double NUDGE = 1e-2;

    private static final int SPHERE_UNKNOWNS = 5;
    private static final int SAMPLE = 500;

    private final List<Vec3> points;
    private final boolean isCircle;

    private RoundFit(List<Vec3> points, boolean isCircle) {
        this.points = points;
        this.isCircle = isCircle;
    }

    static Sphere sphere(Cloud cloud) {
        Stream<Multivector> starts = Stream.of(
                linearFit(cloud.local()),
                cloud.axis(2).multivector(),
                cloud.axis(1).multivector());
        List<Scalar> best = new RoundFit(cloud.local(), false).best(starts.map(RoundFit::unknowns));
        return Sphere.from(requireCurved(sphere(best), "a plane fits the points as well as any sphere"));
    }

    static Circle circle(Cloud cloud) {
        Stream<double[]> starts = Stream.of(2, 1).flatMap(across -> {
            Vec3 normal = cloud.axis(across);
            List<Vec3> flattened = cloud.local().stream()
                    .map(x -> x.minus(normal.times(x.dot(normal))))
                    .toList();
            return Stream.of(linearFit(flattened), cloud.axis(3 - across).multivector())
                    .map(sphere -> DoubleStream.concat(
                                    Arrays.stream(unknowns(sphere)),
                                    DoubleStream.of(normal.x(), normal.y(), normal.z(), 0))
                            .toArray());
        });
        List<Scalar> best = new RoundFit(cloud.local(), true).best(starts);
        return Circle.from(requireCurved(sphere(best), "a line fits the points as well as any circle")
                .wedge(plane(best)));
    }

    private static Multivector requireCurved(Multivector sphere, String problem) {
        if (!(Math.abs(Cga.weight(sphere).value()) * WIDEST > 1)) {
            throw new IllegalArgumentException(problem);
        }
        return sphere;
    }

    /** The sphere of weight 1 with the least sum of (X . S)², which is linear. It is too small on a short arc. */
    private static Multivector linearFit(List<Vec3> points) {
        RealMatrix rows = MatrixUtils.createRealMatrix(
                points.stream().map(x -> new double[] {x.x(), x.y(), x.z(), -1}).toArray(double[][]::new));
        RealVector halfSquares = new ArrayRealVector(
                points.stream().mapToDouble(x -> x.dot(x) / 2).toArray());
        double[] s = new SingularValueDecomposition(rows)
                .getSolver()
                .solve(halfSquares)
                .toArray();
        return Cga.ALGEBRA.vector(s[0], s[1], s[2], 1, s[3]).normalized();
    }

    private static double[] unknowns(Multivector sphere) {
        return IntStream.range(0, SPHERE_UNKNOWNS)
                .mapToDouble(i -> sphere.coefficient(1 << i).value())
                .toArray();
    }

    /** For a circle, the sphere that has it as its equator. */
    private static Multivector sphere(List<Scalar> unknowns) {
        Multivector any = Cga.ALGEBRA.vector(unknowns.subList(0, SPHERE_UNKNOWNS));
        Multivector sphere = unknowns.size() == SPHERE_UNKNOWNS ? any : any.rejectFrom(plane(unknowns));
        // An imaginary sphere gives NaN, and so is never better.
        return sphere.map(
                coefficient -> coefficient.dividedBy(sphere.dot(sphere).sqrt()));
    }

    private static Multivector plane(List<Scalar> unknowns) {
        List<Scalar> own = unknowns.subList(SPHERE_UNKNOWNS, unknowns.size());
        return Cga.ALGEBRA
                .vector(own.subList(0, 3))
                .plus(Cga.EINF.times(own.get(3)))
                .normalized();
    }

    /** X . S as a function of the position: the same sum for every point, so the algebra is asked once. */
    private static Function<Vec3, Scalar> dotWith(Multivector surface) {
        List<Scalar> dots = Cga.ALGEBRA.basis().stream().map(surface::dot).toList();
        return x -> dots.get(0)
                .times(x.x())
                .plus(dots.get(1).times(x.y()))
                .plus(dots.get(2).times(x.z()))
                .plus(dots.get(3))
                .plus(dots.get(4).times(x.dot(x) / 2));
    }

    /** For a circle, each point has a distance from the plane, and one within it. */
    private Stream<Scalar> distances(List<Scalar> unknowns) {
        Multivector sphere = sphere(unknowns);
        Scalar curvature = Cga.weight(sphere);
        Function<Vec3, Scalar> toSphere = dotWith(sphere);
        Function<Vec3, Scalar> toPlane = isCircle ? dotWith(plane(unknowns)) : x -> Scalar.ZERO;
        return points.stream().flatMap(x -> {
            Scalar height = toPlane.apply(x);
            Scalar power = toSphere.apply(x)
                    .negate()
                    .minus(curvature.times(height.squared()).times(0.5));
            Scalar root = curvature
                    .times(power)
                    .times(2)
                    .plus(1)
                    .abs()
                    .plus(Tolerances.SMALLEST_SQUARE)
                    .sqrt();
            Scalar within = power.times(2).dividedBy(root.plus(1));
            return isCircle ? Stream.of(height, within) : Stream.of(within);
        });
    }

    private double cost(double[] unknowns) {
        double sum = Arrays.stream(unknowns).allMatch(Double::isFinite)
                ? distances(plain(unknowns))
                        .mapToDouble(distance -> distance.squared().value())
                        .sum()
                : Double.NaN;
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    private static List<Scalar> plain(double[] unknowns) {
        return Arrays.stream(unknowns).mapToObj(Scalar::of).toList();
    }

    /** The starts are compared on a sample of the points. */
    private List<Scalar> best(Stream<double[]> starts) {
        List<Vec3> shuffled = new ArrayList<>(points);
        Collections.shuffle(shuffled, new Random(0));
        RoundFit sample = new RoundFit(shuffled.subList(0, Math.min(SAMPLE, points.size())), isCircle);
        return plain(descended(starts.flatMap(start -> Stream.of(start, nudged(start)))
                .map(sample::descended)
                .min(Comparator.comparingDouble(this::cost))
                .orElseThrow()));
    }

    /** A start as symmetric as the points may be a saddle, or have a point at its centre, where the distance has no slope. */
    private static double[] nudged(double[] start) {
        return IntStream.range(0, start.length)
                .mapToDouble(i -> start[i] + NUDGE * Math.sin(1 + i * i))
                .toArray();
    }

    /** Levenberg and Marquardt's method. */
    private double[] descended(double[] start) {
        int size = start.length;
        double[] unknowns = start;
        double cost = cost(start);
        double damping = FIRST_DAMPING;
        for (int step = 0; step < MOST_STEPS && damping < LAST_DAMPING && Double.isFinite(cost); step++) {
            RealMatrix normal = MatrixUtils.createRealMatrix(size, size);
            RealVector downhill = new ArrayRealVector(size);
            linearise(unknowns, normal, downhill);
            for (; damping < LAST_DAMPING; damping *= 10) {
                RealMatrix damped =
                        normal.add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(damping * points.size()));
                double[] next = new ArrayRealVector(unknowns)
                        .add(new QRDecomposition(damped).getSolver().solve(downhill))
                        .toArray();
                double nextCost = cost(next);
                if (nextCost < cost) {
                    damping = nextCost > cost * (1 - Tolerances.ROUNDING)
                            ? LAST_DAMPING
                            : Math.max(damping / 10, LEAST_DAMPING);
                    unknowns = next;
                    cost = nextCost;
                    break;
                }
            }
        }
        return unknowns;
    }

    private void linearise(double[] unknowns, RealMatrix normal, RealVector downhill) {
        int size = unknowns.length;
        List<Scalar> variables = IntStream.range(0, size)
                .mapToObj(i -> Scalar.of(Gradient.variable(size, i, unknowns[i])))
                .toList();
        distances(variables).forEach(distance -> {
            double[] slopes =
                    FieldScalar.unwrap(distance, GradientField.getField(size)).getGradient();
            for (int i = 0; i < size; i++) {
                downhill.addToEntry(i, -slopes[i] * distance.value());
                for (int j = 0; j < size; j++) {
                    normal.addToEntry(i, j, slopes[i] * slopes[j]);
                }
            }
        });
    }
}
