package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/**
 * An arm's tip and its joints' screws there, in a form that can be traced. A frame is carried from joint to joint,
 * which takes half the operations of a sandwich for each screw.
 *
 * @param screws one vector of G6 for each joint
 */
public record JointScrews(Task task, Frame tip, List<Multivector> screws) {
    /** For a configuration in any kind of scalar. */
    public static JointScrews of(Robot robot, Task task, List<Scalar> q) {
        List<Frame> joints = new ArrayList<>();
        Frame frame = Frame.of(Motor.IDENTITY);
        Motor home = Motor.IDENTITY;
        for (Axis axis : robot.axes()) {
            Motor next = along(axis, home);
            frame = frame.then(home.inverse().times(next));
            joints.add(frame);
            Scalar value = q.get(axis.joint()).times(axis.ratio());
            frame = axis.screw().isSlide() ? frame.slid(value) : frame.turned(value);
            home = next;
        }
        Frame tip = frame.then(home.inverse().times(robot.home()));
        List<Multivector> screws = new ArrayList<>(Collections.nCopies(q.size(), G6.ALGEBRA.zero()));
        for (int k = 0; k < joints.size(); k++) {
            Axis axis = robot.axes().get(k);
            Multivector along = joints.get(k).axes().get(2).times(axis.ratio());
            Multivector screw = axis.screw().isSlide()
                    ? task.screw(along, G3.ALGEBRA.zero())
                    : task.screw(
                            G3.cross(along, tip.position().minus(joints.get(k).position())), asTurn(task, tip, along));
            screws.set(axis.joint(), screws.get(axis.joint()).plus(screw));
        }
        return new JointScrews(task, tip, screws);
    }

    /** A frame at an axis's origin whose third vector runs along it, by the shortest turn from the frame before. */
    private static Motor along(Axis axis, Motor before) {
        Vec3 local = UnitArm.cleaned(before.inverse().rotate(axis.screw().direction()));
        return Motor.of(
                axis.origin(), before.times(Task.AXIS.target(Vec3.ZERO, local)).quaternion());
    }

    private static Multivector asTurn(Task task, Frame tip, Multivector angularVelocity) {
        return task.toolAxis().isPresent() ? tip.into(angularVelocity) : angularVelocity;
    }

    /**
     * The screw that takes the tip to a target, to first order. Its turn is the sine of the angle, so it vanishes half
     * a turn off too; {@link #missSquared} does not.
     */
    public Multivector lacking(Frame target) {
        Multivector turn = pointed()
                .mapToObj(k -> G3.cross(tip.axes().get(k), target.axes().get(k)))
                .reduce(G3.ALGEBRA.zero(), Multivector::plus)
                .times(share());
        return task.screw(target.position().minus(tip.position()), asTurn(task, tip, turn));
    }

    /** The square of the distance to a target, plus that of the chord of the angle. */
    public Scalar missSquared(Frame target) {
        Scalar chords = pointed()
                .mapToObj(k -> target.axes().get(k).minus(tip.axes().get(k)).normSquared())
                .reduce(Scalar.ZERO, Scalar::plus);
        return task.screw(target.position().minus(tip.position()), G3.ALGEBRA.zero())
                .normSquared()
                .plus(chords.times(share()));
    }

    /** The tip's axes that the task names. */
    private IntStream pointed() {
        return task.toolAxis()
                .map(axis -> IntStream.of(List.of(Vec3.X, Vec3.Y, Vec3.Z).indexOf(axis)))
                .orElseGet(() -> IntStream.range(0, task.angleCount()));
    }

    /** Three axes count each turn twice. */
    private double share() {
        return task.angleCount() == 3 ? 0.5 : 1;
    }
}
