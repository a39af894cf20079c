package org.rotorkin.ga;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rotorkin.ga.internal.BladeProducts;

/** A product's signs for every pair of blades of a small algebra, so that long products of plain numbers need no branch. */
final class ProductTable {
    /** Up to six dimensions a table is 32 kB at most, and stays in the cache. */
    static final int MOST_BLADES = 64;

    /** A term of a left blade's products: its signs by right blade, and the bits in which it differs from that. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
    private record Row(int flip, double[] signs) {}

    private final Row[][] rows;

    ProductTable(Product product, BladeProducts products, int bladeCount) {
        this.rows = IntStream.range(0, bladeCount)
                .mapToObj(a -> IntStream.range(0, products.termCount())
                        .mapToObj(term -> new Row(
                                a ^ products.flip(term),
                                IntStream.range(0, bladeCount)
                                        .mapToDouble(b -> product.keeps(a, b, a ^ b ^ products.flip(term))
                                                ? products.sign(a, b, term)
                                                : 0)
                                        .toArray()))
                        .filter(row -> Arrays.stream(row.signs).anyMatch(sign -> sign != 0))
                        .toArray(Row[]::new))
                .toArray(Row[][]::new);
    }

    /** The product's number for each blade, by mask. */
    double[] of(Multivector a, Multivector b) {
        double[] sum = new double[rows.length];
        for (int i = 0; i < a.termCount(); i++) {
            for (Row row : rows[a.maskAt(i)]) {
                addRow(sum, row.signs, row.flip, a.numberAt(i), b);
            }
        }
        return sum;
    }

    private static void addRow(double[] sum, double[] row, int flip, double factor, Multivector b) {
        for (int j = 0; j < b.termCount(); j++) {
            int right = b.maskAt(j);
            sum[flip ^ right] += row[right] * factor * b.numberAt(j);
        }
    }
}
