package org.rotorkin.ga;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.rotorkin.ga.internal.Tolerances;

/** Chooses among answers that are each right only in some cases, by how far they miss. */
final class Candidates {
    /** Earlier answers are the simpler ones. With a rounded input all miss alike, and a slightly smaller miss means nothing. */
    private static final double CLEARLY_BETTER = 8;

    private Candidates() {}

    /** The first that misses by rounding alone, or else the best if it is acceptable. Later ones are not worked out. */
    static <T> Optional<T> best(Stream<T> candidates, ToDoubleFunction<T> miss, double acceptable) {
        SortedMap<Double, T> tried = new TreeMap<>();
        boolean isExact = candidates.anyMatch(candidate -> {
            double own = miss.applyAsDouble(candidate);
            if (tried.isEmpty()
                    || own * CLEARLY_BETTER < tried.firstKey()
                    || (own <= acceptable && !(tried.firstKey() <= acceptable))) {
                tried.put(own, candidate);
            }
            return own <= Tolerances.NEGLIGIBLE;
        });
        return isExact || (!tried.isEmpty() && tried.firstKey() <= acceptable)
                ? Optional.ofNullable(tried.get(tried.firstKey()))
                : Optional.empty();
    }

    /** The results of those attempts that have one. */
    static <T> Stream<T> of(List<Supplier<T>> attempts) {
        return attempts.stream().flatMap(attempt -> attempt(attempt).stream());
    }

    static <T> Optional<T> attempt(Supplier<T> attempt) {
        try {
            return Optional.of(attempt.get());
        } catch (ArithmeticException | MathRuntimeException e) {
            return Optional.empty();
        }
    }
}
