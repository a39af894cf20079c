package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Point;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Pga;

/**
 * Makes a generic element of a kind. Its cases together cover the kind's whole set, with each sign and component.
 *
 * <p>A versor whose scalar part is not zero is a multiple of 1 + B + B^B/2 + ..., and every other is a limit of those, or an
 * odd one a vector times it. So an identity for those holds for all. But a hypothesis may single out the limits. Then each
 * basis blade whose coefficient could be the one that is not zero is a case.
 */
final class Kinds {
    private static final Map<String, Integer> GRADES =
            Map.of("scalar", 0, "vector", 1, "bivector", 2, "trivector", 3, "quadvector", 4);

    private static final String NAMES =
            "scalar, vector, bivector, trivector, quadvector, gradeK, pseudoscalar, even, odd, multivector, blade, bladeK, unit, rotor, versor; in cga and pga also point and motor, and in cga euclidean";

    /** Up to this dimension, any even or odd element that has a norm is a versor. */
    private static final int ALL_ARE_VERSORS = 3;

    private final Ring ring;
    private final Algebra algebra;

    /** Takes the equations that are to be solved together with hypotheses; null if there are none. */
    private final @Nullable Consumer<Polynomial> later;

    Kinds(Ring ring, Algebra algebra, @Nullable Consumer<Polynomial> later) {
        this.ring = ring;
        this.algebra = algebra;
        this.later = later;
    }

    Multivector element(String kind) {
        boolean isConformal = algebra == Cga.ALGEBRA;
        boolean isProjective = algebra == Pga.ALGEBRA;
        int grade = kind.matches("(grade|blade)\\d{1,2}")
                ? Integer.parseInt(kind.substring(5))
                : GRADES.getOrDefault(kind, -1);
        if (grade >= 0 && grade <= algebra.dimension()) {
            return kind.startsWith("blade") ? blade(grade) : ofGrade(grade);
        }
        if (isConformal && kind.equals("euclidean")) {
            return euclidean();
        }
        if ((isConformal || isProjective) && kind.equals("point")) {
            return isConformal
                    ? Point.at(euclidean()).vector()
                    : euclidean().plus(Pga.E0).dual();
        }
        if ((isConformal && kind.equals("motor")) || (isProjective && kind.matches("[mr]otor"))) {
            return motor(isConformal ? Cga.EINF : Pga.E0);
        }
        return switch (kind) {
            case "multivector" -> ofGrades(own -> true);
            case "even", "odd" -> ofGrades(own -> (own % 2 == 0) == kind.equals("even"));
            case "pseudoscalar" -> ofGrade(algebra.dimension());
            case "blade" -> blade(ring.choose(algebra.dimension() + 1));
            case "unit" -> unitVector();
            case "rotor" -> rotor();
            case "versor" -> versor();
            default ->
                throw new IllegalArgumentException(algebra + " has no kind '" + kind + "'; the kinds are " + NAMES);
        };
    }

    private Multivector ofGrades(IntPredicate test) {
        int[] masks = IntStream.range(0, algebra.bladeCount())
                .filter(mask -> test.test(Integer.bitCount(mask)))
                .toArray();
        return algebra.multivector(
                masks, Arrays.stream(masks).mapToObj(mask -> ring.free()).toList());
    }

    private Multivector ofGrade(int wanted) {
        return ofGrades(grade -> grade == wanted);
    }

    private Multivector euclidean() {
        return algebra.convert(new Kinds(ring, G3.ALGEBRA, later).ofGrade(1));
    }

    /** All elements of the lowest and highest two grades are blades. */
    private Multivector blade(int grade) {
        return grade < 2 || grade > algebra.dimension() - 2
                ? ofGrade(grade)
                : IntStream.range(0, grade)
                        .mapToObj(k -> ofGrade(1))
                        .reduce(Multivector::wedge)
                        .orElseThrow();
    }

