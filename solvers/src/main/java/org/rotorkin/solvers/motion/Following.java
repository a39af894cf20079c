package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.motion.internal.Blocked;
import org.rotorkin.solvers.motion.internal.Chain;
import org.rotorkin.solvers.motion.internal.plan.StretchSearch;

/** The loop of every tracker: one pose after another, until the path ends or is blocked. */
final class Following {
    /** Finds the configuration for one pose, given those before it. */
    interface Step {
        double[] to(int pose, List<double[]> before, List<Trajectory.Event> events) throws Blocked;
    }

    /** A step in which a joint moves more than this is large, however far the tip moves. */
    private static final double LARGE = 0.5;

    private Following() {}

    static Trajectory follow(Chain chain, List<Motor> poses, double[] start, Step step) {
        return follow(chain, poses, start, step, joints -> joints);
    }

    /** The same, with a last look at all the configurations. */
    static Trajectory follow(
            Chain chain, List<Motor> poses, double[] start, Step step, UnaryOperator<List<double[]>> finish) {
        chain.robot().requireConfiguration(start);
        List<double[]> joints = new ArrayList<>();
        List<Trajectory.Event> events = new ArrayList<>();
        try {
            while (joints.size() < poses.size()) {
                joints.add(step.to(joints.size(), joints, events));
            }
        } catch (Blocked blocked) {
            events.add(new Trajectory.Event(joints.size(), kind(blocked), String.valueOf(blocked.getMessage())));
        }
        List<double[]> finished = finish.apply(joints);
        addLargeSteps(chain, poses, start, finished, events);
        return new Trajectory(chain, poses, finished, events);
    }

    /** Adds an event for each large step that has none yet. */
    private static void addLargeSteps(
            Chain chain, List<Motor> poses, double[] start, List<double[]> joints, List<Trajectory.Event> events) {
        Set<Integer> told = events.stream().map(Trajectory.Event::index).collect(Collectors.toSet());
        for (int i = 0; i < joints.size(); i++) {
            double[] from = i == 0 ? start : joints.get(i - 1);
            double[] to = joints.get(i);
            if (told.contains(i)) {
                continue;
            }
            if (i == 0 && Vectors.gap(from, to) > StretchSearch.AT_START) {
                events.add(new Trajectory.Event(
                        0, Trajectory.Kind.START_MOVE, chain.describeStep(from, to) + " from the start to get here"));
            } else if (i > 0
                    && (Vectors.gap(from, to) > LARGE
                            || chain.isSwing(
                                    from, to, Vectors.norm(chain.task().error(poses.get(i - 1), poses.get(i)))))) {
                events.add(new Trajectory.Event(
                        i, Trajectory.Kind.LARGE_STEP, chain.describeStep(from, to) + " in one step"));
            }
        }
        events.sort(Comparator.comparingInt(Trajectory.Event::index));
    }

    private static Trajectory.Kind kind(Blocked blocked) {
        return switch (blocked.reason()) {
            case UNREACHABLE -> Trajectory.Kind.UNREACHABLE;
            case OUT_OF_LIMITS -> Trajectory.Kind.OUT_OF_LIMITS;
            case JUMP -> Trajectory.Kind.JUMP;
        };
    }
}
