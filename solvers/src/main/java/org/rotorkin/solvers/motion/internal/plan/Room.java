package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/**
 * The values that the joints may take on a route. While nothing fixes a joint's turn, the route stands for all its copies,
 * whole turns apart, that have kept the limits so far. Each copy sees the limits as a window, and the bounds here are
 * those of all the windows together. So a UR's 512 solutions are followed as 8. Immutable.
 */
public final class Room {
    /** A range of more turns than this, such as 1e16 written for no limit, has one window like a continuous joint's. */
    private static final int MOST_TURNS = 16;

    /** Bounds are whole turns apart or the same, and this tells which despite rounding. */
    private static final double SAME_BOUND = 1e-6;

    private final Robot robot;
    private final double[] lower;
    private final double[] upper;

    /** The joints that have more than one window. */
    private final int[] open;

    private Room(Robot robot, double[] lower, double[] upper) {
        this.robot = robot;
        this.lower = lower;
        this.upper = upper;
        this.open = IntStream.range(0, lower.length)
                .filter(joint -> upper[joint] - lower[joint] > width(joint) + SAME_BOUND)
                .toArray();
    }

    /** The limits themselves, and the values of the locks. */
    public static Room of(PathArm arm) {
        List<Joint> joints = arm.robot().joints();
        double[] lower = joints.stream().mapToDouble(Joint::lower).toArray();
        double[] upper = joints.stream().mapToDouble(Joint::upper).toArray();
        arm.locks().forEach((joint, value) -> {
            lower[joint] = Math.max(lower[joint], Math.min(upper[joint], value));
            upper[joint] = lower[joint];
        });
        return new Room(arm.robot(), lower, upper);
    }

    /** No bounds at all. */
    static Room unbounded(Robot robot) {
        double[] upper = new double[robot.jointCount()];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new Room(robot, Arrays.stream(upper).map(bound -> -bound).toArray(), upper);
    }

    private double width(int joint) {
        return robot.joints().get(joint).upper() - robot.joints().get(joint).lower();
    }

    private boolean hasTurns(int joint) {
        return robot.isPeriodic(joint) && lower[joint] < upper[joint] && width(joint) <= MOST_TURNS * Angles.TURN;
    }

    /** For the limits themselves: these with the window of each other turn that holds a configuration, or nearly does. */
    Room inEveryTurn(double[] q, double margin) {
        double[] low = lower.clone();
        double[] high = upper.clone();
        for (int joint = 0; joint < q.length; joint++) {
            if (hasTurns(joint)) {
                low[joint] -= Angles.TURN * Math.max(0, Math.floor((upper[joint] + margin - q[joint]) / Angles.TURN));
                high[joint] += Angles.TURN * Math.max(0, Math.floor((q[joint] + margin - lower[joint]) / Angles.TURN));
            }
        }
        return new Room(robot, low, high);
    }

    /** The windows that hold a configuration. It is this very room if all do. */
    Room after(double[] q) {
        Room left = this;
        for (int joint : open) {
            left = left.holding(joint, q[joint]);
        }
        return left;
    }

    private Room holding(int joint, double value) {
        double low = lower[joint];
        double high = upper[joint];
        while (value > low + width(joint) && high - low > width(joint) + SAME_BOUND) {
            low += Angles.TURN;
        }
        while (value < high - width(joint) && high - low > width(joint) + SAME_BOUND) {
            high -= Angles.TURN;
        }
        return low == lower[joint] && high == upper[joint] ? this : with(joint, low, high);
    }

    /** For each joint, the window that a configuration has just left, if any. A route may stay in it, along the limit. */
    List<Room> leftBy(double[] q) {
        List<Room> left = new ArrayList<>();
        for (int joint : open) {
            if (q[joint] > lower[joint] + width(joint)) {
                left.add(with(joint, lower[joint], lower[joint] + width(joint)));
            } else if (q[joint] < upper[joint] - width(joint)) {
                left.add(with(joint, upper[joint] - width(joint), upper[joint]));
            }
        }
        return left;
    }

    private Room with(int joint, double low, double high) {
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        newLower[joint] = low;
        newUpper[joint] = high;
        return new Room(robot, newLower, newUpper);
    }

    /** What each of a joint's windows adds to its values, to make them the real ones. */
    private DoubleStream shifts(int joint) {
        if (!hasTurns(joint)) {
            return DoubleStream.of(0);
        }
        long most = Math.round((robot.joints().get(joint).lower() - lower[joint]) / Angles.TURN);
        long least = Math.round((robot.joints().get(joint).upper() - upper[joint]) / Angles.TURN);
        return LongStream.rangeClosed(least, most).mapToDouble(turns -> turns * Angles.TURN);
    }

    /** The whole turns that make a route's values real, chosen so that a configuration of it is nearest another. */
    double[] shiftNearest(double[] q, double[] near) {
        double[] shift = new double[q.length];
        Arrays.setAll(
                shift,
                joint -> shifts(joint)
                        .boxed()
                        .min(Comparator.comparingDouble(turns -> Math.abs(q[joint] + turns - near[joint])))
                        .orElse(0.0));
        return shift;
    }

    /** The real values of a configuration in each choice of windows. */
    List<double[]> copiesOf(double[] q) {
        List<double[]> copies = List.of(q);
        for (int joint : open) {
            List<double[]> fewer = copies;
            copies = shifts(joint)
                    .boxed()
                    .flatMap(shift -> fewer.stream().map(copy -> {
                        double[] shifted = copy.clone();
                        shifted[joint] += shift;
                        return shifted;
                    }))
                    .toList();
        }
        return copies;
    }

    /** Whether a route here can go on in every way that another can, which is in about the same place but for turns. */
    boolean covers(double[] q, Room other, double[] otherQ) {
        for (int joint = 0; joint < q.length; joint++) {
            double turns =
                    robot.isPeriodic(joint) ? Angles.TURN * Math.rint((q[joint] - otherQ[joint]) / Angles.TURN) : 0;
            if (lower[joint] - turns > other.lower[joint] + SAME_BOUND
                    || upper[joint] - turns < other.upper[joint] - SAME_BOUND) {
                return false;
            }
        }
        return true;
    }

    /** A configuration in the turns that are nearest another, but inside the bounds if one turn more or less does that. */
    double[] turnedTowards(double[] q, double[] near, double margin) {
        double[] turned = q.clone();
        for (int joint = 0; joint < q.length; joint++) {
            if (robot.isPeriodic(joint)) {
                double value = Angles.nearest(q[joint], near[joint]);
                turned[joint] = value > upper[joint] + margin
                        ? value - Angles.TURN
                        : value < lower[joint] - margin ? value + Angles.TURN : value;
            }
        }
        return turned;
    }

    /** The nearest configuration inside the bounds. */
    public double[] clamped(double[] q) {
        double[] inside = new double[q.length];
        for (int joint = 0; joint < q.length; joint++) {
            inside[joint] = q[joint] < lower[joint] ? lower[joint] : q[joint] > upper[joint] ? upper[joint] : q[joint];
        }
        return inside;
    }

    /** Not a copy. */
    double[] lower() {
        return lower;
    }

    /** Not a copy. */
    double[] upper() {
        return upper;
    }
}
