package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.ga.internal.Tolerances;

/**
 * A bivector as a sum of orthogonal 2-blades, which commute.
 *
 * <p>A part b is a plane that F(v) = v . B keeps, so b = u ^ F(u) / u² for any u in it that is not null. Such u are
 * eigenvectors of F², with the eigenvalue b². That also holds where squares are equal and the parts are not unique.
 *
 * @param parts by falling size of their squares
 * @param isWhole whether they add up to the bivector. Not if some squares are complex, or a part lies inside another
 */
record InvariantPlanes(List<Multivector> parts, boolean isWhole) {
    /** Singular values this close to the least, beside the largest, belong to the same eigenvalue. */
    private static final double SAME_EIGENVALUE = 1e-12;

    /** How much of a bivector a plane across it may hold. Beside a null part, a slow turn's eigenvalue is lost. */
    private static final List<Double> ACROSS = List.of(1e-10, 1e-6, 1e-3);

    static List<Multivector> decomposition(Multivector x) {
        Multivector bivector = x.grade(2);
        if (!bivector.equals(x) && !(x.isPlain() && bivector.isCloseTo(x, Tolerances.NEGLIGIBLE * x.magnitude()))) {
            throw new IllegalArgumentException(x.abridged() + " is not a bivector");
        }
        if (!bivector.isPlain()) {
            return bivector.wedge(bivector).isZero() ? List.of(bivector) : byFormula(bivector);
        }
        Balance balance = Balance.of(bivector.requireFinite("the bivector"));
        InvariantPlanes planes = of(balance.apply(bivector));
        if (!planes.isWhole) {
            throw new ArithmeticException("no real orthogonal blades were found that add up to " + bivector.abridged()
                    + "; in an indefinite or degenerate metric they can be complex, or not exist");
        }
        return planes.parts.stream().map(balance::undo).toList();
    }

    private static List<Multivector> byFormula(Multivector bivector) {
        TwoBlades blades = TwoBlades.of(bivector)
                .filter(two -> !two.discriminant().isZero()
                        && (!bivector.hasValue() || two.discriminant().value() > 0))
                .orElseThrow(
                        () -> new ArithmeticException(
                                "only plain numbers can be split into more than two blades, or into blades with equal squares"));
        Multivector first = blades.part(blades.gapToWider());
        return List.of(first, bivector.minus(first));
    }

    /** For plain numbers in balanced units. */
    static InvariantPlanes of(Multivector bivector) {
        List<Multivector> parts = new ArrayList<>();
        Multivector rest = bivector;
        double size = bivector.magnitude();
        while (parts.size() < bivector.algebra().dimension() / 2 && !isRounding(rest, parts, size)) {
            double scale = rest.scaleToUnit();
            Multivector unit = rest.times(scale);
            double whole = size * scale;
            Optional<Multivector> part = Candidates.best(
                    candidates(unit).filter(b -> !b.isZero()),
                    b -> overlap(b, unit.minus(b)) / whole,
                    Tolerances.INVERTS);
            if (part.isEmpty()) {
                break;
            }
            // A tiny part is a blade only to the rounding of the large ones, until it is made one.
            parts.add(throughLargestTerm(part.get()).times(1 / scale));
            rest = rest.minus(parts.get(parts.size() - 1));
            size = Math.max(size, rest.magnitude());
        }
        double scale = bivector.scaleToUnit();
        parts.sort(Comparator.comparingDouble(b -> -Math.abs(Span.square(b.times(scale)))));
        return new InvariantPlanes(parts, rest.magnitude() <= Tolerances.INVERTS * bivector.magnitude());
    }

    /** A tiny rest on blades of its own is no rounding. */
    private static boolean isRounding(Multivector rest, List<Multivector> parts, double size) {
        return rest.magnitude() <= Tolerances.NEGLIGIBLE * size
                && rest.part(mask -> parts.stream().allMatch(b -> (mask & ~b.support()) != 0))
                        .isZero();
    }

    /** The product of a part and the rest is their wedge, and a part has none with itself. */
    private static double overlap(Multivector part, Multivector rest) {
        return (part.times(rest).minus(part.wedge(rest)).magnitude()
                        + part.wedge(part).magnitude())
                / part.magnitude();
    }

    private static Stream<Multivector> candidates(Multivector b) {
        Stream<Multivector> formulas = Candidates.of(List.of(
                () -> throughLargestTerm(b),
                () -> TwoBlades.of(b).map(two -> two.part(two.gapToWider())).orElse(b)));
        Stream<Multivector> vectors = Candidates.<Stream<Multivector>>of(
                        List.of(() -> eigenvectors(b), () -> ownVectors(b)))
                .flatMap(stream -> stream);
        return Stream.concat(
                formulas, vectors.map(u -> u.wedge(u.leftContraction(b)).times(Span.square(u))));
    }

    /** One step of Darboux's, which needs no metric. It is a part if B is a blade, is on basis planes, or is all null. */
    private static Multivector throughLargestTerm(Multivector b) {
        int mask = b.largestMask();
        return b.cofactor(Integer.lowestOneBit(mask))
                .wedge(b.cofactor(Integer.highestOneBit(mask)).dividedBy(b.coefficient(mask)));
    }

    private static Stream<Multivector> eigenvectors(Multivector b) {
        RealMatrix square = action(b).power(2);
        RealMatrix one = MatrixUtils.createRealIdentityMatrix(square.getRowDimension());
        return Arrays.stream(new EigenDecompositionNonSymmetric(square).getEigenvalues())
                .map(value -> value.getReal())
                .sorted(Comparator.comparingDouble(value -> -Math.abs(value)))
                .flatMap(value -> nullSpace(
                                b.algebra(),
                                square.subtract(one.scalarMultiply(value)),
                                SAME_EIGENVALUE * square.getFrobeniusNorm())
                        .units()
                        .stream()
                        .limit(1));
    }

    /** Where all squares are zero, any vector of B's own that is not null lies in a part. */
    private static Stream<Multivector> ownVectors(Multivector b) {
        return Span.of(
                IntStream.range(0, b.algebra().dimension())
                        .mapToObj(i -> b.cofactor(1 << i))
                        .toList(),
                Tolerances.DEPENDENT)
                .units()
                .stream();
    }

    /** Unit planes of rotation that are orthogonal to all of a bivector, and then those that nearly are. */
    static Stream<Multivector> planesAcross(Multivector b) {
        return ACROSS.stream()
                .flatMap(share -> nullSpace(b.algebra(), action(b), share * Math.max(1, b.magnitude()))
                        .planesOfRotation());
    }

    /** The matrix of F. */
    private static RealMatrix action(Multivector b) {
        return LinearMap.of(b.algebra().basis().stream()
                        .map(e -> e.leftContraction(b))
                        .toList())
                .matrix();
    }

    /** Spanned by the shadows of the basis vectors, so that it comes in those where it can. */
    private static Span nullSpace(Algebra algebra, RealMatrix matrix, double tolerance) {
        SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
        double[] values = svd.getSingularValues();
        int last = values.length - 1;
        int rank = (int) Arrays.stream(values)
                .filter(value -> value > 2 * values[last] + tolerance)
                .count();
        RealMatrix vectors = svd.getV().getSubMatrix(0, last, rank, last);
        return Span.of(
                LinearMap.of(algebra, vectors.multiplyTransposed(vectors)).images(), Tolerances.DEPENDENT);
    }
}
