package org.rotorkin.ga.internal;

/** When the algebra takes two things as one, and when it ends an iteration. Sizes are relative unless said otherwise. */
public final class Tolerances {
    // Rotors, frames and subspaces.

    /** How far from a rotor a given multivector may be; enough for coefficients printed with nine decimals. */
    public static final double GIVEN_ROTOR = 1e-8;

    /** How far two frames may be from congruent, with the same allowance for printed numbers. */
    public static final double CONGRUENT = 1e-8;

    /** A length below this, beside the vectors that it came from, is rounding. */
    public static final double NEGLIGIBLE = 1e-14;

    /** A vector whose sine to a subspace is below this lies in it. */
    public static final double DEPENDENT = 1e-10;

    /** What elimination leaves of a metric's row, beside the row itself, if the row depends on the others. */
    public static final double DEGENERATE = 1e-13;

    /** A sum of squares below this may have lost digits to underflow. */
    public static final double SMALLEST_SQUARE = 1e-290;

    // Series and roots.

    /** A series ends at a term this share of the sum's own rounding, which it can no longer change. */
    public static final double LAST_TERM = 1e-2;

    /** A step this small leaves a root with half a double's digits, and each further step doubles them. */
    public static final double ROOT_SETTLED = 1e-8;

    /** A root whose square misses by more than this has not converged, as happens where there is none. */
    public static final double ROOT_MISS = 1e-10;

    /** Other grades this small in a rotor's principal logarithm are the error of its repeated roots. */
    public static final double STRAY_GRADES = 1e-7;

    // The planes of a rotation. Its matrix is orthogonal, so these are absolute.

    /** Singular values this close may differ by rounding alone. */
    public static final double SAME_SINGULAR_VALUE = 1e-14;

    /** A sine below this is a few roundings: the turn is none or a half turn, and the sine shows no plane. */
    public static final double ZERO_SINE = 1e-15;

    /** The series for the slope of exp starts at 1, so a term below this is lost in its rounding. */
    public static final double LAST_SLOPE_TERM = 1e-18;

    /** A pivot of that slope below this counts as zero, and the logarithm as not smooth. */
    public static final double SINGULAR_SLOPE = 1e-7;

    // Compiled code.

    /** Twice this, in radians, is two roundings of pi. An atan2 that close to -pi is given as pi. */
    public static final double BRANCH_CUT = 5e-16;

    private Tolerances() {}
}
