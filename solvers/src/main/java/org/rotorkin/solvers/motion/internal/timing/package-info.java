/** The fastest timing of a curve of the joints. Not part of the API. */
@NullMarked
package org.rotorkin.solvers.motion.internal.timing;

import org.jspecify.annotations.NullMarked;
