package org.rotorkin.solvers.ik;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.solvers.ik.internal.JointRanges;

/** The solutions of a {@link PoseBatch}. Made by {@link IkSolver#newBatch}, and reusable, by one thread at a time. */
public final class SolutionBatch {
    private final IkSolver owner;
    private final JointRanges ranges;
    private final int jointCount;
    private final int capacity;

    /** What the kernel wrote, and which column has its verdict. Without limits, solutions are read from here. */
    private final Rows raw;

    private final int verdictColumn;

    /** With limits, pose i has the lines from starts[i] to starts[i + 1]. */
    private final Listing listing;

    private final int[] starts;

    /** The poses that the kernel did not settle. */
    private final Map<Integer, Solutions> careful = new HashMap<>();

    private final double[] zeros;
    private final double[] branch;
    private int size;

    SolutionBatch(IkSolver owner, JointRanges ranges, int capacity, int columnCount) {
        this.owner = owner;
        this.ranges = ranges;
        this.jointCount = ranges.jointCount();
        this.capacity = capacity;
        this.raw = Rows.ofSize(capacity, columnCount);
        this.verdictColumn = columnCount - 1;
        this.listing = new Listing(ranges);
        this.starts = new int[ranges.isUnlimited() ? 0 : capacity + 1];
        this.zeros = new double[jointCount];
        this.branch = new double[jointCount];
    }

    /** The number of poses last solved. */
    public int size() {
        return size;
    }

    /** The number of solutions of a pose. */
    public int count(int pose) {
        int verdict = verdict(pose);
        if (verdict < 0) {
            return careful(pose).size();
        }
        return ranges.isUnlimited() ? Integer.bitCount(verdict) : starts[pose + 1] - starts[pose];
    }

    /** One joint of one solution of a pose, all counted from 0, in radians or metres. It allocates nothing. */
    public double joint(int pose, int solution, int joint) {
        Objects.checkIndex(solution, count(pose));
        Objects.checkIndex(joint, jointCount);
        int verdict = verdict(pose);
        if (verdict < 0) {
            return careful(pose).joint(solution, joint);
        }
        if (!ranges.isUnlimited()) {
            return listing.joint(starts[pose] + solution, joint);
        }
        for (int skipped = 0; skipped < solution; skipped++) {
            verdict &= verdict - 1;
        }
        return raw.get(pose, Integer.numberOfTrailingZeros(verdict) * jointCount + joint);
    }

    /** The solutions of a pose, as {@link IkSolver#solve(Motor)} gives them. They stay valid when this is reused. */
    public Solutions get(int pose) {
        if (verdict(pose) < 0) {
            return careful(pose);
        }
        double[] joints = new double[count(pose) * jointCount];
        Arrays.setAll(joints, i -> joint(pose, i / jointCount, i % jointCount));
        return new Solutions(jointCount, count(pose), joints, null, verdict(pose) > 0, true);
    }

    private int verdict(int pose) {
        return (int) raw.get(Objects.checkIndex(pose, size), verdictColumn);
    }

    private Solutions careful(int pose) {
        return Objects.requireNonNull(careful.get(pose));
    }

    /** Forgets the last solutions, and gives the table for the kernel to write. */
    Rows begin(IkSolver solver, int poseCount) {
        if (!solver.equals(owner)) {
            throw new IllegalArgumentException("this batch was made by another solver");
        }
        if (poseCount > capacity) {
            throw new IllegalArgumentException("this batch has room for " + capacity + " poses, not " + poseCount);
        }
        size = poseCount;
        careful.clear();
        listing.clear();
        return raw;
    }

    /** Applies the limits to what the kernel wrote, and solves the poses that it left open. */
    void finish(IntFunction<Solutions> solveCarefully, boolean inParallel) {
        List<Integer> open = new ArrayList<>();
        for (int pose = 0; pose < size; pose++) {
            int verdict = verdict(pose);
            if (verdict < 0) {
                open.add(pose);
            }
            if (!ranges.isUnlimited()) {
                for (int rest = Math.max(verdict, 0); rest != 0; rest &= rest - 1) {
                    for (int joint = 0; joint < jointCount; joint++) {
                        branch[joint] = raw.get(pose, Integer.numberOfTrailingZeros(rest) * jointCount + joint);
                    }
                    listing.add(branch, 0, Marks.ORDINARY, zeros);
                }
                starts[pose + 1] = listing.size();
            }
        }
        if (!open.isEmpty()) {
            careful.putAll((inParallel ? open.parallelStream() : open.stream())
                    .collect(Collectors.toMap(pose -> pose, solveCarefully::apply)));
        }
    }
}
