/**
 * The conformal model of space, G(4,1): shapes, their meets, and the motors that move them.
 *
 * <p>A point is X = x + x²/2 einf + eo, with einf . eo = -1. Angles are in radians and follow the right hand. Lengths may
 * be in any one unit; robots use metres. A factory called {@code from} takes the multivector that is the thing itself.
 */
@NullMarked
package org.rotorkin.cga;

import org.jspecify.annotations.NullMarked;
