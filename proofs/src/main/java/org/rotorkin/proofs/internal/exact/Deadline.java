package org.rotorkin.proofs.internal.exact;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Function;

/**
 * The time that one piece of exact work has left.
 *
 * @param start by {@link System#nanoTime}
 * @param stop makes the exception that ends the work, from its reason
 */
public record Deadline(Duration limit, long start, Function<String, RuntimeException> stop) {
    public static Deadline after(Duration limit, Function<String, RuntimeException> stop) {
        return new Deadline(limit, System.nanoTime(), stop);
    }

    /** The same with only a share of the time. */
    public Deadline share(double share) {
        return new Deadline(Duration.ofMillis((long) (share * limit.toMillis())), start, stop);
    }

    public Duration timeLeft() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    public RuntimeException outOfTime() {
        return stop.apply("the time limit of "
                + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString() + " s was reached");
    }

    /** Ends the work if the time is up or the thread was interrupted. */
    public void check() {
        if (timeLeft().isNegative() || Thread.currentThread().isInterrupted()) {
            throw outOfTime();
        }
    }
}
