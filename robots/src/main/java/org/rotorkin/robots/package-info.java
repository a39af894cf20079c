/**
 * Serial arms: the chain, its forward kinematics and Jacobian, and where arms come from. Start at {@link
 * org.rotorkin.robots.Robots}.
 *
 * <p>Lengths are in metres and angles in radians. A configuration {@code q} has a value for each driven joint, from base
 * to tip, and joints are counted from 0. Poses and screws are in the base frame.
 */
@NullMarked
package org.rotorkin.robots;

import org.jspecify.annotations.NullMarked;
