package org.rotorkin.ga.trace;

import java.util.Objects;
import java.util.stream.IntStream;

/** A table of doubles, laid out so that a {@link BatchKernel} finds each column of neighbouring rows together. */
public final class Rows {
    /** The rows in a block; within a block the table lies column by column. */
    static final int BLOCK = 64;

    private final int rowCount;
    private final int columnCount;
    private final double[] data;

    private Rows(int rowCount, int columnCount) {
        long cells = ((long) rowCount + BLOCK - 1) / BLOCK * BLOCK * columnCount;
        if (rowCount < 0 || columnCount < 0 || cells > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    "a batch cannot hold " + rowCount + " rows of " + columnCount + " numbers");
        }
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.data = new double[(int) cells];
    }

    /** A table of zeros, of at most about two thousand million cells. */
    public static Rows ofSize(int rowCount, int columnCount) {
        return new Rows(rowCount, columnCount);
    }

    /** A copy of some rows of one length. */
    public static Rows of(double[][] rows) {
        Rows table = new Rows(rows.length, rows.length == 0 ? 0 : rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != table.columnCount) {
                throw new IllegalArgumentException("the row of index " + row + " has " + rows[row].length
                        + " numbers, but the first has " + table.columnCount);
            }
            for (int column = 0; column < table.columnCount; column++) {
                table.set(row, column, rows[row][column]);
            }
        }
        return table;
    }

    /** A copy of the rows. */
    public double[][] toArray() {
        return IntStream.range(0, rowCount)
                .mapToObj(row -> IntStream.range(0, columnCount)
                        .mapToDouble(column -> get(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** The number of columns. */
    public int columnCount() {
        return columnCount;
    }

    /** The number in a cell, counted from 0. */
    public double get(int row, int column) {
        return data[index(row, column)];
    }

    /** Changes a cell. */
    public void set(int row, int column, double value) {
        data[index(row, column)] = value;
    }

    /** The greatest absolute value in the table; NaN if a cell is. */
    public double largestSize() {
        double largest = 0;
        for (double value : data) {
            if (!(Math.abs(value) <= largest) && !Double.isNaN(largest)) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    private int index(int row, int column) {
        return blockStart(Objects.checkIndex(row, rowCount))
                + Objects.checkIndex(column, columnCount) * BLOCK
                + (row & (BLOCK - 1));
    }

    int blockStart(int row) {
        return (row & -BLOCK) * columnCount;
    }

    double[] data() {
        return data;
    }
}
