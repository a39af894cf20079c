package org.rotorkin.solvers.ik.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;

/** Rewrites the product of a unit arm's motors with as few axes as will do the same for a task. */
final class Merger {
    /**
     * An axis whose value is a combination of the joints.
     *
     * @param sources the arm's own axes that it stands for
     */
    record Merged(Axis axis, RealVector row, List<Integer> sources) {}

    private final Task task;
    private final Motor home;
    private final double slack;
    private final List<Merged> axes = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private double deviation;

    /** Axes that are off by no more than the slack are taken to coincide. */
    Merger(Robot robot, Task task, double slack) {
        this.task = task;
        this.home = robot.home();
        this.slack = slack;
        for (int index = 0; index < robot.axes().size(); index++) {
            Axis axis = robot.axes().get(index);
            RealVector row = new ArrayRealVector(robot.jointCount());
            row.setEntry(axis.joint(), axis.ratio());
            if (axis.ratio() != 0 && size(axis.screw()) > 0) {
                append(new Merged(axis, row, List.of(index)));
            }
        }
        boolean isShorter = true;
        while (isShorter && axes.size() > 1) {
            isShorter = dropsIdleEnd() || dropsLevelledEnd();
        }
    }

    List<Merged> axes() {
        return axes;
    }

    /** What was done besides merging, in sentences. */
    List<String> notes() {
        return notes;
    }

    /** How far, in all, the axes are from what they were taken to be. */
    double deviation() {
        return deviation;
    }

    /** An axis goes back through those that it commutes with, and joins one that has its screw. */
    private void append(Merged next) {
        Screw screw = next.axis().screw();
        for (int k = axes.size() - 1; k >= 0; k--) {
            Merged other = axes.get(k);
            Screw earlier = other.axis().screw();
            double sign = sign(other, next);
            if (earlier.isSlide() == screw.isSlide() && neglects(size(earlier.plus(screw.times(-sign))))) {
                RealVector row = other.row().combine(1, sign, next.row());
                List<Integer> sources = Stream.concat(other.sources().stream(), next.sources().stream())
                        .toList();
                axes.set(k, new Merged(other.axis(), row.map(x -> vanishes(x) ? 0 : x), sources));
                axes.removeIf(merged -> merged.row().getLInfNorm() == 0);
                return;
            }
            if (size(earlier.commutator(screw)) > Math.min(slack, AxisGeometry.EXACTLY)) {
                break;
            }
        }
        axes.add(next);
    }

    /** A last turn about a line through the tip does nothing for a position, nor for an axis along that line. */
    private boolean dropsIdleEnd() {
        Merged last = axes.get(axes.size() - 1);
        Screw screw = last.axis().screw();
        double turning = task.toolAxis()
                .map(axis -> home.rotate(axis).cross(screw.angular()).norm())
                .orElse((double) task.angleCount());
        if (!neglects(turning + screw.velocityAt(home.position()).norm())) {
            return false;
        }
        axes.remove(axes.size() - 1);
        notes.add("The turn about " + name(last) + " does nothing for this task.");
        return true;
    }

    /** Parallel turns that sum to zero only translate the last link, so its offset may as well come before them. */
    private boolean dropsLevelledEnd() {
        int end = axes.size() - 1;
        Merged last = axes.get(end);
        RealVector sum = new ArrayRealVector(last.row().getDimension());
        double tilt = 0;
        for (int first = end; first >= 0 && task.angleCount() == 0; first--) {
            Merged turn = axes.get(first);
            if (turn.axis().screw().isSlide()) {
                return false;
            }
            tilt += AxisGeometry.tilt(List.of(last.axis(), turn.axis()));
            sum = sum.combine(1, sign(last, turn), turn.row());
            if (vanishes(sum.getLInfNorm()) && neglects(tilt)) {
                Motor shift =
                        Motor.translation(home.position().minus(last.axis().origin()));
                axes.remove(end);
                IntStream.range(first, end).forEach(k -> {
                    Merged old = axes.get(k);
                    axes.set(k, new Merged(old.axis().movedBy(shift), old.row(), old.sources()));
                });
                notes.add("The link after " + name(last) + " is kept level, so it only shifts the axes before it.");
                return true;
            }
        }
        return false;
    }

    /** Whether a gap is within the slack. It then counts towards the deviation. */
    private boolean neglects(double gap) {
        deviation += gap <= slack ? gap : 0;
        return gap <= slack;
    }

    /** The length of as much of a screw as the task sees. */
    private double size(Screw screw) {
        return screw.angular().norm() + (task.lengthCount() == 0 ? Vec3.ZERO : screw.linear()).norm();
    }

    private static double sign(Merged a, Merged b) {
        return a.axis().screw().direction().dot(b.axis().screw().direction()) < 0 ? -1 : 1;
    }

    private static boolean vanishes(double ratio) {
        return Math.abs(ratio) < StandIn.RATIO_ROUNDING;
    }

    /** Such as "axis 2" or "axes 3 and 4". */
    static String name(Merged merged) {
        return (merged.sources().size() == 1 ? "axis " : "axes ") + Generic.numbers(merged.sources());
    }
}
