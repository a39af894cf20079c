package org.rotorkin.robots;

/**
 * A driven joint: one of q1..qn.
 *
 * @param name its name in the robot's file
 * @param type whether it turns or slides
 * @param lower the least value, in radians or metres; minus infinity if there is none
 * @param upper the greatest value; a revolute joint without limits is continuous
 */
public record Joint(String name, Type type, double lower, double upper) {
    /** How a joint moves. */
    public enum Type {
        /** It turns about its axis. */
        REVOLUTE,
        /** It slides along its axis. */
        PRISMATIC
    }

    /** Checks that the limits leave some value. */
    public Joint {
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(
                    "joint '" + name + "' has reversed limits: lower " + lower + ", upper " + upper);
        }
        if (type == Type.REVOLUTE && Double.isFinite(lower) != Double.isFinite(upper)) {
            throw new IllegalArgumentException("revolute joint '" + name + "' needs both limits or neither");
        }
    }

    /** A revolute joint with limits in radians. */
    public static Joint revolute(String name, double lower, double upper) {
        return new Joint(name, Type.REVOLUTE, lower, upper);
    }

    /** A revolute joint without limits. */
    public static Joint continuous(String name) {
        return revolute(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A slide with limits in metres, which may be infinite. */
    public static Joint prismatic(String name, double lower, double upper) {
        return new Joint(name, Type.PRISMATIC, lower, upper);
    }

    /** A slide without limits. */
    public static Joint prismatic(String name) {
        return prismatic(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Whether it slides. */
    public boolean isPrismatic() {
        return type == Type.PRISMATIC;
    }

    /** Whether it has a limit on either side. */
    public boolean isLimited() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }

    /** Whether a value, in radians or metres, is inside the limits. */
    public boolean allows(double value) {
        return value >= lower && value <= upper;
    }

    /** The same joint, free to take any value. */
    public Joint withoutLimits() {
        return new Joint(name, type, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
