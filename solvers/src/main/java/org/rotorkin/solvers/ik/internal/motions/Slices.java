package org.rotorkin.solvers.ik.internal.motions;

import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;

/** The kernels of an arm whose spare joints are held too, in the poses and joints of the original arm. */
public interface Slices {
    /** The outputs for a pose and the spare joints' values. Only those of a closed form may be in doubt. */
    double @Nullable [] solve(Motor pose, double[] values);

    /** Whether that is a closed form, which costs less than a run of Newton's method. */
    boolean areClosed();
}
