package org.rotorkin.solvers.ik.internal.closed;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * The rotation that lays most of an arm's axes along the coordinate axes. Each zero in a direction shortens the kernel, and
 * an arm that is mounted askew, or whose right angles were rounded, has few as it is written.
 */
final class Upright {
    private Upright() {}

    /** There is none if the arm is best as it stands. */
    static Optional<Motor> turnOf(Robot robot) {
        List<Vec3> directions =
                robot.axes().stream().map(axis -> axis.screw().direction()).toList();
        Optional<Motor> best = Optional.empty();
        long fewest = termCount(directions, Motor.IDENTITY);
        for (int i = 1; i < directions.size() && fewest > directions.size(); i++) {
            Vec3 before = directions.get(i - 1);
            Vec3 after = directions.get(i);
            if (before.cross(after).norm() > AxisGeometry.NEARLY) {
                for (Motor turn : List.of(aligning(before, after), aligning(after, before))) {
                    long terms = termCount(directions, turn);
                    best = terms < fewest ? Optional.of(turn) : best;
                    fewest = Math.min(fewest, terms);
                }
            }
        }
        return best;
    }

    /** Takes one direction to z, and another into the plane of x and z. */
    private static Motor aligning(Vec3 first, Vec3 second) {
        Motor swing = Motor.rotation(Vec3.Z, -Math.atan2(first.y(), first.x()));
        Motor raised = Motor.rotation(Vec3.Y, -Math.atan2(Math.hypot(first.x(), first.y()), first.z()))
                .times(swing);
        Vec3 other = raised.rotate(second);
        return Motor.rotation(Vec3.Z, -Math.atan2(other.y(), other.x())).times(raised);
    }

    private static long termCount(List<Vec3> directions, Motor turn) {
        return directions.stream()
                .map(direction -> UnitArm.cleaned(turn.rotate(direction)))
                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                .filter(coordinate -> coordinate != 0)
                .count();
    }
}
