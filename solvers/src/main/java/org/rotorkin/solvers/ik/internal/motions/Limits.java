package org.rotorkin.solvers.ik.internal.motions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.solvers.internal.UnitArm;

/** The limits and the turns of a unit arm's joints, in arrays for inner loops. A locked joint has neither. */
final class Limits {
    private static final double PER_TURN = 1 / Angles.TURN;

    private final double[] lower;
    private final double[] upper;
    private final double[] units;
    private final boolean[] repeats;
    private final int[] slides;
    private final double largestUnit;

    Limits(UnitArm arm, List<Integer> moving) {
        int count = arm.robot().jointCount();
        this.lower = new double[count];
        this.upper = new double[count];
        this.units = new double[count];
        this.repeats = new boolean[count];
        for (int index = 0; index < count; index++) {
            Joint joint = arm.robot().joints().get(index);
            boolean moves = moving.contains(index);
            lower[index] = moves ? joint.lower() : Double.NEGATIVE_INFINITY;
            upper[index] = moves ? joint.upper() : Double.POSITIVE_INFINITY;
            units[index] = arm.jointUnit(index);
            repeats[index] = moves && arm.robot().isPeriodic(index);
        }
        this.slides = IntStream.range(0, count).filter(joint -> units[joint] != 1).toArray();
        this.largestUnit = Arrays.stream(units).max().orElseThrow();
    }

    int jointCount() {
        return lower.length;
    }

    double lower(int joint) {
        return lower[joint];
    }

    double upper(int joint) {
        return upper[joint];
    }

    /** A joint's unit in the original arm. */
    double unit(int joint) {
        return units[joint];
    }

    /** Divides each joint by that. */
    void toUnit(double[] q) {
        for (int joint : slides) {
            q[joint] /= units[joint];
        }
    }

    double largestUnit() {
        return largestUnit;
    }

    /** Its square, by which the joint counts in the distance from a seed. */
    double weight(int joint) {
        return units[joint] * units[joint];
    }

    /** Whether whole turns may be added to a joint. */
    boolean repeats(int joint) {
        return repeats[joint];
    }

    /** The whole turns, as an angle, that are nearest an angle. */
    static double wholeTurns(double angle) {
        return Angles.TURN * Math.rint(angle * PER_TURN);
    }

    /** a - b, modulo the joint's turns. */
    double difference(int joint, double a, double b) {
        return repeats[joint] ? a - b - wholeTurns(a - b) : a - b;
    }

    /** The squared distance modulo whole turns. */
    double squaredGap(double[] a, double[] b) {
        double sum = 0;
        for (int joint = 0; joint < a.length; joint++) {
            double difference = difference(joint, a[joint], b[joint]);
            sum += difference * difference;
        }
        return sum;
    }

    /** The squared distance in the original arm's units, with the turns as they are. */
    double cost(double[] q, double[] seed) {
        double sum = 0;
        for (int joint = 0; joint < q.length; joint++) {
            sum += weight(joint) * (q[joint] - seed[joint]) * (q[joint] - seed[joint]);
        }
        return sum;
    }

    /** The same for a spot, in the nearest turns, limits aside. */
    double wrappedCost(Spot spot, double[] seed) {
        double sum = 0;
        for (int joint = 0; joint < seed.length; joint++) {
            double difference = units[joint] * difference(joint, spot.joint(joint), seed[joint]);
            sum += difference * difference;
        }
        return sum;
    }

    /** The same in the nearest turns inside the limits; infinite if there are none. */
    double placedCost(Spot spot, double[] seed) {
        double sum = 0;
        for (int joint = 0; joint < seed.length; joint++) {
            double value = placed(joint, spot.joint(joint), seed[joint]);
            if (value < lower[joint] || value > upper[joint]) {
                return Double.POSITIVE_INFINITY;
            }
            sum += weight(joint) * (value - seed[joint]) * (value - seed[joint]);
        }
        return sum;
    }

    double clamped(int joint, double value) {
        return value < lower[joint] ? lower[joint] : value > upper[joint] ? upper[joint] : value;
    }

    /** Moves each joint that is outside onto its limit. */
    void clamp(double[] q) {
        for (int joint = 0; joint < q.length; joint++) {
            q[joint] = clamped(joint, q[joint]);
        }
    }

    /** The sum of the squares by which the joints are outside, with the turns as they are. */
    double squaredExcess(double[] q) {
        double sum = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double excess = q[joint] - clamped(joint, q[joint]);
            sum += excess * excess;
        }
        return sum;
    }

    /** A value in its turn inside the limits that is nearest another or, if it has none, in that nearest the limits. */
    double placed(int joint, double value, double near) {
        if (!repeats[joint]) {
            return value;
        }
        double nearest = value + wholeTurns(clamped(joint, near) - value);
        double excess = nearest - clamped(joint, nearest);
        if (Math.abs(excess) <= Tolerances.ON_LIMIT) {
            return nearest;
        }
        double other = nearest - Math.copySign(Angles.TURN, excess);
        return Math.abs(other - clamped(joint, other)) < Math.abs(excess) ? other : nearest;
    }

    /** Does that to each joint. */
    void place(double[] q, double[] near) {
        for (int joint = 0; joint < q.length; joint++) {
            q[joint] = placed(joint, q[joint], near[joint]);
        }
    }
}
