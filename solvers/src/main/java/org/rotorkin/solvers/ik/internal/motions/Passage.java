package org.rotorkin.solvers.ik.internal.motions;

/** Whether an arc passes through a solution. */
final class Passage {
    /** Neighbouring arcs overlap by this share, lest a solution slip between them. */
    private static final double OVERLAP = 0.05;

    /** The place on the arc is taken from its chord, which may put it off to the side by this share of its length. */
    private static final double SLACK = 0.02;

    private Passage() {}

    /** How near an arc must come to a solution. */
    static double reach(Arc arc) {
        return 2 * arc.error() + SLACK * arc.length();
    }

    /** Whether it comes that near, modulo whole turns. */
    static boolean isThrough(Arc arc, double[] q, Limits limits) {
        double along = 0;
        double chordSquared = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double offset = limits.difference(joint, q[joint], arc.middle(joint));
            if (Math.abs(offset) > arc.length()) {
                return false;
            }
            along += offset * arc.rise(joint);
            chordSquared += arc.rise(joint) * arc.rise(joint);
        }
        double share = 0.5 + along / chordSquared;
        if (!(share > -OVERLAP && share < 1 + OVERLAP)) {
            return false;
        }
        double gapSquared = 0;
        double gapAlong = 0;
        for (int joint = 0; joint < q.length; joint++) {
            double gap = limits.difference(joint, q[joint], arc.joint(joint, share));
            gapSquared += gap * gap;
            gapAlong += gap * arc.rise(joint);
        }
        return gapSquared - gapAlong * gapAlong / chordSquared < reach(arc) * reach(arc);
    }
}
