package org.rotorkin.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.motion.PathPlanner;
import org.rotorkin.solvers.motion.Plan;
import org.rotorkin.solvers.motion.TaskPath;

/** Whole paths of 1,000 poses, without a start. Each is a random wave of the joints, held inside the limits. */
@OperationsPerInvocation(Plans.PATHS * Plans.POSES)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 8, time = 1)
public class Plans extends Timed {
    static final int PATHS = 8;
    static final int POSES = 1000;

    @Param({"irb6640", "ur5e", "panda"})
    public String robot = "";

    /** Whether the poses have four decimals, and the solver a tolerance for that. */
    @Param({"false", "true"})
    public boolean rounded;

    private PathPlanner planner;
    private List<List<Motor>> paths;

    @Setup
    public void prepareAndCheck() {
        Robot arm = Arms.named(robot);
        planner = PathPlanner.of(IkSolver.builder(arm)
                .tolerance(rounded ? 5e-4 : IkSolver.DEFAULT_TOLERANCE)
                .build());
        Random random = new Random(1);
        paths = IntStream.range(0, PATHS).mapToObj(i -> wave(arm, random)).toList();
        if (!paths.stream().map(planner::plan).allMatch(Plan::isWhole)) {
            throw new IllegalStateException("a path of " + robot + " is not planned whole");
        }
    }

    private List<Motor> wave(Robot arm, Random random) {
        List<DoubleUnaryOperator> waves = arm.joints().stream()
                .<DoubleUnaryOperator>map(joint -> {
                    double middle =
                            random.nextDouble(Math.max(joint.lower(), -Math.PI), Math.min(joint.upper(), Math.PI));
                    double rate = random.nextDouble(2, 7);
                    double phase = random.nextDouble(2 * Math.PI);
                    return s ->
                            Math.max(joint.lower(), Math.min(joint.upper(), middle + 0.7 * Math.sin(rate * s + phase)));
                })
                .toList();
        TaskPath path = s -> arm.forward(
                waves.stream().mapToDouble(wave -> wave.applyAsDouble(s)).toArray());
        return path.sampled(POSES - 1).stream()
                .map(pose -> rounded ? round(pose) : pose)
                .toList();
    }

    private static Motor round(Motor pose) {
        Vec3 p = pose.position();
        Quaternion r = pose.quaternion();
        return Motor.of(
                new Vec3(round(p.x()), round(p.y()), round(p.z())),
                new Quaternion(round(r.w()), round(r.x()), round(r.y()), round(r.z())));
    }

    private static double round(double x) {
        return Math.rint(1e4 * x) / 1e4;
    }

    @Benchmark
    public void plan(Blackhole sink) {
        paths.forEach(path -> sink.consume(planner.plan(path)));
    }
}
