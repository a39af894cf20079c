package org.rotorkin.solvers.ik.internal.listing;

import java.util.ArrayList;
import java.util.List;

/** The lines of a root that is inside the limits: each choice of its joints' turns, with the last joint changing first. */
final class Turns {
    /** The most lines that the extra turns of one solution may make. */
    static final int MOST_LINES = 1 << 20;

    private Turns() {}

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

    /** The first line, and then for each joint from the last, a copy of those so far in each other turn. */
    static List<double[]> of(JointRanges ranges, double[] root, Marks marks) {
        List<double[]> lines = new ArrayList<>(count(ranges, root, 0, marks));
        double[] first = root.clone();
        lines.add(first);
        for (int joint = root.length - 1; joint >= 0; joint--) {
            int block = lines.size();
            int turns = marks.isFree(joint) ? 0 : ranges.turnCount(joint, root[joint]);
            for (int turn = 0; turn < turns; turn++) {
                double value = ranges.turn(joint, root[joint], turn);
                for (int line = 0; line < block; line++) {
                    if (turn > 0) {
                        lines.add(lines.get(line).clone());
                    }
                    lines.get(turn * block + line)[joint] = value;
                }
            }
        }
        return lines;
    }
}
