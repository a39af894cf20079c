package org.rotorkin.solvers.ik.internal.families;

/** The thresholds for following a family, on an arm of size 1. */
final class Tolerances {
    /** A joint that moves less than this along a family does not vary; a double root is blurred by 1e-8. */
    static final double VARIES = 1e-4;

    /** Rounding blurs a triple root by up to this. */
    static final double BLUR = 3e-5;

    /** A lone solution this near another member is that member. */
    static final double SAME_MEMBER = 1e-6;

    /** The growth of the error that rounding alone explains. */
    static final double ROUNDING = 2e-13;

    /** A correction has nothing to gain below this error. */
    static final double CORRECTED = 4e-15;

    /** Corrections leave directions alone whose singular value is under this, so they do not run along the family. */
    static final double LEAST_DAMPING = 1e-8;

    /** A step this short is within the blur of a double root: it cannot stray, and if it fails no shorter one helps. */
    static final double BLURRED_STEP = 1e-7;

    /** A descent ends when its trust region has shrunk to this. */
    static final double LEAST_RADIUS = 1e-9;

    /** It ends too when its step is this short: at a minimum, or in a corner of the limits. */
    static final double LEAST_STEP = 1e-11;

    /** A step that passes a limit by less than this passes it by rounding. */
    static final double PAST_LIMIT = 1e-13;

    /** With more self-motions than this, a basis of them costs more than all the rest of a step. */
    static final int MANY_MOTIONS = 12;

    private Tolerances() {}
}
