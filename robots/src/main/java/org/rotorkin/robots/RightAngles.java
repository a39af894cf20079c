package org.rotorkin.robots;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;

/** Takes the angles of one file that are near a multiple of pi/2 as that, and keeps count. */
final class RightAngles {
    private final double tolerance;
    private double largestChange;

    RightAngles(double tolerance) {
        this.tolerance = tolerance;
    }

    double snap(double angle) {
        double right = Math.PI / 2 * Math.rint(angle / (Math.PI / 2));
        return isNear(Math.abs(angle - right)) ? right : angle;
    }

    /** The same for a direction near a coordinate axis. */
    Vec3 snap(Vec3 direction) {
        Vec3 unit = direction.normalized();
        Vec3 axis = new Vec3(Math.rint(unit.x()), Math.rint(unit.y()), Math.rint(unit.z()));
        return isNear(unit.minus(axis).norm()) ? axis : direction;
    }

    /** The same for a turn that takes the axes nearly onto axes. */
    Motor snap(Motor turn) {
        if (tolerance == 0) {
            return turn;
        }
        Vec3 x = turn.rotate(Vec3.X);
        Vec3 y = turn.rotate(Vec3.Y);
        return snap(x).equals(x) && snap(y).equals(y) ? turn : Orientations.xyTo(snap(x), snap(y));
    }

    private boolean isNear(double change) {
        largestChange = change <= tolerance ? Math.max(largestChange, change) : largestChange;
        return change <= tolerance;
    }

    /** What was changed, if more than rounding. */
    Optional<String> note() {
        return largestChange < Tolerances.UNCHANGED_ANGLE
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "angles within %.1g rad of a multiple of pi/2 are taken as that; the largest change is %.2g rad",
                        tolerance,
                        largestChange));
    }

    /** Whether the changes have moved some axis by more than the arm's size explains. */
    boolean spoils(Robot written, Robot snapped) {
        Vec3 tip = written.home().position();
        double explained = 2 * written.axes().size() * largestChange * written.size();
        return IntStream.range(0, written.axes().size())
                .anyMatch(k -> written.axes()
                                .get(k)
                                .screw()
                                .velocityAt(tip)
                                .minus(snapped.axes().get(k).screw().velocityAt(tip))
                                .norm()
                        > Math.max(explained, tolerance));
    }
}
