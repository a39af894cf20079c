package org.rotorkin.solvers.motion.internal;

/** Looks up values among marks that never decrease. */
public final class Sorted {
    private Sorted() {}

    /** The last interval between two marks that begins at or before a value; the first if none does. */
    public static int interval(double[] marks, double value) {
        int low = 0;
        int high = marks.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (marks[middle] <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
