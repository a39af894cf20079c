package org.rotorkin.solvers.ik.internal.listing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/** The values that each joint may take for a solution that is known modulo 2 pi. */
public final class JointRanges {
    /** A range of more turns than this, such as 1e16 written for no limit, counts once like a continuous joint. */
    static final int MOST_TURNS = 16;

    static final double PER_TURN = 1 / Angles.TURN;

    private final double[] lower;
    private final double[] upper;
    private final double[] slack;
    private final boolean[] repeats;

    /** Whether a joint's limits lie within (-pi, pi), so that a value in that turn has no other. */
    private final boolean[] narrow;

    private final boolean[] locked;
    private final double tolerance;
    private final boolean unlimited;
    private final boolean hasExtraTurns;

    /** Whether a joint's range may hold a value in two turns, and is not so wide that it counts once. */
    private final boolean[] listedInEachTurn;

    /** The kernels that apply these limits in a batch, by their number of branches. */
    private final Map<Integer, LineCounts> lineCounts = new ConcurrentHashMap<>();

    /**
     * A value is moved onto a limit that it passes by so little that the tip stays well within the tolerance. Locked
     * joints keep their turn.
     */
    public JointRanges(Robot robot, double tolerance, Set<Integer> lockedJoints) {
        List<Joint> joints = robot.joints();
        this.lower = joints.stream().mapToDouble(Joint::lower).toArray();
        this.upper = joints.stream().mapToDouble(Joint::upper).toArray();
        this.slack = joints.stream()
                .mapToDouble(joint -> 0.1 * tolerance / (joint.isPrismatic() ? 1 : Math.max(1, robot.size())))
                .toArray();
        this.repeats = new boolean[joints.size()];
        this.tolerance = tolerance;
        this.locked = new boolean[joints.size()];
        this.narrow = new boolean[joints.size()];
        this.listedInEachTurn = new boolean[joints.size()];
        for (int joint = 0; joint < repeats.length; joint++) {
            locked[joint] = lockedJoints.contains(joint);
            narrow[joint] = Math.max(-lower[joint], upper[joint]) + 2 * slack[joint] < Math.PI;
            repeats[joint] = robot.isPeriodic(joint) && !locked[joint];
            double width = upper[joint] - lower[joint];
            listedInEachTurn[joint] =
                    repeats[joint] && width + 2 * slack[joint] >= Angles.TURN && width <= MOST_TURNS * Angles.TURN;
        }
        this.unlimited = joints.stream().noneMatch(Joint::isLimited);
        this.hasExtraTurns = IntStream.range(0, repeats.length).anyMatch(this::isListedInEachTurn);
    }

    /** The number of joints. */
    public int jointCount() {
        return lower.length;
    }

    /** Whether no joint has a limit. */
    public boolean isUnlimited() {
        return unlimited;
    }

    /** Whether some joint's range holds a value in two turns. */
    boolean hasExtraTurns() {
        return hasExtraTurns;
    }

    /** A joint's value in its turn inside the limits that is nearest another, or NaN if it has none. */
    public double nearest(int joint, double value, double near) {
        double low = lower[joint] - slack[joint];
        double high = upper[joint] + slack[joint];
        double chosen = value;
        if (hasOtherTurns(joint, value)) {
            chosen = Angles.nearest(value, near);
            if (chosen > high) {
                chosen -= Angles.TURN * Math.ceil((chosen - high) * PER_TURN);
            } else if (chosen < low) {
                chosen += Angles.TURN * Math.ceil((low - chosen) * PER_TURN);
            }
        }
        if (chosen >= lower[joint] && chosen <= upper[joint]) {
            return chosen + 0.0;
        }
        return chosen >= low && chosen <= high ? clamped(joint, chosen) + 0.0 : Double.NaN;
    }

    /** How many values a value inside the limits stands for, itself included. */
    int turnCount(int joint, double inside) {
        // Only the slack of an absurd tolerance could make more.
        return isListedInEachTurn(joint)
                ? Math.min(MOST_TURNS, (int) (lastTurn(joint, inside) - firstTurn(joint, inside))) + 1
                : 1;
    }