    /** The vectors of an orthogonal basis that have inverses. An oblique basis is made orthogonal in exact numbers. */
    private List<Multivector> axes() {
        if (algebra == Cga.ALGEBRA) {
            return algebra.orthonormalBasis();
        }
        List<Multivector> axes = new ArrayList<>();
        List<Multivector> rest =
                algebra.basis().stream().map(e -> e.times(ring.number(1))).toList();
        for (Optional<Multivector> axis = invertible(rest); axis.isPresent(); axis = invertible(rest)) {
            Multivector next = axis.get();
            axes.add(next);
            rest = rest.stream()
                    .map(e -> e.minus(next.times(e.dot(next).dividedBy(next.dot(next)))))
                    .toList();
        }
        return axes;
    }

    /** One of some vectors that is not null, or else a sum of two. */
    private static Optional<Multivector> invertible(List<Multivector> vectors) {
        return Stream.concat(
                        vectors.stream(),
                        vectors.stream().flatMap(a -> vectors.stream().map(a::plus)))
                .filter(e -> !e.dot(e).isZero())
                .findFirst();
    }

    private Multivector unitVector() {
        Multivector axis =
                axes().stream().filter(e -> e.dot(e).value() > 0).findFirst().orElseThrow(Ring.EmptyCase::new);
        Multivector any = ofGrade(1);
        return unit(any.minus(axis.times(any.dot(axis).dividedBy(axis.dot(axis)))), axis);
    }

    private Multivector rotor() {
        if (axes().isEmpty()) {
            return algebra.scalar(ring.number(1 - 2 * ring.choose(2)));
        }
        return algebra.dimension() <= ALL_ARE_VERSORS
                ? unit(ofGrade(2), algebra.scalar(1))
                : unit(algebra.zero(), lipschitz(0));
    }

    /** A turn and then a shift. */
    private Multivector motor(Multivector infinity) {
        return infinity.times(euclidean()).plus(1).times(algebra.convert(new Kinds(ring, G3.ALGEBRA, later).rotor()));
    }

    private Multivector versor() {
        // Where no vector has an inverse, only the empty product is left.
        Multivector versor = axes().isEmpty() ? ofGrade(0) : versor(ring.choose(2));
        ring.conditions().assume(ring.number(0).lift(versor.normSquared()), Conditions.Relation.NOT_ZERO);
        return versor;
    }

    private Multivector versor(int parity) {
        return algebra.dimension() <= ALL_ARE_VERSORS
                ? ofGrades(grade -> grade % 2 == parity)
                : lipschitz(parity).times(ring.free());
    }

    /** A basis blade, even or odd, times 1 + B + B^B/2 + ... */
    private Multivector lipschitz(int parity) {
        List<Multivector> axes = axes();
        int[] sets = IntStream.range(0, 1 << axes.size())
                .filter(set -> Integer.bitCount(set) % 2 == parity)
                .toArray();
        int set = sets[later == null ? 0 : ring.choose(sets.length)];
        Multivector bivector = ofGrade(2);
        Multivector term = algebra.scalar(ring.number(1));
        Multivector sum = term;
        for (int k = 1; !term.isZero(); k++) {
            term = term.wedge(bivector).dividedBy(ring.number(k));
            sum = sum.plus(term);
        }
        return IntStream.range(0, axes.size())
                .filter(i -> (set >> i & 1) != 0)
                .mapToObj(axes::get)
                .reduce(algebra.scalar(1), Multivector::times)
                .times(sum);
    }

    /** a + s b for orthogonal a and b, with either of the two s that make its norm 1. */
    private Multivector unit(Multivector a, Multivector b) {
        if (later != null) {
            Multivector x = a.plus(b.times(ring.free()));
            later.accept(ring.number(-1).plus(x.normSquared()).numerator());
            return x;
        }
        Exact square = ring.number(1).plus(a.normSquared().negate()).dividedBy(b.normSquared());
        ring.conditions().assume(square, Conditions.Relation.NOT_NEGATIVE);
        return a.plus(b.times(square.eitherRoot().times(1 - 2 * ring.choose(2))));
    }
}
