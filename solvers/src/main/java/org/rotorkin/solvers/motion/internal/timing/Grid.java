package org.rotorkin.solvers.motion.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cells along a curve with their fastest rates. It is made finer where time is lost because no limit is reached. */
final class Grid {
    /** The grid is fine enough when it loses about this share of the duration. */
    private static final double LOSS = 5e-4;

    /** A cell that loses too much is cut into so many. */
    private static final int PARTS = 4;

    /** Cells are then 1e-7 of a parabola, below which rounding would show in the accelerations. */
    private static final int MOST_ROUNDS = 12;

    /** All rounds together may have so many cells, some tenths of a second's work, and a few more for each parabola. */
    private static final long BUDGET = 1_000_000;

    private static final long BUDGET_PER_PIECE = 6;

    private final List<Cell> cells;
    private final double @Nullable [] accelerations;

    /** The squared rates at the grid points; none if the rate may jump there. */
    private final double[] rates;

    private Grid(List<Cell> cells, double @Nullable [] accelerations) {
        this.cells = cells;
        this.accelerations = accelerations;
        this.rates = accelerations == null ? new double[0] : Reachability.squaredRates(cells, accelerations);
    }

    static Grid fastest(List<Parabola> pieces, SpeedBounds speeds, double @Nullable [] accelerations) {
        List<Cell> cells = new ArrayList<>();
        pieces.forEach(piece -> speeds.cut(piece, 0, piece.length(), 1, cells));
        Grid grid = new Grid(cells, accelerations);
        long budget = BUDGET + BUDGET_PER_PIECE * pieces.size();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            budget -= grid.cells.size();
            Grid finer = grid.refined(speeds, (budget - grid.cells.size()) / (PARTS - 1));
            if (finer == null) {
                break;
            }
            grid = finer;
        }
        return grid;
    }

    /** With the cells cut that lose more than their share, but no more than so many; null if none need or may be. */
    private @Nullable Grid refined(SpeedBounds speeds, long mostCuts) {
        double[] losses = new double[cells.size()];
        double duration = 0;
        double lost = 0;
        for (int i = 0; i < losses.length; i++) {
            double time = time(i);
            losses[i] = time * Math.max(0, 1 - use(i));
            duration += time;
            lost += losses[i];
        }
        if (!(lost > LOSS * duration) || mostCuts <= 0) {
            return null;
        }
        double least = lost / losses.length / 2;
        if (mostCuts < losses.length) {
            double[] sorted = losses.clone();
            Arrays.sort(sorted);
            least = Math.max(least, sorted[losses.length - (int) mostCuts]);
        }
        List<Cell> finer = new ArrayList<>();
        long cuts = 0;
        for (int i = 0; i < losses.length; i++) {
            Cell cell = cells.get(i);
            if (losses[i] >= least && cuts++ < mostCuts) {
                speeds.cut(cell.piece(), cell.from(), cell.to(), PARTS, finer);
            } else {
                finer.add(cell);
            }
        }
        return new Grid(finer, accelerations);
    }

    /** The share of the nearest limit that is used at the middle of a cell. */
    private double use(int i) {
        Cell cell = cells.get(i);
        double squared = (start(i) + end(i)) / 2;
        double use = cell.pace() * Math.sqrt(squared);
        if (accelerations != null) {
            double push = cell.push(start(i), end(i));
            double middle = (cell.from() + cell.to()) / 2;
            for (int joint = 0; joint < accelerations.length; joint++) {
                double acceleration =
                        cell.piece().slope(joint, middle) * push + cell.piece().bend(joint) * squared;
                use = Math.max(use, Math.abs(acceleration) / accelerations[joint]);
            }
        }
        return use;
    }

    List<Cell> cells() {
        return cells;
    }

    /** The squared rate at the start of a cell. */
    double start(int i) {
        return accelerations == null ? cells.get(i).mostAtStart() : rates[i];
    }

    double end(int i) {
        return accelerations == null ? cells.get(i).mostAtEnd() : rates[i + 1];
    }

    double time(int i) {
        return cells.get(i).time(start(i), end(i));
    }
}
