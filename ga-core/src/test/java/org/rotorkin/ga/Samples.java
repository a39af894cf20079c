package org.rotorkin.ga;

import java.util.Random;
import java.util.stream.IntStream;

/** Random elements for the properties. */
final class Samples {
    private Samples() {}

    static Multivector dense(Algebra algebra, Random random, int... grades) {
        int[] masks =
                grades.length == 0 ? IntStream.range(0, algebra.bladeCount()).toArray() : algebra.masksOfGrade(grades);
        return algebra.multivector(
                masks, random.doubles(masks.length, -1, 1).mapToObj(Scalar::of).toList());
    }
}
