package org.rotorkin.benchmarks.fleet;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.Solution;

/**
 * Nanoseconds of processor time for a pose, as the mean over all {@link Questions}.
 *
 * @param best that of the quickest round
 * @param median that of the later half of the rounds
 * @param solved how many of the poses got an answer
 */
record Timing(double best, double median, int solved) {
    /** A round repeats the questions for this long, as a round of JMH does. */
    private static final long ROUND_NANOS = 50_000_000;

    /** Rounds go on until none has been clearly quicker for this long: HotSpot has then compiled the generated code. */
    private static final long SETTLED_NANOS = 2_000_000_000L;

    private static final double CLEARLY_QUICKER = 0.95;

    /** No round starts after this, which keeps the whole fleet to some minutes. */
    private static final long MOST_NANOS = 10_000_000_000L;

    /** Times a call, and checks the answers of the last round. */
    static Timing of(Questions questions, BiFunction<Motor, double[], @Nullable Solution> call) {
        Motor[] poses = questions.poses().toArray(Motor[]::new);
        double[][] seeds = questions.seeds().toArray(double[][]::new);
        @Nullable Solution[] answers = new Solution[poses.length];
        List<Double> rounds = new ArrayList<>();
        double record = Double.POSITIVE_INFINITY;
        long start = nanos();
        for (long now = start, improved = start; now - improved < SETTLED_NANOS && now - start < MOST_NANOS; ) {
            long before = now;
            int passes = 0;
            for (; now - before < ROUND_NANOS; now = nanos(), passes++) {
                pass(poses, seeds, call, answers);
            }
            double mean = (double) (now - before) / passes / poses.length;
            rounds.add(mean);
            if (mean < CLEARLY_QUICKER * record) {
                record = mean;
                improved = now;
            }
        }
        int solved = 0;
        for (int i = 0; i < answers.length; i++) {
            Solution answer = answers[i];
            if (answer != null) {
                questions.check(i, answer.joints());
                solved++;
            }
        }
        return of(rounds.stream().mapToDouble(Double::doubleValue).toArray(), solved);
    }

    /** From the mean of each round, in their order. */
    static Timing of(double[] rounds, int solved) {
        double[] later =
                Arrays.stream(rounds, rounds.length / 2, rounds.length).sorted().toArray();
        return new Timing(Arrays.stream(rounds).min().orElseThrow(), later[later.length / 2], solved);
    }

    private static void pass(
            Motor[] poses,
            double[][] seeds,
            BiFunction<Motor, double[], @Nullable Solution> call,
            @Nullable Solution[] answers) {
        for (int i = 0; i < poses.length; i++) {
            answers[i] = call.apply(poses[i], seeds[i]);
        }
    }

    /** This thread's time and the collector's, which leaves out other processes and the compiler. */
    private static long nanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                + 1_000_000
                        * ManagementFactory.getGarbageCollectorMXBeans().stream()
                                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                                .sum();
    }
}
