package org.rotorkin.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.solvers.ik.IkSolver;

/** All solutions of six turns with no special geometry: the YuMi with its third joint held. */
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 40, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class GeneralArm extends Timed {
    private final Workload workload = Workload.of("yumi:q3");
    private final IkSolver solver = workload.solver();

    @Setup
    public void check() {
        IntStream.range(0, Workload.SIZE)
                .forEach(i -> workload.check(i, solver.solve(workload.poses().get(i))));
    }

    @Benchmark
    public void onePose(Blackhole sink) {
        workload.poses().forEach(pose -> sink.consume(solver.solve(pose)));
    }
}
