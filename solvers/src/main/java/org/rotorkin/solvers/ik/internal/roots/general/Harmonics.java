package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.internal.Scalars;

/**
 * A trigonometric polynomial of degree 8, on any scalars, and the search for its zeros.
 *
 * <p>The search walks once round the circle. Taylor's series, with a bound on its remainder, shows how far the function
 * keeps its sign or else keeps rising or falling, and that is the next step. So a step has a zero exactly if the sign
 * changes, and then only one. Zeros that nearly meet, real or not, make the steps short, and leave the search in doubt.
 *
 * @param numbers the constant, the cosines and the sines; then the bound of the remainder, the noise and the shortest step
 */
record Harmonics(List<Scalar> numbers) {
    private static final int DEGREE = 8;

    /** Two more samples than coefficients. The ninth harmonic that they show is the rounding error. */
    static final int SAMPLES = 2 * DEGREE + 3;

    static final int SIZE = 2 * DEGREE + 4;

    /** The terms of Taylor's series that are worked out. */
    private static final int TERMS = 7;

    /** The noise is taken to be this many times the ninth harmonic, and no less than a share of the whole. */
    private static final double SAFETY = 30;

    private static final double LEAST_NOISE = 3e-15;

    /** The walk begins at an angle that nobody types. */
    private static final double START = 0.4137 - Math.PI;

    private static final double LONGEST_STEP = 0.7;
    private static final int MOST_STEPS = 400;

    /** Newton's step is the last if it is shorter than this. */
    private static final double LAST_STEP = 1e-7;

    private static final Loop WALK = Loop.of(
            SIZE,
            1 + Walk.SIZE,
            MOST_STEPS,
            (given, state) -> new Harmonics(given).step(new Walk(state.subList(1, state.size()))));

    private static final Loop NARROW = Loop.of(SIZE, 5, 40, (given, state) -> new Harmonics(given).narrow(state));

    /** The angle of a sample. */
    static double angle(int sample) {
        return Angles.TURN * sample / SAMPLES;
    }

    /** The polynomial through some samples, scaled to a size of 1, and the size that it had. */
    record Fitted(Harmonics harmonics, Scalar size) {}

    static Fitted through(List<Scalar> samples, double shortestStep) {
        BiFunction<Integer, DoubleUnaryOperator, Scalar> harmonic = (k, wave) -> Scalars.sum(IntStream.range(0, SAMPLES)
                .mapToObj(j ->
                        samples.get(j).times(wave.applyAsDouble(angle(j * k % SAMPLES)) * (k == 0 ? 1 : 2) / SAMPLES)));
        List<Scalar> numbers = new ArrayList<>();
        IntStream.rangeClosed(0, DEGREE).forEach(k -> numbers.add(harmonic.apply(k, Math::cos)));
        IntStream.rangeClosed(1, DEGREE).forEach(k -> numbers.add(harmonic.apply(k, Math::sin)));
        Scalar size = Scalars.sum(numbers.stream().map(Scalar::abs));
        numbers.add(Scalars.sum(IntStream.rangeClosed(1, DEGREE)
                .mapToObj(k ->
                        numbers.get(k).abs().plus(numbers.get(DEGREE + k).abs()).times(taylor(k, TERMS)))));
        numbers.add(harmonic.apply(DEGREE + 1, Math::cos)
                .abs()
                .plus(harmonic.apply(DEGREE + 1, Math::sin).abs())
                .times(SAFETY)
                .plus(size.times(LEAST_NOISE)));
        numbers.replaceAll(number -> number.times(size.reciprocal()));
        numbers.add(Scalar.of(shortestStep));
        return new Fitted(new Harmonics(numbers), size);
    }

    /** k^n / n!. */
    private static double taylor(int k, int n) {
        return Math.pow(k, n) / CombinatoricsUtils.factorialDouble(n);
    }

    private Scalar remainder() {
        return numbers.get(2 * DEGREE + 1);
    }

    private Scalar noise() {
        return numbers.get(2 * DEGREE + 2);
    }

    Scalar shortestStep() {
        return numbers.get(2 * DEGREE + 3);
    }

