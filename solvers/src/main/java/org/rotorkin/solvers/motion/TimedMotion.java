package org.rotorkin.solvers.motion;

import org.rotorkin.solvers.motion.internal.timing.Profile;

/**
 * An immutable motion of the joints through some configurations, as {@link MotionLimits#fastest} gives it. Times are in
 * seconds from its start. Up to its start and from its end, the arm rests there.
 */
public final class TimedMotion {
    private final Profile profile;

    TimedMotion(Profile profile) {
        this.profile = profile;
    }

    /** The time of the last configuration. */
    public double duration() {
        return profile.duration();
    }

    /** When a configuration, counted from 0, is passed. One that repeats the one before has the same time. */
    public double time(int index) {
        return profile.time(index);
    }

    /** The joints at a time, in radians or metres. */
    public double[] joints(double time) {
        return profile.joints(requireNumber(time));
    }

    /** Their velocities, in rad/s or m/s. Without acceleration limits they jump at the configurations. */
    public double[] velocities(double time) {
        return profile.velocities(requireNumber(time));
    }

    /** Their accelerations, in rad/s² or m/s². A jump of velocity does not show in them. */
    public double[] accelerations(double time) {
        return profile.accelerations(requireNumber(time));
    }

    private static double requireNumber(double time) {
        if (Double.isNaN(time)) {
            throw new IllegalArgumentException("a time must be a number, not NaN");
        }
        return time;
    }

    @Override
    public String toString() {
        return "TimedMotion[" + duration() + " s]";
    }
}
