package org.rotorkin.generators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;

/** Random elements of an algebra. */
final class Elements {
    /** Enough to be dense up to five dimensions. */
    private static final int MOST_TERMS = 64;

    /** A versor's vector is not nearly null: its square is at least this share of its squared magnitude. */
    private static final double LEAST_SQUARE = 0.1;

    /** What a cosine of pi / 2 and a sine of pi leave. */
    private static final double ROUNDED_ZERO = 1e-15;

    private Elements() {}

    static Arbitrary<Multivector> ofGrades(Algebra algebra, int... grades) {
        int[] masks = algebra.masksOfGrade(
                grades.length > 0
                        ? grades
                        : IntStream.rangeClosed(0, algebra.dimension()).toArray());
        if (masks.length == 0) {
            throw new IllegalArgumentException(algebra + " has no blade of the grades " + Arrays.toString(grades));
        }
        return Combinators.combine(Numbers.below(masks.length), Numbers.any())
                .as((index, number) -> algebra.blade(masks[index], Scalar.of(number)))
                .list()
                .ofMaxSize(Math.min(3 * masks.length, MOST_TERMS))
                .withSizeDistribution(RandomDistribution.uniform())
                .map(terms -> terms.stream()
                        .reduce(
                                algebra.zero(),
                                (sum, term) -> term.plus(
                                        sum.part(mask -> term.coefficient(mask).isZero()))));
    }

    static Arbitrary<Multivector> vector(Algebra algebra) {
        List<Multivector> axes = algebra.orthonormalBasis();
        return Combinators.combine(Numbers.below(3), ofGrades(algebra, 1))
                .as((style, vector) -> style < 2 ? vector : nulled(vector, axes));
    }

    /** With its negative part stretched to cancel its positive part; or with neither, if one is missing. */
    private static Multivector nulled(Multivector vector, List<Multivector> axes) {
        Multivector positive = part(vector, axes, 1);
        Multivector negative = part(vector, axes, -1);
        Multivector rest = vector.minus(positive).minus(negative);
        if (positive.magnitude() > LEAST_SQUARE && negative.magnitude() > LEAST_SQUARE) {
            return rest.plus(positive).plus(negative.normalized().times(positive.norm()));
        }
        return vector.algebra().isDegenerate() ? rest : vector;
    }

    private static Multivector part(Multivector vector, List<Multivector> axes, int sign) {
        return axes.stream()
                .filter(axis -> square(axis) == sign)
                .map(vector::projectOnto)
                .reduce(vector.algebra().zero(), Multivector::plus);
    }

    private static long square(Multivector unit) {
        return Math.round(unit.dot(unit).value());
    }

    static Arbitrary<Multivector> bivector(Algebra algebra) {
        if (algebra.dimension() < 2) {
            return Arbitraries.just(algebra.zero());
        }
        Arbitrary<Multivector> ordinary = ofGrades(algebra, 2).map(b -> atMost(2, b));
        Arbitrary<Multivector> special = Combinators.combine(
                        Arbitraries.shuffle(algebra.orthonormalBasis()),
                        Numbers.angle().list().ofSize(algebra.dimension() / 2),
                        Numbers.below(4),
                        Arbitraries.oneOf(Arbitraries.just(algebra.zero()), ordinary))
                .as((axes, angles, style, tilt) -> Rotor.exp(atMost(0.7, tilt)).apply(inPlanes(axes, angles, style)));
        return Arbitraries.oneOf(ordinary, special, special);
    }

    private static Multivector atMost(double size, Multivector x) {
        return x.magnitude() <= size ? x : x.times(size / x.magnitude());
    }

    /** Half the angles, in the planes of pairs of axes. Style 2 makes them equal, and style 3 makes a plane null. */
    private static Multivector inPlanes(List<Multivector> shuffled, List<Double> angles, int style) {
        List<Multivector> axes = new ArrayList<>(shuffled);
        if (style == 3 && axes.size() > 2) {
            IntStream.range(1, axes.size())
                    .filter(i -> square(axes.get(i)) * square(axes.get(0)) < 0)
                    .findFirst()
                    .ifPresent(i -> axes.set(0, axes.get(0).plus(axes.remove(i))));
        }
        return IntStream.range(0, axes.size() / 2)
                .mapToObj(i -> {
                    Multivector plane = axes.get(2 * i).wedge(axes.get(2 * i + 1));
                    // A boost by pi would make coefficients of 12, and squares of them.
                    return plane.times(angles.get(style == 2 ? 0 : i) / (square(plane) > 0 ? 8 : 2));
                })
                .reduce(Multivector::plus)
                .orElseThrow();
    }

    static Arbitrary<Rotor> rotor(Algebra algebra) {
        return Combinators.combine(bivector(algebra), Numbers.below(2)).as((bivector, style) -> {
            Multivector r = bivector.exp();
            return Rotor.unchecked(
                    r.part(mask -> style > 0 || Math.abs(r.coefficient(mask).value()) > ROUNDED_ZERO));
        });
    }

    static Arbitrary<Multivector> blade(Algebra algebra, int grade) {
        if (grade < 0 || grade > algebra.dimension()) {
            throw new IllegalArgumentException(algebra + " has no blade of grade " + grade);
        }
        return vector(algebra)
                .list()
                .ofSize(grade)
                .map(vectors -> vectors.stream().reduce(algebra.scalar(1), Elements::widened));
    }

    /** A vector that is nearly in the blade gives way to the basis vector that is farthest from it. */
    private static Multivector widened(Multivector blade, Multivector vector) {
        Multivector wedge = blade.wedge(vector);
        return atMost(
                3,
                wedge.magnitude() > LEAST_SQUARE * blade.magnitude() * Math.max(1, vector.magnitude())
                        ? wedge
                        : blade.algebra().basis().stream()
                                .map(blade::wedge)
                                .max(Comparator.comparingDouble(Multivector::magnitude))
                                .orElseThrow());
    }

    static Arbitrary<Multivector> versor(Algebra algebra) {
        return Combinators.combine(ofGrades(algebra, 1).list().ofMaxSize(algebra.dimension() + 1), Numbers.length())
                .as((vectors, size) -> vectors.stream()
                        .filter(v -> v.magnitude() > LEAST_SQUARE
                                && v.norm().squared().value() > LEAST_SQUARE * v.magnitude() * v.magnitude())
                        .map(Multivector::normalized)
                        .reduce(
                                algebra.scalar(size),
                                (product, v) -> product.times(v).magnitude() > 10 * size ? product : product.times(v)));
    }
}
