package org.rotorkin.solvers.ik.internal.roots.general;

/** The thresholds of the elimination. A regularity is a matrix's least pivot over its greatest. */
final class Tolerances {
    /** A pencil that is less regular than this at one offset of the angle is tried at the next. */
    static final double GOOD_OFFSET = 1e-4;

    /** A pivot under this share of the greatest does not count towards the pencil's rank at an ordinary angle. */
    static final double RANK = 1e-11;

    /** The two joints on the right cannot be eliminated if their equations are less regular than this. */
    static final double ELIMINABLE = 1e-12;

    /** Eigenvalues whose angles are closer than this are one; its null space has all their solutions. */
    static final double SAME_ANGLE = 1e-11;

    /** A pencil that is singular everywhere has lost more rank at an eigenvalue only if this share shows it. */
    static final double DROPPED_RANK = 1e-3;

    /** At an eigenvalue, a pivot under this share of the greatest belongs to the null space. */
    static final double NULL_SHARE = 1e-5;

    /** Monomials that are less regular than this cannot be told apart within a null space. */
    static final double SEPARABLE = 1e-14;

    /** An entry below the diagonal that is this small beside its neighbours is rounding, and splits the matrix. */
    static final double NEGLIGIBLE = 1e-15;

    /** Those neighbours count as at least this large, so that a matrix splits between two zeros too. */
    static final double LEAST_NEIGHBOURS = 1e-3;

    private Tolerances() {}

    /** Added to a pivot, this keeps one that is exactly zero from dividing. */
    static final double LEAST_PIVOT = 1e-30;
}
