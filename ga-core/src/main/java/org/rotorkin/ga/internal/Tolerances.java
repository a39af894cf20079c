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

    /** An answer that misses its argument by more than this, when it is undone, is refused. */
    public static final double INVERTS = 1e-9;

    // Compiled code.

    /** Twice this, in radians, is two roundings of pi. An atan2 that close to -pi is given as pi. */
    public static final double BRANCH_CUT = 5e-16;

    private Tolerances() {}
}
