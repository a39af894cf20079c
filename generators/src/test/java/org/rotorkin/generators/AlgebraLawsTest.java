package org.rotorkin.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.LinearMap;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Pga;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.VectorDerivative;
import org.rotorkin.ga.expr.Expression;

/** The laws, each run in every algebra. Those that are formulas must give zero on every kind of scalar. Those of operations
 * that choose by values run on {@link Any}'s hard cases. */
@PropertyDefaults(tries = 2, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class AlgebraLawsTest {
    private interface Formula {
        Multivector of(Multivector a, Multivector b, Multivector c);
    }

    private interface Maker {
        Multivector make(Algebra algebra, Random random);
    }

    private static final Maker ANY = (algebra, random) -> sparse(algebra, random, 5);
    private static final Maker VECTOR = (algebra, random) -> sparse(algebra, random, 4, 1);
    private static final Maker BIVECTOR =
            (algebra, random) -> sparse(algebra, random, 3, 2).times(0.25);
    private static final Maker NEAR_TWO = (algebra, random) ->
            sparse(algebra, random, algebra.dimension() > 6 ? 2 : 4).times(0.25).plus(2);
    private static final Set<ScalarKind> ALL = EnumSet.allOf(ScalarKind.class);

    /** Series have no exact value, and a general one cannot be traced. */
    private static final Set<ScalarKind> ROUNDED = EnumSet.of(ScalarKind.PLAIN, ScalarKind.GRADIENT, ScalarKind.DIGITS);

    /** Up to this many random terms of the given grades, or of any. Coefficients are short binary fractions. */
    private static Multivector sparse(Algebra algebra, Random random, int terms, int... grades) {
        int[] masks =
                grades.length == 0 ? IntStream.range(0, algebra.bladeCount()).toArray() : algebra.masksOfGrade(grades);
        Multivector sum = algebra.zero();
        for (int i = 0; i < terms && masks.length > 0; i++) {
            sum = sum.plus(
                    algebra.blade(masks[random.nextInt(masks.length)], Scalar.of(random.nextInt(-64, 65) / 64.0)));
        }
        return sum;
    }

    private static void check(long seed, Set<ScalarKind> kinds, Maker first, Maker others, Formula... laws) {
        Random random = new Random(seed);
        for (Algebra algebra : Stream.concat(Algebras.ALL.stream(), Stream.of(Algebras.LARGEST))
                .toList()) {
            List<Multivector> values =
                    List.of(first.make(algebra, random), others.make(algebra, random), others.make(algebra, random));
            for (ScalarKind kind : kinds) {
                for (int i = 0; i < laws.length; i++) {
                    Formula law = laws[i];
                    Multivector rest = kind.run(x -> law.of(x.get(0), x.get(1), x.get(2)), values);
                    assertThat(kind.size(rest))
                            .as("law %d in %s on %s for %s", i, algebra, kind, values)
                            .isLessThanOrEqualTo(kind.tolerance);
                }
            }
        }
    }

    @Property(seed = "1")
    void productsAssociateAndDistribute(@ForAll long seed) {
        check(
                seed,
                ALL,
                ANY,
                ANY,
                (a, b, c) -> a.times(b).times(c).minus(a.times(b.times(c))),
                (a, b, c) -> a.wedge(b).wedge(c).minus(a.wedge(b.wedge(c))),
                (a, b, c) -> a.regressive(b).regressive(c).minus(a.regressive(b.regressive(c))),
                (a, b, c) -> a.times(b.plus(c)).minus(a.times(b)).minus(a.times(c)));
    }

    @Property(seed = "2")
    void involutionsRespectTheProduct(@ForAll long seed) {
        check(
                seed,
                ALL,
                ANY,
                ANY,
                (a, b, c) -> a.times(b).reverse().minus(b.reverse().times(a.reverse())),
                (a, b, c) -> a.times(b).involute().minus(a.involute().times(b.involute())),
                (a, b, c) -> a.times(b).conjugate().minus(b.conjugate().times(a.conjugate())),
                (a, b, c) -> a.commutator(b).times(2).minus(a.times(b).minus(b.times(a))));
    }

    @Property(seed = "3")
    void contractionsAreAdjointToTheWedge(@ForAll long seed) {
        check(
                seed,
                ALL,
                ANY,
                ANY,
                (a, b, c) -> a.wedge(b).leftContraction(c).minus(a.leftContraction(b.leftContraction(c))),
                (a, b, c) -> a.leftContraction(b).reverse().minus(b.reverse().rightContraction(a.reverse())),
                (a, b, c) ->
                        a.inner(b).plus(a.dot(b)).minus(a.leftContraction(b)).minus(a.rightContraction(b)));
        check(
                seed,
                ALL,
                VECTOR,
                ANY,
                (v, b, c) -> v.times(b).minus(v.leftContraction(b)).minus(v.wedge(b)),
                (v, b, c) -> v.times(v).plus(v.dot(v).negate()));
    }

    @Property(seed = "4")
    void dualsAreUndoneAndExchangeProducts(@ForAll long seed) {
        check(
                seed,
                ALL,
                ANY,
                ANY,
                (a, b, c) -> a.dual().undual().minus(a),
                (a, b, c) -> a.complement().uncomplement().minus(a),
                (a, b, c) -> a.regressive(a.algebra().pseudoscalar()).minus(a),
                (a, b, c) -> a.algebra().isDegenerate()
                        ? a.regressive(b).dual().minus(a.dual().wedge(b.dual()))
                        : a.wedge(b).dual().minus(a.leftContraction(b.dual())));
    }

    @Property(seed = "5")
    void inversesWorkOnBothSides(@ForAll long seed) {
        check(
                seed,
                ALL,
                NEAR_TWO,
                ANY,
                (a, b, c) -> a.times(a.inverse()).plus(-1),
                (a, b, c) -> b.dividedBy(a).times(a).minus(b));
    }

    @Property(seed = "6")
    @Tag("survey")
    void exponentialsLogarithmsAndRootsUndoEachOther(@ForAll long seed) {
        check(
                seed,
                ROUNDED,
                NEAR_TWO,
                ANY,
                (a, b, c) -> a.log().exp().minus(a),
                (a, b, c) -> a.sqrt().pow(2).minus(a));
        check(
                seed,
                ROUNDED,
                BIVECTOR,
                VECTOR,
                (b, v, w) -> b.exp().times(b.negate().exp()).plus(-1),
                (b, v, w) -> Rotor.exp(b).log().minus(b),
                (b, v, w) -> b.exp()
                        .sandwich(v)
                        .times(b.exp().sandwich(w))
                        .minus(b.exp().sandwich(v.times(w))));
    }

    @Property(seed = "7")
    void aVectorIsItsProjectionPlusItsRejection(@ForAll long seed) {
        Maker plane = (algebra, random) ->
                algebra.basis().stream().filter(e -> !e.dot(e).isZero()).count() < 2
                        ? algebra.basis()
                                .get(0)
                                .wedge(algebra.basis()
                                        .get(2)
                                        .plus(VECTOR.make(algebra, random).times(0.125)))
                        : algebra.basis()
                                .get(algebra == Pga.ALGEBRA || algebra == Algebra.of(4, 0, 1) ? 2 : 0)
                                .plus(algebra.basis().get(1).times(0.25))
                                .wedge(algebra.basis()
                                        .get(1)
                                        .times(2)
                                        .plus(VECTOR.make(algebra, random).times(0.125)));
        check(
                seed,
                ALL,
                plane,
                VECTOR,
                (p, v, w) -> v.projectOnto(p).plus(v.rejectFrom(p)).minus(v),
                (p, v, w) -> v.projectOnto(p).wedge(p),
                (p, v, w) -> v.reflectIn(p).minus(v.projectOnto(p).minus(v.rejectFrom(p))),
                (p, v, w) -> v.wedge(w).reflectAlong(p).minus(v.reflectAlong(p).wedge(w.reflectAlong(p))));
    }

    @Property(seed = "8", tries = 20)
    void printedTextParsesBack(@ForAll long seed) {
        Random random = new Random(seed);
        for (Algebra algebra : Stream.concat(
                        Algebras.ALL.stream(), Stream.of(Algebra.of(10, 0, 0), Algebra.of(9, 0, 1)))
                .toList()) {
            Multivector x = sparse(algebra, random, 8).map(c -> c.times(Math.pow(10, random.nextInt(-30, 30))));
            assertThat(Expression.parse(x.toString()).evaluate(algebra)).isEqualTo(x);
        }
    }

    private static final int TRIES = Math.min(1000, 3 * Integer.getInteger("rotorkin.samples", 10));

    static List<Algebra> algebras() {
        return Algebras.ALL;
    }

    private static void holds(Law law) {
        Law.Result result = law.check(TRIES, 1);
        assertThat(result.held()).as("%s", result).isTrue();
    }

    private static boolean near(Multivector actual, Multivector expected, double tolerance) {
        assertThat(actual.minus(expected).magnitude() / Math.max(1, expected.magnitude()))
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
        return true;
    }

    private static Multivector product(Algebra algebra, List<Multivector> factors) {
        return factors.stream().reduce(algebra.scalar(1), Multivector::times);
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void everyExponentialOfABivectorHasALogarithmAndARoot(Algebra algebra) {
        holds(Law.forAll(Any.rotor(algebra), rotor -> {
            Multivector r = rotor.multivector();
            Multivector log = rotor.log();
            Multivector root = r.sqrt();
            return log.grade(2).equals(log)
                    && near(log.exp(), r, 1e-9)
                    && near(r.log().grade(2), r.log(), 1e-9)
                    && near(r.log().exp(), r, 1e-9)
                    && near(root.times(root), r, 1e-9)
                    && root.isVersor();
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void aLogarithmOrRootAtAnyScaleInvertsOrIsRefused(Algebra algebra) {
        Arbitrary<Multivector> elements = Arbitraries.oneOf(
                Any.multivector(algebra),
                Any.versor(algebra),
                Any.vector(algebra).map(v -> v.plus(1)));
        holds(Law.forAll(elements, Arbitraries.of(1.0, 1e-150, 1e-30, 1e60, 1e150), (x, scale) -> {
            Multivector scaled = x.times(scale);
            try {
                Multivector root = scaled.sqrt();
                near(root.times(root).times(1 / scale), x, 1e-8);
                return near(scaled.log().exp().times(1 / scale), x, 1e-8);
            } catch (ArithmeticException e) {
                // Any algebra has both for an element whose scalar part outweighs the rest.
                return e.getMessage().matches(".*no (principal )?(logarithm|square root).*")
                        && !(x.scalarPart().value()
                                > 8 * x.part(mask -> mask != 0).magnitude());
            }
        }));
        holds(Law.forAll(Any.multivector(algebra), Arbitraries.of(1e-150, 1e150), (x, scale) -> {
            Multivector positive = x.plus(1 + 8 * x.magnitude());
            return near(positive.times(scale).sqrt().times(1 / Math.sqrt(scale)).pow(2), positive, 1e-12)
                    && near(positive.times(scale).log().plus(-Math.log(scale)).exp(), positive, 1e-12)
                    && near(positive.times(scale).times(scale).normalized(), positive.normalized(), 1e-14);
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void invariantPartsAreCommutingBladesThatAddUp(Algebra algebra) {
        long negative = algebra.orthonormalBasis().stream()
                .filter(e -> e.dot(e).value() < -0.5)
                .count();
        long positive = algebra.orthonormalBasis().stream()
                .filter(e -> e.dot(e).value() > 0.5)
                .count();
        boolean alwaysSplits = Math.min(negative, positive) + algebra.dimension() - positive - negative <= 1;
        holds(Law.forAll(Any.bivector(algebra), bivector -> {
            List<Multivector> parts;
            try {
                parts = bivector.invariantDecomposition();
            } catch (ArithmeticException e) {
                return !alwaysSplits;
            }
            double size = 1 + parts.stream().mapToDouble(Multivector::magnitude).sum();
            for (Multivector a : parts) {
                assertThat(a.isBlade()).isTrue();
                parts.forEach(b -> near(a.commutator(b), algebra.zero(), 1e-9 * size * size));
            }
            return near(parts.stream().reduce(algebra.zero(), Multivector::plus), bivector, 1e-9 * size);
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void versorMendsADriftedVersorAndKeepsATrueOne(Algebra algebra) {
        holds(Law.forAll(Any.versor(algebra), Any.multivector(algebra), (v, any) -> {
            Multivector drift = any.part(mask -> (Integer.bitCount(mask) + v.grades()[0]) % 2 == 0)
                    .times(1e-4);
            Multivector mended = v.plus(drift).versor();
            return near(v.versor(), v.normalized(), 1e-11)
                    && near(mended, v.normalized(), 0.1)
                    && near(
                            mended.times(mended.reverse()),
                            algebra.scalar(Math.signum(v.normSquared().value())),
                            1e-10)
                    && algebra.basis().stream()
                            .map(mended::sandwich)
                            .allMatch(image -> near(image.grade(1), image, 1e-10));
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void versorsAndBladesAreTheProductsOfTheirFactors(Algebra algebra) {
        holds(Law.forAll(
                Arbitraries.oneOf(Any.versor(algebra), Any.rotor(algebra).map(Rotor::multivector)),
                v -> v.isVersor()
                        && near(product(algebra, v.factors()), v, 1e-9)
                        && (v.grade(0).equals(v)
                                || v.factors().stream().allMatch(f -> f.grade(1).equals(f)))));
        holds(Law.forAll(
                Arbitraries.integers().between(1, algebra.dimension()).flatMap(k -> Any.blade(algebra, k)),
                blade -> blade.isBlade()
                        && !blade.plus(1).isBlade()
                        && blade.factors().size() == blade.grades()[0]
                        && near(product(algebra, blade.factors()), blade, 1e-9)
                        && near(
                                blade.factors().stream()
                                        .reduce(Multivector::wedge)
                                        .orElseThrow(),
                                blade,
                                1e-9)));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void aRotorIsFoundBetweenAnyFrameAndItsImage(Algebra algebra) {
        // With an oblique or a larger radical, the turn of a plane that lies 1e8 away may be refused.
        Arbitrary<Multivector> vectors = Any.vector(algebra)
                .filter(v -> !algebra.isDegenerate()
                        || algebra == Pga.ALGEBRA
                        || v.isZero()
                        || algebra.basis().stream()
                                .anyMatch(e -> Math.abs(e.dot(v).value()) > 1e-4 * v.magnitude())
                        || algebra.basis().stream().allMatch(e -> e.dot(v).isZero()));
        holds(Law.forAll(
                Any.rotor(algebra), vectors.list().ofMinSize(1).ofMaxSize(algebra.dimension() + 1), (rotor, frame) -> {
                    List<Multivector> moved = frame.stream().map(rotor::apply).toList();
                    Rotor found = Rotor.from(Rotor.between(frame, moved).multivector());
                    return IntStream.range(0, frame.size())
                            .allMatch(i -> near(found.apply(frame.get(i)), moved.get(i), 1e-7));
                }));
        holds(Law.forAll(Any.rotor(algebra), vectors.filter(v -> v.magnitude() > 0.1), (rotor, v) -> {
            Multivector image = rotor.apply(v);
            Multivector found = Rotor.between(v, image).apply(v);
            return near(found.times(image.magnitude() / found.magnitude()), image, 1e-7);
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void linearMapsAreOutermorphisms(Algebra algebra) {
        holds(Law.forAll(
                Any.linearMap(algebra),
                Any.linearMap(algebra),
                Any.multivector(algebra).list().ofSize(2),
                (f, g, x) -> {
                    double size = Math.pow(
                            1 + f.matrix().getFrobeniusNorm() + g.matrix().getFrobeniusNorm(), algebra.dimension());
                    Multivector a = x.get(0);
                    Multivector b = x.get(1);
                    return near(f.apply(a.wedge(b)), f.apply(a).wedge(f.apply(b)), 1e-13 * size)
                            && near(f.compose(g).apply(a), f.apply(g.apply(a)), 1e-15 * size * size)
                            && near(
                                    f.apply(algebra.pseudoscalar()),
                                    algebra.pseudoscalar().times(f.determinant()),
                                    1e-14 * size)
                            && (Math.abs(f.determinant().value()) < 1e-4 * size
                                    || near(f.inverse().apply(f.apply(a)), a, 1e-9))
                            && (algebra.isDegenerate()
                                    || near(
                                            algebra.scalar(f.adjoint().apply(a).dot(b)),
                                            algebra.scalar(a.dot(f.apply(b))),
                                            1e-12 * size));
                }));
        holds(Law.forAll(Any.versor(algebra), v -> {
            LinearMap map = LinearMap.ofVersor(v);
            LinearMap again = LinearMap.ofVersor(map.versor());
            return algebra.basis().stream().allMatch(e -> near(again.apply(e), map.apply(e), 1e-9));
        }));
    }

    @ParameterizedTest
    @MethodSource("algebras")
    void theVectorDerivativeKnowsItsIdentities(Algebra algebra) {
        List<Multivector> frame = algebra.orthonormalBasis().stream()
                .filter(e -> Math.abs(e.dot(e).value()) > 0.5)
                .toList();

        holds(Law.forAll(Any.vector(algebra), Any.vector(algebra), Any.multivector(algebra), (point, any, c) -> {
            Multivector a = frame.stream().map(any::projectOnto).reduce(algebra.zero(), Multivector::plus);
            UnaryOperator<Multivector> cubic = x -> x.times(c).times(x).times(a.dot(x));
            UnaryOperator<Multivector> curl =
                    x -> VectorDerivative.of(cubic, x, frame).curl();
            UnaryOperator<Multivector> square =
                    x -> VectorDerivative.of(y -> y.times(y), x, frame).gradient();
            VectorDerivative derivative = VectorDerivative.of(cubic, point, frame);
            return near(VectorDerivative.of(x -> x, point, frame).gradient(), algebra.scalar(frame.size()), 1e-12)
                    && near(
                            VectorDerivative.of(x -> algebra.scalar(a.dot(x)), point, frame)
                                    .gradient(),
                            a,
                            1e-12)
                    && near(derivative.divergence().plus(derivative.curl()), derivative.gradient(), 1e-12)
                    && near(VectorDerivative.of(curl, point, frame).curl(), algebra.zero(), 1e-9)
                    && near(
                            VectorDerivative.of(square, point, frame).gradient(),
                            algebra.scalar(2 * frame.size()),
                            1e-11);
        }));
    }
}
