package org.rotorkin.solvers.ik.internal.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rotorkin.ga.trace.BatchKernel;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;

/**
 * {@link Listing} for a table of a kernel's outputs, which it leaves as they are. It only counts the lines of each branch,
 * in lanes. A root is taken to its turns when it is read.
 */
public final class BatchListing {
    private final Rows outputs;
    private final JointRanges ranges;
    private final int branchCount;

    /** What {@link LineCounts} gives. Without limits the verdicts say it all, and this has no columns. */
    private final Rows counts;

    private final double[] scratch;

    /** Each reader has its own, so that threads may share the reading. */
    private final ThreadLocal<Cursor> cursors;

    /** How often the table has been filled. */
    private long round;

    /** The root that was read last, and which of its pose's lines it gives. */
    private static final class Cursor {
        final double[] root;
        final Turns turns;
        long round = -1;
        int pose;
        int firstLine;
        int endLine;

        Cursor(JointRanges ranges) {
            this.root = new double[ranges.jointCount()];
            this.turns = new Turns(ranges);
        }
    }

    /** For a table that is filled later. It has no columns if there is no kernel. */
    public BatchListing(Rows outputs, JointRanges ranges) {
        this.outputs = outputs;
        this.ranges = ranges;
        this.branchCount = Math.max(0, outputs.columnCount() - 1) / ranges.jointCount();
        this.counts = Rows.ofSize(outputs.rowCount(), ranges.isUnlimited() || branchCount == 0 ? 0 : branchCount + 1);
        this.cursors = ThreadLocal.withInitial(() -> new Cursor(ranges));
        this.scratch = new double[outputs.columnCount()];
    }

    /** Applies the limits to the first rows, and tells which of them are left in doubt. */
    public List<Integer> settle(int size, boolean inParallel) {
        round++;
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
        Cursor cursor = cursors.get();
        if (cursor.round != round || cursor.pose != pose || line < cursor.firstLine || line >= cursor.endLine) {
            moveTo(cursor, pose, line);
        }
        return cursor.turns.joint(line - cursor.firstLine, joint);
    }

    private void moveTo(Cursor cursor, int pose, int line) {
        int branch = -1;
        for (cursor.endLine = 0; cursor.endLine <= line; cursor.endLine += (int) counts.get(pose, branch)) {
            cursor.firstLine = cursor.endLine;
            branch++;
        }
        for (int joint = 0; joint < cursor.root.length; joint++) {
            cursor.root[joint] = ranges.nearest(joint, outputs.get(pose, branch * cursor.root.length + joint), 0);
        }
        cursor.turns.fill(cursor.root, Marks.ORDINARY);
        cursor.pose = pose;
        cursor.round = round;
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
