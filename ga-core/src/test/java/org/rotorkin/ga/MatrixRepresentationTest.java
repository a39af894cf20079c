package org.rotorkin.ga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/** Products, inverses and exponentials against matrices made of Pauli's, with each complex entry as a real 2x2 block. */
class MatrixRepresentationTest {
    private static final RealMatrix ONE = MatrixUtils.createRealIdentityMatrix(2);
    private static final RealMatrix IMAGINARY = MatrixUtils.createRealMatrix(new double[][] {{0, -1}, {1, 0}});
    private static final RealMatrix X = MatrixUtils.createRealMatrix(new double[][] {{0, 1}, {1, 0}});
    private static final RealMatrix Z = MatrixUtils.createRealMatrix(new double[][] {{1, 0}, {0, -1}});

    private static RealMatrix kronecker(RealMatrix... factors) {
        RealMatrix product = MatrixUtils.createRealIdentityMatrix(1);
        for (RealMatrix factor : factors) {
            RealMatrix next =
                    MatrixUtils.createRealMatrix(2 * product.getRowDimension(), 2 * product.getRowDimension());
            for (int i = 0; i < next.getRowDimension(); i++) {
                for (int j = 0; j < next.getRowDimension(); j++) {
                    next.setEntry(i, j, product.getEntry(i / 2, j / 2) * factor.getEntry(i % 2, j % 2));
                }
            }
            product = next;
        }
        return product;
    }

    /** The first factor is the complex unit's; Pauli's second matrix is i times the real skew one. */
    private static List<RealMatrix> vectors(String name) {
        List<RealMatrix> six = List.of(
                kronecker(ONE, X, ONE, ONE),
                kronecker(IMAGINARY, IMAGINARY, ONE, ONE),
                kronecker(ONE, Z, X, ONE),
                kronecker(IMAGINARY, Z, IMAGINARY, ONE),
                kronecker(ONE, Z, Z, X),
                kronecker(IMAGINARY, Z, Z, IMAGINARY));
        RealMatrix minus = kronecker(ONE, Z, Z, IMAGINARY);
        return switch (name) {
            case "g3" -> List.of(kronecker(ONE, X), kronecker(IMAGINARY, IMAGINARY), kronecker(ONE, Z));
            case "g6" -> six;
            case "pga" -> List.of(six.get(3).add(minus), six.get(0), six.get(1), six.get(2));
            case "cga" ->
                List.of(
                        six.get(0),
                        six.get(1),
                        six.get(2),
                        minus.subtract(six.get(3)).scalarMultiply(0.5),
                        minus.add(six.get(3)));
            default -> List.of(six.get(0), six.get(1), six.get(2), six.get(3), minus);
        };
    }

    private static final Map<String, Algebra> ALGEBRAS = Map.of(
            "g3",
            G3.ALGEBRA,
            "g6",
            G6.ALGEBRA,
            "pga",
            Pga.ALGEBRA,
            "cga",
            Algebra.conformal(),
            "4,1",
            Algebra.of(4, 1, 0));

    private static RealMatrix matrix(String name, Multivector x) {
        return matrix(vectors(name), x);
    }

    private static RealMatrix matrix(List<RealMatrix> vectors, Multivector x) {
        RealMatrix identity =
                MatrixUtils.createRealIdentityMatrix(vectors.get(0).getRowDimension());
        RealMatrix sum = identity.scalarMultiply(0);
        for (int mask : x.masks()) {
            // v ^ B = (v B ± B v) / 2, by B's grade
            RealMatrix blade = identity;
            int sign = 1;
            for (int i = vectors.size() - 1; i >= 0; i--) {
                if ((mask >> i & 1) != 0) {
                    blade = vectors.get(i)
                            .multiply(blade)
                            .add(blade.multiply(vectors.get(i)).scalarMultiply(sign))
                            .scalarMultiply(0.5);
                    sign = -sign;
                }
            }
            sum = sum.add(blade.scalarMultiply(x.coefficient(mask).value()));
        }
        return sum;
    }

    private static void assertClose(RealMatrix actual, RealMatrix expected, double tolerance) {
        assertThat(actual.subtract(expected).getFrobeniusNorm()).isLessThan(tolerance * expected.getFrobeniusNorm());
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(new TreeSet<>(ALGEBRAS.keySet()));
    }

    @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
    void productsAndInverses(@ForAll("names") String name, @ForAll long seed) {
        Random random = new Random(seed);
        Multivector a = Samples.dense(ALGEBRAS.get(name), random);
        Multivector b = Samples.dense(ALGEBRAS.get(name), random);
        assertClose(matrix(name, a.times(b)), matrix(name, a).multiply(matrix(name, b)), 1e-14);
        assertClose(matrix(name, a.inverse()), MatrixUtils.inverse(matrix(name, a)), 1e-10);
    }

    @Property(tries = 50, seed = "2", shrinking = ShrinkingMode.OFF)
    void exponentials(@ForAll("names") String name, @ForAll long seed) {
        Random random = new Random(seed);
        Algebra algebra = ALGEBRAS.get(name);
        Multivector bivector = Samples.dense(algebra, random, 2).times(Math.pow(10, random.nextDouble(-3, 0.5)));
        Multivector screw = bivector.part(mask -> !algebra.bladeName(mask).contains("o"));
        for (Multivector x :
                List.of(Samples.dense(algebra, random), Samples.dense(algebra, random, 1), bivector, screw)) {
            assertClose(matrix(name, x.exp()), MatrixUtils.matrixExponential(matrix(name, x)), 1e-11);
        }
    }

