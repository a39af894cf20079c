package org.rotorkin.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.PoseBatch;
import org.rotorkin.solvers.ik.SolutionBatch;

/** All solutions of arms with a closed form. A joint after the colon is held. */
public class ClosedForms extends Timed {
    @Param({"irb6640", "ur5e", "iiwa14:q3", "panda:q7"})
    public String robot = "";

    private List<Motor> poses;
    private IkSolver solver;
    private PoseBatch batch;
    private SolutionBatch solutions;

    @Setup
    public void prepareAndCheck() {
        Workload workload = Workload.of(robot);
        poses = workload.poses();
        solver = workload.solver();
        batch = PoseBatch.of(poses);
        solutions = solver.newBatch(batch.size());
        solver.solve(batch, solutions);
        for (int i = 0; i < poses.size(); i++) {
            workload.check(i, solver.solve(poses.get(i)));
            workload.check(i, solutions.get(i));
        }
    }

    @Benchmark
    public void onePose(Blackhole sink) {
        for (Motor pose : poses) {
            sink.consume(solver.solve(pose));
        }
    }

    @Benchmark
    @Warmup(iterations = 13, time = 1)
    public SolutionBatch batch() {
        solver.solve(batch, solutions);
        return solutions;
    }
}
