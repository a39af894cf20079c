package org.rotorkin.solvers.motion.internal.timing;

/** A piece of a {@link JointCurve}, on which s runs from 0 to its length. */
final class Parabola {
    private final double[] start;
    private final double[] slope;
    private final double[] bend;
    private final double length;
    private final boolean beginsAtCorner;

    Parabola(double[] start, double[] slope, double[] endSlope, double length, boolean beginsAtCorner) {
        this.start = start;
        this.slope = slope;
        this.length = length;
        this.beginsAtCorner = beginsAtCorner;
        this.bend = new double[start.length];
        for (int joint = 0; joint < bend.length; joint++) {
            bend[joint] = (endSlope[joint] - slope[joint]) / length;
        }
    }

    double length() {
        return length;
    }

    boolean beginsAtCorner() {
        return beginsAtCorner;
    }

    /** q(s). */
    double[] at(double s) {
        double[] q = new double[start.length];
        for (int joint = 0; joint < q.length; joint++) {
            q[joint] = start[joint] + s * (slope[joint] + s * bend[joint] / 2);
        }
        return q;
    }

    /** q'(s). */
    double slope(int joint, double s) {
        return slope[joint] + s * bend[joint];
    }

    /** q''. */
    double bend(int joint) {
        return bend[joint];
    }
}
