package org.rotorkin.ga.trace;

/**
 * What generated code does between the rounds of a {@link Loop}. From the loop's first slot lie the given numbers, the
 * state, the next state, and a slot for the row that each came from.
 *
 * <p>In lanes, the rows that go on are moved to the front, and a round runs only on those. So a block costs what its rows
 * need together, and not what the slowest needs for each.
 */
final class Rounds {
    private Rounds() {}

    /** Replaces one row's state by the next, number by number: a wide load of what was just stored would have to wait. */
    static void advanceOne(double[] scratch, int state, int stateCount) {
        for (int k = state; k < state + stateCount; k++) {
            scratch[k] = scratch[k + stateCount];
        }
    }

    /** Notes where the first rows of a block are. Here and below, {@code first} is the index of the loop's first slot. */
    static void begin(double[] scratch, int first, int givenCount, int stateCount, int rows) {
        int origins = origins(first, givenCount, stateCount);
        for (int row = 0; row < rows; row++) {
            scratch[origins + row] = row;
        }
    }

    /** Moves those of the first rows that go on to the front, and counts them. */
    static int gather(double[] scratch, int first, int givenCount, int stateCount, int rows) {
        int goesOn = first + givenCount * Rows.BLOCK;
        int end = rows;
        for (int row = 0; row < end; row++) {
            if (!(scratch[goesOn + row] > 0)) {
                do {
                    end--;
                } while (end > row && !(scratch[goesOn + end] > 0));
                if (end > row) {
                    swap(scratch, first, givenCount, stateCount, row, end);
                }
            }
        }
        return end;
    }

    /** Replaces the state of the first rows by the next. */
    static void advance(double[] scratch, int first, int givenCount, int stateCount, int rows) {
        for (int slot = givenCount; slot < givenCount + stateCount; slot++) {
            int state = first + slot * Rows.BLOCK;
            System.arraycopy(scratch, state + stateCount * Rows.BLOCK, scratch, state, rows);
        }
    }

    /** Puts the rows back where they began. */
    static void end(double[] scratch, int first, int givenCount, int stateCount, int rows) {
        int origins = origins(first, givenCount, stateCount);
        for (int row = 0; row < rows; row++) {
            for (int origin = (int) scratch[origins + row]; origin != row; origin = (int) scratch[origins + row]) {
                swap(scratch, first, givenCount, stateCount, row, origin);
            }
        }
    }

    private static int origins(int first, int givenCount, int stateCount) {
        return first + (givenCount + 2 * stateCount) * Rows.BLOCK;
    }

    private static void swap(double[] scratch, int first, int givenCount, int stateCount, int a, int b) {
        for (int slot = 0; slot < givenCount + stateCount; slot++) {
            swap(scratch, first + slot * Rows.BLOCK, a, b);
        }
        swap(scratch, origins(first, givenCount, stateCount), a, b);
    }

    private static void swap(double[] scratch, int column, int a, int b) {
        double kept = scratch[column + a];
        scratch[column + a] = scratch[column + b];
        scratch[column + b] = kept;
    }
}
