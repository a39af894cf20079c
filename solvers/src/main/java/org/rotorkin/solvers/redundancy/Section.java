package org.rotorkin.solvers.redundancy;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.rotorkin.cga.Vec3;

/** A plane cut through a workspace, as a square grid of cells. A cell is in it if its middle is reached. */
public final class Section {
    private final Vec3 centre;
    private final Vec3 across;
    private final Vec3 up;
    private final double halfWidth;
    private final int cells;
    private final BitSet reached;

    Section(Vec3 centre, Vec3 across, Vec3 up, double halfWidth, int cells, BitSet reached) {
        this.centre = centre;
        this.across = across;
        this.up = up;
        this.halfWidth = halfWidth;
        this.cells = cells;
        this.reached = reached;
    }

    /** The middle of the grid, in the base frame. */
    public Vec3 centre() {
        return centre;
    }

    /** The direction in which columns count. */
    public Vec3 across() {
        return across;
    }

    /** The direction in which rows count. */
    public Vec3 up() {
        return up;
    }

    /** The number of cells along each side. */
    public int cells() {
        return cells;
    }

    /** The side of a cell, in metres. */
    public double cellSize() {
        return 2 * halfWidth / cells;
    }

    /** Whether a cell is reached; both indices count from 0. */
    public boolean contains(int column, int row) {
        return reached.get(Objects.checkIndex(row, cells) * cells + Objects.checkIndex(column, cells));
    }

    /** The area that is reached, in square metres. Voids do not count (Zaplana, 4.8). */
    public double area() {
        return reached.cardinality() * cellSize() * cellSize();
    }

    /** The area in square metres that is not reached, but is enclosed by what is. */
    public double voidArea() {
        BitSet outside = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, cells)
                .forEach(i -> open.addAll(List.of(i, (cells - 1) * cells + i, i * cells, i * cells + cells - 1)));
        while (!open.isEmpty()) {
            int cell = open.pop();
            if (cell >= 0 && cell < cells * cells && !reached.get(cell) && !outside.get(cell)) {
                outside.set(cell);
                open.addAll(List.of(cell - 1, cell + 1, cell - cells, cell + cells));
            }
        }
        return ((double) cells * cells - reached.cardinality() - outside.cardinality()) * cellSize() * cellSize();
    }

    BitSet reached() {
        return reached;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "a section of %.4g m² on %d x %d cells", area(), cells, cells);
    }
}