    /** One of those, counted upwards from 0. */
    double turn(int joint, double inside, int index) {
        return isListedInEachTurn(joint)
                ? clamped(joint, inside + Angles.TURN * (firstTurn(joint, inside) + index)) + 0.0
                : inside;
    }

    private boolean isListedInEachTurn(int joint) {
        return listedInEachTurn[joint];
    }

    /** Whether a joint's value may be moved by whole turns. */
    boolean repeats(int joint) {
        return repeats[joint];
    }

    double lower(int joint) {
        return lower[joint];
    }

    double upper(int joint) {
        return upper[joint];
    }

    /** The largest miss that a solution may have. */
    public double tolerance() {
        return tolerance;
    }

    /**
     * The middle of the window in which {@link #nearest} finds its values: the whole range or, where that is more than a
     * turn, the turn within it that is nearest a value.
     */
    double windowMiddle(int joint, double near) {
        double least = lower[joint] + Math.PI;
        double most = upper[joint] - Math.PI;
        return repeats[joint] && least <= most
                ? Math.max(least, Math.min(most, near))
                : (lower[joint] + upper[joint]) / 2;
    }

    /** Half the width of that window. */
    double windowRadius(int joint) {
        double radius = (upper[joint] - lower[joint]) / 2;
        return repeats[joint] && radius > Math.PI ? Math.PI : radius;
    }

    /** Compiled on first use, and then shared by all batches. */
    LineCounts lineCounts(int branchCount) {
        return lineCounts.computeIfAbsent(branchCount, count -> new LineCounts(this, count));
    }

    /** The same configuration, each joint in its allowed turn nearest an anchor, or else in that nearest its limits. */
    public double[] placed(double[] q, double[] anchor) {
        double[] placed = q.clone();
        for (int joint = 0; joint < q.length; joint++) {
            if (repeats[joint]) {
                double inside = nearest(joint, q[joint], anchor[joint]);
                placed[joint] =
                        Double.isNaN(inside) ? Angles.nearest(q[joint], (lower[joint] + upper[joint]) / 2) : inside;
            }
        }
        return placed;
    }

    /** By how many tolerances a value that has no turn inside the limits is outside them. A lock cannot be moved in. */
    public double tolerancesOutside(int joint, double value) {
        double nearest = hasOtherTurns(joint, value) ? Angles.nearest(value, (lower[joint] + upper[joint]) / 2) : value;
        return locked[joint] ? Double.POSITIVE_INFINITY : Math.abs(nearest - clamped(joint, nearest)) / tolerance;
    }

    /** Whether the turn of a value that is nearest another is outside the limits, by less than some tolerances. */
    boolean isJustOutside(int joint, double value, double near, double tolerances) {
        // The value has a turn inside the limits, so any other is at least the rest of the circle outside them.
        if (!repeats[joint] || Angles.TURN - (upper[joint] - lower[joint]) > tolerances * tolerance) {
            return false;
        }
        double nearest = value + Angles.TURN * Math.rint((near - value) * PER_TURN);
        double past = Math.abs(nearest - (lower[joint] + upper[joint]) / 2) - (upper[joint] - lower[joint]) / 2;
        return past > slack[joint] && past < tolerances * tolerance;
    }

    /** The nearest value inside a joint's limits, in the same turn. */
    public double clamped(int joint, double value) {
        return Math.max(lower[joint], Math.min(upper[joint], value));
    }

    /** How far a placed configuration is outside the limits. */
    public double excess(double[] q) {
        double sum = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double excess = Math.abs(q[joint] - clamped(joint, q[joint]));
            sum += excess > slack[joint] ? excess * excess : 0;
        }
        return Math.sqrt(sum);
    }

    private boolean hasOtherTurns(int joint, double value) {
        return repeats[joint] && !(narrow[joint] && Math.abs(value) <= Math.PI);
    }

    private double firstTurn(int joint, double value) {
        return Math.ceil((lower[joint] - slack[joint] - value) * PER_TURN);
    }

    private double lastTurn(int joint, double value) {
        return Math.floor((upper[joint] + slack[joint] - value) * PER_TURN);
    }
}
