package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A linear map of an algebra's vectors, extended to all multivectors as an outermorphism: f(a ^ b) = f(a) ^ f(b). Its
 * coefficients may be any kind of {@link Scalar}.
 */
public final class LinearMap {
    private final Algebra algebra;
    private final List<Multivector> images;

    private LinearMap(Algebra algebra, List<Multivector> images) {
        if (images.size() != algebra.dimension()) {
            throw new IllegalArgumentException(
                    "a linear map of " + algebra + " needs " + algebra.dimension() + " images, not " + images.size());
        }
        for (Multivector image : images) {
            if (image.algebra() != algebra || !image.grade(1).equals(image) || !image.isFinite()) {
                throw new IllegalArgumentException(
                        "a linear map takes vectors to finite vectors of " + algebra + ", not to " + image.abridged());
            }
        }
        this.algebra = algebra;
        this.images = List.copyOf(images);
    }

    /** The map that changes nothing. */
    public static LinearMap identity(Algebra algebra) {
        return new LinearMap(algebra, algebra.basis());
    }

    /** The map that takes the basis vectors, in order, to these. */
    public static LinearMap of(List<Multivector> images) {
        if (images.isEmpty()) {
            throw new IllegalArgumentException("a linear map needs the image of each basis vector");
        }
        return new LinearMap(images.get(0).algebra(), images);
    }

    /** The map with this matrix: column j has the coordinates of the image of the j-th basis vector. */
    public static LinearMap of(Algebra algebra, RealMatrix matrix) {
        if (!matrix.isSquare() || matrix.getRowDimension() != algebra.dimension()) {
            throw new IllegalArgumentException("a linear map of " + algebra + " needs a square matrix of size "
                    + algebra.dimension() + ", not " + matrix.getRowDimension() + " by " + matrix.getColumnDimension());
        }
        return of(IntStream.range(0, algebra.dimension())
                .mapToObj(j -> algebra.vector(matrix.getColumn(j)))
                .toList());
    }

    /** The rotation by a rotor. */
    public static LinearMap of(Rotor rotor) {
        Algebra algebra = rotor.multivector().algebra();
        return new LinearMap(algebra, algebra.basis().stream().map(rotor::apply).toList());
    }

    /**
     * The map of a versor V of any size: V x / V if it is even, and minus that if it is odd. So a vector gives the
     * reflection along it. That it is a versor is checked where the coefficients have values.
     */
    public static LinearMap ofVersor(Multivector versor) {
        if (versor.hasValue() && !versor.isVersor()) {
            throw new IllegalArgumentException(versor.abridged() + " is not a versor, a product of invertible vectors");
        }
        Multivector unit = versor.normalized();
        Multivector inverse = unit.reverse().dividedBy(unit.normSquared());
        return new LinearMap(
                versor.algebra(),
                versor.algebra().basis().stream()
                        .map(e -> unit.involute().times(e).times(inverse).grade(1))
                        .toList());
    }

    /** The algebra that this acts on. */
    public Algebra algebra() {
        return algebra;
    }

    /** The images of the basis vectors. */
    public List<Multivector> images() {
        return images;
    }

    /** The image of any multivector. Each grade stays what it is, and a scalar does not change. */
    public Multivector apply(Multivector x) {
        algebra.zero().requireSameAlgebra(x);
        return outermorphism(algebra, images, x).requireFinite("the image");
    }

    /** With x = a + e ^ b for its first vector e, the image is f(a) + f(e) ^ f(b). The images may be in another algebra. */
    static Multivector outermorphism(Algebra target, List<Multivector> images, Multivector x) {
        int bit = Integer.lowestOneBit(x.support());
        if (bit == 0) {
            return target.scalar(x.scalarPart());
        }
        Multivector rest = outermorphism(target, images, x.part(mask -> (mask & bit) == 0));
        return rest.plus(
                images.get(Integer.numberOfTrailingZeros(bit)).wedge(outermorphism(target, images, x.cofactor(bit))));
    }

    /** The composition: first {@code other}, then this map. */
    public LinearMap compose(LinearMap other) {
        return new LinearMap(algebra, other.images.stream().map(this::apply).toList());
    }

