package org.rotorkin.ga;

import java.util.HashMap;
import java.util.Map;
import org.rotorkin.ga.internal.BladeProducts;

/**
 * Products for any symmetric metric. A basis blade is a wedge, and e_A X is the sum, over the subsets S of A, of the rest
 * of A wedged with S contracted onto X. The metric enters one entry at a time, so exact scalars stay exact.
 */
final class ObliqueProduct {
    private final Algebra algebra;

    /** The right factor, with each set of basis vectors contracted onto it. */
    private final Map<Integer, Multivector> contractions = new HashMap<>();

    private ObliqueProduct(Multivector right) {
        this.algebra = right.algebra();
        contractions.put(0, right);
    }

    static Multivector of(Product product, Multivector a, Multivector b) {
        // The metric's entries must multiply in the more exact of the two kinds.
        ObliqueProduct right = new ObliqueProduct(b.isPlain() && !a.isPlain() ? b.times(a.one()) : b);
        Terms terms = new Terms(a.algebra(), a.algebra().bladeCount());
        for (int i = 0; i < a.termCount(); i++) {
            int mask = a.maskAt(i);
            int usable = product == Product.OUTER ? 0 : mask;
            for (int s = usable; s >= 0; s = s == 0 ? -1 : (s - 1) & usable) {
                right.addTerms(terms, product, a.scalarAt(i), mask ^ s, s);
            }
        }
        return terms.sum();
    }

    private void addTerms(Terms terms, Product product, Scalar factor, int wedged, int contracted) {
        Multivector rest = contraction(contracted);
        int leftGrade = Integer.bitCount(wedged | contracted);
        for (int j = 0; j < rest.termCount(); j++) {
            int mask = rest.maskAt(j);
            int rightGrade = Integer.bitCount(mask) + Integer.bitCount(contracted);
            if ((wedged & mask) == 0 && product.keepsGrade(leftGrade, rightGrade, Integer.bitCount(wedged | mask))) {
                Scalar term = factor.times(rest.scalarAt(j));
                int sign =
                        BladeProducts.reorderingSign(wedged, contracted) * BladeProducts.reorderingSign(wedged, mask);
                terms.add(wedged | mask, sign > 0 ? term : term.negate());
            }
        }
    }

    private Multivector contraction(int vectors) {
        Multivector known = contractions.get(vectors);
        if (known == null) {
            known = contracted(Integer.numberOfTrailingZeros(vectors), contraction(vectors & (vectors - 1)));
            contractions.put(vectors, known);
        }
        return known;
    }

    private Multivector contracted(int vector, Multivector x) {
        Terms terms = new Terms(algebra, x.termCount() * algebra.dimension());
        for (int j = 0; j < x.termCount(); j++) {
            int mask = x.maskAt(j);
            for (int rest = mask; rest != 0; rest &= rest - 1) {
                int bit = Integer.lowestOneBit(rest);
                double dot = algebra.dot(vector, Integer.numberOfTrailingZeros(bit));
                if (dot != 0) {
                    terms.add(mask ^ bit, x.scalarAt(j).times(dot * BladeProducts.reorderingSign(bit, mask ^ bit)));
                }
            }
        }
        return terms.sum();
    }
}
