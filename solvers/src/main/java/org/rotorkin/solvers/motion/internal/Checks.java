package org.rotorkin.solvers.motion.internal;

import java.util.Arrays;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.internal.Vectors;

/** Refusals of bad numbers. */
public final class Checks {
    private Checks() {}

    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
        }
        return value;
    }

    public static void finite(Motor pose) {
        if (!Vectors.isFinite(pose.dualQuaternion())) {
            throw new IllegalArgumentException("a pose must be finite, not " + pose);
        }
    }

    public static double[] finite(String name, double[] values, int count) {
        if (values.length != count || !Vectors.isFinite(values)) {
            throw new IllegalArgumentException(
                    name + " must be " + count + " finite numbers, not " + Arrays.toString(values));
        }
        return values;
    }
}
