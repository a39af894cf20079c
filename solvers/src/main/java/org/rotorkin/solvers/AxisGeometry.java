package org.rotorkin.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;

/** How neighbouring axes of an arm lie to each other. These relations hold in every configuration. */
public final class AxisGeometry {
    /** Axes are exactly so if they are off by less than this, in radians or in sizes of the arm. */
    public static final double EXACTLY = 1e-12;

    /** Axes are nearly so if they are off by less than this, in radians or in sizes of the arm; 1.57 typed for pi/2 is off by 8e-4. */
    public static final double NEARLY = 2e-3;

    /** Axes are nearly parallel up to this angle, which a UR's calibration can reach: its links are long and slender. */
    public static final double NEARLY_PARALLEL = 5e-3;

    private AxisGeometry() {}

    /**
     * The point nearest some lines, and the greatest distance of any of them from it.
     *
     * @param point the point, in the base frame at the home configuration
     * @param gap in metres; zero if the lines meet
     */
    public record Meeting(Vec3 point, double gap) {}

    /** Where some revolute axes come closest to one point; nothing for slides, or if all are nearly parallel. */
    public static Optional<Meeting> meeting(List<Axis> axes) {
        if (axes.stream().anyMatch(axis -> axis.screw().isSlide())) {
            return Optional.empty();
        }
        // Lines are taken from the first axis's origin, to keep their digits on an arm far from the base.
        Vec3 origin = axes.get(0).origin();
        List<Line> lines = axes.stream()
                .map(axis -> Line.through(
                        Point.of(axis.origin().minus(origin)), axis.screw().direction()))
                .toList();
        Optional<Meeting> best = Optional.empty();
        for (int i = 0; i < axes.size(); i++) {
            for (int j = i + 1; j < axes.size(); j++) {
                if (tilt(List.of(axes.get(i), axes.get(j))) > Tolerances.CROSSING) {
                    Point point = lines.get(i).nearestTo(lines.get(j));
                    double gap = lines.stream()
                            .mapToDouble(line -> line.distanceTo(point))
                            .max()
                            .orElseThrow();
                    if (best.isEmpty() || gap < best.get().gap()) {
                        best = Optional.of(new Meeting(point.position().plus(origin), gap));
                    }
                }
            }
        }
        return best;
    }

    /** The point where an arm's last three axes meet, exactly or nearly, with every joint at zero. */
    public static Optional<Vec3> wristCentre(Robot robot) {
        int count = robot.axes().size();
        return count < 4 || robot.hasMimicJoints()
                ? Optional.empty()
                : meeting(robot.axes().subList(count - 3, count))
                        .filter(meeting -> meeting.gap() <= NEARLY * robot.size())
                        .map(Meeting::point);
    }

    /** The greatest sine of the angle between the first axis and another: zero if all are parallel. */
    public static double tilt(List<Axis> axes) {
        Vec3 first = axes.get(0).screw().direction();
        return axes.stream()
                .mapToDouble(axis -> axis.screw().direction().cross(first).norm())
                .max()
                .orElseThrow();
    }

    /** A run of axes in words, such as "axes 4, 5 and 6"; the first is counted from 0. */
    public static String names(int first, int count) {
        return "axes " + (first + 1) + (count == 3 ? ", " + (first + 2) : "") + (count > 3 ? " to " : " and ")
                + (first + count);
    }

    /** In words, each run of two to six neighbouring axes that meet or are parallel, exactly or nearly. */
    public static List<String> relations(Robot robot) {
        List<String> relations = new ArrayList<>();
        for (int count = 2; count <= Math.min(robot.axes().size(), 6); count++) {
            for (int first = 0; first + count <= robot.axes().size(); first++) {
                List<Axis> run = robot.axes().subList(first, first + count);
                String names = names(first, count);
                if (tilt(run) < NEARLY_PARALLEL) {
                    relations.add(names
                            + (tilt(run) < EXACTLY
                                    ? " are parallel"
                                    : String.format(Locale.ROOT, " are parallel to within %.2g rad", tilt(run))));
                }
                meeting(run)
                        .filter(meeting -> meeting.gap() < NEARLY * robot.size())
                        .ifPresent(meeting -> relations.add(names
                                + (meeting.gap() < EXACTLY * robot.size()
                                        ? " meet"
                                        : String.format(Locale.ROOT, " meet to within %.2g m", meeting.gap()))));
            }
        }
        return relations;
    }
}
