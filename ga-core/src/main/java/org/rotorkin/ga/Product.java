package org.rotorkin.ga;

import org.rotorkin.ga.internal.BladeProducts;
import org.rotorkin.ga.internal.TiledProduct;

/** The bilinear products. Each keeps certain grades of the geometric product of an r-blade and an s-blade. */
enum Product {
    GEOMETRIC,
    OUTER,
    INNER,
    LEFT_CONTRACTION,
    RIGHT_CONTRACTION,
    SCALAR,
    COMMUTATOR;

    /** Whether the product of two blades keeps its term on a third; all three are masks. */
    boolean keeps(int left, int right, int result) {
        return keepsGrade(Integer.bitCount(left), Integer.bitCount(right), Integer.bitCount(result));
    }

    boolean keepsGrade(int r, int s, int grade) {
        return switch (this) {
            case GEOMETRIC -> true;
            case OUTER -> grade == r + s;
            case INNER -> grade == Math.abs(r - s);
            case LEFT_CONTRACTION -> grade == s - r;
            case RIGHT_CONTRACTION -> grade == r - s;
            case SCALAR -> grade == 0;
            // Reversing a b shows that b a has the same terms, with the three reversion signs.
            case COMMUTATOR -> reversionSign(r) * reversionSign(s) * reversionSign(grade) < 0;
        };
    }

    static int reversionSign(int grade) {
        return (grade & 2) == 0 ? 1 : -1;
    }

    Multivector of(Multivector a, Multivector b) {
        a.requireSameAlgebra(b);
        BladeProducts products = a.algebra().products();
        if (products == null) {
            return ObliqueProduct.of(this, a, b);
        }
        int bladeCount = a.algebra().bladeCount();
        if (a.isPlain()
                && b.isPlain()
                && bladeCount <= ProductTable.MOST_BLADES
                && a.termCount() * b.termCount() >= bladeCount) {
            double[] sum = this == GEOMETRIC
                            && TiledProduct.suits(products, bladeCount, Math.min(a.termCount(), b.termCount()))
                    ? products.tiles(bladeCount).of(a.denseNumbers(), b.denseNumbers())
                    : a.algebra().table(this, products).of(a, b);
            // Tables and tiles multiply by zeros too, which an infinite coefficient turns into NaN.
            if (!hasNaN(sum)) {
                return Terms.ofDense(a.algebra(), sum);
            }
        }
        Terms terms = new Terms(a.algebra(), this == SCALAR ? 1 : products.termCount() * a.termCount() * b.termCount());
        for (int i = 0; i < a.termCount(); i++) {
            int left = a.maskAt(i);
            for (int j = 0; j < b.termCount(); j++) {
                int right = b.maskAt(j);
                for (int term = 0; term < products.termCount(); term++) {
                    int mask = left ^ right ^ products.flip(term);
                    if (keeps(left, right, mask)) {
                        addTerm(terms, a, i, b, j, mask, products.sign(left, right, term));
                    }
                }
            }
        }
        return terms.sum();
    }

    private static boolean hasNaN(double[] numbers) {
        for (double number : numbers) {
            if (Double.isNaN(number)) {
                return true;
            }
        }
        return false;
    }

    private static void addTerm(Terms terms, Multivector a, int i, Multivector b, int j, int mask, int sign) {
        if (sign == 0) {
            return;
        }
        if (a.isPlain() && b.isPlain()) {
            terms.add(mask, sign * a.numberAt(i) * b.numberAt(j));
        } else {
            Scalar product = a.scalarAt(i).times(b.scalarAt(j));
            terms.add(mask, sign > 0 ? product : product.negate());
        }
    }
}
