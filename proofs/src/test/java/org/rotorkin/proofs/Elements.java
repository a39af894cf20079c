package org.rotorkin.proofs;

import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** Draws elements of the prover's kinds from their definitions, with zeros, signs and half turns on purpose. */
final class Elements {
    private final Algebra algebra;
    private final Random random;

    Elements(Algebra algebra, Random random) {
        this.algebra = algebra;
        this.random = random;
    }

    /** Short binary fractions, so that what is zero in theory is mostly zero in doubles. */
    private double number() {
        return random.nextInt(3) == 0 ? 0 : random.nextInt(-6, 7) / 4.0;
    }

    private Multivector sum(IntPredicate hasGrade) {
        return IntStream.range(0, algebra.bladeCount())
                .filter(mask -> hasGrade.test(Integer.bitCount(mask)))
                .mapToObj(mask -> algebra.blade(mask, Scalar.of(number())))
                .reduce(algebra.zero(), Multivector::plus);
    }

    private Multivector vector() {
        return sum(grade -> grade == 1);
    }

    private Multivector euclidean() {
        return Stream.of("e1", "e2", "e3")
                .map(name -> algebra.blade(name).times(number()))
                .reduce(algebra.zero(), Multivector::plus);
    }

    private static Multivector drawn(Supplier<Multivector> source, DoublePredicate ofSquaredNorm) {
        return Stream.generate(source)
                .limit(1000)
                .filter(x -> ofSquaredNorm.test(x.normSquared().value()))
                .findFirst()
                .orElseThrow();
    }

    private Multivector product(int count, Supplier<Multivector> factor) {
        return Stream.generate(factor)
                .limit(count)
                .reduce(algebra.scalar(random.nextBoolean() ? 1 : -1), Multivector::times);
    }

    private Multivector mirror() {
        return drawn(this::vector, square -> square != 0);
    }

    private Multivector infinity() {
        return algebra.blade(algebra.isDegenerate() ? "e0" : "einf");
    }

    private Multivector plane() {
        return drawn(this::euclidean, square -> square > 0).plus(infinity().times(number()));
    }

    Multivector of(String kind) {
        int dimension = algebra.dimension();
        return switch (kind) {
            case "scalar" -> sum(grade -> grade == 0);
            case "vector" -> vector();
            case "bivector" -> sum(grade -> grade == 2);
            case "trivector" -> sum(grade -> grade == 3);
            case "pseudoscalar" -> sum(grade -> grade == dimension);
            case "even" -> sum(grade -> grade % 2 == 0);
            case "odd" -> sum(grade -> grade % 2 == 1);
            case "multivector" -> sum(grade -> true);
            case "blade2" -> vector().wedge(vector());
            case "blade" ->
                Stream.generate(this::vector)
                        .limit(random.nextInt(dimension + 1))
                        .reduce(of("scalar"), Multivector::wedge);
            case "unit" -> drawn(this::vector, square -> square > 0).normalized();
            case "versor" ->
                product(random.nextInt(dimension + 1), this::mirror).times(0.5);
            case "rotor" ->
                drawn(() -> product(2 * random.nextInt(3), this::mirror), square -> square > 0)
                        .normalized();
            case "motor" -> product(2 * random.nextInt(3), this::plane).normalized();
            case "euclidean" -> euclidean();
            case "point" -> {
                Multivector x = euclidean();
                yield algebra.isDegenerate()
                        ? algebra.blade("e123").plus(x.times(algebra.blade("e0123")))
                        : algebra.blade("eo")
                                .plus(x)
                                .plus(infinity().times(x.times(x)).times(0.5));
            }
            default -> throw new IllegalArgumentException(kind);
        };
    }
}
