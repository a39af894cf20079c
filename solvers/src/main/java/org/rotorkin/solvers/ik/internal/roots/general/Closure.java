package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;

/**
 * The equation N1(q) ... N6(q) = G that closes a chain on its target. It can be read from any joint and in either
 * direction, which gives twelve eliminations; an arm or a pose that defeats one seldom defeats them all.
 */
public record Closure(List<Axis> axes, Motor motion) {
    /** The number of readings. */
    public static final int READINGS = 12;

    /** The loop of a six-joint arm at a pose. */
    public static Closure of(Robot robot, Motor pose) {
        return new Closure(robot.axes(), pose.times(robot.home().inverse()));
    }

    /** Moving N1 to the end makes it ~G N1 G. Reversing inverts everything. */
    public Closure reading(int index) {
        List<Axis> turned = new ArrayList<>(axes.subList(index % 6, 6));
        axes.subList(0, index % 6).forEach(axis -> turned.add(axis.movedBy(motion.inverse())));
        if (index < 6) {
            return new Closure(turned, motion);
        }
        Collections.reverse(turned);
        return new Closure(
                turned.stream()
                        .map(axis -> new Axis(axis.screw().times(-1), axis.origin(), axis.joint(), 1))
                        .toList(),
                motion.inverse());
    }

    /** The loop with each axis and the target nudged in a fixed, arbitrary way, which leaves nothing special about it. */
    public Closure nudged(double amount) {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<Vec3> vector =
                () -> new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        Supplier<Motor> nudge = () -> new Screw(vector.get(), vector.get()).motor(amount);
        return new Closure(
                axes.stream().map(axis -> axis.movedBy(nudge.get())).toList(),
                nudge.get().times(motion));
    }
}
