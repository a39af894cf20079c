package org.rotorkin.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.PoseBatch;
import org.rotorkin.solvers.ik.SolutionBatch;

/** A batch of the IRB 6640 that is large enough to share between cores. */
@OperationsPerInvocation(LargeBatch.COPIES * Workload.SIZE)
@Warmup(iterations = 13, time = 1)
public class LargeBatch extends Timed {
    static final int COPIES = 64;

    private final Workload workload = Workload.of("irb6640");
    private final IkSolver solver = workload.solver();
    private final PoseBatch batch = PoseBatch.of(Collections.nCopies(COPIES, workload.poses()).stream()
            .flatMap(List::stream)
            .toList());
    private final SolutionBatch solutions = solver.newBatch(batch.size());

    @TearDown
    public void check() {
        IntStream.range(0, batch.size()).forEach(i -> workload.check(i % Workload.SIZE, solutions.get(i)));
    }

    @Benchmark
    public void oneCore() {
        solver.solve(batch, solutions);
    }

    /** What the machine allows: two threads that share nothing. If this is slower than one, their cores are not whole. */
    @Benchmark
    @Threads(2)
    public void twoApart() {
        solver.solve(batch, solutions);
    }

    @Benchmark
    public void allCores() {
        solver.solveInParallel(batch, solutions);
    }
}
