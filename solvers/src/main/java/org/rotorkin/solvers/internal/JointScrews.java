package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** The joints' screws at the tip, in a form that can be traced. */
public final class JointScrews {
    private JointScrews() {}

    /** One vector of G6 for each joint, for a configuration in any kind of scalar. */
    public static List<Multivector> of(Robot robot, Task task, List<Scalar> q) {
        Motor pose = robot.forward(q);
        Point tip = pose.apply(Point.ORIGIN);
        List<Multivector> screws = new ArrayList<>(Collections.nCopies(q.size(), G6.ALGEBRA.zero()));
        Motor motion = Motor.IDENTITY;
        for (Axis axis : robot.axes()) {
            // A point that moves with a screw B changes at the rate X x B, and a direction likewise.
            Multivector screw = motion.apply(axis.screw().times(axis.ratio()).bivector());
            Multivector velocity = tip.vector().commutator(screw);
            Multivector turn = task.toolAxis().isPresent() ? pose.inverse().apply(screw) : screw;
            Multivector column = task.screw(inG3(velocity, "e1", "e2", "e3"), inG3(turn, "e23", "e31", "e12"));
            screws.set(axis.joint(), screws.get(axis.joint()).plus(column));
            motion = motion.times(axis.screw().motor(q.get(axis.joint()).times(axis.ratio())));
        }
        return screws;
    }

    private static Multivector inG3(Multivector x, String... blades) {
        return G3.ALGEBRA.vector(Stream.of(blades).map(x::coefficient).toList());
    }
}
