package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.motion.internal.Sorted;
import org.rotorkin.solvers.motion.internal.Stride;

/** Paths one after the other. */
final class JoinedPath implements TaskPath {
    /** A metre of length weighs as much as this many radians: a turn on the spot gets a share, and no other gains. */
    private static final Stride UNIT_WEIGHT = new Stride(1, 100);

    /** Ends this close, in metres and radians, meet: poses with six decimals agree no better. */
    private static final double MEETING = 1e-6;

    /** A part that weighs less goes nowhere but by rounding, and would only repeat a pose. */
    private static final double NO_WEIGHT = 1e-14;

    private final List<TaskPath> parts;

    /** The weight before each part, and then that of all. */
    private final double[] starts;

    private JoinedPath(List<TaskPath> parts, double[] weights) {
        this.parts = parts;
        this.starts = new double[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] = starts[i] + weights[i];
        }
    }

    static TaskPath inEqualShares(List<TaskPath> parts) {
        return new JoinedPath(parts, parts.stream().mapToDouble(part -> 1).toArray());
    }

    static TaskPath byLength(List<TaskPath> parts) {
        List<TaskPath> moving = new ArrayList<>();
        double[] weights = new double[parts.size()];
        for (TaskPath part : parts) {
            double weight = weight(part);
            if (weight > NO_WEIGHT) {
                weights[moving.size()] = weight;
                moving.add(part);
            }
        }
        return moving.isEmpty() ? parts.get(0) : new JoinedPath(moving, weights);
    }

    private static double weight(TaskPath part) {
        if (part instanceof SteadyPath steady) {
            return UNIT_WEIGHT.share(steady.length(), steady.angle());
        }
        return part instanceof JoinedPath joined
                ? joined.parts.stream().mapToDouble(JoinedPath::weight).sum()
                : Survey.strides(part, UNIT_WEIGHT);
    }

    /** A path from each waypoint to the next. */
    static List<TaskPath> between(List<Motor> waypoints, BiFunction<Motor, Motor, TaskPath> leg) {
        List<Motor> all = List.copyOf(waypoints);
        if (all.size() < 2) {
            throw new IllegalArgumentException("a path needs two poses or more");
        }
        return IntStream.range(1, all.size())
                .mapToObj(i -> leg.apply(all.get(i - 1), all.get(i)))
                .toList();
    }

    static List<TaskPath> arcs(List<Motor> waypoints) {
        List<Motor> all = List.copyOf(waypoints);
        if (all.size() < 3 || all.size() % 2 == 0) {
            throw new IllegalArgumentException(
                    "arcs need a start and two more poses for each, so 3, 5, 7 and so on, not " + all.size());
        }
        return IntStream.range(0, all.size() / 2)
                .mapToObj(i -> TaskPath.arc(all.get(2 * i), all.get(2 * i + 1), all.get(2 * i + 2)))
                .toList();
    }

    /** The same paths, if each begins where the last ends. */
    static List<TaskPath> meeting(List<? extends TaskPath> parts) {
        List<TaskPath> all = List.copyOf(parts);
        if (all.isEmpty()) {
            throw new IllegalArgumentException("there is no path to join");
        }
        for (int i = 1; i < all.size(); i++) {
            Motor end = all.get(i - 1).at(1);
            Motor start = all.get(i).at(0);
            if (!end.isCloseTo(start, MEETING)) {
                Motor gap = end.inverse().times(start);
                throw new IllegalArgumentException(
                        "path " + (i + 1) + " begins " + (float) gap.position().norm()
                                + " m and " + (float) gap.angle() + " rad from the end of path " + i
                                + "; put a line between them");
            }
        }
        return all;
    }

    @Override
    public Motor at(double share) {
        double gone = share * starts[parts.size()];
        int part = Sorted.interval(starts, gone);
        double weight = starts[part + 1] - starts[part];
        return parts.get(part).at(weight > 0 ? (gone - starts[part]) / weight : 1);
    }

    @Override
    public List<Motor> sampledEvery(double length, double angle) {
        Stride stride = new Stride(length, angle);
        List<Motor> poses = new ArrayList<>(List.of(at(0)));
        for (TaskPath part : parts) {
            List<Motor> own = part.sampledEvery(length, angle);
            // Ends that only nearly meet must not lengthen a step.
            boolean isNeeded = stride.steps(stride.share(poses.get(poses.size() - 1), own.get(1))) > 1;
            poses.addAll(own.subList(isNeeded ? 0 : 1, own.size()));
            stride.requireFew(poses.size() - 1.0);
        }
        return Collections.unmodifiableList(poses);
    }
}
