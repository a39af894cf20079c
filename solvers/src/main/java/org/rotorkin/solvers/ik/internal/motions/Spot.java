package org.rotorkin.solvers.ik.internal.motions;

import java.util.Arrays;

/** Where a step of Newton's method has led, with what was measured at the step's start. Immutable. */
final class Spot {
    private final double[] values;
    private final int jointCount;

    /** For the outputs of a {@link StepKernel}. */
    Spot(double[] values, int jointCount) {
        this.values = values;
        this.jointCount = jointCount;
    }

    int jointCount() {
        return jointCount;
    }

    double joint(int joint) {
        return values[joint];
    }

    double[] joints() {
        return Arrays.copyOf(values, jointCount);
    }

    /** Copies this many numbers: the joints, and then each motion. */
    void copyJointsAndMotions(double[] into, int first, int count) {
        System.arraycopy(values, 0, into, first, count);
    }

    /** The same place in other turns. */
    Spot at(double[] q) {
        double[] moved = values.clone();
        System.arraycopy(q, 0, moved, 0, jointCount);
        return new Spot(moved, jointCount);
    }

    /** A joint's part in one of the orthonormal self-motions. */
    double motion(int index, int joint) {
        return values[(index + 1) * jointCount + joint];
    }

    /** The same for a single self-motion. Along a curve it keeps its sense, and across a singularity it reverses. */
    double tangent(int joint) {
        return values[jointCount + joint];
    }

    double distance(Spot other) {
        double sum = 0;
        for (int joint = 0; joint < jointCount; joint++) {
            sum += (joint(joint) - other.joint(joint)) * (joint(joint) - other.joint(joint));
        }
        return Math.sqrt(sum);
    }

    /** The cosine between two tangents. */
    double alignment(Spot other) {
        double sum = 0;
        for (int joint = 0; joint < jointCount; joint++) {
            sum += tangent(joint) * other.tangent(joint);
        }
        return sum;
    }

    /** The size of the basic joints' wedge. The step and the motions lose as many digits as this has leading zeros. */
    double basicWedge() {
        return values[values.length - 4];
    }

    /** The product of the Jacobian's singular values. */
    double wedge() {
        return values[values.length - 3];
    }

    /** The length of the step. The joints are off by about its square, and the motions by about itself. */
    double shift() {
        return values[values.length - 2];
    }

    /** By how much the step's start missed the target. */
    double miss() {
        return values[values.length - 1];
    }

    /** The same place on a curve, with whole turns added that bring it nearest another spot. */
    Spot inTurnOf(Spot other, Limits limits) {
        double[] moved = values.clone();
        for (int joint = 0; joint < jointCount; joint++) {
            moved[joint] = other.joint(joint) + limits.difference(joint, joint(joint), other.joint(joint));
        }
        return new Spot(moved, jointCount);
    }

    /** Its image on a curve's image. A reflection reverses the sense of the tangent. */
    Spot mirrored(Mirror mirror) {
        double[] image = values.clone();
        mirror.apply(image);
        for (int joint = 0; joint < jointCount; joint++) {
            image[jointCount + joint] = joint == mirror.middle() ? tangent(joint) : -tangent(joint);
        }
        return new Spot(image, jointCount);
    }
}
