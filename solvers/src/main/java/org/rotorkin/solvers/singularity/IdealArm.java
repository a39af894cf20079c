package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.internal.Generic;

/**
 * An arm of size 1 without its small offsets. From one axis to the next, each angle that is nearly a multiple of a right one
 * becomes that, and each length that is nearly zero goes. The rest of the arm moves along, as when a DH table is rounded.
 */
final class IdealArm {
    private static final double SMALL = AxisGeometry.NEARLY_PARALLEL;

    private final List<Axis> axes;
    private Motor tip;

    /** Where the last common normal ended, and its direction; zero where there is none. */
    private Vec3 foot;

    private Vec3 normal = Vec3.ZERO;

    private IdealArm(Robot robot) {
        this.axes = new ArrayList<>(robot.axes());
        this.tip = robot.forward(new double[robot.jointCount()]);
        this.foot = axes.get(0).origin();
    }

    static Robot of(Robot robot) {
        IdealArm arm = new IdealArm(robot);
        for (int next = 1; next < arm.axes.size(); next++) {
            arm.mend(next);
        }
        return Robot.of(robot.name(), robot.joints(), arm.axes, arm.tip);
    }

    private void mend(int next) {
        Vec3 along = direction(next - 1);
        turn(next, onAxis(next), along.cross(direction(next)), along, direction(next));
        Vec3 across = along.cross(direction(next));
        Vec3 offset = onAxis(next).minus(foot);
        boolean isParallel = across.norm() < Generic.ZERO;
        Vec3 own = isParallel ? offset.minus(along.times(along.dot(offset))) : across;
        // Axes that nearly coincide have a normal only by their offset.
        if (own.norm() < SMALL) {
            move(next, Motor.translation(own.times(-1)));
            return;
        }
        Vec3 unit = own.normalized();
        double rise = isParallel ? 0 : offset.cross(direction(next)).dot(unit) / across.norm();
        Vec3 end = foot;
        for (Vec3 step : List.of(along.times(rise), unit.times(offset.dot(unit)))) {
            if (step.norm() < SMALL) {
                move(next, Motor.translation(step.times(-1)));
            } else {
                end = end.plus(step);
            }
        }
        Motor turn = turn(next, foot, normal.norm() == 0 ? Vec3.ZERO : along, normal, unit);
        foot = turn.move(end);
        normal = turn.rotate(unit);
    }

    /** Turns the arm from an axis on, if that makes a nearly square angle between two directions exact. */
    private Motor turn(int first, Vec3 point, Vec3 about, Vec3 fixed, Vec3 moving) {
        if (about.norm() == 0) {
            return Motor.IDENTITY;
        }
        double angle = Math.atan2(fixed.cross(moving).dot(about.normalized()), fixed.dot(moving));
        double excess = Math.IEEEremainder(angle, Math.PI / 2);
        Motor turn =
                Math.abs(excess) < SMALL ? Screw.turn(point, about.normalized()).motor(-excess) : Motor.IDENTITY;
        move(first, turn);
        return turn;
    }

    private void move(int first, Motor motor) {
        axes.subList(first, axes.size()).replaceAll(axis -> axis.movedBy(motor));
        tip = motor.times(tip);
    }

    private Vec3 direction(int axis) {
        return axes.get(axis).screw().direction();
    }

    /** The point of an axis that is nearest the foot. */
    private Vec3 onAxis(int axis) {
        Vec3 origin = axes.get(axis).origin();
        return origin.plus(direction(axis).times(direction(axis).dot(foot.minus(origin))));
    }
}
