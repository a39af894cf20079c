package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.internal.Scalars;

/**
 * A trigonometric polynomial of degree 8 and of size 1, on any scalars.
 *
 * @param numbers the constant, the cosines and the sines; then the bound of Taylor's remainder, and the noise
 */
record Harmonics(List<Scalar> numbers) {
    static final int DEGREE = 8;

    /** Two more samples than coefficients. The ninth harmonic that they show is the rounding error. */
    static final int SAMPLES = 2 * DEGREE + 3;

    static final int SIZE = 2 * DEGREE + 3;

    /** The terms of Taylor's series that come before the remainder. */
    static final int TERMS = 7;

    /** The noise is taken to be this many times the ninth harmonic, and no less than a share of the whole. */
    private static final double SAFETY = 30;

    private static final double LEAST_NOISE = 3e-15;

    /** The angle of a sample. */
    static double angle(int sample) {
        return Angles.TURN * sample / SAMPLES;
    }

    /** The polynomial through some samples, and the size that it had before it was scaled. */
    record Fitted(Harmonics harmonics, Scalar size) {}

    static Fitted through(List<Scalar> samples) {
        List<Scalar> numbers = new ArrayList<>();
        IntStream.rangeClosed(0, DEGREE)
                .forEach(k -> numbers.add(cosine(samples, k).times(k == 0 ? 0.5 : 1)));
        IntStream.rangeClosed(1, DEGREE).forEach(k -> numbers.add(sine(samples, k)));
        Scalar size = Scalars.sum(numbers.stream().map(Scalar::abs));
        numbers.add(Scalars.sum(IntStream.rangeClosed(1, DEGREE)
                .mapToObj(k ->
                        numbers.get(k).abs().plus(numbers.get(DEGREE + k).abs()).times(taylor(k, TERMS)))));
        Scalar ninth =
                cosine(samples, DEGREE + 1).abs().plus(sine(samples, DEGREE + 1).abs());
        numbers.add(ninth.times(SAFETY).plus(size.times(LEAST_NOISE)));
        numbers.replaceAll(number -> number.times(size.reciprocal()));
        return new Fitted(new Harmonics(numbers), size);
    }

    /** Fourier's sums, in which the samples at opposite angles share a factor. */
    private static Scalar cosine(List<Scalar> samples, int k) {
        return Scalars.sum(IntStream.rangeClosed(1, SAMPLES / 2)
                        .mapToObj(j ->
                                samples.get(j).plus(samples.get(SAMPLES - j)).times(Math.cos(angle(j * k % SAMPLES)))))
                .plus(samples.get(0))
                .times(2.0 / SAMPLES);
    }

    private static Scalar sine(List<Scalar> samples, int k) {
        return Scalars.sum(IntStream.rangeClosed(1, SAMPLES / 2)
                        .mapToObj(j ->
                                samples.get(j).minus(samples.get(SAMPLES - j)).times(Math.sin(angle(j * k % SAMPLES)))))
                .times(2.0 / SAMPLES);
    }

    /** k^n / n!. */
    private static double taylor(int k, int n) {
        return Math.pow(k, n) / CombinatoricsUtils.factorialDouble(n);
    }

    /** No coefficient of the next term of the series is larger, at any angle. */
    Scalar remainder() {
        return numbers.get(2 * DEGREE + 1);
    }

    Scalar noise() {
        return numbers.get(2 * DEGREE + 2);
    }

    /** The first coefficients of Taylor's series at an angle. */
    List<Scalar> series(Scalar angle, int count) {
        Scalar[] cos = new Scalar[DEGREE + 1];
        Scalar[] sin = new Scalar[DEGREE + 1];
        Scalar[] terms = new Scalar[count];
        Arrays.setAll(terms, n -> n == 0 ? numbers.get(0) : Scalar.ZERO);
        for (int k = 1; k <= DEGREE; k++) {
            int half = k / 2;
            cos[k] = k == 1 ? angle.cos() : cos[half].times(cos[k - half]).minus(sin[half].times(sin[k - half]));
            sin[k] = k == 1 ? angle.sin() : sin[half].times(cos[k - half]).plus(cos[half].times(sin[k - half]));
            Scalar wave =
                    numbers.get(k).times(cos[k]).plus(numbers.get(DEGREE + k).times(sin[k]));
            Scalar ahead =
                    numbers.get(DEGREE + k).times(cos[k]).minus(numbers.get(k).times(sin[k]));
            for (int n = 0; n < count; n++) {
                terms[n] = terms[n].plus((n % 2 == 0 ? wave : ahead).times(n % 4 < 2 ? taylor(k, n) : -taylor(k, n)));
            }
        }
        return List.of(terms);
    }
}
