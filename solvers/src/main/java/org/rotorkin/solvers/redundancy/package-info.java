/**
 * What an arm reaches, and which of its joints are best taken as the spare ones (Zaplana, chapter 4).
 *
 * <p>Lengths are in metres, angles in radians and times in seconds. A configuration has a value for each of the arm's
 * joints, which are counted from 0. A pose is that of the tip in the base frame.
 */
@NullMarked
package org.rotorkin.solvers.redundancy;

import org.jspecify.annotations.NullMarked;
