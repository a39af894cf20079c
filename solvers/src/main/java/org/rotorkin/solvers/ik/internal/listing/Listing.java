package org.rotorkin.solvers.ik.internal.listing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;

/** Takes the roots of one pose inside the limits, each in its turn nearest the seed. It works in their own array. */
public final class Listing {
    /** A root of an ordinary pose that is this many tolerances outside a limit cannot be brought inside. */
    private static final double NEAR_LIMIT = 100;

    /** Nor can one that is this far outside beside a singularity, unless so near it that the kernel is in doubt. */
    private static final double FAR_FROM_LIMIT = 1e5;

    private Listing() {}

    /**
     * The lines for a kernel's outputs, which are overwritten, unless the limits leave the pose in doubt. The verdict
     * must not be in doubt.
     */
    public static @Nullable Lines of(
            double[] outputs, Verdict verdict, JointRanges ranges, double @Nullable [] seed, boolean complete) {
        Verdict inside = place(outputs, verdict, ranges, seed);
        return inside.isInDoubt()
                ? null
                : new Lines(ranges, seed, outputs, null, verdict.branches(), inside.branches(), complete);
    }

    /**
     * Takes the solutions among a kernel's outputs to their turns, and tells which are inside the limits. The pose is
     * in doubt if one that is not might be brought inside within the tolerance.
     */
    public static Verdict place(double[] outputs, Verdict verdict, JointRanges ranges, double @Nullable [] seed) {
        if (seed == null && ranges.isUnlimited()) {
            return verdict;
        }
        int jointCount = ranges.jointCount();
        int mask = 0;
        double leastOutside = Double.POSITIVE_INFINITY;
        for (int branch : verdict.branches()) {
            int joint = 0;
            for (; joint < jointCount; joint++) {
                double value = outputs[branch * jointCount + joint];
                double near = seed == null ? 0 : seed[joint];
                double inside = ranges.nearest(joint, value, near);
                if (Double.isNaN(inside)) {
                    leastOutside = Math.min(leastOutside, ranges.tolerancesOutside(joint, value));
                    break;
                }
                if (ranges.isJustOutside(joint, value, near, NEAR_LIMIT)) {
                    return Verdict.DOUBT;
                }
                outputs[branch * jointCount + joint] = inside;
            }
            mask |= joint == jointCount ? 1 << branch : 0;
        }
        return leastOutside > (mask != 0 ? NEAR_LIMIT : FAR_FROM_LIMIT) ? Verdict.of(mask) : Verdict.DOUBT;
    }

    /**
     * The lines for any roots.
     *
     * @param listed how many of the first are listed, if they are inside the limits
     */
    public static Lines of(
            List<double[]> roots,
            List<Marks> marks,
            int listed,
            JointRanges ranges,
            double @Nullable [] seed,
            boolean complete) {
        int jointCount = ranges.jointCount();
        double[] joints = new double[roots.size() * jointCount];
        int[] inside = new int[listed];
        int kept = 0;
        for (int root = 0; root < roots.size(); root++) {
            double[] q = roots.get(root);
            double[] placed = new double[jointCount];
            Arrays.setAll(placed, joint -> ranges.nearest(joint, q[joint], seed == null ? 0 : seed[joint]));
            boolean fits = root < listed && Arrays.stream(placed).noneMatch(Double::isNaN);
            System.arraycopy(fits ? placed : q, 0, joints, root * jointCount, jointCount);
            if (fits) {
                inside[kept++] = root;
            }
        }
        return new Lines(
                ranges,
                seed,
                joints,
                marks.toArray(Marks[]::new),
                IntStream.range(0, roots.size()).toArray(),
                Arrays.copyOf(inside, kept),
                complete);
    }
}
