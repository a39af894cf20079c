/**
 * What the solvers of all kinds take and tell: the task, and how an arm's axes lie to each other.
 *
 * <p>Lengths are in metres, angles in radians and times in seconds. A configuration has a value for each of the arm's
 * joints, which are counted from 0. A pose is that of the tip in the base frame.
 */
@NullMarked
package org.rotorkin.solvers;

import org.jspecify.annotations.NullMarked;
