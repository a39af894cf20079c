/** The self-motions of an arm with spare joints, followed by compiled steps. Not part of the API. */
@NullMarked
package org.rotorkin.solvers.ik.internal.motions;

import org.jspecify.annotations.NullMarked;
