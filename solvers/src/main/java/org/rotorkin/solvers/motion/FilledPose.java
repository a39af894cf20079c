package org.rotorkin.solvers.motion;

import org.rotorkin.cga.Motor;

/**
 * A pose of a table that has been {@link TaskPath#filled}.
 *
 * @param pose the pose
 * @param row the given row that it is or leads to, counted from 0
 * @param share how far it is on the way from the row before: above 0, and exactly 1 for a given row
 */
public record FilledPose(Motor pose, int row, double share) {}
