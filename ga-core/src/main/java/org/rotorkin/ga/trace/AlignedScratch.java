package org.rotorkin.ga.trace;

/**
 * The scratch array of vector code, for one thread. The code is a fifth slower where its vectors straddle cache lines.
 * Java neither aligns an array nor tells where it lies, and the collector moves it. So every now and then each start
 * within a cache line is timed on the real work, and the quickest is kept. The results do not depend on it.
 */
final class AlignedScratch {
    private static final int STARTS = 8;
    private static final int TIMED_BLOCKS = 6 * STARTS;
    private static final int BLOCKS_BETWEEN_RACES = 2048;

    private final double[] numbers;
    private int block;
    private int bestStart;
    private long bestNanos;

    AlignedScratch(int size) {
        this.numbers = new double[size + STARTS];
    }

    /** Runs the code on one block. */
    void run(Code code, double[] in, int inStart, double[] out, int outStart) {
        if (block < TIMED_BLOCKS) {
            long before = System.nanoTime();
            code.run(in, inStart, out, outStart, numbers, block % STARTS);
            long nanos = System.nanoTime() - before;
            if (block == 0 || nanos < bestNanos) {
                bestNanos = nanos;
                bestStart = block % STARTS;
            }
        } else {
            code.run(in, inStart, out, outStart, numbers, bestStart);
        }
        block = (block + 1) % BLOCKS_BETWEEN_RACES;
    }
}
