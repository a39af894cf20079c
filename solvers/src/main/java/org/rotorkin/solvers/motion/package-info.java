/**
 * Following paths: through singularities, with spare joints, and at a set distance from singularities.
 *
 * <p>Lengths are in metres, angles in radians and times in seconds. A configuration has a value for each of the arm's
 * joints, which are counted from 0. A pose is that of the tip in the base frame.
 */
@NullMarked
package org.rotorkin.solvers.motion;

import org.jspecify.annotations.NullMarked;
