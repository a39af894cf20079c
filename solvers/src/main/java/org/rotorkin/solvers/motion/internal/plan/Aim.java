package org.rotorkin.solvers.motion.internal.plan;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.solvers.internal.Frame;

/** A pose for the tip, with the coordinates of its {@link Frame} as a kernel takes them. */
public final class Aim {
    private final Motor pose;
    private final double[] frame = new double[Frame.SIZE];

    Aim(Motor pose) {
        this.pose = pose;
        int next = 0;
        for (Vec3 v : List.of(pose.position(), pose.rotate(Vec3.X), pose.rotate(Vec3.Y), pose.rotate(Vec3.Z))) {
            frame[next++] = v.x();
            frame[next++] = v.y();
            frame[next++] = v.z();
        }
    }

    Motor pose() {
        return pose;
    }

    void writeTo(double[] inputs, int first) {
        System.arraycopy(frame, 0, inputs, first, frame.length);
    }

    /** The middle of the straight line, with half of the shorter turn. */
    Aim halfwayTo(Aim other) {
        Quaternion a = pose.quaternion();
        Quaternion b = other.pose.quaternion();
        // The rotor half way between two is their sum, made unit.
        double sign = a.w() * b.w() + a.vector().dot(b.vector()) < 0 ? -1 : 1;
        Vec3 vector = a.vector().plus(b.vector().times(sign));
        double scalar = a.w() + sign * b.w();
        double size = Math.sqrt(scalar * scalar + vector.dot(vector));
        return new Aim(Motor.of(
                pose.position().plus(other.pose.position()).times(0.5),
                new Quaternion(scalar / size, vector.x() / size, vector.y() / size, vector.z() / size)));
    }
}
