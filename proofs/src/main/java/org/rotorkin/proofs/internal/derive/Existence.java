package org.rotorkin.proofs.internal.derive;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.proofs.internal.exact.Ring;

/**
 * When an equation has a solution: where the size of one polynomial in the lengths is at most a sum of roots of others.
 * A cos q + B sin q + C = 0 has one exactly if |C| <= √(A² + B²).
 */
public record Existence(Polynomial size, List<Polynomial> squares) {
    /** Doubles decide only by more than this share. */
    private static final double CLEARLY = 1e-12;

    /** The polynomial as A cos q + B sin q + C. */
    private record Wave(Polynomial cos, Polynomial sin, Polynomial constant) {
        static Optional<Wave> of(Polynomial polynomial, TrigFactors.Angle angle) {
            return polynomial.terms().keySet().stream()
                                    .mapToInt(term -> term.power(angle.cos()) + term.power(angle.sin()))
                                    .max()
                                    .orElse(0)
                            == 1
                    ? Optional.of(new Wave(
                            polynomial.coefficient(angle.cos(), 1),
                            polynomial.coefficient(angle.sin(), 1),
                            polynomial.coefficient(angle.cos(), 0).coefficient(angle.sin(), 0)))
                    : Optional.empty();
        }

        Polynomial amplitudeSquared(Ring ring) {
            return ring.times(cos, cos).plus(ring.times(sin, sin));
        }
    }

    /**
     * The condition on the named lengths, as its two sides, if it has this form and can fail.
     *
     * @param formula gives the equation from a scalar for each symbol and each number
     */
    public static Optional<List<Scalar>> sides(
            List<String> joints,
            List<String> lengths,
            BiFunction<Function<String, Scalar>, Function<BigFraction, Scalar>, Scalar> formula,
            Notation notation,
            Deadline deadline) {
        return Ring.run(deadline, ring -> {
            Unknowns unknowns = new Unknowns(ring, joints, joint -> true, lengths);
            return of(
                            ring.number(0)
                                    .lift(formula.apply(unknowns::symbol, ring::number))
                                    .numerator(),
                            unknowns)
                    .map(found -> List.of(
                            sizeOf(found.size, unknowns, notation),
                            found.squares.stream()
                                    .map(square -> rootOf(square, unknowns, notation))
                                    .reduce(Scalar::plus)
                                    .orElseThrow()));
        });
    }

    private static Scalar sizeOf(Polynomial polynomial, Unknowns unknowns, Notation notation) {
        return unknowns.formula(polynomial.leading().signum() < 0 ? polynomial.negate() : polynomial, notation)
                .abs();
    }

    private static Scalar rootOf(Polynomial square, Unknowns unknowns, Notation notation) {
        return perfectRoot(square, unknowns)
                .map(root -> sizeOf(root, unknowns, notation))
                .orElseGet(() -> unknowns.formula(square, notation).sqrt());
    }

    private static Optional<Polynomial> perfectRoot(Polynomial square, Unknowns unknowns) {
        return square.leading().signum() < 0
                ? Optional.empty()
                : Optional.of(unknowns.ring().exact(square).eitherRoot().numerator())
                        .filter(root -> isOfLengths(root, unknowns));
    }

    private static boolean isOfLengths(Polynomial polynomial, Unknowns unknowns) {
        return polynomial.variables().stream().allMatch(unknowns::isLength);
    }

    static Optional<Existence> of(Polynomial equation, Unknowns unknowns) {
        return waves(equation, unknowns)
                .filter(wave -> !wave.constant.isZero() && isOfLengths(wave.constant, unknowns))
                .flatMap(wave -> greatestRoot(wave.amplitudeSquared(unknowns.ring()), unknowns)
                        .map(squares -> new Existence(wave.constant, squares))
                        .stream())
                .findFirst();
    }

    private static Stream<Wave> waves(Polynomial polynomial, Unknowns unknowns) {
        return unknowns.angles().stream().flatMap(angle -> Wave.of(polynomial, angle).stream());
    }

    /** Two links at an angle reach farthest in line: the greatest root of u² + v² + 2 u v cos q is |u| + |v|. */
    private static Optional<List<Polynomial>> greatestRoot(Polynomial square, Unknowns unknowns) {
        if (isOfLengths(square, unknowns)) {
            return Optional.of(List.of(square));
        }
        Ring ring = unknowns.ring();
        return waves(square, unknowns)
                .filter(wave ->
                        Stream.of(wave.constant, wave.cos, wave.sin).allMatch(part -> isOfLengths(part, unknowns)))
                .findFirst()
                .flatMap(wave -> {
                    // (u² - v²)² = (u² + v²)² - (2 u v)²
                    Polynomial gapSquared = ring.times(wave.constant, wave.constant)
                            .plus(wave.amplitudeSquared(ring).negate());
                    return (gapSquared.isZero() ? Optional.of(gapSquared) : perfectRoot(gapSquared, unknowns))
                            .map(gap -> Stream.of(gap, gap.negate())
                                    .map(wave.constant::plus)
                                    .map(twice -> twice.times(BigFraction.ONE_HALF))
                                    .toList());
                });
    }

    /** Whether it is in numbers, and they fail it. */
    boolean isFalse() {
        ToDoubleFunction<Polynomial> value = polynomial ->
                polynomial.constant().map(number -> Scalar.of(number).value()).orElse(Double.NaN);
        return Math.abs(value.applyAsDouble(size))
                > (1 + CLEARLY)
                        * squares.stream().mapToDouble(value).map(Math::sqrt).sum();
    }
}
