package org.rotorkin.solvers.motion.internal.timing;

import java.util.List;

/**
 * The greatest squared rates at the grid points under acceleration limits (Pham and Pham, 2018). A backward pass finds
 * those from which the arm can still stop, and a forward pass takes the greatest of them that it can reach.
 *
 * <p>With squared rates x and y at the ends of a cell, a joint's acceleration at either end is linear in both. Its limit
 * is written as two lines, y &le; f + g x and x &le; f' + g' y. Where the joint is about to turn back, g would be negative:
 * a greater x would force a smaller y, and the greedy pass could stall. There both are held to the rate at which the
 * bend alone takes all the acceleration, which is what the limit comes to on a fine grid.
 */
final class Reachability {
    /** A rate that falls by less than this share is at the crossing of two lines, but for rounding. */
    private static final double SETTLED = 1e-14;

    private final double[] accelerations;

    // The present cell's limits: |onEnd y - onStart x| <= room, with both factors positive, and x, y <= most.
    private final double[] onStart;
    private final double[] onEnd;
    private final double[] room;
    private int count;
    private double most;

    private Reachability(double[] accelerations) {
        this.accelerations = accelerations;
        this.onStart = new double[2 * accelerations.length];
        this.onEnd = new double[onStart.length];
        this.room = new double[onStart.length];
    }

    /** The squared rate at the start of each cell, and at the end of the last. */
    static double[] squaredRates(List<Cell> cells, double[] accelerations) {
        Reachability limits = new Reachability(accelerations);
        double[] rates = new double[cells.size() + 1];
        for (int i = cells.size() - 1; i >= 0; i--) {
            Cell cell = cells.get(i);
            limits.load(cell);
            rates[i + 1] = Math.min(rates[i + 1], Math.min(cell.mostAtEnd(), limits.most));
            boolean stops = cell.from() == 0 && cell.piece().beginsAtCorner();
            rates[i] = stops ? 0 : limits.greatestStart(Math.min(cell.mostAtStart(), limits.most), rates[i + 1]);
        }
        for (int i = 0; i < cells.size(); i++) {
            limits.load(cells.get(i));
            for (int k = 0; k < limits.count; k++) {
                rates[i + 1] = Math.min(rates[i + 1], limits.greatestEnd(k, rates[i]));
            }
        }
        return rates;
    }

    private void load(Cell cell) {
        count = 0;
        most = Double.POSITIVE_INFINITY;
        double twice = 2 * cell.length();
        for (int joint = 0; joint < accelerations.length; joint++) {
            // Twice the length times q' s'' + q'' s'², at the start and at the end.
            double first = cell.piece().slope(joint, cell.from());
            double last = cell.piece().slope(joint, cell.to());
            double bend = twice * cell.piece().bend(joint);
            add(first - bend, first, twice * accelerations[joint]);
            add(last, last + bend, twice * accelerations[joint]);
        }
    }

    private void add(double start, double end, double limit) {
        if (start * end > 0) {
            onStart[count] = Math.abs(start);
            onEnd[count] = Math.abs(end);
            room[count++] = limit;
        } else {
            most = Math.min(most, limit / Math.abs(end - start));
        }
    }

    private double greatestEnd(int k, double x) {
        return (room[k] + onStart[k] * x) / onEnd[k];
    }

    /**
     * The greatest x up to a bound from which some y up to another is allowed. The greatest y for an x, and the greatest
     * x for that y, are concave; so Newton's method comes down from corner to corner, and ends at the answer.
     */
    private double greatestStart(double mostAtStart, double mostAtEnd) {
        double x = mostAtStart;
        while (true) {
            double y = mostAtEnd;
            int ceiling = -1;
            for (int k = 0; k < count; k++) {
                double allowed = greatestEnd(k, x);
                if (allowed < y) {
                    y = allowed;
                    ceiling = k;
                }
            }
            double back = x;
            int wall = -1;
            for (int k = 0; k < count; k++) {
                double allowed = (room[k] + onEnd[k] * y) / onStart[k];
                if (allowed < back) {
                    back = allowed;
                    wall = k;
                }
            }
            if (!(back < x * (1 - SETTLED))) {
                return back;
            }
            x = ceiling < 0 ? back : Math.min(back, crossing(ceiling, wall));
        }
    }

    /** The x at which the line that bounds y meets the one that bounds x; infinite if they part. */
    private double crossing(int ceiling, int wall) {
        double closing = onStart[wall] * onEnd[ceiling] - onEnd[wall] * onStart[ceiling];
        return closing > 0
                ? (room[wall] * onEnd[ceiling] + room[ceiling] * onEnd[wall]) / closing
                : Double.POSITIVE_INFINITY;
    }
}
