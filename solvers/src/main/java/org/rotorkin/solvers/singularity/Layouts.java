package org.rotorkin.solvers.singularity;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;

/** Tests of how some axes of an arm of size 1 lie, to a tolerance. */
record Layouts(double tolerance) {
    /**
     * The most by which neighbouring axes miss being parallel, square or meeting, where they nearly are. It is zero unless some
     * three nearly meet or are parallel, since no ideal arm with simpler factors is then near.
     */
    static double deviation(Robot unit) {
        List<Axis> axes = unit.axes();
        if (!hasSimpleTriple(axes)) {
            return 0;
        }
        DoubleStream.Builder misses = DoubleStream.builder();
        for (int first = 0; first + 1 < axes.size(); first++) {
            misses.add(AxisGeometry.tilt(axes.subList(first, first + 2)));
            misses.add(Math.abs(axes.get(first)
                    .screw()
                    .direction()
                    .dot(axes.get(first + 1).screw().direction())));
            for (int end = first + 2; end <= Math.min(first + 3, axes.size()); end++) {
                AxisGeometry.meeting(axes.subList(first, end)).ifPresent(meeting -> misses.add(2 * meeting.gap()));
            }
        }
        return misses.build()
                .filter(miss -> miss < AxisGeometry.NEARLY_PARALLEL)
                .max()
                .orElse(0);
    }

    /** Whether some three neighbouring axes at least nearly meet or are parallel, which makes the wedge factor. */
    static boolean hasSimpleTriple(List<Axis> axes) {
        return IntStream.range(0, axes.size() - 2)
                .mapToObj(first -> axes.subList(first, first + 3))
                .anyMatch(three -> new Layouts(AxisGeometry.NEARLY_PARALLEL).areParallel(three)
                        || new Layouts(AxisGeometry.NEARLY).meet(three));
    }

    boolean areParallel(List<Axis> axes) {
        return AxisGeometry.tilt(axes) < tolerance;
    }

    boolean meet(List<Axis> axes) {
        return AxisGeometry.meeting(axes)
                .filter(meeting -> meeting.gap() < tolerance)
                .isPresent();
    }

    boolean coincide(List<Axis> turns) {
        return areParallel(turns)
                && turns.stream()
                        .allMatch(axis ->
                                axis.screw().velocityAt(turns.get(0).origin()).norm() < tolerance);
    }

    /** Whether three directions lie in one plane. */
    boolean areAcrossOneLine(List<Axis> three) {
        return three.stream()
                        .map(axis -> axis.screw().direction().multivector())
                        .reduce(Multivector::wedge)
                        .orElseThrow()
                        .magnitude()
                < tolerance;
    }
}
