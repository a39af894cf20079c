package org.rotorkin.solvers.redundancy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Posture;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.Vectors;

/** Tells whether a point of an arm of size 1 can be brought to a place, inside the joint limits. */
final class Reach {
    private static final int SAMPLES = 2500;
    private static final int STARTS = 5;

    /** How many steps without gain end a try. A miss under a fiftieth of the arm gets the second number. */
    private static final int HASTY = 3;

    private static final int PATIENT = 40;
    private static final double NEAR_MISS = 0.02;

    /** A place about the first axis or, for the planar task, about z. */
    private record Polar(double radius, double height, double azimuth) {}

    /** A miss under a tenth of the arm may be due to a limit, and gets this many more starts. */
    private static final double STOPPED_SHORT = 0.1;

    private static final int MORE_STARTS = 24;

    private final boolean hasLimits;
    private final Vec3 up;

    /** Whether the first joint just turns the whole arm about that axis. */
    private final boolean swings;

    private final Polar[] polars;

    private final Robot robot;
    private final Task task;
    private final List<double[]> configurations;
    private final Vec3[] positions;

    /** The point is the arm's tip. */
    Reach(Robot robot, Task task) {
        this.robot = robot;
        this.task = task;
        this.hasLimits = robot.joints().stream().anyMatch(Joint::isLimited);
        SplittableRandom random = new SplittableRandom(1);
        this.configurations = Stream.generate(() -> robot.joints().stream()
                        .mapToDouble(joint -> joint.isLimited()
                                ? joint.lower() + random.nextDouble() * (joint.upper() - joint.lower())
                                : random.nextDouble(-Math.PI, Math.PI))
                        .toArray())
                .limit(SAMPLES)
                .toList();
        this.positions =
                configurations.stream().map(q -> robot.forward(q).position()).toArray(Vec3[]::new);
        Vec3 axis = robot.axes().get(0).screw().direction();
        this.swings = !robot.hasMimicJoints()
                && (task != Task.PLANAR || axis.cross(Vec3.Z).norm() < Tolerances.FLAT);
        this.up = swings || task != Task.PLANAR ? axis : Vec3.Z;
        this.polars = Arrays.stream(positions).map(this::polar).toArray(Polar[]::new);
    }

    /** Scattered places that are reached. */
    List<Vec3> samples() {
        return List.of(positions);
    }

    /**
     * A near miss is tried again. Least squares can be slow beside a singularity, and it stops at a limit that another branch
     * lacks. Neighbouring places share their nearest samples, so if those are all of the wrong branch, a whole patch would be lost.
     */
    boolean reaches(Vec3 place) {
        List<double[]> starts = starts(place, STARTS).toList();
        double miss = miss(place, starts, HASTY);
        return miss < Tolerances.REACHED
                || (miss < NEAR_MISS && miss(place, starts, PATIENT) < Tolerances.REACHED)
                || (miss < STOPPED_SHORT
                        && hasLimits
                        && starts(place, MORE_STARTS)
                                .anyMatch(start ->
                                        missFrom(start, Motor.translation(place), HASTY) < Tolerances.REACHED));
    }

    private Stream<double[]> starts(Vec3 place, int shares) {
        return IntStream.range(0, shares).mapToObj(share -> start(place, share, shares));
    }

    private double miss(Vec3 place, List<double[]> starts, int patience) {
        double miss = Double.POSITIVE_INFINITY;
        for (int k = 0; k < starts.size() && miss >= Tolerances.REACHED; k++) {
            miss = Math.min(miss, missFrom(starts.get(k), Motor.translation(place), patience));
        }
        return miss;
    }

    /**
     * The nearest in one share of the samples, each with the first joint turned towards the place  as far as it may.
     */
    private double[] start(Vec3 place, int share, int shares) {
        Polar target = polar(place);
        double[] best = configurations.get(share);
        double least = Double.POSITIVE_INFINITY;
        for (int i = share; i < SAMPLES; i += shares) {
            Polar own = polars[i];
            double square = Math.pow(own.radius - target.radius, 2) + Math.pow(own.height - target.height, 2);
            if (square < least) {
                double[] q = configurations.get(i).clone();
                double wanted = q[0] + Angles.wrap(target.azimuth - own.azimuth);
                q[0] = swings ? nearestAllowed(wanted) : q[0];
                square += 2 * own.radius * target.radius * (1 - Math.cos(wanted - q[0]));
                best = square < least ? q : best;
                least = Math.min(square, least);
            }
        }
        return best;
    }

    private double nearestAllowed(double angle) {
        Joint first = robot.joints().get(0);
        double middle = Double.isFinite(first.upper() - first.lower()) ? (first.lower() + first.upper()) / 2 : angle;
        return clamped(0, middle + Angles.wrap(angle - middle));
    }

    private Polar polar(Vec3 place) {
        Vec3 offset = place.minus(robot.axes().get(0).origin());
        double x = offset.dot(up.perpendicular());
        double y = offset.dot(up.cross(up.perpendicular()));
        return new Polar(Math.hypot(x, y), task == Task.PLANAR ? 0 : offset.dot(up), Math.atan2(y, x));
    }

    private double missFrom(double[] start, Motor target, int patience) {
        double[] q = start;
        double best = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < patience; ) {
            Posture posture = robot.postureAt(q);
            double[] residual = task.error(posture.tip(), target);
            double error = Vectors.norm(residual);
            if (error < Tolerances.REACHED) {
                return error;
            }
            idle = error < 0.8 * best ? 0 : idle + 1;
            best = Math.min(best, error);
            q = stepWithinLimits(q, task.jacobian(posture), residual, error);
        }
        return best;
    }

    /** A joint that the step would push past the limit that it is on is left out of a second try. */
    private double[] stepWithinLimits(double[] q, double[][] jacobian, double[] residual, double error) {
        double[] step = LeastSquares.damped(jacobian, residual, error);
        boolean isBlocked = false;
        for (int joint = 0; joint < q.length; joint++) {
            if (clamped(joint, q[joint] + step[joint]) == q[joint]) {
                isBlocked = true;
                for (double[] row : jacobian) {
                    row[joint] = 0;
                }
            }
        }
        double[] next = Vectors.plus(q, 1, isBlocked ? LeastSquares.damped(jacobian, residual, error) : step);
        Arrays.setAll(next, joint -> clamped(joint, next[joint]));
        return next;
    }

    private double clamped(int joint, double value) {
        return Math.max(
                robot.joints().get(joint).lower(),
                Math.min(robot.joints().get(joint).upper(), value));
    }
}
