package org.rotorkin.robots.internal.python;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** What one expansion may spend. Steps bound its memory too, since whatever is made is paid for first. */
public final class Budget {
    /** A maker's arm with a gripper takes under a tenth of this. */
    public static final int MAX_STEPS = 1_000_000;

    public static final int MAX_DEPTH = 1000;
    public static final int MAX_SECONDS = 20;

    private static final int CHARACTERS_IN_A_STEP = 16;
    private static final int STEPS_BETWEEN_CLOCKS = 1024;

    private final long start = System.nanoTime();
    private long steps;
    private long nextClock;
    private int depth;

    public void spend(long count) {
        steps += Math.min(Math.max(count, 0), MAX_STEPS + 1);
        if (steps > MAX_STEPS) {
            throw new ScriptError(
                    "the expansion takes more than " + MAX_STEPS + " steps; a macro may be multiplying itself");
        }
        if (steps >= nextClock) {
            nextClock = steps + STEPS_BETWEEN_CLOCKS;
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(MAX_SECONDS)) {
                throw new ScriptError("the expansion takes more than " + MAX_SECONDS + " s");
            }
        }
    }

    public void spendText(long length) {
        spend(1 + length / CHARACTERS_IN_A_STEP);
    }

    public String text(String made) {
        spendText(made.length());
        return made;
    }

    /** A step that lies inside the present one. */
    public <T> T deeper(Supplier<T> work) {
        spend(1);
        if (depth == MAX_DEPTH) {
            throw new ScriptError("macros, elements and expressions are nested more than " + MAX_DEPTH
                    + " deep; a macro may be calling itself without end");
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}
