package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * Some vectors, each rejected from those before it (Gram and Schmidt), on any scalars. It takes no branch, so the
 * vectors must be independent.
 */
public final class Span {
    private final List<Multivector> rejections = new ArrayList<>();
    private final List<Scalar> perSquare = new ArrayList<>();

    /** For each vector, how much it has of each earlier rejection. */
    private final List<List<Scalar>> shares = new ArrayList<>();

    /** The span of these vectors. */
    public Span(List<Multivector> vectors) {
        for (Multivector vector : vectors) {
            List<Scalar> own = new ArrayList<>();
            Multivector rejection = rejected(vector, own);
            shares.add(own);
            rejections.add(rejection);
            perSquare.add(rejection.normSquared().reciprocal());
        }
    }

    private Multivector rejected(Multivector vector, List<Scalar> taken) {
        Multivector rest = vector;
        for (int k = 0; k < rejections.size(); k++) {
            taken.add(rest.dot(rejections.get(k)).times(perSquare.get(k)));
            rest = rest.minus(rejections.get(k).times(taken.get(k)));
        }
        return rest;
    }

    /** The part of a vector that is perpendicular to the span. */
    public Multivector rejection(Multivector vector) {
        return rejected(vector, new ArrayList<>());
    }

    /** An orthogonal basis whose vectors have this length, which may be negative. */
    public List<Multivector> basis(Scalar length) {
        return IntStream.range(0, rejections.size())
                .mapToObj(k -> rejections.get(k).times(perSquare.get(k).sqrt().times(length)))
                .toList();
    }

    /** The sum of the squares of the reciprocal frame. It is from 1 to n times one over the least singular value's square. */
    public Scalar reciprocalSquared() {
        // Rejection k is the vectors in these amounts, and its reciprocal is itself over its square.
        List<List<Scalar>> amounts = new ArrayList<>();
        Scalar sum = Scalar.ZERO;
        for (int k = 0; k < rejections.size(); k++) {
            List<Scalar> own = new ArrayList<>(Collections.nCopies(k, Scalar.ZERO));
            for (int earlier = 0; earlier < k; earlier++) {
                for (int j = 0; j <= earlier; j++) {
                    own.set(
                            j,
                            own.get(j)
                                    .minus(shares.get(k)
                                            .get(earlier)
                                            .times(amounts.get(earlier).get(j))));
                }
            }
            own.add(Scalar.ONE);
            amounts.add(own);
            sum = sum.plus(Scalars.sum(own.stream().map(Scalar::squared)).times(perSquare.get(k)));
        }
        return sum;
    }

    /** The squared size of the vectors' wedge. */
    public Scalar wedgeSquared() {
        return rejections.stream().map(Multivector::normSquared).reduce(Scalar.ONE, Scalar::times);
    }

    /** The amounts of the vectors whose sum comes nearest another. */
    public List<Scalar> amounts(Multivector vector) {
        List<Scalar> amounts = new ArrayList<>();
        rejected(vector, amounts);
        for (int later = amounts.size() - 1; later > 0; later--) {
            for (int k = 0; k < later; k++) {
                amounts.set(
                        k,
                        amounts.get(k)
                                .minus(amounts.get(later)
                                        .times(shares.get(later).get(k))));
            }
        }
        return amounts;
    }
}
