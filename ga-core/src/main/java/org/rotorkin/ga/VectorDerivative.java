package org.rotorkin.ga;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The vector derivative of a multivector function F at a point: the sum of r_i times the slope of F along f_i, for any frame
 * f with the reciprocal frame r. It is exact to rounding for numbers, and a formula for a point of symbols.
 *
 * <p>F must compute on the scalars that it is given, without taking their {@code value}. It may take a derivative itself, so
 * the Laplacian is the gradient of the gradient.
 */
public final class VectorDerivative {
    private final List<Multivector> reciprocal;
    private final List<Multivector> slopes;

    private VectorDerivative(List<Multivector> reciprocal, List<Multivector> slopes) {
        this.reciprocal = reciprocal;
        this.slopes = slopes;
    }

    /**
     * The derivative in the whole space of the point's algebra.
     *
     * @throws ArithmeticException in a degenerate algebra, or if the function has no derivative at the point
     */
    public static VectorDerivative of(UnaryOperator<Multivector> function, Multivector point) {
        if (point.algebra().isDegenerate()) {
            throw new UndefinedException(
                    point.algebra() + " is degenerate, so a derivative needs a frame that is not, such as e1, e2, e3");
        }
        return of(function, point, point.algebra().basis());
    }

    /** The derivative within the span of a frame, such as e1, e2, e3 of the conformal algebra. */
    public static VectorDerivative of(UnaryOperator<Multivector> function, Multivector point, List<Multivector> frame) {
        if (!point.grade(1).equals(point)) {
            throw new IllegalArgumentException("a derivative is taken at a vector, not at " + point.abridged());
        }
        Scalar one = point.requireFinite("the point").one();
        return new VectorDerivative(
                Frames.reciprocal(frame.stream().map(f -> f.times(one)).toList()),
                frame.stream()
                        .map(f -> one.slopeAtZero(t -> function.apply(point.plus(f.times(t)))))
                        .toList());
    }

    /** The whole derivative, by the geometric product. It is the divergence plus the curl. */
    public Multivector gradient() {
        return sum(Multivector::times);
    }

    /** The part that lowers the grade, by the left contraction. That of a scalar function is 0. */
    public Multivector divergence() {
        return sum(Multivector::leftContraction);
    }

    /** The part that raises the grade, by the wedge. For a vector field of G3, its dual is the curl of vector calculus. */
    public Multivector curl() {
        return sum(Multivector::wedge);
    }

    /** The slope along a vector, or along its part in the frame's span. */
    public Multivector along(Multivector direction) {
        if (!direction.grade(1).equals(direction)) {
            throw new IllegalArgumentException("a direction is a vector, not " + direction.abridged());
        }
        return sum((r, slope) -> slope.times(r.dot(direction)));
    }

    private Multivector sum(BinaryOperator<Multivector> product) {
        return IntStream.range(0, slopes.size())
                .mapToObj(i -> product.apply(reciprocal.get(i), slopes.get(i)))
                .reduce(Multivector::plus)
                .orElseThrow();
    }

    /** The gradient. */
    @Override
    public String toString() {
        return gradient().toString();
    }
}
