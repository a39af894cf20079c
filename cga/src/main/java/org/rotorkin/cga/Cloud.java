package org.rotorkin.cga;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/** Points about their centroid, in units of their spread, with their principal axes. A fit then loses no digits to either. */
final class Cloud {
    private final Vec3 centroid;
    private final double spread;
    private final List<Vec3> local;
    private final SingularValueDecomposition axes;

    /** Points that span at least this many dimensions, for a fit of the named kind. */
    Cloud(List<Point> points, int dimensions, String kind) {
        if (points.size() <= dimensions) {
            throw new IllegalArgumentException(
                    "fitting a " + kind + " takes at least " + (dimensions + 1) + " points, not " + points.size());
        }
        if (!points.stream().allMatch(point -> point.vector().isPlain())) {
            throw new IllegalArgumentException(
                    "a fit takes points of plain numbers, and would lose derivatives and digits");
        }
        List<Vec3> positions = points.stream().map(Point::position).toList();
        if (!positions.stream().allMatch(Vec3::isFinite)) {
            throw new IllegalArgumentException("the points of a fit must be finite");
        }
        Vec3 first = positions.get(0);
        this.centroid = first.plus(positions.stream()
                .map(position -> position.minus(first).times(1.0 / points.size()))
                .reduce(Vec3.ZERO, Vec3::plus));
        this.spread = positions.stream()
                .mapToDouble(position -> position.minus(centroid).norm())
                .max()
                .orElseThrow();
        this.local = positions.stream()
                .map(position -> position.minus(centroid).times(spread == 0 ? 0 : 1 / spread))
                .toList();
        // The origin adds nothing, but makes three rows of two.
        this.axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(
                Stream.concat(local.stream(), Stream.of(Vec3.ZERO))
                        .map(x -> new double[] {x.x(), x.y(), x.z()})
                        .toArray(double[][]::new)));
        double rounding = Tolerances.ROUNDING * (1 + centroid.norm() / spread) * Math.sqrt(points.size());
        if (!(axes.getSingularValues()[dimensions - 1] > rounding)) {
            throw new IllegalArgumentException("the points "
                    + List.of("coincide", "lie on a line", "lie in a plane").get(dimensions - 1) + ", so they fix no "
                    + kind);
        }
    }

    List<Vec3> local() {
        return local;
    }

    Point centroid() {
        return Point.of(centroid);
    }

    /** From the local coordinates to those of the points. */
    Similarity placement() {
        return Similarity.of(Motor.translation(centroid)).times(Similarity.dilation(Point.ORIGIN, spread));
    }

    /** The direction in which the points spread most, from the first towards the last. */
    Vec3 direction() {
        return towards(axis(0), local.get(local.size() - 1).minus(local.get(0)));
    }

    /** The direction in which they spread least. */
    Vec3 normal() {
        return counterClockwise(axis(2));
    }

    /** A normal or its opposite: the one about which the points run counter-clockwise. */
    Vec3 counterClockwise(Vec3 normal) {
        return towards(
                normal,
                IntStream.range(0, local.size())
                        .mapToObj(i -> local.get(i).cross(local.get((i + 1) % local.size())))
                        .reduce(Vec3.ZERO, Vec3::plus));
    }

    /** By falling spread. */
    Vec3 axis(int index) {
        double[] column = axes.getV().getColumn(index);
        return new Vec3(column[0], column[1], column[2]);
    }

    private static Vec3 towards(Vec3 axis, Vec3 side) {
        return axis.dot(side) < 0 ? axis.times(-1) : axis;
    }
}
