package org.rotorkin.solvers.ik.internal.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rotorkin.ga.trace.BatchKernel;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;

/**
 * {@link Listing} for a table of a kernel's outputs, which it leaves as they are. It only counts the lines of each branch,
 * in lanes. A value is taken to its turn when it is read. Reading changes nothing, and allocates only whole lines.
 */
public final class BatchListing {
    private final Rows outputs;
    private final JointRanges ranges;
    private final int branchCount;

    /** What {@link LineCounts} gives. Without limits the verdicts say it all, and this has no columns. */
    private final Rows counts;

    private final double[] scratch;

    /** For a table that is filled later. It has no columns if there is no kernel. */
    public BatchListing(Rows outputs, JointRanges ranges) {
        this.outputs = outputs;
        this.ranges = ranges;
        this.branchCount = Math.max(0, outputs.columnCount() - 1) / ranges.jointCount();
        this.counts = Rows.ofSize(outputs.rowCount(), ranges.isUnlimited() || branchCount == 0 ? 0 : branchCount + 1);
        this.scratch = new double[outputs.columnCount()];
    }

    /** Applies the limits to the first rows, and tells which of them are left in doubt. */
    public List<Integer> settle(int size, boolean inParallel) {
        if (isCounted()) {
            BatchKernel kernel = ranges.lineCounts(branchCount).kernel();
            if (inParallel) {
                kernel.runInParallel(outputs, counts, 0, size);
            } else {
                kernel.run(outputs, counts, 0, size);
            }
        }
        List<Integer> open = new ArrayList<>();
        for (int pose = 0; pose < size; pose++) {
            if (!isSettled(pose) && !(isCounted() && countAlone(pose))) {
                open.add(pose);
            }
        }
        return open;
    }

    /** For a pose that the lanes are unsure of. Tells whether that settles it. */
    private boolean countAlone(int pose) {
        Verdict verdict = verdict(pose);
        Verdict inside = verdict.isInDoubt() ? verdict : Listing.place(row(pose, scratch), verdict, ranges, null);
        if (inside.isInDoubt()) {
            return false;
        }
        for (int branch = 0; branch < branchCount; branch++) {
            counts.set(pose, branch, 0);
        }
        int total = 0;
        for (int branch : inside.branches()) {
            int lines = Turns.count(ranges, scratch, branch * ranges.jointCount(), Marks.ORDINARY);
            counts.set(pose, branch, lines);
            total += lines;
        }
        counts.set(pose, branchCount, total);
        return true;
    }

    /** Whether a pose's solutions are here. The methods below are only for those that are. */
    public boolean isSettled(int pose) {
        return isCounted()
                ? counts.get(pose, branchCount) > LineCounts.UNSURE
                : !verdict(pose).isInDoubt();
    }

    /** The number of lines. */
    public int count(int pose) {
        return isCounted() ? (int) counts.get(pose, branchCount) : verdict(pose).count();
    }

    /** One joint of one line, in the order of {@link Turns}. */
    public double joint(int pose, int line, int joint) {
        if (!isCounted()) {
            return outputs.get(pose, verdict(pose).branch(line) * ranges.jointCount() + joint);
        }
        int branch = 0;
        int index = line;
        while (index >= counts.get(pose, branch)) {
            index -= (int) counts.get(pose, branch++);
        }
        for (int later = ranges.jointCount() - 1; later > joint && index > 0; later--) {
            if (ranges.isListedInEachTurn(later)) {
                index /= ranges.turnCount(later, placed(pose, branch, later));
            }
        }
        double value = placed(pose, branch, joint);
        return ranges.turn(joint, value, index % ranges.turnCount(joint, value));
    }

    private double placed(int pose, int branch, int joint) {
        return ranges.nearest(joint, outputs.get(pose, branch * ranges.jointCount() + joint), 0);
    }

    /** All the lines, which do not depend on the table. */
    public Lines lines(int pose, boolean complete) {
        return Objects.requireNonNull(
                Listing.of(row(pose, new double[scratch.length]), verdict(pose), ranges, null, complete));
    }

    private boolean isCounted() {
        return counts.columnCount() > 0;
    }

    private Verdict verdict(int pose) {
        return outputs.columnCount() == 0 ? Verdict.DOUBT : Verdict.of(outputs.get(pose, outputs.columnCount() - 1));
    }

    private double[] row(int pose, double[] into) {
        for (int column = 0; column < into.length; column++) {
            into[column] = outputs.get(pose, column);
        }
        return into;
    }
}
