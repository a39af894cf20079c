package org.rotorkin.solvers.ik.internal.problem;

import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Vectors;

/**
 * What is asked of a solution.
 *
 * @param tolerance the largest miss, in radians and in the original arm's lengths
 * @param unit the original length that is 1 on the unit arm
 */
public record Accuracy(double tolerance, double unit) {
    /** The error of forward kinematics for each unit of a configuration's length. */
    private static final double ROUNDING = 1e-15;

    /** Under this, a root that the tolerance turns complex is still taken for a candidate. */
    private static final double WIDE = 1e-8;

    /** No arm's axes are known better than this. */
    private static final double LEAST_EXACTNESS = 1e-14;

    /** Newton's method takes a candidate with less error than this to its own root, not to another. */
    private static final double PROMISING = 1e-2;

    /** Whether a configuration of the unit arm is a solution. A slide far out could only seem so, by luck of rounding. */
    public boolean accepts(Fit fit) {
        double length = Vectors.norm(fit.q());
        return fit.miss(unit) + ROUNDING * (length > 100 ? length : 4) * Math.max(1, unit) <= tolerance;
    }

    /** A miss that is surely accepted, so that a search may stop there. */
    public double enough() {
        return 0.9 * tolerance;
    }

    /** Whether a pose within the tolerance of an edge of the workspace can lose its roots, and every candidate near them. */
    public boolean isWide() {
        return coarsest() > WIDE;
    }

    /**
     * How far a curve of configurations may stray from the pose, on the unit arm, and still be a family. A rounded
     * singular pose needs most of its tolerance for that. Each member must be within the tolerance too.
     */
    public double stray() {
        return isWide() ? 0.9 * coarsest() : finest() / 4;
    }

    /** The tighter of the tolerances for lengths and for angles, on the unit arm. */
    public double finest() {
        return Math.min(tolerance, tolerance / unit);
    }

    /** The looser of them. */
    public double coarsest() {
        return Math.max(tolerance, tolerance / unit);
    }

    /** Axes that are off by less than this can be taken as ideal with no refining afterwards. */
    public double exactness() {
        return Math.max(LEAST_EXACTNESS, Math.min(AxisGeometry.EXACTLY, finest() / 1000));
    }

    /** The error below which a candidate is worth refining: a tolerance may be far larger than rounding. */
    public double promising() {
        return PROMISING + 30 * coarsest();
    }
}
