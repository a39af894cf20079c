package org.rotorkin.proofs.internal.theorems;

import static org.rotorkin.proofs.internal.theorems.Claim.right;
import static org.rotorkin.proofs.internal.theorems.Claim.scalars;
import static org.rotorkin.proofs.internal.theorems.Claim.wrong;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.hipparchus.util.Combinations;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Variables;

/** Chang and Krastev, and Zaplana's guard. */
public final class MotionTheorems {
    private static final String SIZES = " (2x3, 2x4 and 3x4)";

    private MotionTheorems() {}

    public static List<Claim> all() {
        return List.of(
                right(
                        "Chang Theorem 1",
                        "Z has a minor of size 1, so its rank is n - m" + SIZES,
                        given -> forSizes(given, j -> {
                            Matrix z = changsZ(j);
                            return scalars(z.columns(IntStream.range(j.height(), j.width())
                                            .boxed()
                                            .toList())
                                    .determinant()
                                    .squared()
                                    .plus(-1));
                        })),
                right(
                        "Chang Theorem 2",
                        "J times the transpose of Z is zero" + SIZES,
                        given -> forSizes(
                                given, j -> j.times(changsZ(j).transposed()).entries())),
                wrong(
                        "Chang Theorem 3",
                        "det(J J') is the sum of n - m squared minors",
                        given -> forSizes(given, j -> squaredMinors(j, j.width() - j.height()))),
                right(
                        "Chang Theorem 3",
                        "it is the sum of all of them" + SIZES,
                        given -> forSizes(given, j -> squaredMinors(j, Long.MAX_VALUE))),
                right(
                        "Krastev section 5",
                        "at full rank the trace of P = 1 - J+ J is n - m" + SIZES,
                        given -> forSizes(
                                given, j -> scalars(projector(j).trace().plus(j.height() - j.width())))),
                right("Krastev section 5", "at rank 1 it is n - 1, which is more (2x3)", given -> {
                    Matrix left = Matrix.generic(given, "a", 1, 2);
                    Matrix row = Matrix.generic(given, "b", 1, 3);
                    Matrix j = left.transposed().times(row);
                    Matrix inverse =
                            row.pseudoinverse().times(left.pseudoinverse().transposed());
                    return Stream.concat(
                                    j.times(inverse).times(j).minus(j).entries().stream(),
                                    scalars(Matrix.identity(3)
                                                    .minus(inverse.times(j))
                                                    .trace()
                                                    .plus(-2))
                                            .stream())
                            .toList();
                }),
                wrong(
                        "Krastev 18",
                        "the joint curve does not depend on the path's speed, for a given u",
                        given -> timing(given, false)),
                right(
                        "Krastev 18",
                        "it does not if u is given for each unit of the path parameter (2x3)",
                        given -> timing(given, true)),
                right(
                        "Zaplana 6.5.2",
                        "scaling a configuration, as q + d0 q does, never leaves the LWR's q4 = 0",
                        ScrewTheorems::scaledStraightElbow));
    }

    private static List<Multivector> forSizes(Variables given, Function<Matrix, List<Multivector>> claim) {
        return Stream.of(
                        Matrix.generic(given, "J", 2, 3),
                        Matrix.generic(given, "J", 2, 4),
                        Matrix.generic(given, "J", 3, 4))
                .flatMap(j -> claim.apply(j).stream())
                .toList();
    }

    /** Chang's (2.10): the spare columns in terms of the first m, then minus the identity. */
    private static Matrix changsZ(Matrix j) {
        int m = j.height();
        Matrix solved =
                j.columns(IntStream.range(0, m).boxed().toList()).inverse().times(j);
        return Matrix.of(
                j.width() - m,
                j.width(),
                (spare, k) -> k < m ? solved.get(k, m + spare) : Scalar.of(k == m + spare ? -1 : 0));
    }

    private static List<Multivector> squaredMinors(Matrix j, long count) {
        return scalars(StreamSupport.stream(new Combinations(j.width(), j.height()).spliterator(), false)
                .limit(count)
                .map(kept -> Arrays.stream(kept).boxed().toList())
                .map(kept -> j.columns(kept).determinant().squared())
                .reduce(j.times(j.transposed()).determinant(), Scalar::minus));
    }

    private static Matrix projector(Matrix j) {
        return Matrix.identity(j.width()).minus(j.pseudoinverse().times(j));
    }

    /** The joints' rate for each unit of the path, at some speed and at unit speed. */
    private static List<Multivector> timing(Variables given, boolean scalesControl) {
        Matrix j = Matrix.generic(given, "J", 2, 3);
        Matrix own = projector(j).times(Matrix.generic(given, "u", 3, 1));
        Matrix along = j.pseudoinverse().times(Matrix.generic(given, "tangent", 2, 1));
        // (P u + speed J+ tangent) / speed, where u may be scaled by the speed too
        Function<Scalar, Matrix> rate = speed -> Matrix.of(
                3,
                1,
                (i, k) -> own.get(i, 0)
                        .times(scalesControl ? speed : Scalar.ONE)
                        .plus(along.get(i, 0).times(speed))
                        .dividedBy(speed));
        return rate.apply(given.scalar("speed"))
                .minus(rate.apply(given.number(1)))
                .entries();
    }
}
