/** The names of an arm's branches, from the signs of the factors of its wedge. Not part of the API. */
@NullMarked
package org.rotorkin.solvers.ik.internal.posture;

import org.jspecify.annotations.NullMarked;
