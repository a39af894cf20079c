package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.testing.MatrixArm;

/** Checks a path of the joints against singularities by matrices alone. */
record PathOracle(Robot robot, MatrixArm arm) {
    PathOracle(Robot robot) {
        this(robot, MatrixArm.of(robot));
    }

    /** The points of a path, so close that no joint moves by more than a step. */
    static List<double[]> dense(List<double[]> path, double step) {
        List<double[]> points = new ArrayList<>(path.subList(0, 1));
        for (int i = 1; i < path.size(); i++) {
            int steps = (int) Math.ceil(Motions.gap(path.get(i - 1), path.get(i)) / step);
            for (int k = 1; k <= steps; k++) {
                points.add(new ArrayRealVector(path.get(i - 1))
                        .combine(1 - (double) k / steps, (double) k / steps, new ArrayRealVector(path.get(i)))
                        .toArray());
            }
        }
        return points;
    }

    /** The point with the least singular value. It and others along the way must not lead to a singularity too near. */
    double[] tightest(List<double[]> points, double least) {
        if (robot.jointCount() == 6) {
            assertThat(points.stream()
                            .map(q -> new LUDecomposition(arm.jacobian(q)).getDeterminant() > 0)
                            .distinct())
                    .hasSize(1);
        }
        double[] values =
                points.stream().mapToDouble(arm::smallestSingularValue).toArray();
        int tightest = Collections.min(
                IntStream.range(0, values.length).boxed().toList(), Comparator.comparingDouble(i -> values[i]));
        for (int i = tightest % 40; i < values.length; i += 40) {
            double[] q = points.get(i);
            singularNear(q).ifPresent(s -> assertThat(distance(q, s)).isGreaterThanOrEqualTo(least));
        }
        return points.get(tightest);
    }

    /** Newton's method on the least singular value, with the slides held. */
    private Optional<double[]> singularNear(double[] start) {
        RealVector q = new ArrayRealVector(start);
        for (int step = 0; step < 8; step++) {
            double value = arm.smallestSingularValue(q.toArray());
            if (value < 1e-6) {
                return Optional.of(q.toArray());
            }
            RealVector slope = new ArrayRealVector(start.length);
            for (int joint = 0; joint < start.length; joint++) {
                double[] moved = q.toArray();
                moved[joint] += robot.joints().get(joint).isPrismatic() ? 0 : 1e-7;
                slope.setEntry(joint, (arm.smallestSingularValue(moved) - value) / 1e-7);
            }
            q = q.combine(1, -value / (slope.dotProduct(slope) + 1e-12), slope);
        }
        return Optional.empty();
    }

    /** The sum over the links of 2 sin(angle / 4). */
    private double distance(double[] a, double[] b) {
        RealMatrix first = MatrixUtils.createRealIdentityMatrix(4);
        RealMatrix second = first;
        double sum = 0;
        for (Axis axis : robot.axes()) {
            if (!axis.screw().isSlide()) {
                first = first.multiply(
                        MatrixArm.rotation(MatrixArm.vector(axis.screw().direction()), a[axis.joint()]));
                second = second.multiply(
                        MatrixArm.rotation(MatrixArm.vector(axis.screw().direction()), b[axis.joint()]));
            }
            double cosine = first.transposeMultiply(second).getTrace() / 2 - 1;
            sum += 2 * Math.sin(Math.acos(Math.max(-1, Math.min(1, cosine))) / 4);
        }
        return sum;
    }
}
