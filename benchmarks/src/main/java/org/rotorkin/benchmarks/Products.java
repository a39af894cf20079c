package org.rotorkin.benchmarks;

import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.trace.CompiledFunction;
import org.rotorkin.ga.trace.Layout;

/** Products of motors, and of conformal multivectors with all 32 coefficients. */
public class Products extends Timed {
    private final Motor[] motors = Workload.of("irb6640").poses().toArray(Motor[]::new);
    private final Random random = new Random(1);

    private final Multivector[] dense = Stream.generate(() -> Cga.ALGEBRA.zero())
            .limit(Workload.SIZE)
            .map(this::filled)
            .toArray(Multivector[]::new);

    /** A product of factors 1 + v, which has every blade. */
    private Multivector filled(Multivector zero) {
        return Stream.generate(() -> Cga.ALGEBRA.basis().stream()
                        .map(e -> e.times(random.nextDouble()))
                        .reduce(zero, Multivector::plus)
                        .plus(1))
                .limit(5)
                .reduce(Multivector::times)
                .orElseThrow();
    }

    @Setup
    public void check() {
        Layout layout = Layout.dense(Cga.ALGEBRA);
        CompiledFunction product = CompiledFunction.of(Multivector::times, layout, layout);
        if (dense[0].masks().length != 32
                || !product.apply(dense[0], dense[1]).isCloseTo(dense[0].times(dense[1]), 1e-9)) {
            throw new IllegalStateException("the dense products differ");
        }
    }

    @Benchmark
    public void motors(Blackhole sink) {
        for (int i = 0; i < Workload.SIZE; i++) {
            sink.consume(motors[i].times(motors[i ^ 1]));
        }
    }

    @Benchmark
    public void dense(Blackhole sink) {
        for (int i = 0; i < Workload.SIZE; i++) {
            sink.consume(dense[i].times(dense[i ^ 1]));
        }
    }
}
