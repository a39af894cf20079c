package org.rotorkin.solvers.motion.internal;

/** The small numbers of tracking and planning. Those of joints are in radians or metres. */
public final class Tolerances {
    // Limits.

    /** A joint this close to a limit is at it, and a step this short does not take it away: both are rounding. */
    public static final double AT_LIMIT = 1e-12;

    /** A joint may pass a limit by this and be put back, which moves the tip less than the solver's tolerance. */
    public static final double PAST_LIMIT = 1e-10;

    // Tracking.

    /** Poses this close are one, but for rounding, and the joints stay where they are. */
    public static final double SAME_POSE = 1e-15;

    /** A unit motion of the joints that moves the tip less than this, the solver's tolerance, is a self-motion. */
    public static final double SPARE_MOTION = 1e-9;

    /** The pseudoinverse drops singular values under this share of the largest. Below it, Krastev's xi is 0/0 to a Runge-Kutta stage. */
    public static final double PSEUDOINVERSE_CUT = 2e-3;

    /** The share of a path, to either side, over which its tangent is a central difference: good to about ten digits. */
    public static final double PATH_NUDGE = 1e-6;

    /** A segment between via points is not halved below this share of the path; what is left is a jump. */
    public static final double SHORTEST_SEGMENT = 1e-9;

    /** A duration this little over a whole number of time steps is so by rounding, and gets no further step. */
    public static final double WHOLE_STEPS = 1e-9;

    /** The place of a peak is sought to this, which is finer than rounding shows on a smooth one. */
    public static final double PEAK = 1e-12;

    // Climbing a measure along the self-motions.

    /** A unit motion that moves the tip and the held joints less than this is free for the climb. */
    public static final double CLIMB_RANK = 1e-10;

    /** The step of the central differences for curvatures: near the cube root of rounding, where they err least. */
    public static final double CLIMB_NUDGE = 1e-5;

    /** A slope or curvature below this share of the measure and its gradient is taken as the differences' noise. */
    public static final double FLAT = 1e-7;

    /** A step may lower the measure by this share. Near the top, what it gains is lost in rounding. */
    public static final double SAME_HEIGHT = 1e-12;

    /** A step that gains nothing is shortened down to this share of itself, and then given up. */
    public static final double LEAST_SHARE = 1e-7;

    /** A Newton step this short is not tried: the top is reached. */
    public static final double NO_STEP = 1e-11;

    /** A step that moved no joint by this much is the last, since Newton's next would be far shorter. */
    public static final double LAST_STEP = 1e-10;

    // Lloyd's stretched workspace. Lengths are shares of the arm's size or reach.

    /** Axes this close to meeting, parallel or square are so, and the singular surfaces are spheres and cylinders. */
    public static final double EXACT_GEOMETRY = 1e-8;

    /** A path this close to a singular surface touches it, as nearly as the solver tells poses apart. */
    public static final double TOUCHING = 1e-9;

    /** A pose that comes back this close from the real workspace is inside. The stretch takes the square root of rounding. */
    public static final double INSIDE_STRETCHED = 1e-6;

    /** The cylinder's taper is solved to the last digits, since that square root follows it. */
    public static final double TAPER_RELATIVE = 1e-15;

    /** The same for a root near zero, in metres. */
    public static final double TAPER_ABSOLUTE = 1e-16;

    // Keeping away from singularities.

    /** A gradient of the distance below this shows no way out: the configuration is on the singular set. */
    public static final double NO_SLOPE = 1e-6;

    /** The scale of the step that then leaves the set: small, but enough to give the distance a gradient. */
    public static final double ESCAPE_NUDGE = 1e-3;

    /** Keeps the joint velocity for an operator's motion finite at a singularity, and hardly changes it elsewhere. */
    public static final double FORCE_DAMPING = 1e-9;

    /** An edge that must be cut finer than this, in the metric, runs along the set distance, and is refused. */
    public static final double FINEST_EDGE = 2e-3;

    /** The step of the differences that give the slope of a distance's estimate, which only steers. */
    public static final double ESTIMATE_NUDGE = 1e-5;

    /** The repulsion divides by the room beyond the set distance. Under this share of its reach it goes on as a line. */
    public static final double LEAST_CLEARANCE = 0.1;

    /** If only a stride shorter than this would lower the potential, the planner is in a local minimum. */
    public static final double LEAST_STRIDE = 1e-3;

    /** A stride must lower the potential by this share of its length, so that the planner cannot creep for ever. */
    public static final double LEAST_DESCENT = 0.02;

    private Tolerances() {}
}