    /**
     * The map g with g(a) . b = a . f(b). On an orthonormal Euclidean basis it is the transpose.
     *
     * @throws ArithmeticException in a degenerate algebra, where that does not define one
     */
    public LinearMap adjoint() {
        if (algebra.isDegenerate()) {
            throw new UndefinedException("the metric of " + algebra + " is degenerate, so it defines no adjoint");
        }
        Scalar one = images.stream().map(Multivector::one).reduce(Scalar.ONE, Scalar::times);
        List<Multivector> reciprocal = Frames.reciprocal(
                algebra.basis().stream().map(e -> e.times(one)).toList());
        return new LinearMap(
                algebra,
                algebra.basis().stream()
                        .map(a -> IntStream.range(0, images.size())
                                .mapToObj(i -> reciprocal.get(i).times(a.dot(images.get(i))))
                                .reduce(algebra.zero(), Multivector::plus))
                        .toList());
    }

    /** The factor by which volumes grow: f(I) = det I. */
    public Scalar determinant() {
        return isPlain()
                ? Scalar.of(new LUDecomposition(matrix(), Double.MIN_NORMAL).getDeterminant())
                : volume(images);
    }

    private Scalar volume(List<Multivector> vectors) {
        return vectors.stream().reduce(algebra.scalar(1), Multivector::wedge).coefficient(algebra.bladeCount() - 1);
    }

    /**
     * The map that undoes this one.
     *
     * @throws ArithmeticException if the determinant is zero, or is only rounding
     */
    public LinearMap inverse() {
        if (isPlain()) {
            return of(algebra, inverse(matrix()));
        }
        Scalar determinant = determinant();
        if (determinant.isZero()) {
            throw singular();
        }
        if (determinant.hasValue() && determinant.precision() == Math.ulp(1.0)) {
            inverse(matrix());
        }
        // Cramer's rule: a coordinate of the preimage of v is the volume with v in that image's place.
        return new LinearMap(
                algebra,
                algebra.basis().stream()
                        .map(v -> algebra.vector(IntStream.range(0, images.size())
                                .mapToObj(i -> volume(withImage(i, v)).dividedBy(determinant))
                                .toList()))
                        .toList());
    }

    private List<Multivector> withImage(int index, Multivector image) {
        List<Multivector> replaced = new ArrayList<>(images);
        replaced.set(index, image);
        return replaced;
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            throw singular();
        }
        RealMatrix inverse = solver.getInverse();
        for (int i = 0; i < matrix.getRowDimension(); i++) {
            if (!(matrix.getRowVector(i).ebeMultiply(inverse.getColumnVector(i)).getL1Norm()
                    < Inverses.WORST_CANCELLATION)) {
                throw singular();
            }
        }
        return inverse;
    }

    private static UndefinedException singular() {
        return new UndefinedException("the linear map has no inverse: its determinant is zero, to rounding");
    }

    /**
     * The unit versor that has this map, as in {@link #ofVersor}: even for a rotation, and odd with a reflection.
     *
     * @throws ArithmeticException if the map changes lengths or angles by more than 1e-8
     */
    public Multivector versor() {
        try {
            return Alignment.versor(algebra.basis(), images);
        } catch (ArithmeticException e) {
            ArithmeticException refusal = new ArithmeticException(
                    "no versor was found that has this map to 1e-8; it must keep lengths and angles, so make a rounded matrix orthogonal first");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private boolean isPlain() {
        return !images.isEmpty() && images.stream().allMatch(Multivector::isPlain);
    }

    /** The numeric values as a matrix: column j has the coordinates of the image of the j-th basis vector. */
    public RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(
                        images.stream().map(Multivector::coordinates).toArray(double[][]::new))
                .transpose();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearMap map && algebra == map.algebra && images.equals(map.images);
    }

    @Override
    public int hashCode() {
        return images.hashCode();
    }

    @Override
    public String toString() {
        return IntStream.range(0, images.size())
                .mapToObj(i -> algebra.bladeName(1 << i) + " -> " + images.get(i))
                .collect(Collectors.joining(", ", "LinearMap[", "]"));
    }
}
