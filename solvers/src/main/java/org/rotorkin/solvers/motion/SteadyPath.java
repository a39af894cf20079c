package org.rotorkin.solvers.motion;

import java.util.List;
import java.util.function.DoubleFunction;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.solvers.motion.internal.Stride;

/** A path on which the tip goes a known length and turns by a known angle, both at a steady rate. */
record SteadyPath(TaskPath shape, double length, double angle) implements TaskPath {
    static SteadyPath line(Motor from, Motor to) {
        Vec3 first = from.position();
        Vec3 last = to.position();
        return turning(
                from,
                to,
                share -> first.times(1 - share).plus(last.times(share)),
                last.minus(first).norm());
    }

    /** The position goes by an angle of a unit turn, and the orientation goes its own way. */
    static SteadyPath around(Screw turn, double angle, Motor from, Motor to) {
        Vec3 first = from.position();
        return turning(
                from,
                to,
                share -> turn.motor(share * angle).move(first),
                angle * turn.velocityAt(first).norm());
    }

    static SteadyPath screw(Motor from, Screw motion) {
        if (!(motion.angular().isFinite() && motion.linear().isFinite())) {
            throw new IllegalArgumentException("a screw must be finite, not " + motion);
        }
        return new SteadyPath(
                share -> motion.motor(share).times(from),
                motion.velocityAt(from.position()).norm(),
                motion.angle());
    }

    private static SteadyPath turning(Motor from, Motor to, DoubleFunction<Vec3> position, double length) {
        Motor first = Motor.of(Vec3.ZERO, from.quaternion());
        Screw turn = log(first.inverse().times(Motor.of(Vec3.ZERO, to.quaternion())));
        return new SteadyPath(
                share -> Motor.translation(position.apply(share)).times(first.times(turn.motor(share))),
                length,
                turn.angle());
    }

    /** {@link Motor#log} of a rotation, written out: a table has a line for each row, and this is far quicker. */
    private static Screw log(Motor rotation) {
        Quaternion q = rotation.quaternion();
        double angle = rotation.angle();
        return angle == 0 ? Screw.ZERO : Screw.turn(Vec3.ZERO, q.vector()).times(q.w() < 0 ? -angle : angle);
    }

    @Override
    public Motor at(double share) {
        if (!Double.isFinite(share)) {
            throw new IllegalArgumentException("a share of a path must be finite, not " + share);
        }
        return shape.at(share);
    }

    @Override
    public List<Motor> sampledEvery(double longest, double widest) {
        Stride stride = new Stride(longest, widest);
        return sampled(stride.steps(stride.share(length, angle)));
    }
}
