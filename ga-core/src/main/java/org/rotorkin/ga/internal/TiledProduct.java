package org.rotorkin.ga.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The geometric product of dense multivectors of plain numbers, in tiles that fit the processor's registers.
 *
 * <p>A multivector is a sum of terms a E, with a in the algebra of e1 and e2, and E a blade of the other vectors. Then
 * (a E)(b F) = (a b')(E F), where b' is b, or its involute if E is odd. So each pair of blades E and F is one product in
 * the plane: 16 terms from 8 numbers.
 */
public final class TiledProduct {
    private static final int TILE = 4;

    /** A term of E F: the masks of E and F, and the signs that the even and the odd part of b get. */
    private record Pair(int left, int right, double evenSign, double oddSign) {}

    /** The pairs that add to each tile of the result. */
    private final Pair[][] pairs;

    TiledProduct(BladeProducts products, int bladeCount) {
        this.pairs = IntStream.range(0, bladeCount / TILE)
                .mapToObj(tile -> pairs(products, bladeCount, tile * TILE))
                .toArray(Pair[][]::new);
    }

    /** Whether the factors have most of their blades, and the first two basis vectors square to 1. */
    public static boolean suits(BladeProducts products, int bladeCount, int fewestTerms) {
        return bladeCount > 2 * TILE
                && 2 * fewestTerms > bladeCount
                && products.sign(1, 1, 0) == 1
                && products.sign(2, 2, 0) == 1;
    }

    private static Pair[] pairs(BladeProducts products, int bladeCount, int result) {
        List<Pair> pairs = new ArrayList<>();
        for (int left = 0; left < bladeCount; left += TILE) {
            int involution = Integer.bitCount(left) % 2 == 0 ? 1 : -1;
            for (int term = 0; term < products.termCount(); term++) {
                int right = left ^ result ^ products.flip(term);
                int sign = products.sign(left, right, term);
                pairs.add(new Pair(left, right, sign, sign * involution));
            }
        }
        return pairs.stream().filter(pair -> pair.evenSign != 0).toArray(Pair[]::new);
    }

    /** The product's number for each blade, by mask. */
    public double[] of(double[] a, double[] b) {
        double[] sum = new double[a.length];
        for (int tile = 0; tile < pairs.length; tile++) {
            double scalar = 0;
            double e1 = 0;
            double e2 = 0;
            double e12 = 0;
            for (Pair pair : pairs[tile]) {
                double a0 = a[pair.left];
                double a12 = a[pair.left + 3];
                double a1 = a[pair.left + 1];
                double a2 = a[pair.left + 2];
                double b0 = pair.evenSign * b[pair.right];
                double b12 = pair.evenSign * b[pair.right + 3];
                double b1 = pair.oddSign * b[pair.right + 1];
                double b2 = pair.oddSign * b[pair.right + 2];
                scalar += (a0 * b0 + a1 * b1) + (a2 * b2 - a12 * b12);
                e1 += (a0 * b1 + a1 * b0) + (a12 * b2 - a2 * b12);
                e2 += (a0 * b2 + a2 * b0) + (a1 * b12 - a12 * b1);
                e12 += (a0 * b12 + a12 * b0) + (a1 * b2 - a2 * b1);
            }
            sum[TILE * tile] = scalar;
            sum[TILE * tile + 1] = e1;
            sum[TILE * tile + 2] = e2;
            sum[TILE * tile + 3] = e12;
        }
        return sum;
    }
}
