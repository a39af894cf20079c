package org.rotorkin.solvers.motion.internal;

import org.rotorkin.cga.Motor;

/** The longest step of a sampled path, in metres and in radians. Either may be infinite. */
public record Stride(double length, double angle) {
    /** Ten times the longest path that is meant to be planned. More comes from a step in the wrong unit. */
    private static final int MOST_STEPS = 1_000_000;

    public Stride {
        if (!(length > 0 && angle > 0)) {
            throw new IllegalArgumentException("a step must be positive, not " + length + " m and " + angle + " rad");
        }
    }

    /** How many strides a motion takes, as a fraction. */
    public double share(double metres, double radians) {
        return Math.max(metres / length, radians / angle);
    }

    /** The same for the straight way between two poses. */
    public double share(Motor from, Motor to) {
        return share(
                to.position().minus(from.position()).norm(),
                from.inverse().times(to).angle());
    }

    /** The whole number of steps for such a fraction: at least one. */
    public int steps(double share) {
        double steps = Math.max(1, Math.ceil(share - Tolerances.WHOLE_STEPS));
        requireFew(steps);
        return (int) steps;
    }

    public void requireFew(double steps) {
        if (!(steps <= MOST_STEPS)) {
            throw new IllegalArgumentException(
                    "steps of " + length + " m and " + angle + " rad give more than a million poses");
        }
    }
}
