package org.rotorkin.solvers.singularity;

/** The small numbers of the measures and the distance. That of a verdict is {@link Singularities#ZERO_SINGULAR_VALUE}. */
final class Tolerances {
    // Measures.

    /** A singular value below this share of the largest is only rounding. */
    static final double ROUNDING = 1e-15;

    /** The scale of a step off a zero minor: far enough for a finite slope, and too short to matter to a climb. */
    static final double OFF_ZERO_MINOR = 1e-6;

    // The singular set of an arm of size 1.

    /** A point whose equations miss by less than this, a few hundred roundings, is on the set. */
    static final double ON_SET = 1e-13;

    /** Moving a joint that the singularity does not depend on may lengthen a lever, and so that miss, up to this. */
    static final double STILL_ON_SET = 10 * ON_SET;

    /** A step onto the set is damped by the miss, and at least by this, since the equations may lack full rank. */
    static final double LEAST_DAMPING = 1e-9;

    /** A distance below this is within the error of a point of the set, and is given as 0. */
    static final double ZERO_DISTANCE = 1e-12;

    /** Nearer than this the way to the set is mostly that error, and the gradient is given as 0. */
    static final double AT_KINK = 1e-9;

    // The search for the nearest point. A blur smooths the kinks of the distance, and shrinks from stage to stage.

    /** Between axes with a cosine over this, a link can turn with little change to the others, and that gives starts. */
    static final double ALONG = 0.9;

    /** Each start begins with this blur, wide enough to slide over kinks. */
    static final double FIRST_BLUR = 0.1;

    /** It ends at this one, which is enough to rank the starts. The best go on from here. */
    static final double ROUGH_BLUR = 1e-2;

    /** They end at this one, which is enough to choose among them. */
    static final double FINE_BLUR = 1e-7;

    /** Each pass of polishing blurs the winner this much again, so that it can leave a wrong kink. */
    static final double FIRST_POLISH_BLUR = 1e-5;

    /** A pass ends here, about a hundred times the error of a point of the set. */
    static final double LAST_POLISH_BLUR = 1e-11;

    /** A stage that ends below this blur is after accuracy, and shrinks it more slowly. */
    static final double SLOW_BLUR = 1e-3;

    /** The gradient is taken at this blur, at which a link on a kink still shows its pull. */
    static final double GRADIENT_BLUR = 1e-6;

    /** Keeps a step short in the directions that neither the metric nor the set holds, such as a free slide. */
    static final double SEARCH_DAMPING = 1e-2;

    /** The same for Newton's method on six turns, where two axes that coincide may turn against each other at little cost. */
    static final double IDLE_TURN = 1e-6;

    /** That has settled when a step promises less than this share of the blur. */
    static final double SETTLED = 1e-3;

    /** A link's pull, from which the gradient comes, is then right to the root of this share. */
    static final double SETTLED_PULL = 1e-8;

    private Tolerances() {}
}
