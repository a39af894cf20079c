package org.rotorkin.solvers.construction;

import org.rotorkin.cga.Motor;

/**
 * A closed form for one arm: the steps from a pose of its tip to its joints. {@code IkSolver.of(arm, construction)}
 * compiles it.
 *
 * <p>It is run on scalars that have no values, so it must not look at any. Where the way depends on a number, it takes
 * every way, through {@link Branch#meet}, {@link Branch#roots} or {@link Orbit#meet}.
 */
@FunctionalInterface
public interface Construction {
    /**
     * Sets every joint, on each branch.
     *
     * @param start the branch to begin with, on which the locked and the spare joints are already set
     * @param pose the tip's pose in the base frame. For the position task it is not turned, and for the planar one it is
     *     also at the height that the tip has at home. For the orientation task it is at the origin. For an axis task
     *     its spin is arbitrary.
     */
    Branches solve(Branch start, Motor pose);
}
