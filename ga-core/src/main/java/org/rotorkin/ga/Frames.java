package org.rotorkin.ga;

import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.internal.Tolerances;

/** Frames: lists of independent vectors, not necessarily orthogonal or of unit length. */
public final class Frames {
    private Frames() {}

    /** The vectors of the same span with r[i] . f[j] = 1 if i = j and 0 otherwise (Zaplana, 5.9). */
    public static List<Multivector> reciprocal(List<Multivector> frame) {
        requireVectors(frame);
        Multivector one = frame.get(0).algebra().scalar(1);
        Multivector volume = frame.stream().reduce(one, Multivector::wedge);
        if (frame.stream().allMatch(Multivector::hasValue)
                && volume.magnitude()
                        <= Tolerances.NEGLIGIBLE
                                * frame.stream()
                                        .mapToDouble(Multivector::magnitude)
                                        .reduce(1, (a, b) -> a * b)) {
            throw new ArithmeticException("the vectors of a frame must be independent");
        }
        if (volume.normSquared().isZero()) {
            throw new ArithmeticException("the frame spans a degenerate subspace, so it has no reciprocal");
        }
        Multivector inverse = volume.reverse().dividedBy(volume.normSquared());
        return IntStream.range(0, frame.size())
                .mapToObj(k -> IntStream.range(0, frame.size())
                        .filter(i -> i != k)
                        .mapToObj(frame::get)
                        .reduce(one, Multivector::wedge)
                        .leftContraction(inverse)
                        .times(k % 2 == 0 ? 1 : -1))
                .toList();
    }

    static void requireVectors(List<Multivector> frame) {
        if (frame.isEmpty()
                || !frame.stream().allMatch(vector -> vector.grade(1).equals(vector))) {
            throw new IllegalArgumentException("expected one or more vectors, not " + frame);
        }
    }
}