    @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
    void logarithmsRootsAndInvariantParts(@ForAll("names") String name, @ForAll long seed) {
        Random random = new Random(seed);
        Algebra algebra = ALGEBRAS.get(name);
        Multivector bivector = Samples.dense(algebra, random, 2);
        for (Multivector x :
                List.of(bivector.exp().times(-3), Samples.dense(algebra, random).plus(9))) {
            assertClose(MatrixUtils.matrixExponential(matrix(name, x.log())), matrix(name, x), 1e-10);
            assertClose(matrix(name, x.sqrt()).power(2), matrix(name, x), 1e-11);
        }
        assertClose(
                bivector.invariantDecomposition().stream()
                        .map(b -> MatrixUtils.matrixExponential(matrix(name, b)))
                        .reduce(RealMatrix::multiply)
                        .orElseThrow(),
                MatrixUtils.matrixExponential(matrix(name, bivector)),
                1e-10);
        Multivector versor = bivector.exp()
                .plus(Samples.dense(algebra, random, 0, 2, 4).times(0.01))
                .versor();
        assertClose(
                versor.factors().stream()
                        .map(v -> matrix(name, v))
                        .reduce(RealMatrix::multiply)
                        .orElseThrow(),
                MatrixUtils.inverse(matrix(name, versor.reverse())),
                1e-10);
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void productsForAnyMetric(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] mixture = Stream.generate(() -> random.doubles(5, -1, 1).toArray())
                .limit(4)
                .toArray(double[][]::new);
        List<RealMatrix> vectors = Arrays.stream(mixture)
                .map(row -> IntStream.range(0, 5)
                        .mapToObj(i -> vectors("4,1").get(i).scalarMultiply(row[i]))
                        .reduce(RealMatrix::add)
                        .orElseThrow())
                .toList();
        double[][] metric = vectors.stream()
                .map(a -> vectors.stream()
                        .mapToDouble(b -> a.multiply(b).getTrace() / a.getRowDimension())
                        .toArray())
                .toArray(double[][]::new);
        Algebra algebra = Algebra.of(List.of("a", "b", "c", "d"), metric);
        Multivector x = Samples.dense(algebra, random);
        Multivector y = Samples.dense(algebra, random);
        assertClose(matrix(vectors, x.times(y)), matrix(vectors, x).multiply(matrix(vectors, y)), 1e-13);
        assertClose(matrix(vectors, algebra.pseudoscalar()).power(4), matrix(vectors, algebra.scalar(1)), 1e-9);
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void linearMaps(@ForAll long seed) {
        Random random = new Random(seed);
        Algebra algebra = Algebra.conformal();
        RealMatrix a = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(5, -1, 1).toArray())
                        .limit(5)
                        .toArray(double[][]::new));
        RealMatrix metric = MatrixUtils.createRealMatrix(algebra.metric());
        LinearMap plain = LinearMap.of(algebra, a);
        LinearMap exact = LinearMap.of(plain.images().stream()
                .map(v -> v.map(c -> Scalar.of(new BigFraction(c.value()))))
                .toList());
        for (LinearMap f : List.of(plain, exact)) {
            assertClose(
                    f.compose(f.adjoint()).matrix(),
                    a.multiply(MatrixUtils.inverse(metric))
                            .multiplyTransposed(a)
                            .multiply(metric),
                    1e-14);
            assertClose(f.inverse().matrix(), MatrixUtils.inverse(a), 1e-10);
            assertThat(f.determinant().value()).isCloseTo(new LUDecomposition(a).getDeterminant(), within(1e-14));
            assertThat(f.apply(algebra.blade("e12")).get("e13"))
                    .isCloseTo(
                            a.getEntry(0, 0) * a.getEntry(2, 1) - a.getEntry(0, 1) * a.getEntry(2, 0), within(1e-15));
        }
        RealMatrix orthogonal = new QRDecomposition(a).getQ();
        Multivector versor = LinearMap.of(Algebra.of(5, 0, 0), orthogonal).versor();
        assertClose(LinearMap.ofVersor(versor).matrix(), orthogonal, 1e-13);
    }

    @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
    void divergenceAndCurlInCoordinates(@ForAll long seed) {
        Multivector point = Samples.dense(G3.ALGEBRA, new Random(seed), 1);
        VectorDerivative derivative = VectorDerivative.of(
                v -> G3.ALGEBRA.vector(List.of(
                        v.coefficient("e1").times(v.coefficient("e2")),
                        v.coefficient("e3").sin(),
                        v.coefficient("e1").exp().times(v.coefficient("e3")))),
                point);
        double x = point.get("e1");
        double z = point.get("e3");
        assertThat(derivative.divergence().get("1")).isCloseTo(point.get("e2") + Math.exp(x), within(1e-14));
        assertThat(derivative.curl().dual().isCloseTo(G3.vector(-Math.cos(z), -Math.exp(x) * z, -x), 1e-14))
                .isTrue();
    }
}
