package org.rotorkin.solvers.ik.internal.listing;

import java.util.Arrays;

/** A growing list of lines: roots that are inside the limits, each in all its turns. Reusing it allocates nothing. */
public final class Turns {
    /** The most lines that the extra turns of one solution may make. */
    private static final int MOST_LINES = 1 << 20;

    private final JointRanges ranges;
    private final int jointCount;
    private double[] joints = {};
    private int size;

    /** An empty list. */
    public Turns(JointRanges ranges) {
        this.ranges = ranges;
        this.jointCount = ranges.jointCount();
    }

    /** The number of lines. */
    public int size() {
        return size;
    }

    /** Empties the list. */
    public void clear() {
        size = 0;
    }

    /** One joint of one line. */
    public double joint(int line, int joint) {
        return joints[line * jointCount + joint];
    }

    double[] line(int line) {
        return Arrays.copyOfRange(joints, line * jointCount, (line + 1) * jointCount);
    }

    /** The number of lines for the root at {@code start} of an array. A joint that varies along a family counts once. */
    static int count(JointRanges ranges, double[] roots, int start, Marks marks) {
        int lines = 1;
        for (int joint = 0; joint < ranges.jointCount(); joint++) {
            lines *= marks.isFree(joint) ? 1 : ranges.turnCount(joint, roots[start + joint]);
            if (lines > MOST_LINES) {
                throw new IllegalArgumentException("the joint limits allow more than " + MOST_LINES
                        + " turns of one solution; ask for the nearest turns, or solve without limits");
            }
        }
        return lines;
    }

    /** Adds that root's first line, and then for each joint from the last, a copy of those so far in each other turn. */
    public void add(double[] roots, int start, Marks marks) {
        int first = size;
        int needed = Math.multiplyExact(size + count(ranges, roots, start, marks), jointCount);
        if (needed > joints.length) {
            joints = Arrays.copyOf(joints, Math.max(needed, 2 * joints.length));
        }
        for (int joint = 0; joint < jointCount; joint++) {
            double inside = roots[start + joint];
            joints[first * jointCount + joint] = marks.isFree(joint) ? inside : ranges.turn(joint, inside, 0);
        }
        size++;
        for (int joint = jointCount - 1; joint >= 0; joint--) {
            int block = size - first;
            int turns = marks.isFree(joint) ? 1 : ranges.turnCount(joint, roots[start + joint]);
            for (int turn = 1; turn < turns; turn++) {
                double value = ranges.turn(joint, roots[start + joint], turn);
                System.arraycopy(joints, first * jointCount, joints, size * jointCount, block * jointCount);
                for (int line = 0; line < block; line++) {
                    joints[size++ * jointCount + joint] = value;
                }
            }
        }
    }
}
