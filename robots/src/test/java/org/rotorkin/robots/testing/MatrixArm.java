package org.rotorkin.robots.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotBuilder;

/**
 * The oracle: an arm as 4x4 matrices, with its own forward kinematics and Jacobian. It shares no code with the motors
 * that it checks. Each joint has a fixed offset before it, and turns about or slides along an axis of that frame.
 */
public final class MatrixArm {
    /** A joint as URDF has it. */
    public record Link(Vector3D shift, Vector3D rollPitchYaw, Vector3D axis, boolean slides) {
        RealMatrix offset() {
            return translation(shift)
                    .multiply(rotation(Vector3D.PLUS_K, rollPitchYaw.getZ()))
                    .multiply(rotation(Vector3D.PLUS_J, rollPitchYaw.getY()))
                    .multiply(rotation(Vector3D.PLUS_I, rollPitchYaw.getX()));
        }

        RealMatrix motion(double q) {
            return slides ? translation(axis.normalize().scalarMultiply(q)) : rotation(axis, q);
        }
    }

    private final List<Link> links;
    private final Link tool;
    private final List<RealMatrix> offsets;

    /** Takes the joints to the values of the links. */
    private final RealMatrix coupling;

    /** The tool's axis is not used. */
    public MatrixArm(List<Link> links, Link tool) {
        this(links, tool, MatrixUtils.createRealIdentityMatrix(links.size()));
    }

    private MatrixArm(List<Link> links, Link tool, RealMatrix coupling) {
        this.coupling = coupling;
        this.links = List.copyOf(links);
        this.tool = tool;
        this.offsets =
                Stream.concat(links.stream(), Stream.of(tool)).map(Link::offset).toList();
    }

    /** The matrix arm with the axes and home pose of a loaded robot, and its mimic joints. */
    public static MatrixArm of(Robot robot) {
        List<Link> links = new ArrayList<>();
        Vector3D previous = Vector3D.ZERO;
        RealMatrix coupling = MatrixUtils.createRealMatrix(robot.axes().size(), robot.jointCount());
        for (Axis axis : robot.axes()) {
            coupling.setEntry(links.size(), axis.joint(), axis.ratio());
            links.add(new Link(
                    vector(axis.origin()).subtract(previous),
                    Vector3D.ZERO,
                    vector(axis.screw().direction()),
                    axis.screw().isSlide()));
            previous = vector(axis.origin());
        }
        RealMatrix home = matrix(robot.home());
        double yaw = Math.atan2(home.getEntry(1, 0), home.getEntry(0, 0));
        RealMatrix rest = rotation(Vector3D.PLUS_K, -yaw).multiply(home);
        Vector3D angles = new Vector3D(
                Math.atan2(-rest.getEntry(1, 2), rest.getEntry(1, 1)),
                Math.atan2(-rest.getEntry(2, 0), rest.getEntry(0, 0)),
                yaw);
        return new MatrixArm(
                links, new Link(column(home, 3).subtract(previous), angles, Vector3D.PLUS_K, false), coupling);
    }

