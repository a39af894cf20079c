package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;

/**
 * Six equations in three joints, on any scalars: each is linear in (1, cos, sin) of the hidden joint, and quadratic in
 * the half-angle tangents x and y of the other two. With the same times x they are twelve, in twelve monomials, and
 * their determinant is a trigonometric polynomial of degree 8 in the hidden joint (Raghavan and Roth).
 *
 * @param numbers for each equation and each term of the hidden joint, the coefficient of x^i y^j at 3 i + j
 */
record Resultant(List<Scalar> numbers) {
    static final int EQUATIONS = 6;
    static final int TERMS = 27;
    static final int SIZE = EQUATIONS * TERMS;

    private static final Loop DETERMINANT = Loop.of(
            SIZE,
            3,
            1,
            (given, state) -> List.of(
                    Scalar.ZERO,
                    new Resultant(given).reduced(state.get(1), state.get(2)).determinant(),
                    Scalar.ZERO));

    /** The determinant for a cosine and sine of the hidden joint. */
    Scalar at(Scalar cos, Scalar sin) {
        return numbers.stream().allMatch(Scalar::hasValue)
                ? reduced(cos, sin).determinant()
                : DETERMINANT.run(numbers, List.of(Scalar.ONE, cos, sin)).get(1);
    }

    /** The first six equations lose the monomials without x, and the others those with x³. Six in the middle are left. */
    record Reduced(Reflections first, Reflections last, Reflections middle) {
        Scalar determinant() {
            return Stream.of(first, last, middle).flatMap(Reflections::diagonal).reduce(Scalar.ONE, Scalar::times);
        }
    }

    private Reduced reduced(Scalar cos, Scalar sin) {
        IntFunction<Reflections> without = power -> new Reflections(
                IntStream.range(0, EQUATIONS)
                        .mapToObj(row -> IntStream.range(0, 9)
                                .map(column -> row * TERMS + (column + 3 * power) % 9)
                                .mapToObj(at -> numbers.get(at)
                                        .plus(numbers.get(at + 9).times(cos))
                                        .plus(numbers.get(at + 18).times(sin)))
                                .toArray(Scalar[]::new))
                        .toArray(Scalar[][]::new),
                3);
        Reflections first = without.apply(0);
        Reflections last = without.apply(2);
        return new Reduced(
                first,
                last,
                new Reflections(
                        Stream.of(first.rest(), last.rest())
                                .flatMap(Arrays::stream)
                                .toArray(Scalar[][]::new),
                        6));
    }

    /** For a value of the hidden joint, the six middle monomials that fit best, over about the least singular value. */
    List<Scalar> monomials(Scalar hidden) {
        return reduced(hidden.cos(), hidden.sin()).middle().nullVector();
    }

    /** Twice the arctangents of x and y, each as the direction that best fits all neighbouring powers. */
    static List<Scalar> angles(List<Scalar> monomials) {
        return List.of(angle(monomials, 3, IntStream.range(0, 3)), angle(monomials, 1, IntStream.of(0, 1, 3, 4)));
    }

    private static Scalar angle(List<Scalar> monomials, int stride, IntStream lower) {
        Scalar mixed = Scalar.ZERO;
        Scalar difference = Scalar.ZERO;
        for (int low : lower.toArray()) {
            mixed = mixed.plus(monomials.get(low).times(monomials.get(low + stride)));
            difference = difference
                    .plus(monomials.get(low).squared())
                    .minus(monomials.get(low + stride).squared());
        }
        return mixed.times(2).atan2(difference);
    }
}
