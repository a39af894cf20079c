package org.rotorkin.notebooks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * The edge of a set of cells, as smooth loops. Each corner of a loop stays on the segment from the middle of a cell that is in
 * to that of a neighbour that is out, so no cell changes sides.
 */
final class Outline {
    /** Enough to straighten a step in ten cells. More would only flatten the curves. */
    private static final int SMOOTHINGS = 30;

    /** A corner stays this far from the cells' middles, in cells. */
    private static final double MARGIN = 0.1;

    /** A cell that is in, and the way to a neighbour that is out. */
    private record Crossing(int column, int row, int dx, int dy) {}

    private final BiPredicate<Integer, Integer> contains;

    private Outline(BiPredicate<Integer, Integer> contains) {
        this.contains = contains;
    }

    /** Each loop is x and y in turn, in cells from the grid's corner. Holes have loops of their own. */
    static List<double[]> loops(int cells, BiPredicate<Integer, Integer> contains) {
        Outline outline = new Outline((column, row) ->
                Math.min(column, row) >= 0 && Math.max(column, row) < cells && contains.test(column, row));
        Set<Crossing> seen = new HashSet<>();
        List<double[]> loops = new ArrayList<>();
        for (int cell = 0; cell < cells * cells; cell++) {
            Crossing first = new Crossing(cell % cells, cell / cells, 1, 0);
            if (outline.contains.test(first.column, first.row)
                    && !outline.contains.test(first.column + 1, first.row)
                    && !seen.contains(first)) {
                loops.add(
                        smoothed(Stream.iterate(first, seen::add, outline::next).toList()));
            }
        }
        return loops;
    }

    /** Anticlockwise round the set: round an inner corner, straight on, or round the cell itself. */
    private Crossing next(Crossing at) {
        int column = at.column - at.dy;
        int row = at.row + at.dx;
        if (!contains.test(column, row)) {
            return new Crossing(at.column, at.row, -at.dy, at.dx);
        }
        return contains.test(column + at.dx, row + at.dy)
                ? new Crossing(column + at.dx, row + at.dy, at.dy, -at.dx)
                : new Crossing(column, row, at.dx, at.dy);
    }

    /** Each corner slides along its segment towards the line through its neighbours. */
    private static double[] smoothed(List<Crossing> loop) {
        int count = loop.size();
        double[] xy = new double[2 * count];
        for (int pass = 0; pass <= SMOOTHINGS; pass++) {
            for (int k = 0; k < count; k++) {
                Crossing own = loop.get(k);
                int before = 2 * ((k + count - 1) % count);
                int after = 2 * ((k + 1) % count);
                double x = own.column + 0.5;
                double y = own.row + 0.5;
                double chordX = xy[after] - xy[before];
                double chordY = xy[after + 1] - xy[before + 1];
                double wanted = ((xy[before] - x) * chordY - (xy[before + 1] - y) * chordX)
                        / (own.dx * chordY - own.dy * chordX);
                double share =
                        pass == 0 || !Double.isFinite(wanted) ? 0.5 : Math.max(MARGIN, Math.min(1 - MARGIN, wanted));
                xy[2 * k] = x + share * own.dx;
                xy[2 * k + 1] = y + share * own.dy;
            }
        }
        return xy;
    }
}
