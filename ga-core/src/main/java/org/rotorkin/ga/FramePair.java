package org.rotorkin.ga;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.rotorkin.ga.internal.Tolerances;

/** A frame and its wanted image, with how well a unit versor takes one to the other. */
record FramePair(List<Multivector> from, List<Multivector> to) {
    private static final int MOST_STEPS = 8;

    /** A turn that moves the frame less than this, for its size, is one that the frame leaves open. */
    private static final double OPEN = 1e-9;

    void requireCongruent() {
        for (int i = 0; i < from.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double size = Math.max(
                        from.get(i).magnitude() * from.get(j).magnitude(),
                        to.get(i).magnitude() * to.get(j).magnitude());
                double miss = from.get(i).dot(from.get(j)).value()
                        - to.get(i).dot(to.get(j)).value();
                if (!(Math.abs(miss) <= 2 * Tolerances.CONGRUENT * size)) {
                    throw new ArithmeticException(
                            "no rotor takes one frame to the other: their lengths or angles differ by more than 1e-8, first at vector "
                                    + (i + 1));
                }
            }
        }
    }

    double miss(Multivector versor) {
        return IntStream.range(0, from.size())
                .mapToDouble(k -> moved(versor.value(), from.get(k).value())
                                .minus(to.get(k).value())
                                .magnitude()
                        / Math.max(
                                from.get(k).magnitude() + Double.MIN_NORMAL,
                                to.get(k).magnitude()))
                .max()
                .orElseThrow();
    }

    static Multivector moved(Multivector versor, Multivector vector) {
        Multivector image =
                versor.involute().times(vector).times(versor.reverse()).grade(1);
        return versor.hasValue() && versor.normSquared().value() < 0 ? image.negate() : image;
    }

    /** Aligning vectors in turn can pass through strong boosts, which lose digits. Gauss and Newton's steps win them back, for vectors of about unit size. */
    Multivector polished(Multivector start) {
        if (!start.isPlain()
                || miss(start) <= Tolerances.NEGLIGIBLE
                || start.algebra().dimension() < 2) {
            return start;
        }
        Multivector versor = start.versor();
        for (int step = 0; step < MOST_STEPS; step++) {
            Multivector next = versor.times(correction(versor).exp());
            if (!(miss(next) < miss(versor))) {
                break;
            }
            versor = next;
        }
        return versor;
    }

    /** The least bivector B for which V exp(B) best makes up the misses. It moves a vector v by 2 B . v. */
    private Multivector correction(Multivector versor) {
        Algebra algebra = versor.algebra();
        int[] planes = algebra.masksOfGrade(2);
        List<Multivector> reached =
                from.stream().map(vector -> moved(versor, vector)).toList();
        RealMatrix slopes = MatrixUtils.createRealMatrix(Arrays.stream(planes)
                .mapToObj(plane -> stacked(
                        k -> moved(versor, algebra.blade(plane, Scalar.of(2)).commutator(from.get(k)))))
                .toArray(double[][]::new));
        RealVector misses = new ArrayRealVector(stacked(k -> to.get(k).minus(reached.get(k))));
        double[] step =
                PseudoInverse.of(slopes.transpose(), OPEN).operate(misses).toArray();
        return algebra.multivector(
                planes, Arrays.stream(step).mapToObj(Scalar::of).toList());
    }

    private double[] stacked(IntFunction<Multivector> vector) {
        return IntStream.range(0, from.size())
                .mapToObj(vector)
                .flatMapToDouble(v -> Arrays.stream(v.coordinates()))
                .toArray();
    }
}
