package org.rotorkin.solvers;

import java.util.Arrays;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Posture;

/** What the tip must do. */
public enum Task {
    /** Take a position and an orientation. */
    POSE(6),

    /** Take a position, in any orientation. */
    POSITION(3),

    /** Take the x and y of a position. */
    PLANAR(2);

    private final int dimension;

    Task(int dimension) {
        this.dimension = dimension;
    }

    /** The number of conditions. */
    public int dimension() {
        return dimension;
    }

    /** The geometric Jacobian at the tip: the rows vx, vy, vz, wx, wy, wz that this task has, and a column per joint. */
    public double[][] jacobian(Posture posture) {
        Vec3 tip = posture.tip().position();
        double[][] rows = new double[dimension][posture.jacobian().size()];
        for (int joint = 0; joint < rows[0].length; joint++) {
            Screw screw = posture.jacobian().get(joint);
            double[] column = coordinates(screw.velocityAt(tip), screw.angular());
            for (int row = 0; row < dimension; row++) {
                rows[row][joint] = column[row];
            }
        }
        return rows;
    }

    /** What takes one pose to another, in the rows of {@link #jacobian}: the shift in metres, then the turn as axis times radians. */
    public double[] error(Motor from, Motor to) {
        Quaternion turn = to.times(from.inverse()).quaternion().canonical();
        double sine = turn.vector().norm();
        double anglePerSine = sine < 1e-8 ? 2 : 2 * Math.atan2(sine, turn.w()) / sine;
        return coordinates(to.position().minus(from.position()), turn.vector().times(anglePerSine));
    }

    double[] coordinates(Vec3 linear, Vec3 angular) {
        double[] all = {linear.x(), linear.y(), linear.z(), angular.x(), angular.y(), angular.z()};
        return dimension == all.length ? all : Arrays.copyOf(all, dimension);
    }
}
