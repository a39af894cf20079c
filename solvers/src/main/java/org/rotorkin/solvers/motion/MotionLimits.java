package org.rotorkin.solvers.motion;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.motion.internal.Checks;
import org.rotorkin.solvers.motion.internal.timing.JointCurve;
import org.rotorkin.solvers.motion.internal.timing.Profile;

/** How fast an arm may move, and the timing of its motions under those limits. It is immutable. */
public final class MotionLimits {
    private final Robot robot;
    private final double @Nullable [] accelerations;
    private final double toolSpeed;

    private MotionLimits(Robot robot, double @Nullable [] accelerations, double toolSpeed) {
        this.robot = robot;
        this.accelerations = accelerations;
        this.toolSpeed = toolSpeed;
    }

    /** The robot's own {@link Robot#speedLimit speed limits}, and none on acceleration or on the tool's speed. */
    public static MotionLimits of(Robot robot) {
        return new MotionLimits(robot, null, Double.POSITIVE_INFINITY);
    }

    /** With these speed limits in place of the robot's, in rad/s or m/s: one for each joint, or one for all. */
    public MotionLimits withSpeeds(double... speeds) {
        return new MotionLimits(robot.withSpeedLimits(forEachJoint("speed", speeds)), accelerations, toolSpeed);
    }

    /** With limits on acceleration, in rad/s² or m/s²: one for each joint, or one for all. */
    public MotionLimits withAccelerations(double... limits) {
        return new MotionLimits(robot, forEachJoint("acceleration", limits), toolSpeed);
    }

    /** With a limit on the speed of the tip's position, in m/s. */
    public MotionLimits withToolSpeed(double speed) {
        return new MotionLimits(robot, accelerations, Checks.positive("the tool's speed", speed));
    }

    private double[] forEachJoint(String quantity, double[] limits) {
        if (limits.length != 1 && limits.length != robot.jointCount()) {
            throw new IllegalArgumentException(robot.name() + " has " + robot.jointCount() + " joints, but "
                    + limits.length + " " + quantity + " limits were given; give one for each, or one for all");
        }
        double[] all = new double[robot.jointCount()];
        Arrays.setAll(all, joint -> Checks.positive("each " + quantity + " limit", limits[joint % limits.length]));
        return all;
    }

    /**
     * The fastest motion from rest to rest through configurations, by reachability analysis (Pham and Pham, 2018). The
     * limits hold at every moment. Time and memory are linear in the number of configurations.
     *
     * <p>With acceleration limits, the joints follow a smooth curve that stays inside their limits if the configurations
     * do. It has a corner, where the arm stops, only where the direction turns by more than 66 degrees. Without them, the
     * joints go straight from each configuration to the next, and change speed at once.
     *
     * <p>A configuration within 1e-9 of the one before repeats it: it has the same time, and causes no stop. Angles are
     * taken as they are, so a step of a whole turn is gone.
     *
     * @throws IllegalArgumentException if a joint has no speed limit, or there is no configuration or a faulty one
     */
    public TimedMotion fastest(List<double[]> configurations) {
        double[] speeds = knownSpeeds();
        List<double[]> rows = checked(configurations);
        JointCurve curve = accelerations == null ? JointCurve.straight(robot, rows) : JointCurve.smooth(robot, rows);
        return new TimedMotion(Profile.fastest(robot, curve, speeds, accelerations, toolSpeed));
    }

    private double[] knownSpeeds() {
        List<String> unknown = IntStream.range(0, robot.jointCount())
                .filter(joint -> robot.speedLimit(joint).isEmpty())
                .mapToObj(joint -> "q" + (joint + 1))
                .toList();
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(robot.name() + " has no speed limit for "
                    + (unknown.size() == robot.jointCount() ? "any joint" : String.join(", ", unknown))
                    + "; give the speeds (--speed, or withSpeeds in Java)");
        }
        return IntStream.range(0, robot.jointCount())
                .mapToDouble(joint -> robot.speedLimit(joint).orElseThrow())
                .toArray();
    }

    /**
     * For each joint, its fastest step between configurations that are passed at given times, in seconds. That is the
     * least that any motion with these times needs.
     *
     * @throws IllegalArgumentException unless there is a finite time for each configuration, later than the last; that
     *     of a repeated configuration may be the same
     */
    public List<PeakSpeed> peakSpeeds(List<double[]> configurations, double[] times) {
        List<double[]> rows = checked(configurations);
        requireTimes(rows, times);
        return IntStream.range(0, robot.jointCount())
                .mapToObj(joint -> peak(joint, rows, times, robot.speedLimit(joint)))
                .toList();
    }

    private static PeakSpeed peak(int joint, List<double[]> rows, double[] times, OptionalDouble limit) {
        int index = 0;
        double peak = 0;
        for (int i = 1; i < times.length; i++) {
            double speed = Math.abs(rows.get(i)[joint] - rows.get(i - 1)[joint]) / (times[i] - times[i - 1]);
            if (times[i] > times[i - 1] && speed > peak) {
                index = i;
                peak = speed;
            }
        }
        return new PeakSpeed(joint, index, peak, limit);
    }

    private static void requireTimes(List<double[]> rows, double[] times) {
        if (times.length != rows.size()) {
            throw new IllegalArgumentException(
                    "there are " + rows.size() + " configurations, but " + times.length + " times");
        }
        int moment = 0; // the first row with the present time
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i])) {
                throw new IllegalArgumentException("the time of row " + (i + 1) + " is " + times[i]);
            }
            if (times[i] > times[moment]) {
                moment = i;
            } else if (times[i] < times[moment] || !JointCurve.repeats(rows.get(moment), rows.get(i))) {
                throw new IllegalArgumentException("time must increase, but row " + (i + 1) + " is at " + times[i]
                        + " s and row " + i + " at " + times[i - 1] + " s");
            }
        }
    }

    private List<double[]> checked(List<double[]> configurations) {
        List<double[]> rows = List.copyOf(configurations);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("a motion needs a configuration or more");
        }
        for (int i = 0; i < rows.size(); i++) {
            try {
                robot.requireConfiguration(rows.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("row " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return rows;
    }
}
