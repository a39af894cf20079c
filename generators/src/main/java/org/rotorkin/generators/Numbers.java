package org.rotorkin.generators;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Each number is made of whole ones, a style first, so that it shrinks to a plain style and then to few digits. */
final class Numbers {
    private static final int STEPS = 3000;

    private Numbers() {}

    static Arbitrary<Integer> below(int count) {
        return between(0, count - 1);
    }

    private static Arbitrary<Integer> between(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    static Arbitrary<Double> any() {
        return Combinators.combine(below(8), between(-STEPS, STEPS)).as((style, n) -> switch (style) {
            case 0, 1 -> (double) (n % 4);
            case 7 -> tiny(n);
            default -> n / 1000.0;
        });
    }

    /** A power of ten from 1e-4 to 1e-16, with either sign. */
    private static double tiny(int n) {
        return Integer.signum(n) * Math.pow(10, -4 - Math.abs(n) % 13);
    }

    static Arbitrary<Double> angle() {
        return Combinators.combine(below(6), between(-STEPS, STEPS)).as((style, n) -> switch (style) {
            case 0 -> n % 5 * Math.PI / 2;
            case 1 -> n % 2 * Math.PI;
            case 2 -> n % 3 * Math.PI - Math.copySign(tiny(n), n);
            default -> 2 * Math.PI * n / STEPS;
        });
    }

    /** From 0.1 to 3. */
    static Arbitrary<Double> length() {
        return between(-900, 2000).map(n -> 1 + n / 1000.0);
    }
}
