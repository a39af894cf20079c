package org.rotorkin.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.IkSolverBuilder;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.ik.Solutions;

/** Random configurations of an arm with their poses, and the check that answers for them are right. */
record Workload(Robot robot, Optional<Integer> held, List<double[]> configurations, List<Motor> poses) {
    /** Enough poses that branches cannot be learned, and few enough to stay in the cache. */
    static final int SIZE = 1024;

    private static final double HELD_AT = 0.7;

    /** A robot's name or file, perhaps with a joint to hold after a colon. Limits are off, and that joint has one value. */
    static Workload of(String name) {
        return of(name, 1);
    }

    /** The same with other random numbers. */
    static Workload of(String name, long seed) {
        return of(name, false, seed);
    }

    /** The same with limits on, and every joint anywhere inside them. */
    static Workload withinLimits(String name) {
        return of(name, true, 1);
    }

    private static Workload of(String name, boolean limits, long seed) {
        String[] parts = name.split(":", -1);
        Robot robot = limits ? Arms.named(parts[0]) : Arms.named(parts[0]).withoutLimits();
        Optional<Integer> held = Arrays.stream(parts).skip(1).findFirst().map(robot::jointIndex);
        Random random = new Random(seed);
        List<double[]> configurations = Stream.generate(() -> robot.joints().stream()
                        .mapToDouble(joint -> joint.isLimited()
                                ? random.nextDouble(joint.lower(), joint.upper())
                                : random.nextDouble(-Math.PI, Math.PI))
                        .toArray())
                .limit(SIZE)
                .toList();
        if (!limits) {
            held.ifPresent(joint -> configurations.forEach(q -> q[joint] = HELD_AT));
        }
        return new Workload(
                robot,
                held,
                configurations,
                configurations.stream().map(robot::forward).toList());
    }

    IkSolver solver() {
        IkSolverBuilder builder = IkSolver.builder(robot);
        held.ifPresent(joint -> builder.lock(joint, HELD_AT));
        return builder.build();
    }

    void check(int pose, Solutions answers) {
        check(pose, answers.stream().map(Solution::joints).toList());
    }

    void check(int pose, List<double[]> answers) {
        if (answers.isEmpty()
                || !answers.stream().allMatch(q -> robot.forward(q).isCloseTo(poses.get(pose), 1e-9))) {
            throw new IllegalStateException("wrong answers for pose " + pose + " of " + robot);
        }
    }
}
