package org.rotorkin.ga;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.internal.Tolerances;

/** Blades as the subspaces that they span. None of this needs the metric. */
final class Subspaces {
    private Subspaces() {}

    /** Vectors that span a blade. */
    static List<Multivector> factors(Multivector blade) {
        if (blade.isZero()) {
            throw new ArithmeticException("0 spans no subspace");
        }
        if (!isBlade(blade)) {
            throw new ArithmeticException(blade.abridged() + " is not a blade, an outer product of vectors");
        }
        return spanning(blade);
    }

    /** For the largest basis blade, what x shares with each space that lacks all but one of that one's vectors. */
    static List<Multivector> spanning(Multivector x) {
        int largest = x.largestMask();
        Multivector unit = x.dividedBy(x.coefficient(largest));
        return bits(largest)
                .mapToObj(kept -> bits(largest ^ kept)
                        .boxed()
                        .reduce(unit, Multivector::cofactor, Multivector::plus)
                        .grade(1))
                .toList();
    }

    private static IntStream bits(int mask) {
        return IntStream.iterate(mask, rest -> rest != 0, rest -> rest & (rest - 1))
                .map(Integer::lowestOneBit);
    }

    static boolean isBlade(Multivector x) {
        if (x.isZero() || !x.isFinite()) {
            return false;
        }
        Multivector plain = x.value();
        Scalar largest = plain.coefficient(plain.largestMask());
        if (largest.isZero()) {
            return false;
        }
        Multivector unit = plain.dividedBy(largest);
        Multivector spanned = spanning(plain).stream().reduce(x.algebra().scalar(1), Multivector::wedge);
        return spanned.dividedBy(spanned.coefficient(plain.largestMask()))
                .isCloseTo(unit, 10 * Tolerances.DEPENDENT * unit.magnitude());
    }

    static Multivector join(Multivector a, Multivector b) {
        Multivector.requireValues("a meet or join", a, b);
        int grade = factors(a).size();
        List<Multivector> vectors = factors(b);
        Multivector join = a;
        int added = 0;
        for (; added < vectors.size(); added++) {
            Multivector sofar = join;
            Multivector best = vectors.stream()
                    .map(vector -> sofar.wedge(vector).times(1 / (sofar.magnitude() * vector.magnitude())))
                    .max(Comparator.comparingDouble(Multivector::magnitude))
                    .orElseThrow();
            if (best.magnitude() < Tolerances.DEPENDENT) {
                break;
            }
            join = best;
        }
        return added == vectors.size() ? a.wedge(b).grade(grade + added) : unit(join);
    }

    /** The complement of the join of the complements. */
    static Multivector meet(Multivector a, Multivector b) {
        Multivector.requireValues("a meet or join", a, b);
        return join(a.complement(), b.complement()).uncomplement();
    }

    private static Multivector unit(Multivector x) {
        return x.dividedBy(Arrays.stream(x.masks())
                .mapToObj(mask -> x.coefficient(mask).squared())
                .reduce(Scalar.ZERO, Scalar::plus)
                .sqrt());
    }
}
