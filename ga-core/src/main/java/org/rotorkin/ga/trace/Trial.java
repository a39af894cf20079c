package org.rotorkin.ga.trace;

import java.util.concurrent.atomic.AtomicLong;

/**
 * When to give a block to vector code that has not yet proved faster than the scalar code. Its clock is the time that the
 * scalar code has had. Thread-safe.
 */
final class Trial {
    /** About what generating and first running the vector code costs. A shorter job would only lose by it. */
    private static final long SETUP_NANOS = 200_000_000;

    /** Between two tries, the scalar code gets this many times as long as the last block in vector code took. */
    private static final int PAUSE_PER_TRY = 8;

    /** A try is several blocks in a row, since the first finds the caches cold. */
    private static final int BLOCKS_PER_TRY = 2;

    /** The pause is also at least this part of all the time so far, so that lanes which never win cost ever less. */
    private static final int PART_OF_AGE = 64;

    private final AtomicLong clock = new AtomicLong();
    private final AtomicLong blocksTried = new AtomicLong();
    private volatile long nextTry = SETUP_NANOS;
    private volatile long bestScalarNanos = Long.MAX_VALUE;

    boolean isDue() {
        return clock.get() >= nextTry;
    }

    /** Notes the time of a block in scalar code. */
    void scalarTook(long nanos) {
        clock.addAndGet(nanos + 1);
        bestScalarNanos = Math.min(bestScalarNanos, nanos);
    }

    /** Notes the time of a block in vector code, and tells whether that has won. */
    boolean vectorTook(long nanos) {
        if (blocksTried.incrementAndGet() % BLOCKS_PER_TRY == 0) {
            long now = clock.get();
            nextTry = now + Math.max(PAUSE_PER_TRY * nanos, now / PART_OF_AGE);
        }
        return nanos < bestScalarNanos;
    }
}
