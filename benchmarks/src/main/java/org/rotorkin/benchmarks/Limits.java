package org.rotorkin.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.PoseBatch;
import org.rotorkin.solvers.ik.SolutionBatch;

/** All solutions inside the limits, one by one and in a batch, for two exact arms and a nearly ideal one. */
public class Limits extends Timed {
    @Param({"irb6640", "ur5e", "kr210-calibrated"})
    public String robot = "";

    private Workload workload;
    private IkSolver solver;
    private PoseBatch batch;
    private SolutionBatch solutions;

    @Setup
    public void prepareAndCheck() {
        workload = Workload.withinLimits(robot);
        solver = workload.solver();
        batch = PoseBatch.of(workload.poses());
        solutions = solver.newBatch(Workload.SIZE);
        batch();
        for (int i = 0; i < Workload.SIZE; i++) {
            workload.check(i, solver.solve(workload.poses().get(i)));
            workload.check(i, solutions.get(i));
        }
    }

    @Benchmark
    public void onePose(Blackhole sink) {
        for (Motor pose : workload.poses()) {
            sink.consume(solver.solve(pose));
        }
    }

    @Benchmark
    @Warmup(iterations = 20, time = 1)
    public SolutionBatch batch() {
        solver.solve(batch, solutions);
        return solutions;
    }
}
