package org.rotorkin.ga.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** On a made-up clock. */
class TrialTest {
    private static final long SCALAR_BLOCK = 25_000;
    private static final long SECOND = 1_000_000_000;

    private long scalarNanos;
    private long vectorNanos;

    /** Runs until the lanes have won or the time is up. A block in lanes takes a time that depends on the time so far. */
    private boolean lanesWinWithin(long nanos, LongUnaryOperator vectorBlock) {
        Trial trial = new Trial();
        while (scalarNanos + vectorNanos < nanos) {
            if (trial.isDue()) {
                long took = vectorBlock.applyAsLong(scalarNanos + vectorNanos);
                vectorNanos += took;
                if (trial.vectorTook(took)) {
                    return true;
                }
            } else {
                scalarNanos += SCALAR_BLOCK;
                trial.scalarTook(SCALAR_BLOCK);
            }
        }
        return false;
    }

    @Test
    void aShortJobNeverTriesTheLanes() {
        assertThat(lanesWinWithin(SECOND / 10, now -> 1)).isFalse();
        assertThat(vectorNanos).isZero();
    }

    @Test
    void lanesWinSoonAfterTheyAreCompiled() {
        assertThat(lanesWinWithin(21 * SECOND / 10, now -> now < 2 * SECOND ? 100 * SCALAR_BLOCK : SCALAR_BLOCK / 4))
                .isTrue();
    }

    @Test
    void lanesThatNeverWinCostLittle() {
        assertThat(lanesWinWithin(100 * SECOND, now -> 100 * SCALAR_BLOCK)).isFalse();
        assertThat(vectorNanos).isLessThan(scalarNanos / 50);
    }
}