    /** The same arm in the library under test, without limits or mimic joints. */
    public Robot robot() {
        RobotBuilder builder = Robot.builder("random");
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            builder.link(motor(link))
                    .joint(link.slides() ? Joint.prismatic("j" + i) : Joint.continuous("j" + i), vec(link.axis()));
        }
        return builder.link(motor(tool)).build();
    }

    private static Motor motor(Link link) {
        Vector3D angles = link.rollPitchYaw();
        return Motor.translation(vec(link.shift()))
                .times(Motor.rollPitchYaw(angles.getX(), angles.getY(), angles.getZ()));
    }

    public RealMatrix forward(double... joints) {
        double[] q = coupling.operate(joints);
        RealMatrix frame = MatrixUtils.createRealIdentityMatrix(4);
        for (int i = 0; i < q.length; i++) {
            frame = frame.multiply(offsets.get(i)).multiply(links.get(i).motion(q[i]));
        }
        return frame.multiply(offsets.get(q.length));
    }

    /** The geometric Jacobian at the tip: linear rows, then angular ones. */
    public RealMatrix jacobian(double... joints) {
        double[] q = coupling.operate(joints);
        Vector3D tip = column(forward(joints), 3);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(6, q.length);
        RealMatrix frame = MatrixUtils.createRealIdentityMatrix(4);
        for (int i = 0; i < q.length; i++) {
            Link link = links.get(i);
            frame = frame.multiply(offsets.get(i)).multiply(link.motion(q[i]));
            Vector3D axis = new Vector3D(frame.getSubMatrix(0, 2, 0, 2)
                    .operate(link.axis().normalize().toArray()));
            Vector3D linear = link.slides() ? axis : axis.crossProduct(tip.subtract(column(frame, 3)));
            Vector3D angular = link.slides() ? Vector3D.ZERO : axis;
            jacobian.setColumn(i, new double[] {
                linear.getX(), linear.getY(), linear.getZ(), angular.getX(), angular.getY(), angular.getZ()
            });
        }
        return jacobian.multiply(coupling);
    }

    /** The rates of the tip's position and of one of its axes, counted from 0: six rows, of rank five at most. */
    public RealMatrix pointingJacobian(int axis, double... q) {
        RealMatrix jacobian = jacobian(q);
        Vector3D pointed = column(forward(q), axis);
        for (int i = 0; i < q.length; i++) {
            Vector3D rate = new Vector3D(Arrays.copyOfRange(jacobian.getColumn(i), 3, 6)).crossProduct(pointed);
            jacobian.setSubMatrix(new double[][] {{rate.getX()}, {rate.getY()}, {rate.getZ()}}, 3, i);
        }
        return jacobian;
    }

    public double smallestSingularValue(double... q) {
        double[] values = new SingularValueDecomposition(jacobian(q)).getSingularValues();
        return values[values.length - 1];
    }

    /** Plain Newton steps from a start, if they reach the pose. */
    public Optional<double[]> newton(RealMatrix target, double[] start) {
        RealVector q = new ArrayRealVector(start);
        for (int step = 0; step < 40; step++) {
            RealMatrix pose = forward(q.toArray());
            if (miss(pose, target) < 1e-12) {
                return Optional.of(q.toArray());
            }
            Vector3D turn = IntStream.range(0, 3)
                    .mapToObj(i -> column(pose, i).crossProduct(column(target, i)))
                    .reduce(Vector3D.ZERO, Vector3D::add);
            RealVector error = new ArrayRealVector(
                    column(target, 3).subtract(column(pose, 3)).toArray(),
                    turn.scalarMultiply(0.5).toArray());
            RealVector move = new SingularValueDecomposition(jacobian(q.toArray()))
                    .getSolver()
                    .solve(error);
            q = q.add(move.mapMultiply(Math.min(1, 0.7 / move.getNorm())));
        }
        return Optional.empty();
    }

    /** The larger of the distance and, for small ones, the angle between two poses. */
    public static double miss(RealMatrix a, RealMatrix b) {
        double turn =
                a.getSubMatrix(0, 2, 0, 2).subtract(b.getSubMatrix(0, 2, 0, 2)).getFrobeniusNorm() / Math.sqrt(2);
        return Math.max(column(a, 3).distance(column(b, 3)), turn);
    }

    /** The matrix of a motor's position and quaternion. */
    public static RealMatrix matrix(Motor motor) {
        Quaternion q = motor.quaternion();
        return translation(vector(motor.position()))
                .multiply(homogeneous(new Rotation(q.w(), -q.x(), -q.y(), -q.z(), true)));
    }

    public static RealMatrix translation(Vector3D shift) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(4);
        matrix.setColumn(3, new double[] {shift.getX(), shift.getY(), shift.getZ(), 1});
        return matrix;
    }

    public static RealMatrix rotation(Vector3D axis, double angle) {
        return homogeneous(new Rotation(axis, angle, RotationConvention.VECTOR_OPERATOR));
    }

    private static RealMatrix homogeneous(Rotation rotation) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(4);
        matrix.setSubMatrix(rotation.getMatrix(), 0, 0);
        return matrix;
    }

    public static Vector3D column(RealMatrix matrix, int column) {
        return new Vector3D(Arrays.copyOf(matrix.getColumn(column), 3));
    }

    public static Vector3D vector(Vec3 v) {
        return new Vector3D(v.x(), v.y(), v.z());
    }

    private static Vec3 vec(Vector3D v) {
        return new Vec3(v.getX(), v.getY(), v.getZ());
    }
}
