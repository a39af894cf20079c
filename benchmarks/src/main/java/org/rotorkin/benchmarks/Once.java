package org.rotorkin.benchmarks;

import java.util.Locale;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.PoseBatch;
import org.rotorkin.solvers.ik.SolutionBatch;

/** Times what happens once in a JVM, which JMH's warm loops would hide. */
public final class Once {
    private Once() {}

    /**
     * With a number, prints the milliseconds of a first batch of that size. With a second, those for that many poses through
     * such a batch, used again and again. Without, those to make a solver in a warm JVM.
     */
    public static void main(String[] args) {
        Workload workload = Workload.of("irb6640");
        if (args.length == 0) {
            double[] times = IntStream.range(0, 60)
                    .mapToDouble(i -> millis(() ->
                            IkSolver.of(workload.robot().scaled(1 + i / 100.0)).solve(Motor.IDENTITY)))
                    .skip(20)
                    .sorted()
                    .toArray();
            System.out.printf(Locale.ROOT, "%.1f%n", times[times.length / 2]);
            return;
        }
        IkSolver solver = workload.solver();
        PoseBatch poses = PoseBatch.ofSize(Integer.parseInt(args[0]));
        IntStream.range(0, poses.size())
                .forEach(i -> poses.set(i, workload.poses().get(i % Workload.SIZE)));
        SolutionBatch solutions = solver.newBatch(poses.size());
        int total = Integer.parseInt(args[args.length - 1]);
        System.out.printf(Locale.ROOT, "%.2f%n", millis(() -> {
            for (int done = 0; done < total; done += poses.size()) {
                solver.solve(poses, solutions);
            }
        }));
        workload.check((poses.size() - 1) % Workload.SIZE, solutions.get(poses.size() - 1));
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
