package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.internal.Tolerances;

/** Products of invertible vectors: the test for one, its factors, and the one nearest a multivector. */
final class Versors {
    /** Up to this dimension, any even or odd x with x ~x = ±1 is a versor. */
    private static final int ALL_UNITS_ARE_VERSORS = 5;

    /** After the division by the root, each step removes most of what is left. */
    private static final int MOST_STEPS = 200;

    /** How many random vectors of a blade are drawn, of which the least null is taken. */
    private static final int DRAWS = 8;

    /** A product of many factors rounds this many times more than one operation, and fewer factors are worth that. */
    private static final double PRODUCT_ROUNDINGS = 1000;

    private Versors() {}

    static boolean isVersor(Multivector x) {
        if (!x.isFinite() || x.value().norm().isZero()) {
            return false;
        }
        Multivector balanced = Balance.of(x).apply(x.value());
        if (balanced.norm().isZero()) {
            return false;
        }
        Multivector unit = balanced.normalized();
        Multivector own = unit.part(mask -> Integer.bitCount(mask ^ unit.largestMask()) % 2 == 0);
        return unit.isCloseTo(own, Tolerances.GIVEN_ROTOR * unit.magnitude())
                && keepsVectors(own, Math.signum(own.normSquared().value()), Tolerances.GIVEN_ROTOR);
    }

    /** Whether V ~V is the given sign, and V takes vectors to vectors. */
    static boolean keepsVectors(Multivector v, double sign, double relative) {
        double tolerance = relative * v.magnitude() * v.magnitude();
        return v.times(v.reverse()).isCloseTo(v.algebra().scalar(sign), Math.min(tolerance, 0.1))
                && v.algebra().basis().stream()
                        .map(v::sandwich)
                        .allMatch(image -> image.isCloseTo(image.grade(1), tolerance));
    }

    static Multivector nearest(Multivector x) {
        if (Arrays.stream(x.grades()).map(grade -> grade % 2).distinct().count() > 1) {
            throw new UndefinedException(x.abridged() + " has both even and odd parts, so no versor is nearest to it");
        }
        boolean isSmall = Integer.bitCount(x.support()) <= ALL_UNITS_ARE_VERSORS;
        if (!x.hasValue() || x.precision() == 0) {
            if (!isSmall) {
                throw new ArithmeticException(
                        "past five dimensions, the nearest versor needs numbers that may be rounded");
            }
            return overRoot(x, x);
        }
        Multivector unit = overRoot(x.requireFinite("the argument").normalized(), x);
        Multivector versor = isSmall ? unit : byOuterExponentials(unit);
        if (isVersor(versor)) {
            return versor;
        }
        // The x ~x of a strong boost is what cancellation leaves, and dividing by its root does harm.
        if (isVersor(x)) {
            return x.normalized();
        }
        throw new ArithmeticException("no versor was found that is nearest to " + x.abridged());
    }

    /** With x ~x = ±S, which has only the grades 0, 4 and 8, it is x / √S. */
    private static Multivector overRoot(Multivector x, Multivector original) {
        Multivector square = x.times(x.reverse()).part(mask -> Integer.bitCount(mask) % 4 == 0);
        Multivector positive = square.times(square.scalarPart().abs().dividedBy(square.scalarPart()));
        try {
            return positive.sqrt().inverse().times(x);
        } catch (UndefinedException e) {
            throw new UndefinedException("no one versor is nearest to " + original.abridged()
                    + ": x ~x has an eigenvalue that is zero or of the other sign");
        }
    }

    /**
     * V is nearest x where x / V has no bivector part. Until then, V takes on the versor 1 + B + B^B/2 + ... that agrees with
     * x / V in its first two terms. It starts as the unit blade that x has most of.
     */
    private static Multivector byOuterExponentials(Multivector x) {
        List<Multivector> axes = x.algebra().span(x.support()).units();
        Multivector versor = IntStream.range(0, 1 << axes.size())
                .mapToObj(set -> IntStream.range(0, axes.size())
                        .filter(i -> (set >> i & 1) != 0)
                        .mapToObj(axes::get)
                        .reduce(x.algebra().scalar(1), Multivector::wedge))
                .max(Comparator.comparingDouble(
                        blade -> Math.abs(x.value().dot(blade).value())))
                .orElseThrow();
        for (int step = 0, settled = 0; step < MOST_STEPS && settled < (x.isPlain() ? 2 : 8 + step / 2); step++) {
            Multivector quotient = x.times(versor.reverse()).dividedBy(versor.normSquared());
            Multivector bivector = quotient.grade(2).dividedBy(quotient.scalarPart());
            versor = outerExponential(bivector)
                    .times(versor)
                    .times(quotient.scalarPart().sign())
                    .normalized();
            settled += bivector.magnitude() <= Tolerances.NEGLIGIBLE * x.magnitude() * x.magnitude() ? 1 : 0;
        }
        return versor;
    }

