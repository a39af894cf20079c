package org.rotorkin.solvers.motion;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.motion.internal.Chain;
import org.rotorkin.solvers.singularity.Dexterity;

/** The configurations that a {@link Tracker} found for a path's poses, and what it met on the way. */
public final class Trajectory {
    /** What can happen at a pose. */
    public enum Kind {
        /** No configuration reaches it. The path stops. */
        UNREACHABLE,
        /** A joint would leave its limits. The path stops. */
        OUT_OF_LIMITS,
        /** It can be reached only by a jump of the joints. The path stops. */
        JUMP,
        /** The optimum that was followed has ended, and the joints moved to another. */
        OPTIMUM_VANISHED,
        /** The first pose is singular, and the path leaves it from another of its configurations than the start. */
        SELF_MOTION,
        /** The first configuration is not the start: some joint must first move by over 0.1 rad or m. */
        START_MOVE,
        /** A joint moves by over 0.5 rad or m to get here, or by over 0.3 while the tip hardly moves. */
        LARGE_STEP;

        private boolean isLargeMove() {
            return this == START_MOVE || this == LARGE_STEP;
        }

        /** Whether the path ends here. */
        public boolean stops() {
            return this == UNREACHABLE || this == OUT_OF_LIMITS || this == JUMP;
        }
    }

    /** Something that happened at a pose, counted from 0, with its cause in words. */
    public record Event(int index, Kind kind, String cause) {}

    /** An extreme value, and the pose at which it is taken, counted from 0. */
    public record Extreme(int index, double value) {}

    private final Chain chain;
    private final List<Motor> poses;
    private final List<double[]> joints;
    private final List<Event> events;

    Trajectory(Chain chain, List<Motor> poses, List<double[]> joints, List<Event> events) {
        this.chain = chain;
        this.poses = List.copyOf(poses);
        this.joints = List.copyOf(joints);
        this.events = List.copyOf(events);
    }

    /** The same joints, to be judged against other poses. */
    Trajectory against(List<Motor> others) {
        return new Trajectory(chain, others, joints, events);
    }

    /** The arm. */
    public Robot robot() {
        return chain.robot();
    }

    /** The number of poses that were reached. */
    public int size() {
        return joints.size();
    }

    /** The configuration for the pose of this index, in radians and metres. Angles run on past pi, so neighbours can be interpolated. */
    public double[] joints(int index) {
        return joints.get(index).clone();
    }

    /** Whether the configuration for a pose is singular. */
    public boolean isSingular(int index) {
        return chain.isSingular(joints.get(index));
    }

    /** What happened, in order, but for the {@link #largeMoves}. */
    public List<Event> events() {
        return events.stream().filter(event -> !event.kind().isLargeMove()).toList();
    }

    /** The move from the start, if it is large, and each large step that has no other event. */
    public List<Event> largeMoves() {
        return events.stream().filter(event -> event.kind().isLargeMove()).toList();
    }

    /** Where and why the path was given up, if it was. */
    public Optional<Event> stop() {
        return events.stream().filter(event -> event.kind().stops()).findFirst();
    }

    /** The greatest change of one joint from a pose to the next, in radians or metres. */
    public Extreme largestStep() {
        return greatest(i -> i == 0
                ? 0
                : new ArrayRealVector(joints.get(i)).getLInfDistance(new ArrayRealVector(joints.get(i - 1))));
    }

    /** The greatest miss of a pose: the larger of the distance in metres and the angle in radians. */
    public Extreme pathError() {
        return greatest(i -> chain.miss(poses.get(i), joints.get(i)));
    }

    /** The closest approach to a singularity: the least of the Jacobian's smallest singular value. */
    public Extreme closestApproach() {
        Measure sigma = Dexterity.SIGMA_MIN.measure(chain.robot(), chain.task());
        Extreme negated = greatest(i -> -sigma.value(joints.get(i)));
        return new Extreme(negated.index(), -negated.value());
    }

    private Extreme greatest(IntToDoubleFunction value) {
        return IntStream.range(0, size())
                .mapToObj(i -> new Extreme(i, value.applyAsDouble(i)))
                .max(Comparator.comparingDouble(Extreme::value))
                .orElseThrow(() -> new IllegalStateException("no pose was reached"));
    }

    @Override
    public String toString() {
        String figures = joints.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "; largest joint step %.3g, path error %.3g, least singular value %.3g",
                        largestStep().value(),
                        pathError().value(),
                        closestApproach().value());
        return size() + " of " + poses.size() + " poses reached" + figures
                + events.stream()
                        .map(event -> "\nat index " + event.index() + ": " + event.cause())
                        .collect(Collectors.joining());
    }
}
