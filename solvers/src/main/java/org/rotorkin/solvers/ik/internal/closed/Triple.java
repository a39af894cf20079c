package org.rotorkin.solvers.ik.internal.closed;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Plane;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Shape;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.construction.Branches;
import org.rotorkin.solvers.construction.Drive;
import org.rotorkin.solvers.construction.RotorSplit;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * Three neighbouring turns that together leave a conformal vector fixed.
 *
 * @param fixed the point where their axes meet, or a plane across their parallel axes, in the middle one's frame
 * @param gap how far the axes are from that
 */
record Triple(Shape fixed, double gap) {
    /** The three moving joints from an index on, if their axes meet or are parallel for each sample of the held joints. */
    static Optional<Triple> at(Robot robot, Chain chain, int first, List<Branch> samples, double slack) {
        List<List<Axis>> placings = samples.stream()
                .map(held -> IntStream.range(first, first + 3)
                        .mapToObj(joint -> robot.axes()
                                .get(chain.places().get(joint))
                                .movedBy(chain.between(held, joint, first + 1)))
                        .toList())
                .distinct()
                .toList();
        double tilt = placings.stream().mapToDouble(AxisGeometry::tilt).max().orElseThrow();
        if (tilt <= (slack < AxisGeometry.NEARLY ? slack : AxisGeometry.NEARLY_PARALLEL)
                && chain.joints(true).isEmpty()) {
            Axis axis = placings.get(0).get(0);
            return Optional.of(new Triple(
                    Plane.through(Point.of(axis.origin()), axis.screw().direction()), tilt));
        }
        return meeting(placings, slack);
    }

    private static Optional<Triple> meeting(List<List<Axis>> placings, double slack) {
        Vec3 point = null;
        double gap = 0;
        for (List<Axis> three : placings) {
            // A wrist with two neighbouring axes nearly in line has too little reach to be taken for an ideal one.
            double tilt = Math.min(AxisGeometry.tilt(three.subList(0, 2)), AxisGeometry.tilt(three.subList(1, 3)));
            Optional<AxisGeometry.Meeting> meeting =
                    tilt > AxisGeometry.NEARLY ? AxisGeometry.meeting(three) : Optional.empty();
            if (meeting.isEmpty()) {
                return Optional.empty();
            }
            point = point == null ? meeting.get().point() : point;
            gap = Math.max(
                    gap,
                    meeting.get().gap() + meeting.get().point().minus(point).norm());
            if (gap > slack) {
                return Optional.empty();
            }
        }
        return Optional.of(new Triple(Point.of(UnitArm.cleaned(Objects.requireNonNull(point))), gap));
    }

    boolean meets() {
        return fixed instanceof Point;
    }

    /** Moving a point as a point keeps its weight at 1 and its square at 0, whatever the rounding. */
    static Shape moved(Shape pointOrPlane, Motor motor) {
        return pointOrPlane instanceof Point point ? motor.apply(point) : motor.apply((Plane) pointOrPlane);
    }

    /** The step that sets the three joints to make up a motor that fixes the vector, or any multiple of one. */
    BiFunction<Branch, Multivector, Branches> solver(Drive first, Drive second, Drive third) {
        return meets() ? RotorSplit.of(first, second, third)::solve : new PlanarTriple(first, second, third)::solve;
    }
}