    /** The first terms of Taylor's series at an angle. */
    private List<Scalar> series(Scalar angle, int count) {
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

    /** On numbers: the size of the slope at an angle, if that is a zero that the noise cannot move far; else 0. */
    double slopeAtSimpleZero(double angle) {
        List<Scalar> terms = series(Scalar.of(angle), 3);
        double slope = Math.abs(terms.get(1).value());
        boolean isSimple = terms.get(0).abs().plus(noise()).value() < LAST_STEP * slope
                && terms.get(2).abs().value() * shortestStep().value() < slope / 10;
        return isSimple ? slope : 0;
    }

    /** The last two places of a walk with their values, its next place, the step that it will try, and whether all is sure. */
    record Walk(List<Scalar> numbers) {
        static final int SIZE = 7;

        Scalar before() {
            return numbers.get(0);
        }

        Scalar valueBefore() {
            return numbers.get(1);
        }

        Scalar at() {
            return numbers.get(2);
        }

        Scalar value() {
            return numbers.get(3);
        }

        Scalar next() {
            return numbers.get(4);
        }

        Scalar trial() {
            return numbers.get(5);
        }

        /** 1 or 0. */
        Scalar isSure() {
            return numbers.get(6);
        }

        /** The same walk, in doubt unless a flag is 1. */
        Walk onlyIf(Scalar holds) {
            return new Walk(Scalars.joined(numbers.subList(0, SIZE - 1), List.of(isSure().times(holds))));
        }

        /** 1 if its last step passed a zero. */
        Scalar hasCrossed() {
            return Scalars.isPositive(value())
                    .minus(Scalars.isPositive(valueBefore()))
                    .abs();
        }

        /** 1 if it has some way to go, and no doubt. */
        Scalar goesOn() {
            return Scalars.isBelow(at(), START + Angles.TURN).times(isSure());
        }
    }

    /** A walk that has not begun. A zero at its very start could be counted twice. */
    Walk start(Scalar isSure) {
        Scalar at = Scalar.of(START);
        Scalar value = series(at, 1).get(0);
        return new Walk(List.of(
                at,
                value,
                at,
                value,
                at,
                Scalar.of(LONGEST_STEP / 2),
                isSure.times(Scalars.isPositive(value.abs().minus(noise())))));
    }

    /** Goes on just past the next zero, or to the end. The walk must not have ended. */
    Walk toNextZero(Walk walk) {
        List<Scalar> last = WALK.run(numbers, Scalars.joined(List.of(Scalar.ONE), walk.numbers()));
        return new Walk(last.subList(1, last.size())).onlyIf(Scalars.not(last.get(0)));
    }

    private List<Scalar> step(Walk walk) {
        List<Scalar> terms = series(walk.next(), TERMS);
        List<Scalar> slopes =
                IntStream.range(1, TERMS).mapToObj(n -> terms.get(n).times(n)).toList();
        Scalar keepsSign = shortening(terms, remainder(), noise(), walk.trial());
        Scalar keepsSlope = shortening(slopes, remainder().times(TERMS), noise().times(DEGREE), walk.trial());
        Scalar length = walk.trial()
                .dividedBy(Scalars.max(Scalar.ONE, keepsSign.minus(keepsSlope).select(keepsSlope, keepsSign)));
        Scalar next = walk.next().plus(length);
        Walk moved = new Walk(List.of(
                walk.at(),
                walk.value(),
                walk.next(),
                terms.get(0),
                next.plus(-START - Angles.TURN).select(Scalar.of(START + Angles.TURN), next),
                Scalars.min(length.plus(walk.trial().times(0.2)).times(1.6), Scalar.of(LONGEST_STEP)),
                Scalars.isPositive(length.minus(shortestStep()))));
        return Scalars.joined(List.of(moved.goesOn().times(Scalars.not(moved.hasCrossed()))), moved.numbers());
    }

    /**
     * A series keeps its sign over a step that is shortened by this factor. Only the terms of the other sign count. With
     * a the linear one and b the others, as shares of the first, they come to at most a / f + b / f², and that is 1 at most.
     */
    private static Scalar shortening(List<Scalar> terms, Scalar remainder, Scalar noise, Scalar step) {
        Scalar sign = terms.get(0).select(Scalar.of(-1), Scalar.ONE);
        Scalar higher = remainder;
        for (int n = terms.size() - 1; n >= 2; n--) {
            higher = higher.times(step).plus(terms.get(n).times(sign).positivePart());
        }
        Scalar perRoom = terms.get(0)
                .abs()
                .minus(noise)
                .positivePart()
                .plus(Tolerances.LEAST_PIVOT)
                .reciprocal();
        Scalar a = terms.get(1).times(sign).positivePart().times(step).times(perRoom);
        Scalar b = higher.times(step.squared()).times(perRoom);
        return a.plus(a.squared().plus(b.times(4)).sqrt()).times(0.5);
    }

    /** The zero in a walk's last step, if {@code asked} is positive. The step must then have crossed one. */
    Scalar zero(Scalar asked, Walk walk) {
        Scalar share = walk.valueBefore().dividedBy(walk.valueBefore().minus(walk.value()));
        Scalar guess = walk.before().plus(walk.at().minus(walk.before()).times(share));
        return NARROW.run(numbers, List.of(asked, guess, walk.before(), walk.at(), walk.value()))
                .get(1);
    }

    /** Newton's step, or the middle of the bracket if that leaves it. The state ends with the sign above the zero. */
    private List<Scalar> narrow(List<Scalar> state) {
        Scalar at = state.get(1);
        List<Scalar> terms = series(at, 2);
        Scalar isAbove = terms.get(0).times(state.get(4));
        Scalar low = isAbove.select(state.get(2), at);
        Scalar high = isAbove.select(at, state.get(3));
        Scalar newton = at.minus(terms.get(0).dividedBy(terms.get(1)));
        Scalar next = newton.minus(low)
                .times(high.minus(newton))
                .plus(Tolerances.LEAST_PIVOT)
                .select(newton, low.plus(high).times(0.5));
        return List.of(next.minus(at).abs().plus(-LAST_STEP), next, low, high, state.get(4));
    }
}
