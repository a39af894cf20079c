package org.rotorkin.solvers.ik.internal.motions;

import java.util.List;

/** A short stretch of a self-motion, as the cubic that has its two ends and their tangents (Hermite). Immutable. */
final class Arc {
    /** Halving an arc divides a cubic's error by 16. This leaves some room. */
    private static final double ERROR_OF_HALF = 1.0 / 8;

    /** No cubic is taken to be better than rounding. */
    private static final double LEAST_ERROR = 1e-13;

    private final Spot from;
    private final Spot to;
    private final double length;
    private final double error;
    private final double sag;

    private Arc(Spot from, Spot to, double length, double error, double sag) {
        this.from = from;
        this.to = to;
        this.length = length;
        this.error = error;
        this.sag = sag;
    }

    /** The arc between two spots. Its length is that with which a cubic best follows a circle. */
    static Arc between(Spot from, Spot to, double error) {
        // chord / cos²(turn / 4), to second order in the turn
        double length = from.distance(to) * (1 + (1 - from.alignment(to)) / 8);
        double early = 0;
        double late = 0;
        for (int joint = 0; joint < from.jointCount(); joint++) {
            double rise = to.joint(joint) - from.joint(joint);
            early += (length * from.tangent(joint) - rise) * (length * from.tangent(joint) - rise);
            late += (length * to.tangent(joint) - rise) * (length * to.tangent(joint) - rise);
        }
        return new Arc(from, to, length, error + LEAST_ERROR, Math.sqrt(Math.max(early, late)) / 4 + error);
    }

    /** The arc of the same shape between the images of its ends. */
    Arc reflected(Spot otherFrom, Spot otherTo) {
        return new Arc(otherFrom, otherTo, length, error, sag);
    }

    /** How far the self-motion may be from the chord. */
    double sag() {
        return sag;
    }

    Spot from() {
        return from;
    }

    Spot to() {
        return to;
    }

    double length() {
        return length;
    }

    /** A generous estimate of how far the cubic is from the self-motion. */
    double error() {
        return error;
    }

    /** How much a joint changes. */
    double rise(int joint) {
        return to.joint(joint) - from.joint(joint);
    }

    /** A joint at a share of the way, which may be over 1. */
    double joint(int joint, double share) {
        double rise = rise(joint);
        double early = length * from.tangent(joint) - rise;
        double late = length * to.tangent(joint) - rise;
        return from.joint(joint) + share * (rise + (1 - share) * ((1 - share) * early - share * late));
    }

    /** Its second derivative there, by the length. */
    double bend(int joint, double share) {
        double early = length * from.tangent(joint) - rise(joint);
        double late = length * to.tangent(joint) - rise(joint);
        return ((6 * share - 4) * early + (6 * share - 2) * late) / (length * length);
    }

    /** Writes all of them. */
    double[] at(double share, double[] q) {
        for (int joint = 0; joint < q.length; joint++) {
            q[joint] = joint(joint, share);
        }
        return q;
    }

    /** How far a joint may be from the chord. */
    double sag(int joint) {
        double rise = rise(joint);
        double early = Math.abs(length * from.tangent(joint) - rise);
        double late = Math.abs(length * to.tangent(joint) - rise);
        return (early > late ? early : late) / 4 + error;
    }

    /** The middle of a joint's values at the ends. */
    double middle(int joint) {
        return (from.joint(joint) + to.joint(joint)) / 2;
    }

    /** How far the joint may be from that. */
    double spread(int joint) {
        return Math.abs(rise(joint)) / 2 + sag(joint);
    }

    /** Whether a joint surely never turns back. */
    boolean isMonotone(int joint) {
        return Math.abs(rise(joint)) > 6 * sag(joint) || isStill(joint);
    }

    /** Whether a joint takes no part in the motion. */
    boolean isStill(int joint) {
        return Math.abs(from.tangent(joint)) + Math.abs(to.tangent(joint)) < Tolerances.STILL;
    }

    /** Its two halves, which are nearer the self-motion. */
    List<Arc> halves(Target target) {
        Spot start = sharpened(from, target);
        Spot end = sharpened(to, target);
        Spot rough = target.step(at(0.5, new double[from.jointCount()]));
        Spot middle = sharpened(rough, target);
        double left = ERROR_OF_HALF * Math.max(error, 2 * rough.shift());
        if (!(middle.alignment(start) > 0 && middle.alignment(end) > 0)) {
            target.doubt();
        }
        return List.of(between(start, middle, left), between(middle, end, left));
    }

    /** A spot with a tangent that is good enough for a half. */
    private Spot sharpened(Spot spot, Target target) {
        return spot.shift() * length > ERROR_OF_HALF * error ? target.step(spot.joints()) : spot;
    }
}
