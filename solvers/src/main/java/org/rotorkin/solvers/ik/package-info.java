/**
 * Inverse kinematics: every configuration that puts an arm's tip at a pose. Start at {@link org.rotorkin.solvers.ik.IkSolver}.
 *
 * <p>Lengths are in metres, angles in radians and times in seconds. A configuration has a value for each of the arm's
 * joints, which are counted from 0. A pose is that of the tip in the base frame.
 */
@NullMarked
package org.rotorkin.solvers.ik;

import org.jspecify.annotations.NullMarked;
