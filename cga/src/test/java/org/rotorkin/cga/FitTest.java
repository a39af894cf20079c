package org.rotorkin.cga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

/** The fits against matrices and coordinate geometry. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class FitTest {
    private static Vector3D gaussian(Random random, double size) {
        return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).scalarMultiply(size);
    }

    private static List<Point> points(List<Vector3D> positions) {
        return positions.stream()
                .map(x -> Point.of(x.getX(), x.getY(), x.getZ()))
                .toList();
    }

    private static Vector3D vector(Vec3 x) {
        return new Vector3D(x.x(), x.y(), x.z());
    }

    private static RealMatrix centred(List<Vector3D> positions) {
        Vector3D mean = positions.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / positions.size());
        return MatrixUtils.createRealMatrix(
                positions.stream().map(x -> x.subtract(mean).toArray()).toArray(double[][]::new));
    }

    private static double rms(List<Vector3D> positions, ToDoubleFunction<Vector3D> distance) {
        return Math.sqrt(positions.stream()
                .mapToDouble(distance)
                .map(d -> d * d)
                .average()
                .orElseThrow());
    }

    @Property(seed = "1")
    void theBestMotorIsKabschs(@ForAll long seed, @ForAll boolean halfTurn, @ForAll boolean mirrored) {
        Random random = new Random(seed);
        Rotation turn = new Rotation(
                gaussian(random, 1), halfTurn ? Math.PI : random.nextDouble(3), RotationConvention.VECTOR_OPERATOR);
        List<Vector3D> from = Stream.generate(() -> gaussian(random, 1))
                .limit(3 + random.nextInt(20))
                .toList();
        List<Vector3D> to = from.stream()
                .map(x -> turn.applyTo(x)
                        .scalarMultiply(mirrored ? -1 : 1)
                        .add(Vector3D.PLUS_I)
                        .add(gaussian(random, 0.01)))
                .toList();
        RealMatrix covariance = centred(to).transposeMultiply(centred(from));
        double[] values = new SingularValueDecomposition(covariance).getSingularValues();
        double overlap =
                values[0] + values[1] + Math.copySign(values[2], new LUDecomposition(covariance, 0).getDeterminant());
        double least = Math.pow(centred(from).getFrobeniusNorm(), 2)
                + Math.pow(centred(to).getFrobeniusNorm(), 2)
                - 2 * overlap;

        Fit<Motor> fit = Fit.motor(points(from), points(to));
        RealMatrix pose = MatrixUtils.createRealMatrix(Conversions.toMatrix(fit.best()));
        double reached = rms(
                from,
                x -> new Vector3D(Arrays.copyOf(pose.operate(new double[] {x.getX(), x.getY(), x.getZ(), 1}), 3))
                        .distance(to.get(from.indexOf(x))));
        assertThat(reached)
                .isCloseTo(Math.sqrt(least / from.size()), within(1e-10))
                .isCloseTo(fit.rms(), within(1e-12));
    }

    @Property(seed = "2")
    void flatsLeaveTheLeastEigenvaluesOfTheScatter(@ForAll long seed) {
        Random random = new Random(seed);
        Vector3D far = gaussian(random, 100);
        List<Vector3D> cloud = Stream.generate(() -> far.add(gaussian(random, 1)))
                .limit(4 + random.nextInt(20))
                .toList();
        double[] scatter =
                new EigenDecompositionSymmetric(centred(cloud).transposeMultiply(centred(cloud))).getEigenvalues();
        Plane plane = Fit.plane(points(cloud)).best();
        Line line = Fit.line(points(cloud)).best();
        assertThat(rms(cloud, x -> x.dotProduct(vector(plane.normal())) - plane.offset()))
                .isCloseTo(Math.sqrt(scatter[2] / cloud.size()), within(1e-10));
        assertThat(rms(
                        cloud,
                        x -> x.subtract(vector(line.point().position()))
                                .crossProduct(vector(line.direction()))
                                .getNorm()))
                .isCloseTo(Math.sqrt((scatter[1] + scatter[2]) / cloud.size()), within(1e-10));
    }

    private static double toCircle(Vector3D x, Vector3D centre, Vector3D normal, double radius) {
        Vector3D unit = normal.normalize();
        return Math.hypot(
                x.subtract(centre).dotProduct(unit),
                x.subtract(centre).crossProduct(unit).getNorm() - radius);
    }

    @Property(seed = "3")
    void noRoundNearbyNorTheTrueOneFitsAShortNoisyArcBetter(@ForAll long seed, @ForAll boolean exact) {
        Random random = new Random(seed);
        double radius = Math.pow(10, random.nextInt(-3, 4));
        double arc = random.nextDouble(0.3, 6);
        Vector3D centre = gaussian(random, 3 * radius);
        Rotation frame = new Rotation(gaussian(random, 1), 2, RotationConvention.VECTOR_OPERATOR);
        DoubleFunction<List<Vector3D>> cap = height -> IntStream.range(0, 20)
                .mapToObj(i -> centre.add(
                                radius, frame.applyTo(new Vector3D(arc * i / 20, height * random.nextDouble())))
                        .add(gaussian(random, exact ? 0 : 0.002 * radius)))
                .toList();
        List<Vector3D> onCircle = cap.apply(0);
        List<Vector3D> onSphere = cap.apply(0.5);
        Fit<Circle> circle = Fit.circle(points(onCircle));
        Fit<Sphere> sphere = Fit.sphere(points(onSphere));
        Vector3D normal = frame.applyTo(Vector3D.PLUS_K);
        double rounding = 1e-11 * radius;
        assertThat(circle.rms()).isLessThan(rms(onCircle, x -> toCircle(x, centre, normal, radius)) + rounding);
        assertThat(sphere.rms()).isLessThan(rms(onSphere, x -> x.distance(centre) - radius) + rounding);
        assertThat(vector(circle.best().normal()).dotProduct(normal)).isGreaterThan(0.8);
        for (int i = 0; i < 30; i++) {
            double step = i == 0 ? 0 : 1e-5 * radius;
            Vector3D shift = gaussian(random, step);
            Vector3D tilt = gaussian(random, step / radius);
            double growth = step * random.nextGaussian();
            double nearCircle = rms(
                    onCircle,
                    x -> toCircle(
                            x,
                            vector(circle.best().centre().position()).add(shift),
                            vector(circle.best().normal()).add(tilt),
                            circle.best().radius() + growth));
            double nearSphere = rms(
                    onSphere,
                    x -> x.distance(vector(sphere.best().centre().position()).add(shift))
                            - sphere.best().radius()
                            - growth);
            assertThat(nearCircle - circle.rms()).isBetween(-rounding, 10 * step + rounding);
            assertThat(nearSphere - sphere.rms()).isBetween(-rounding, 10 * step + rounding);
        }
    }

    @Test
    void pointsThatFixNothingAreRefused() {
        List<Point> onLine =
                List.of(Point.of(0.1, 0.2, 0.3), Point.of(0.2, 0.4, 0.6), Point.of(0.3, 0.6, 0.9), Point.of(1, 2, 3));
        List<Point> square = List.of(Point.of(0, 0, 1), Point.of(1, 0, 1), Point.of(1, 1, 1), Point.of(0, 1, 1));
        assertThatThrownBy(() -> Fit.circle(onLine)).hasMessage("the points lie on a line, so they fix no circle");
        assertThatThrownBy(() -> Fit.motor(onLine, square)).hasMessageContaining("lie on a line");
        assertThatThrownBy(() -> Fit.sphere(square)).hasMessageContaining("lie in a plane");
        assertThatThrownBy(() -> Fit.line(List.of(Point.ORIGIN, Point.ORIGIN))).hasMessageContaining("coincide");
        assertThatThrownBy(() -> Fit.plane(square.subList(0, 2))).hasMessageContaining("at least 3 points");
        assertThat(Fit.circle(square).best().radius()).isCloseTo(Math.sqrt(0.5), within(1e-14));
    }

    @Test
    void boltCirclesInALevelPlaneAreFitted() {
        for (int holes = 3; holes <= 12; holes++) {
            double step = 2 * Math.PI / holes;
            Fit<Circle> fit = Fit.circle(IntStream.range(0, holes)
                    .mapToObj(k -> Point.of(
                            Math.rint(1e3 * Math.cos(k * step)) / 1e3, Math.rint(1e3 * Math.sin(k * step)) / 1e3, 0.5))
                    .toList());
            assertThat(fit.best().radius()).isCloseTo(1, within(1e-3));
        }
    }

    /** The value is that of a direct search over centres. */
    @Test
    void aPointAtTheCentreOfASymmetricSetDoesNotHoldTheFitThere() {
        List<Point> points = Stream.concat(
                        IntStream.range(0, 8).mapToObj(k -> Point.of(2 * (k & 1) - 1, (k & 2) - 1, (k & 4) / 2.0 - 1)),
                        Stream.of(Point.ORIGIN))
                .toList();
        assertThat(Fit.sphere(points).rms()).isCloseTo(0.478784, within(1e-6));
    }

    @Test
    void whatIsNoShapeIsRefusedHoweverLongOrFar() {
        assertThatThrownBy(() -> Line.from(
                        Cga.E1.wedge(Cga.E2).plus(Cga.E3.wedge(Cga.EINF).times(1e9))))
                .hasMessageContaining("screw");
        Motor far = Motor.translation(1e4, 0, 0);
        Circle circle = Circle.of(Point.ORIGIN, new Vec3(0, 0, 1), 1);
        assertThat(Circle.from(far.apply(circle.innerForm())).radius()).isCloseTo(1, within(1e-6));
        assertThatThrownBy(() -> Circle.from(far.apply(circle.innerForm().plus(Cga.E1.wedge(Cga.E2)))))
                .hasMessageContaining("not a circle");
    }
}
