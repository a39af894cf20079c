/**
 * Where an arm is singular, why, and how near it is (Zaplana, chapters 3 and 6; Chang, chapters 5 and 6).
 *
 * <p>Lengths are in metres, angles in radians and times in seconds. A configuration has a value for each of the arm's
 * joints, which are counted from 0. A pose is that of the tip in the base frame.
 */
@NullMarked
package org.rotorkin.solvers.singularity;

import org.jspecify.annotations.NullMarked;
