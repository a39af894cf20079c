package org.rotorkin.solvers.motion.internal.timing;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;

/**
 * Cuts parabolas into cells, with rates at their ends that keep the speed limits in between too.
 *
 * <p>The pace p, the least time for a unit of s, lies under a straight line along a cell. The squared rate must be under
 * 1/p², which is convex, so it is enough to be under a tangent of that.
 */
final class SpeedBounds {
    /** The tangent is taken at no less than this share of the greatest pace, so that it is well above zero there. */
    private static final double LEAST_TANGENT = 0.9;

    /** A faster pace is taken as this, so that its square and the products with that stay finite. */
    private static final double LEAST_PACE = 1e-50;

    private final Robot robot;
    private final double[] speeds;
    private final double toolSpeed;

    /** The tool's speed is infinite if it has no limit. */
    SpeedBounds(Robot robot, double[] speeds, double toolSpeed) {
        this.robot = robot;
        this.speeds = speeds;
        this.toolSpeed = toolSpeed;
    }

    /** Adds equal cells for a part of a parabola. */
    void cut(Parabola piece, double start, double end, int count, List<Cell> cells) {
        double from = start;
        double toolFrom = toolPace(piece, from);
        for (int i = 1; i <= count; i++) {
            double to = i == count ? end : start + (end - start) * i / count;
            double toolTo = toolPace(piece, to);
            double margin = toolMargin(piece, from, to);
            double first = Math.max(jointPace(piece, from), toolFrom + margin);
            double last = Math.max(jointPace(piece, to), toolTo + margin);
            double touch = Math.max((first + last) / 2, LEAST_TANGENT * Math.max(first, last));
            cells.add(new Cell(
                    piece,
                    from,
                    to,
                    (3 - 2 * first / touch) / (touch * touch),
                    (3 - 2 * last / touch) / (touch * touch),
                    Math.max(jointPace(piece, (from + to) / 2), (toolFrom + toolTo) / 2)));
            from = to;
            toolFrom = toolTo;
        }
    }

    private double jointPace(Parabola piece, double s) {
        double pace = LEAST_PACE;
        for (int joint = 0; joint < speeds.length; joint++) {
            pace = Math.max(pace, Math.abs(piece.slope(joint, s)) / speeds[joint]);
        }
        return pace;
    }

    private double toolPace(Parabola piece, double s) {
        if (Double.isInfinite(toolSpeed)) {
            return 0;
        }
        // From the tip to the base, each axis moves the tip and its velocity so far, and adds its own.
        double[] q = piece.at(s);
        Vec3 tip = robot.home().position();
        Vec3 velocity = Vec3.ZERO;
        for (int i = robot.axes().size() - 1; i >= 0; i--) {
            Axis axis = robot.axes().get(i);
            Motor motion = axis.motor(q);
            tip = motion.move(tip);
            velocity = motion.rotate(velocity)
                    .plus(axis.screw().velocityAt(tip).times(axis.ratio() * piece.slope(axis.joint(), s)));
        }
        return velocity.norm() / toolSpeed;
    }

    /** How far the tool's pace can rise over the line between its ends, from a bound on the tip's third derivative. */
    private double toolMargin(Parabola piece, double from, double to) {
        if (Double.isInfinite(toolSpeed)) {
            return 0;
        }
        double[] q = piece.at(from);
        double length = to - from;
        double reach = robot.size();
        double turn = 0;
        double turnBend = 0;
        double slide = 0;
        double slideBend = 0;
        for (Axis axis : robot.axes()) {
            int joint = axis.joint();
            Screw screw = axis.screw();
            double turning = Math.abs(axis.ratio()) * screw.angle();
            double sliding =
                    Math.abs(axis.ratio()) * screw.velocityAt(axis.origin()).norm();
            double slope = Math.max(Math.abs(piece.slope(joint, from)), Math.abs(piece.slope(joint, to)));
            double bend = Math.abs(piece.bend(joint));
            turn += turning * slope;
            turnBend += turning * bend;
            slide += sliding * slope;
            slideBend += sliding * bend;
            reach += sliding * (Math.abs(q[joint]) + slope * length);
        }
        double third = reach * turn * (turn * turn + 3 * turnBend)
                + 3 * (turn * turn * slide + turn * slideBend + turnBend * slide);
        return third * length * length / 8 / toolSpeed;
    }
}
