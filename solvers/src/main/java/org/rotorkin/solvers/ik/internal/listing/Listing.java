package org.rotorkin.solvers.ik.internal.listing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;

/** Takes the roots of one pose inside the limits, each in its turn nearest the seed. It works in their own array. */
public final class Listing {
    /** A root of an ordinary pose that is this many tolerances outside a limit cannot be brought inside. */
    static final double NEAR_LIMIT = 100;

    /** Nor can one that is this far outside beside a singularity, unless so near it that the kernel is in doubt. */
    static final double FAR_FROM_LIMIT = 1e5;

    /** Bounds the rounding of a value's distance from a limit, and the slack of a half turn, for each unit of their size. */
    static final double ROUNDING = 1e-10;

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
    static Verdict place(double[] outputs, Verdict verdict, JointRanges ranges, double @Nullable [] seed) {
        if (seed == null && ranges.isUnlimited()) {
            return verdict;
        }
        int jointCount = ranges.jointCount();
        int[] branches = verdict.branches();
        int inside = 0;
        for (int branch : branches) {
            inside |= 1 << branch;
        }
        double leastOutside = Double.POSITIVE_INFINITY;
        for (int joint = 0; joint < jointCount; joint++) {
            double near = seed == null ? 0 : seed[joint];
            double middle = ranges.windowMiddle(joint, near);
            double radius = ranges.windowRadius(joint);
            double turn = ranges.repeats(joint) ? Angles.TURN : 0;
            double edge = FAR_FROM_LIMIT * ranges.tolerance() + ROUNDING * (1 + Math.abs(middle) + radius);
            for (int branch : branches) {
                double value = outputs[branch * jointCount + joint];
                double placed = value + turn * Math.rint((middle - value) * JointRanges.PER_TURN) + 0.0;
                double depth = radius - Math.abs(placed - middle);
                if (Math.abs(depth) > edge) {
                    // The sign bit, since a jump on it would be mispredicted half the time.
                    inside &= ~((int) (Double.doubleToRawLongBits(depth) >>> 63) << branch);
                    outputs[branch * jointCount + joint] = placed;
                } else if ((inside >> branch & 1) != 0) {
                    placed = ranges.nearest(joint, value, near);
                    if (Double.isNaN(placed)) {
                        leastOutside = Math.min(leastOutside, ranges.tolerancesOutside(joint, value));
                        inside &= ~(1 << branch);
                    } else if (ranges.isJustOutside(joint, value, near, NEAR_LIMIT)) {
                        return Verdict.DOUBT;
                    } else {
                        outputs[branch * jointCount + joint] = placed;
                    }
                }
            }
        }
        return leastOutside > (inside != 0 ? NEAR_LIMIT : FAR_FROM_LIMIT) ? Verdict.of(inside) : Verdict.DOUBT;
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
