package org.rotorkin.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.SingularDistance;

/** The nearest singular configuration, for random configurations. */
@Measurement(iterations = 10, time = 1)
public class Distances extends Timed {
    @Param({"irb6640", "puma560", "ur5e"})
    public String robot = "";

    private SingularDistance distance;
    private List<double[]> configurations;

    @Setup
    public void prepare() {
        distance = SingularDistance.of(Arms.named(robot), Task.POSE);
        Random random = new Random(1);
        configurations = Stream.generate(
                        () -> random.doubles(6, -Math.PI, Math.PI).toArray())
                .limit(Workload.SIZE)
                .toList();
    }

    @Benchmark
    public void nearest(Blackhole sink) {
        configurations.forEach(q -> sink.consume(distance.nearest(q).orElseThrow()));
    }
}
