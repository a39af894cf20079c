package org.rotorkin.ga.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The geometric products of basis blades, known by their bit masks, where these need only signs. That is where each
 * basis vector has a dot product of 1 or -1 with one vector, its partner, and of 0 with the rest; or of 0 with all.
 *
 * <p>If every partner is the vector itself, e_a e_b = sign(a, b) e_(a xor b). A pair of null vectors adds a term with
 * both their bits flipped, since n m = n ^ m + n . m.
 */
public final class BladeProducts {
    private final double[][] metric;
    private final int[] partners;
    private final int negative;
    private final int degenerate;
    private final int[] flips;

    /** With null pairs, for each left blade: the signs by flip and right blade. */
    private final AtomicReferenceArray<byte @Nullable []> rows;

    private volatile @Nullable TiledProduct tiles;

    private BladeProducts(double[][] metric) {
        int dimension = metric.length;
        this.metric = metric;
        this.partners = Arrays.stream(metric)
                .mapToInt(row -> maskOf(dimension, j -> row[j] != 0))
                .toArray();
        this.negative = maskOf(dimension, i -> metric[i][i] < 0);
        this.degenerate = maskOf(dimension, i -> partners[i] == 0);
        int paired = maskOf(dimension, i -> partners[i] != 0 && metric[i][i] == 0);
        this.flips = IntStream.rangeClosed(0, paired)
                .filter(mask -> (mask & ~paired) == 0 && partners(mask) == mask)
                .toArray();
        this.rows = new AtomicReferenceArray<>(paired == 0 ? 0 : 1 << dimension);
    }

    /** The products for a symmetric metric, or null if they need more than signs. */
    public static @Nullable BladeProducts of(double[][] metric) {
        boolean suits = Arrays.stream(metric)
                .map(row -> Arrays.stream(row).filter(entry -> entry != 0).toArray())
                .allMatch(entries -> entries.length == 0 || (entries.length == 1 && Math.abs(entries[0]) == 1));
        return suits ? new BladeProducts(metric) : null;
    }

    private static int maskOf(int dimension, IntPredicate test) {
        return IntStream.range(0, dimension).filter(test).map(i -> 1 << i).sum();
    }

    public TiledProduct tiles(int bladeCount) {
        TiledProduct known = tiles;
        if (known == null) {
            known = new TiledProduct(this, bladeCount);
            tiles = known;
        }
        return known;
    }

    /** The partners of a blade's vectors. Only that blade can have a scalar product with it. */
    public int partners(int mask) {
        int result = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            result |= partners[Integer.numberOfTrailingZeros(rest)];
        }
        return result;
    }

    /** The most terms that a product of two blades has. */
    public int termCount() {
        return flips.length;
    }

    /** A term of e_a e_b is on the blade a xor b xor this. The first is 0. */
    public int flip(int term) {
        return flips[term];
    }

    /** The coefficient of a term of e_a e_b: 1, -1 or 0. */
    public int sign(int a, int b, int term) {
        if (flips.length == 1) {
            return (a & b & degenerate) != 0 ? 0 : reorderingSign(a, b) * parity(a & b & negative);
        }
        byte[] row = rows.get(a);
        if (row == null) {
            row = row(a);
            rows.set(a, row);
        }
        return row[b * flips.length + term];
    }

    /** e_a e_b is the sum, over the subsets s of a, of the rest of a wedged with s contracted onto b. */
    private byte[] row(int a) {
        byte[] row = new byte[flips.length << metric.length];
        for (int b = 0; b < 1 << metric.length; b++) {
            int usable = a & partners(b);
            for (int s = usable; s >= 0; s = s == 0 ? -1 : (s - 1) & usable) {
                int left = a ^ s;
                int right = b ^ partners(s);
                if ((left & right) == 0) {
                    int term = Arrays.binarySearch(flips, a ^ b ^ left ^ right);
                    row[b * flips.length + term] +=
                            (byte) (reorderingSign(left, s) * contractionSign(s, b) * reorderingSign(left, right));
                }
            }
        }
        return row;
    }

    /** The sign of s contracted onto b, which holds all its partners. The last vector of s goes first. */
    private int contractionSign(int s, int b) {
        if (s == 0) {
            return 1;
        }
        int last = Integer.highestOneBit(s);
        int partner = partners(last);
        return (metric[Integer.numberOfTrailingZeros(last)][Integer.numberOfTrailingZeros(partner)] < 0 ? -1 : 1)
                * reorderingSign(partner, b ^ partner)
                * contractionSign(s ^ last, b ^ partner);
    }

    /** The sign of the permutation that sorts the vectors of a followed by those of b. */
    public static int reorderingSign(int a, int b) {
        // Bit i of 'above' is the parity of a's bits above i.
        int above = a >> 1;
        above ^= above >> 1;
        above ^= above >> 2;
        above ^= above >> 4;
        above ^= above >> 8;
        return parity(above & b);
    }

    private static int parity(int bits) {
        return 1 - 2 * (Integer.bitCount(bits) & 1);
    }
}
