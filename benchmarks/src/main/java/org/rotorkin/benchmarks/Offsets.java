package org.rotorkin.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.PoseBatch;
import org.rotorkin.solvers.ik.SolutionBatch;

/**
 * Batches with limits off, for exact arms of different sizes and offsets. A pose that the lanes leave in doubt costs as
 * much as thousands of others, so there are enough different poses for those to come at their true rate.
 */
@OperationsPerInvocation(Offsets.BATCHES * Workload.SIZE)
@Warmup(iterations = 13, time = 1)
public class Offsets extends Timed {
    static final int BATCHES = 128;

    @Param({"kr6", "kr210", "ur5e"})
    public String robot = "";

    private IkSolver solver;
    private List<PoseBatch> batches;
    private SolutionBatch solutions;

    @Setup
    public void prepareAndCheck() {
        solver = Workload.of(robot).solver();
        solutions = solver.newBatch(Workload.SIZE);
        batches = IntStream.range(0, BATCHES)
                .mapToObj(seed -> checked(Workload.of(robot, seed)))
                .toList();
    }

    private PoseBatch checked(Workload workload) {
        PoseBatch batch = PoseBatch.of(workload.poses());
        solver.solve(batch, solutions);
        IntStream.range(0, Workload.SIZE).forEach(i -> workload.check(i, solutions.get(i)));
        return batch;
    }

    @Benchmark
    public SolutionBatch batches() {
        batches.forEach(batch -> solver.solve(batch, solutions));
        return solutions;
    }
}
