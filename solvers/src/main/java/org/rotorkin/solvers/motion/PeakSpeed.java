package org.rotorkin.solvers.motion;

import java.util.OptionalDouble;

/**
 * The fastest step of a joint, as {@link MotionLimits#peakSpeeds} finds it.
 *
 * @param joint the joint, counted from 0
 * @param index the configuration at which that step ends, counted from 0; 0 if the joint never moves
 * @param speed the step's size over its time, in rad/s or m/s
 * @param limit the joint's speed limit, if one is known
 */
public record PeakSpeed(int joint, int index, double speed, OptionalDouble limit) {
    /** A speed this share over its limit is at it, but for the rounding of the times. */
    private static final double ROUNDING = 1e-6;

    /** Whether a limit is known, and the speed is over it by more than a millionth. */
    public boolean exceedsLimit() {
        return limit.isPresent() && speed > limit.getAsDouble() * (1 + ROUNDING);
    }
}
