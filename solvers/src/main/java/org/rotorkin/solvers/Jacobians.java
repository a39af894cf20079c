package org.rotorkin.solvers;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Frames;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Posture;
import org.rotorkin.robots.Robot;

/** The Jacobian's other forms, and its derivatives. Rows and columns are as in {@link Task#jacobian}. */
public final class Jacobians {
    /** Three angles that stand for an orientation. */
    public enum Euler {
        /** Roll, pitch and yaw, as in URDF. */
        ROLL_PITCH_YAW,
        /** Turns about z, the new y and the new z, the second from 0 to pi. */
        ZYZ
    }

    private Jacobians() {}

    /** The exact derivative of the geometric Jacobian by each joint: {@code [joint][row][column]}. */
    public static double[][][] slopes(Robot robot, Task task, double... q) {
        List<Axis> axes = robot.axesAt(q);
        Motor pose = robot.forward(q);
        Vec3 tip = pose.position();
        double[][][] slopes = new double[q.length][task.dimension()][q.length];
        for (int k = 0; k < axes.size(); k++) {
            Screw carrier = axes.get(k).screw().times(axes.get(k).ratio());
            for (int j = 0; j < axes.size(); j++) {
                // A screw changes by its commutator with each one before it, and the tip moves with them all.
                Screw screw = axes.get(j).screw().times(axes.get(j).ratio());
                Screw change = k < j ? screw.commutator(carrier) : Screw.ZERO;
                // An axis task's angular rows turn with the tip, so against them a screw turns backwards.
                Vec3 withTip = task.toolAxis().isPresent() ? screw.angular().cross(carrier.angular()) : Vec3.ZERO;
                double[] column = task.coordinates(
                        pose,
                        change.velocityAt(tip).plus(screw.angular().cross(carrier.velocityAt(tip))),
                        change.angular().plus(withTip));
                for (int row = 0; row < column.length; row++) {
                    slopes[axes.get(k).joint()][row][axes.get(j).joint()] += column[row];
                }
            }
        }
        return slopes;
    }

    /**
     * The analytic Jacobian (Zaplana, B.2.8): the rates of x, y, z and of three angles.
     *
     * @throws ArithmeticException where the angles themselves are singular, whether or not the arm is
     */
    public static double[][] analytic(Robot robot, Euler angles, double... q) {
        Posture posture = robot.postureAt(q);
        // The angular velocity is the sum of the three rates along their own axes, so the reciprocal frame reads them
        // off.
        Vec3 own = posture.tip().rotate(angles == Euler.ZYZ ? Vec3.Z : Vec3.X);
        Vec3 nodes = Vec3.Z.cross(own);
        if (nodes.norm() < Tolerances.GIMBAL_LOCK) {
            throw new ArithmeticException(
                    "the " + angles + " angles are singular at this orientation; use the geometric Jacobian");
        }
        List<Vec3> frame = angles == Euler.ZYZ
                ? List.of(Vec3.Z, nodes.normalized(), own)
                : List.of(own, nodes.normalized(), Vec3.Z);
        List<Multivector> reciprocal =
                Frames.reciprocal(frame.stream().map(Vec3::multivector).toList());
        double[][] rows = Task.POSE.jacobian(posture);
        for (int i = 0; i < 3; i++) {
            Vec3 reader = Vec3.from(reciprocal.get(i));
            rows[3 + i] = posture.jacobian().stream()
                    .mapToDouble(screw -> screw.angular().dot(reader))
                    .toArray();
        }
        return rows;
    }
}
