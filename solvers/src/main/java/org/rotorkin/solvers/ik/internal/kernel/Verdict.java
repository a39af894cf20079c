package org.rotorkin.solvers.ik.internal.kernel;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.ik.internal.closed.Form;

/**
 * What a kernel says of a pose: which of its branches are solutions, or that the pose is in doubt and needs the careful
 * path. As an output it is a bit mask of those branches, which is negative in doubt.
 */
public final class Verdict {
    /** The most branches that a mask holds. */
    static final int MOST_BRANCHES = 30;

    /** The kernel cannot tell, or there is none. */
    public static final Verdict DOUBT = new Verdict(new int[0], true);

    /** An output that reads as doubt. */
    public static final double DOUBT_OUTPUT = -1;

    /** Those of up to eight branches are made once, so that reading a batch allocates nothing. */
    private static final Verdict[] COMMON =
            IntStream.range(0, 1 << 8).mapToObj(Verdict::ofMask).toArray(Verdict[]::new);

    private final int[] branches;
    private final boolean inDoubt;

    private Verdict(int[] branches, boolean inDoubt) {
        this.branches = branches;
        this.inDoubt = inDoubt;
    }

    private static Verdict ofMask(int mask) {
        return new Verdict(BitSet.valueOf(new long[] {mask}).stream().toArray(), false);
    }

    /** The verdict among a kernel's outputs. */
    public static Verdict in(double[] outputs) {
        return of(outputs[outputs.length - 1]);
    }

    /** Reads a kernel's last output. */
    public static Verdict of(double output) {
        int mask = (int) output;
        return mask < 0 ? DOUBT : mask < COMMON.length ? COMMON[mask] : ofMask(mask);
    }

    /** Of an output that may be in doubt, the branches that are solutions all the same. There must be at most 26 in all. */
    public static Verdict clearIn(double output, int branchCount) {
        return of((double) ((long) output & ((1L << branchCount) - 1)));
    }

    /** And the branches that are in doubt, as if they were solutions. */
    public static Verdict doubtfulIn(double output, int branchCount) {
        return of((double) -((long) output >> branchCount));
    }

    /** Writes that output, from the margin of each branch. Those in doubt make a second mask above the first, which is subtracted. */
    static Scalar formula(List<Scalar> ofBranches, Margins margins) {
        if (ofBranches.size() > MOST_BRANCHES) {
            throw new IllegalArgumentException(
                    "a construction may have at most " + MOST_BRANCHES + " branches, not " + ofBranches.size());
        }

        Scalar sum = Scalar.ZERO;
        for (int branch = 0; branch < ofBranches.size(); branch++) {
            Scalar margin = ofBranches.get(branch);
            Scalar doubt = Scalar.of(-Math.scalb(1.0, ofBranches.size() + branch));
            sum = sum.plus(margins.ifClear(margin, Scalar.of(1 << branch), margins.ifDead(margin, Scalar.ZERO, doubt)));
        }
        return sum;
    }

    /**
     * A branch whose standing is already decided.
     *
     * @param clearance for a solution, about the square of its least singular value; else 0
     * @param isNone 1 if it is surely no solution; else 0
     */
    public static Form.Way way(Cases cases, List<Scalar> joints, Scalar clearance, Scalar isNone) {
        Branch branch = Branch.start(cases).requiring(clearance.minus(isNone));
        return new Form.Way(branch, joints, branch::figure);
    }

    /** Whether the pose needs the careful path. It then has no solutions here. */
    public boolean isInDoubt() {
        return inDoubt;
    }

    /** The number of solutions. */
    public int count() {
        return branches.length;
    }

    /** The branches that are solutions, ascending. Not a copy. */
    public int[] branches() {
        return branches;
    }

    /** The branch of a solution, counted from 0. */
    public int branch(int solution) {
        return branches[solution];
    }
}
