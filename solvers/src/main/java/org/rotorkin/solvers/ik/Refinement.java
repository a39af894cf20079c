package org.rotorkin.solvers.ik;

import java.util.Arrays;

/** Where damped least squares led from a start. */
public final class Refinement {
    private final double[] joints;
    private final double miss;
    private final int iterations;

    Refinement(double[] joints, double miss, int iterations) {
        this.joints = joints.clone();
        this.miss = miss;
        this.iterations = iterations;
    }

    /** The configuration that it ended at, in radians and metres. */
    public double[] joints() {
        return joints.clone();
    }

    /** How far that is from the pose: the larger of the distance in metres and the angle in radians. */
    public double miss() {
        return miss;
    }

    /** The number of steps that led there. */
    public int iterations() {
        return iterations;
    }

    @Override
    public String toString() {
        return Arrays.toString(joints) + " misses by " + miss + " after " + iterations + " steps";
    }
}
