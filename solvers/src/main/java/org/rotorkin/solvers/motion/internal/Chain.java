package org.rotorkin.solvers.motion.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Solutions;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.Degeneracy;
import org.rotorkin.solvers.singularity.Singularities;

/** An arm with its task, and the few operations on configurations that every tracker needs. */
public final class Chain {
    /** A swing moves a joint by more than this, and by more than this many times the tip's step. */
    private static final double SWING = 0.3;

    private static final double SWING_RATIO = 5;

    private final Robot robot;
    private final Task task;
    private final Singularities singularities;

    /** The joints that never do anything for the task, such as one that only spins the tool. */
    private final List<Integer> idle;

    public Chain(Robot robot, Task task) {
        this.robot = robot;
        this.task = task;
        this.singularities = Singularities.of(robot, task);
        Degeneracy degeneracy = Degeneracy.of(robot, task);
        this.idle = IntStream.range(0, robot.jointCount())
                .filter(joint -> degeneracy.rank(List.of(joint)) == 0)
                .boxed()
                .toList();
    }

    public Robot robot() {
        return robot;
    }

    public Task task() {
        return task;
    }

    /** The Jacobian's rank away from singularities. */
    public int rank() {
        return singularities.fullRank();
    }

    public boolean isSingular(double[] q) {
        return singularities.isSingular(q);
    }

    public double[][] jacobian(double[] q) {
        return task.jacobian(robot.postureAt(q));
    }

    public double miss(Motor pose, double[] q) {
        return new Goal(robot, task, pose).fit(q).miss(1);
    }

    /** The greatest change of a joint, with slides in sizes of the arm. */
    public double step(double[] from, double[] to) {
        return new ArrayRealVector(Generic.scaled(robot, Vectors.plus(to, -1, from), 1 / robot.size())).getLInfNorm();
    }

    /** Whether a step is large, and out of all proportion to the tip's, as where a path passes close by a singularity. */
    public boolean isSwing(double[] from, double[] to, double tipStep) {
        double step = Vectors.gap(from, to);
        return step > SWING && step(from, to) * Math.min(1, robot.size()) > SWING_RATIO * tipStep;
    }

    /** The greatest change of a joint in words, in radians or metres. */
    public String describeStep(double[] from, double[] to) {
        int joint = IntStream.range(0, from.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(to[i] - from[i])))
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "joint %d moves by %.3g %s",
                joint + 1,
                Math.abs(to[joint] - from[joint]),
                robot.joints().get(joint).isPrismatic() ? "m" : "rad");
    }

    public double[] clamped(double[] q) {
        return IntStream.range(0, q.length)
                .mapToDouble(i -> Math.max(
                        robot.joints().get(i).lower(),
                        Math.min(robot.joints().get(i).upper(), q[i])))
                .toArray();
    }

    /** What Newton's method found, with the idle joints where it began. Their columns are rounding, which its last steps magnify. */
    public double[] idleAsIn(double[] start, double[] found) {
        if (idle.isEmpty()) {
            return found;
        }
        double[] q = found.clone();
        idle.forEach(joint -> q[joint] = start[joint]);
        return miss(robot.forward(found), q) <= Tolerances.SAME_POSE ? q : found;
    }

    /** The solution that Newton's method reaches, with no regard to limits. */
    public Optional<double[]> onto(Motor pose, double[] start) {
        Goal goal = new Goal(robot, task, pose);
        return Optional.of(goal.refine(goal.fit(start)))
                .filter(fit -> fit.miss(1) <= IkSolver.DEFAULT_TOLERANCE)
                .map(fit -> idleAsIn(start, fit.q()));
    }

    /** The same inside the limits. A joint that would pass one is held at it, as are those given, and the others make up. */
    public Optional<double[]> ontoWithinLimits(Motor pose, double[] start, Set<Integer> held) {
        List<Integer> moving = IntStream.range(0, start.length)
                .filter(joint -> !held.contains(joint))
                .boxed()
                .toList();
        if (moving.isEmpty()) {
            return Optional.of(start).filter(q -> miss(pose, q) <= IkSolver.DEFAULT_TOLERANCE);
        }
        Goal goal = new Goal(
                held.isEmpty()
                        ? robot
                        : robot.locking(held.stream().collect(Collectors.toMap(joint -> joint, joint -> start[joint]))),
                task,
                pose);
        Fit fit = goal.refine(
                goal.fit(moving.stream().mapToDouble(joint -> start[joint]).toArray()));
        if (fit.miss(1) > IkSolver.DEFAULT_TOLERANCE) {
            return Optional.empty();
        }
        double[] found = start.clone();
        IntStream.range(0, moving.size()).forEach(i -> found[moving.get(i)] = fit.q()[i]);
        double[] q = idleAsIn(start, found);
        double[] inside = clamped(q);
        int worst = moving.stream()
                .max(Comparator.comparingDouble(joint -> Math.abs(q[joint] - inside[joint])))
                .orElseThrow();
        if (Math.abs(q[worst] - inside[worst]) < Tolerances.AT_LIMIT) {
            return Optional.of(inside);
        }
        q[worst] = inside[worst];
        return ontoWithinLimits(
                pose, q, Stream.concat(held.stream(), Stream.of(worst)).collect(Collectors.toSet()));
    }

    /** The configuration, if it is inside the limits but for rounding. */
    public double[] requireLimits(double[] q) throws Blocked {
        double[] inside = clamped(q);
        for (int joint = 0; joint < q.length; joint++) {
            if (Math.abs(q[joint] - inside[joint]) > Tolerances.PAST_LIMIT) {
                throw new Blocked(
                        Blocked.Reason.OUT_OF_LIMITS,
                        "joint " + (joint + 1) + " would pass its " + (q[joint] > inside[joint] ? "upper" : "lower")
                                + " limit");
            }
        }
        return inside;
    }

    /** Why nothing near a configuration and inside the limits reaches a pose. */
    public Blocked whyNot(Motor pose, double[] near) {
        try {
            requireLimits(onto(pose, near).filter(q -> step(near, q) < 1).orElse(near));
            nearest(IkSolver.builder(robot).task(task).build().solve(pose, near));
            return new Blocked(Blocked.Reason.JUMP, "the pose can be reached only by a jump of the joints");
        } catch (Blocked blocked) {
            return blocked;
        }
    }

    /** The solution inside the limits that a start leads to, or else the nearest of all. */
    public double[] first(Motor pose, double[] start) throws Blocked {
        Optional<double[]> near = ontoWithinLimits(pose, start, Set.of());
        return near.isPresent()
                ? near.get()
                : nearest(IkSolver.builder(robot).task(task).build().solve(pose, start));
    }

    public static double[] nearest(Solutions solutions) throws Blocked {
        return switch (solutions.status()) {
            case SOLVED -> solutions.get(0).joints();
            case OUT_OF_LIMITS ->
                throw new Blocked(
                        Blocked.Reason.OUT_OF_LIMITS, "the pose can be reached only outside the joint limits");
            case UNREACHABLE -> throw new Blocked(Blocked.Reason.UNREACHABLE, "the pose is out of reach");
        };
    }
}
