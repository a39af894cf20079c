package org.rotorkin.solvers.ik.internal.listing;

/** Each joint of one root in each of its turns, from which any of its lines is read without listing them. Reusable. */
final class Turns {
    /** The most lines that the extra turns of one solution may make. */
    static final int MOST_LINES = 1 << 20;

    /** A range of so many turns holds a value once more, at both its ends. */
    private static final int WIDTH = JointRanges.MOST_TURNS + 1;

    private final JointRanges ranges;
    private final double[] values;
    private final int[] turnCounts;

    /** How many lines in a row have a joint in the same turn. */
    private final int[] strides;

    Turns(JointRanges ranges) {
        this.ranges = ranges;
        this.values = new double[WIDTH * ranges.jointCount()];
        this.turnCounts = new int[ranges.jointCount()];
        this.strides = new int[ranges.jointCount()];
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

    /** Takes a root that is inside the limits. A joint that varies along a family counts once. */
    void fill(double[] root, Marks marks) {
        int stride = 1;
        for (int joint = root.length - 1; joint >= 0; joint--) {
            boolean isFree = marks.isFree(joint);
            turnCounts[joint] = isFree ? 1 : ranges.turnCount(joint, root[joint]);
            for (int turn = 0; turn < turnCounts[joint]; turn++) {
                values[WIDTH * joint + turn] = isFree ? root[joint] : ranges.turn(joint, root[joint], turn);
            }
            strides[joint] = stride;
            stride *= turnCounts[joint];
        }
    }

    /** One joint of one line. From line to line, the last joint changes first. */
    double joint(int line, int joint) {
        return values[WIDTH * joint + line / strides[joint] % turnCounts[joint]];
    }
}
