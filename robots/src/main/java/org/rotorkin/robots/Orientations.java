package org.rotorkin.robots;

import java.util.List;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Rotor;

/** Rotations as files write them. A direction or a quaternion may have any length but zero. */
final class Orientations {
    /** MuJoCo takes a direction whose sine to z is below this as along z. */
    private static final double ALONG_Z = 1e-7;

    /** Below this sine, two directions fix no frame. */
    private static final double PARALLEL = 1e-12;

    private Orientations() {}

    static Motor quaternion(double w, double x, double y, double z) {
        double norm = Math.hypot(w, new Vec3(x, y, z).norm());
        if (norm == 0) {
            throw new IllegalArgumentException("its quaternion is zero");
        }
        return Motor.of(Vec3.ZERO, new Quaternion(w / norm, x / norm, y / norm, z / norm));
    }

    /** Turns about the axes that the letters name: a small letter's has turned along, and a capital's stays. */
    static Motor euler(String sequence, double[] radians) {
        Motor turn = Motor.IDENTITY;
        for (int i = 0; i < radians.length; i++) {
            char letter = sequence.charAt(i);
            Motor next = Motor.rotation(
                    List.of(Vec3.X, Vec3.Y, Vec3.Z).get(Character.toLowerCase(letter) - 'x'), radians[i]);
            turn = Character.isLowerCase(letter) ? turn.times(next) : next.times(turn);
        }
        return turn;
    }

    /** The least turn that takes z to a direction. For -z it is about x. */
    static Motor zTo(Vec3 direction) {
        Vec3 unit = direction.normalized();
        Vec3 axis = Vec3.Z.cross(unit);
        return Motor.rotation(axis.norm() < ALONG_Z ? Vec3.X : axis, Math.atan2(axis.norm(), unit.z()));
    }

    /** The frame with this x, and with its y as near as can be to the second direction. */
    static Motor xyTo(Vec3 x, Vec3 y) {
        Vec3 first = x.normalized();
        Vec3 normal = first.cross(y.normalized());
        if (normal.norm() < PARALLEL) {
            throw new IllegalArgumentException("its x and y axes are parallel");
        }
        Vec3 second = normal.cross(first).normalized();
        Rotor turn = Rotor.between(
                List.of(G3.E1, G3.E2),
                List.of(G3.vector(first.x(), first.y(), first.z()), G3.vector(second.x(), second.y(), second.z())));
        return Motor.from(Cga.ALGEBRA.convert(turn.multivector()));
    }
}
