/** Planning a whole path: a front of candidates goes along the rows, and the best route is then smoothed. */
@NullMarked
package org.rotorkin.solvers.motion.internal.plan;

import org.jspecify.annotations.NullMarked;
