package org.rotorkin.solvers.ik.internal.motions;

/** The thresholds that the compiled steps share, on an arm of size 1. */
final class Tolerances {
    /** After a step this short, the error is rounding. */
    static final double SETTLED = 1e-7;

    /** After a step this short, the error is well within the usual tolerance, and the check of the answer removes it. */
    static final double LAST_STEP = 4e-6;

    /** After a step this short, a spot is near enough to tell which family it is on. */
    static final double NEARLY_SETTLED = 1e-2;

    /** A seed that misses the pose by less than this is led to it by the shortest steps. */
    static final double CLOSE = 0.5;

    /** One that misses by less than this is likely a step along a path, where a far solution will not do. */
    static final double BESIDE = 0.01;

    /** Under this wedge, families may cross or widen, which only the careful path can tell. */
    static final double SINGULAR_WEDGE = 1e-6;

    /** Above this wedge, no singular value is under the cut for a singularity. */
    static final double REGULAR_WEDGE = 1e-4;

    /** Under this wedge of the basic joints, a step has too few digits left. */
    static final double BLIND_WEDGE = 1e-10;

    /** A joint that is outside a limit by less than this is on it, but for rounding. */
    static final double ON_LIMIT = 1e-11;

    /** A joint with less than this of a unit self-motion stands still. */
    static final double STILL = 1e-9;

    /** A member this many tolerances outside the limits may be brought inside, which the careful path does. */
    static final double NEAR_LIMIT = 100;

    /** Newton's method turns no joint by more than this at once, since the screws change as much. */
    static final double LONGEST_TURN = 0.9;

    private Tolerances() {}
}
