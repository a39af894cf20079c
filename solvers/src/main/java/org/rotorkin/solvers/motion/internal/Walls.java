package org.rotorkin.solvers.motion.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/**
 * The values of single joints at which an arm is singular whatever the others are, such as a stretched elbow. They are
 * zeros of a factor common to all wedges, so they divide the joint space even of an arm with spare joints.
 */
final class Walls {
    /** The samples of a joint's range. Of two walls closer than a step one may be missed, which costs only a refusal. */
    private static final int SAMPLES = 96;

    /** A sample beside a wall is far below this share of the largest, since the wedges' degree is low. */
    private static final double LOW = 0.25;

    /** Each step drops a third of a bracket, and these take it to rounding. */
    private static final int NARROWINGS = 80;

    /** A slide without limits is searched to this many sizes of the arm. */
    private static final double FAR = 10;

    private static final double TURN = 2 * Math.PI;

    private final Robot robot;

    /** For each joint; those of a turn repeat in every turn. */
    private final double[][] values;

    /** Without the wedges, no wall is known. */
    Walls(Robot robot, @Nullable WedgePolynomial wedges) {
        this.robot = robot;
        this.values = IntStream.range(0, robot.jointCount())
                .mapToObj(joint -> wedges != null && wedges.dependsOn(joint) ? find(wedges, joint) : new double[0])
                .toArray(double[][]::new);
    }

    private double[] find(WedgePolynomial wedges, int index) {
        Joint joint = robot.joints().get(index);
        double first = joint.isPrismatic() ? Math.max(joint.lower(), -FAR * robot.size()) : -Math.PI;
        double last = joint.isPrismatic() ? Math.min(joint.upper(), FAR * robot.size()) : Math.PI;
        double step = (last - first) / SAMPLES;
        DoubleUnaryOperator size = value -> wedges.sizeAt(index, value);
        double[] sizes = IntStream.rangeClosed(-1, SAMPLES + 1)
                .mapToDouble(k -> size.applyAsDouble(first + k * step))
                .toArray();
        double low = LOW * Arrays.stream(sizes).max().orElseThrow();
        return IntStream.rangeClosed(0, SAMPLES)
                .filter(k -> sizes[k + 1] < low && sizes[k + 1] <= Math.min(sizes[k], sizes[k + 2]))
                .mapToDouble(k -> bottom(size, first + (k - 1) * step, first + (k + 1) * step))
                .filter(value -> wedges.vanishesAt(index, value))
                .toArray();
    }

    /** By thirds, since the minimum is a kink. */
    private static double bottom(DoubleUnaryOperator size, double from, double to) {
        double lower = from;
        double upper = to;
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (upper - lower) / 3;
            if (size.applyAsDouble(lower + third) < size.applyAsDouble(upper - third)) {
                upper -= third;
            } else {
                lower += third;
            }
        }
        return lower;
    }

    /** The first wall from a joint's value in a direction, 1 or -1; infinite if there is none. */
    double next(int joint, double from, int direction) {
        boolean repeats = !robot.joints().get(joint).isPrismatic();
        return direction
                * Arrays.stream(values[joint])
                        .map(wall -> direction * wall)
                        .map(wall -> repeats ? wall + TURN * Math.ceil((direction * from - wall) / TURN) : wall)
                        .filter(wall -> wall >= direction * from)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }
}
