package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Rows that the arm follows in one continuous motion.
 *
 * @param firstRow counted from 0
 * @param end why no motion goes on to the next row; empty at the path's end
 */
public record Stretch(int firstRow, List<double[]> configurations, String end) {
    /** The row after its last. */
    public int endRow() {
        return firstRow + configurations.size();
    }

    /** For one that covers a whole course: the same for the course taken backwards. */
    Stretch reversed() {
        List<double[]> backwards = new ArrayList<>(configurations);
        Collections.reverse(backwards);
        return new Stretch(0, backwards, "");
    }
}
