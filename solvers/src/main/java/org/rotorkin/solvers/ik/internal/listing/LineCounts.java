package org.rotorkin.solvers.ik.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.BatchKernel;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.internal.Scalars;

/**
 * The limits as a kernel. From the outputs of an arm's kernel, whose turns are in [-pi, pi], it gives the number of lines
 * of each branch, and then their total. That is {@link #UNSURE} for a pose in doubt, and where a value may be so near a
 * limit that {@link Listing} has more to do than count.
 *
 * <p>A branch's clearance is the product of its joints' distances from their limits, each scaled to at most 1. So it is
 * small if any of them is, and costs less than their minimum.
 */
final class LineCounts {
    static final int UNSURE = -1;

    private final JointRanges ranges;
    private final int branchCount;

    /** No limit matters at this distance or beyond, in a pose with some solution inside the limits and in one with none. */
    private final double near;

    private final double far;
    private final BatchKernel kernel;

    /** What the joints so far make of a branch. */
    private record Tally(Scalar lines, Scalar clearance) {}

    LineCounts(JointRanges ranges, int branchCount) {
        this.ranges = ranges;
        this.branchCount = branchCount;
        double rounding = Listing.ROUNDING * JointRanges.MOST_TURNS * Angles.TURN;
        this.near = Listing.NEAR_LIMIT * ranges.tolerance() + rounding;
        this.far = Listing.FAR_FROM_LIMIT * ranges.tolerance() + rounding;
        this.kernel = BatchKernel.of(Kernel.of(Program.trace(branchCount * ranges.jointCount() + 1, this::counts)));
    }

    BatchKernel kernel() {
        return kernel;
    }

    private List<Scalar> counts(List<Scalar> outputs) {
        int jointCount = ranges.jointCount();
        Scalar verdict = outputs.get(outputs.size() - 1);
        Scalar[] counts = new Scalar[branchCount];
        Scalar total = Scalar.ZERO;
        Scalar least = Scalar.ONE;
        Scalar bits = verdict;
        for (int branch = branchCount - 1; branch >= 0; branch--) {
            Scalar isSolution = bits.plus(0.5 - (1 << branch));
            bits = isSolution.select(bits.plus(-(1 << branch)), bits);
            Tally tally = new Tally(Scalars.isPositive(isSolution), Scalar.ONE);
            for (int joint = 0; joint < jointCount; joint++) {
                tally = with(tally, joint, outputs.get(branch * jointCount + joint));
            }
            Scalar clearance = isSolution.select(tally.clearance().abs(), Scalar.ONE);
            least = least.minus(clearance).select(clearance, least);
            counts[branch] = tally.lines();
            total = total.plus(tally.lines());
        }
        Scalar unsure = Scalar.of(UNSURE);
        Scalar ifClear =
                least.minus(total.select(Scalar.of(near), Scalar.of(far))).select(total, unsure);
        Scalar ifFew = total.plus(-Turns.MOST_LINES).select(unsure, ifClear);
        List<Scalar> all = new ArrayList<>(Arrays.asList(counts));
        all.add(verdict.negate().select(unsure, ifFew));
        return all;
    }

    private Tally with(Tally tally, int joint, Scalar value) {
        double lower = ranges.lower(joint);
        double upper = ranges.upper(joint);
        if (ranges.repeats(joint) && upper - lower <= JointRanges.MOST_TURNS * Angles.TURN) {
            return onCircle(tally, lower, upper, value);
        }
        boolean excludes = !ranges.repeats(joint);
        Tally above = Double.isFinite(lower) ? onLine(tally, value.plus(-lower), excludes) : tally;
        return Double.isFinite(upper) ? onLine(above, value.negate().plus(upper), excludes) : above;
    }

    /** One limit, which a value is inside by some depth. A turn with a very wide range is never excluded by it. */
    private static Tally onLine(Tally tally, Scalar depth, boolean excludes) {
        return new Tally(
                excludes ? depth.select(tally.lines(), Scalar.ZERO) : tally.lines(),
                tally.clearance().times(depth.abs().plus(-1).select(Scalar.ONE, depth)));
    }

    /**
     * A range covers the circle some whole number of times, and an arc once more. The arc begins at the lower limit. If it
     * holds the half turn, then its complement does not, and is covered once less.
     */
    private Tally onCircle(Tally tally, double lower, double upper, Scalar value) {
        double whole = Math.floor((upper - lower) / Angles.TURN);
        double radius = (upper - lower - whole * Angles.TURN) / 2;
        double middle = Angles.wrap(lower + radius);
        return Math.abs(middle) + radius <= Math.PI
                ? onArc(tally, value, middle, radius, whole + 1, whole)
                : onArc(tally, value, Angles.wrap(middle + Math.PI), Math.PI - radius, whole, whole + 1);
    }

    private Tally onArc(Tally tally, Scalar value, double middle, double radius, double within, double beyond) {
        boolean isCentred = Math.abs(middle) < Listing.ROUNDING;
        Scalar distance = (isCentred ? value : value.plus(-middle)).abs();
        double farthest = Math.PI + Math.abs(middle);
        if (!isCentred && Math.abs(middle) + radius + far > Math.PI) {
            // The arc ends at the half turn, so a value may be near it the other way round.
            distance = distance.plus(-Math.PI).abs().negate().plus(Math.PI);
            farthest = Math.PI;
        }
        Scalar depth = distance.negate().plus(radius);
        return new Tally(
                depth.select(tally.lines().times(within), tally.lines().times(beyond)),
                tally.clearance().times(depth).times(1 / Math.max(radius, farthest - radius)));
    }
}