    private static Multivector outerExponential(Multivector bivector) {
        Multivector term = bivector.algebra().scalar(1);
        Multivector sum = term;
        for (int k = 1; !term.isZero(); k++) {
            term = term.wedge(bivector).dividedBy(Scalar.of(k));
            sum = sum.plus(term);
        }
        return sum;
    }

    static List<Multivector> factors(Multivector x) {
        if (!x.hasValue() || x.precision() == 0) {
            throw new ArithmeticException("factors need numbers that may be rounded");
        }
        // A long translator is a blade to within rounding, but for its own units.
        boolean isBlade = x.isBlade() && (Balance.of(x).apply(x).isBlade() || !isVersor(x));
        if (!isBlade && !isVersor(x)) {
            throw new ArithmeticException(
                    x.abridged() + " is neither a blade nor a versor, so it is no product of vectors");
        }
        if (isBlade && x.grades().length == 1 && x.grades()[0] <= 1) {
            return List.of(x);
        }
        Balance balance = Balance.of(x);
        double scale = balance.apply(x).scaleToUnit();
        Multivector unit = balance.apply(x).times(scale);
        int top = Arrays.stream(unit.grades())
                .filter(grade -> (grade + Integer.bitCount(unit.largestMask())) % 2 == 0)
                .filter(grade -> unit.grade(grade).magnitude() > Tolerances.NEGLIGIBLE)
                .max()
                .orElseThrow();
        // More factors are needed if the top grade is all null, or is too small to show its vectors.
        Stream<List<Multivector>> longer = IntStream.iterate(
                        top == 0 ? 2 : top, count -> count <= x.algebra().dimension() + 2, count -> count + 2)
                .boxed()
                .flatMap(count -> Candidates.attempt(() -> peeled(unit, count, count > top)).stream());
        Stream<List<Multivector>> candidates = isBlade && top == Integer.bitCount(unit.largestMask()) && top > 0
                ? Stream.of(
                        Span.of(Subspaces.spanning(unit), Tolerances.DEPENDENT).basis())
                : longer;
        List<Multivector> factors = Candidates.best(
                        candidates.map(vectors -> sized(vectors, unit)),
                        vectors -> product(vectors).minus(unit).magnitude() / PRODUCT_ROUNDINGS,
                        10 * Tolerances.GIVEN_ROTOR / PRODUCT_ROUNDINGS)
                .orElseThrow(() -> new ArithmeticException("no vectors were found whose product is " + x.abridged()));
        return IntStream.range(0, factors.size())
                .mapToObj(i -> balance.undo(factors.get(i)).times(i == 0 ? 1 / scale : 1))
                .toList();
    }

    /** Any invertible vector of a versor's top grade is a factor, and what it leaves has one grade less. */
    private static List<Multivector> peeled(Multivector versor, int count, boolean atRandom) {
        Random random = new Random(count);
        List<Multivector> factors = new ArrayList<>();
        Multivector rest = versor;
        for (int grade = count; grade > 0; grade--) {
            Multivector top = rest.grade(grade);
            List<Multivector> vectors = top.magnitude() == 0 ? versor.algebra().basis() : Subspaces.spanning(top);
            Multivector factor = atRandom && grade > 1
                    ? leastNull(vectors, random)
                    : Span.of(vectors, Tolerances.DEPENDENT).units().stream()
                            .findFirst()
                            .orElseThrow(() -> new ArithmeticException("the top grade is null"));
            int below = grade;
            rest = factor.times(rest).part(mask -> Integer.bitCount(mask) < below);
            factors.add(factor);
        }
        return factors;
    }

    private static Multivector leastNull(List<Multivector> vectors, Random random) {
        return Stream.generate(() -> vectors.stream()
                        .map(vector -> vector.times(random.nextGaussian()))
                        .reduce(Multivector::plus)
                        .orElseThrow()
                        .normalized())
                .limit(DRAWS)
                .min(Comparator.comparingDouble(Multivector::magnitude))
                .orElseThrow();
    }

    /** With the first scaled so that the product is x. */
    private static List<Multivector> sized(List<Multivector> vectors, Multivector x) {
        List<Multivector> sized = new ArrayList<>(vectors);
        Scalar own = product(vectors).coefficient(x.largestMask());
        if (own.value() != 0) {
            sized.set(0, sized.get(0).times(x.coefficient(x.largestMask()).dividedBy(own)));
        }
        return sized;
    }

    private static Multivector product(List<Multivector> vectors) {
        return vectors.stream().reduce(Multivector::times).orElseThrow();
    }
}
