package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.solvers.internal.Scalars;

/**
 * A walk along a polynomial, on any scalars. Taylor's series, with the bound on its remainder, shows how far the function
 * keeps its sign or else keeps rising or falling, and that is the next step. So a step has a zero exactly if the sign
 * changes, and then only one.
 *
 * @param numbers the last two places with their values, the next place, the step to try there, and two flags
 */
record Walk(List<Scalar> numbers) {
    static final int SIZE = 8;

    private static final double LONGEST_STEP = 0.7;
    private static final double SHORTEST_STEP = 1e-7;
    private static final int MOST_STEPS = 400;

    /** The function's size near a place is its value there, plus its slope over this distance. */
    private static final double NEARBY = 0.01;

    /** Newton's step is the last if it is shorter than this. */
    private static final double LAST_STEP = 1e-7;

    private static final Loop STEPS = Loop.of(
            Harmonics.SIZE + Bounds.SIZE,
            1 + SIZE,
            MOST_STEPS,
            (given, state) -> new Walk(state.subList(1, state.size()))
                    .step(
                            new Harmonics(given.subList(0, Harmonics.SIZE)),
                            new Bounds(
                                    given.get(Harmonics.SIZE),
                                    given.get(Harmonics.SIZE + 1),
                                    given.get(Harmonics.SIZE + 2))));

    private static final Loop NARROW =
            Loop.of(Harmonics.SIZE, 5, 40, (given, state) -> narrow(new Harmonics(given), state));

    /**
     * Where a walk stops, besides at a zero.
     *
     * @param floor the function is blurred where its size is under this many times the noise
     * @param gap complex zeros this near make a dip
     */
    record Bounds(Scalar end, Scalar floor, Scalar gap) {
        static final int SIZE = 3;
    }

    /** A walk that is about to look at its first place. */
    static Walk from(Scalar at) {
        return new Walk(
                List.of(at, Scalar.ZERO, at, Scalar.ZERO, at, Scalar.of(LONGEST_STEP / 2), Scalar.ZERO, Scalar.ZERO));
    }

    Scalar before() {
        return numbers.get(0);
    }

    private Scalar valueBefore() {
        return numbers.get(1);
    }

    Scalar at() {
        return numbers.get(2);
    }

    private Scalar value() {
        return numbers.get(3);
    }

    private Scalar next() {
        return numbers.get(4);
    }

    private Scalar trial() {
        return numbers.get(5);
    }

    /** 1 if it could not take its next step, since the noise hides what is there. */
    Scalar isBlurred() {
        return numbers.get(6);
    }

    /** 1 if it stands in a dip. No step passes a pair of complex zeros without landing about as near as they are. */
    Scalar isInDip() {
        return numbers.get(7);
    }

    /** 1 if its last step passed a zero. */
    Scalar hasCrossed() {
        return Scalars.isPositive(value().times(valueBefore()).negate()).times(Scalars.not(isBlurred()));
    }

    /** Goes on to just past a zero, to a dip, to a blur or to the end. */
    Walk onward(Harmonics function, Bounds bounds) {
        List<Scalar> last = STEPS.run(
                Scalars.joined(function.numbers(), List.of(bounds.end(), bounds.floor(), bounds.gap())),
                Scalars.joined(List.of(Scalar.ONE), numbers));
        return new Walk(last.subList(1, last.size()));
    }

    private List<Scalar> step(Harmonics function, Bounds bounds) {
        List<Scalar> terms = function.series(next(), Harmonics.TERMS);
        List<Scalar> slopes = IntStream.range(1, terms.size())
                .mapToObj(n -> terms.get(n).times(n))
                .toList();
        Scalar noise = function.noise();
        Scalar keepsSign = shortening(terms, function.remainder(), noise);
        Scalar keepsSlope = shortening(slopes, function.remainder().times(terms.size()), noise.times(Harmonics.DEGREE));
        Scalar length = trial().dividedBy(
                        Scalars.max(Scalar.ONE, keepsSign.minus(keepsSlope).select(keepsSlope, keepsSign)));
        Scalar farther = next().plus(length);
        Scalar size = terms.get(0).abs().plus(terms.get(1).abs().times(NEARBY));
        Scalar isSharp = Scalars.isPositive(terms.get(0).abs().minus(noise))
                .times(Scalars.isPositive(size.minus(noise.times(bounds.floor()))))
                .times(Scalars.isPositive(trial().plus(-SHORTEST_STEP)));
        Walk moved = new Walk(List.of(
                at(),
                value(),
                isSharp.select(next(), at()),
                terms.get(0),
                farther.minus(bounds.end()).select(bounds.end(), farther),
                Scalars.min(length.plus(trial().times(0.2)).times(1.6), Scalar.of(LONGEST_STEP)),
                Scalars.not(isSharp),
                isSharp.times(dips(terms, bounds.gap()))));
        Scalar goesOn = isSharp.times(Scalars.not(moved.hasCrossed()))
                .times(Scalars.not(moved.isInDip()))
                .times(Scalars.isPositive(bounds.end().minus(moved.at())));
        return Scalars.joined(List.of(goesOn), moved.numbers());
    }

    /** 1 if the parabola of a series has complex zeros within about a gap. */
    private static Scalar dips(List<Scalar> terms, Scalar gap) {
        Scalar areComplex = Scalars.isPositive(
                terms.get(0).times(terms.get(2)).times(4).minus(terms.get(1).squared()));
        return areComplex.times(Scalars.isPositive(terms.get(2)
                .abs()
                .times(gap.squared())
                .times(2)
                .minus(terms.get(0).abs())));
    }

    /**
     * A series keeps its sign over the trial step shortened by this factor f. Only the terms of the other sign count. With a the
     * linear one and b the others, as shares of the first, they come to at most a / f + b / f², and that is 1 at most.
     */
    private Scalar shortening(List<Scalar> terms, Scalar remainder, Scalar noise) {
        Scalar sign = terms.get(0).select(Scalar.of(-1), Scalar.ONE);
        Scalar higher = remainder;
        for (int n = terms.size() - 1; n >= 2; n--) {
            higher = higher.times(trial()).plus(terms.get(n).times(sign).positivePart());
        }
        Scalar perRoom = terms.get(0)
                .abs()
                .minus(noise)
                .positivePart()
                .plus(Tolerances.LEAST_PIVOT)
                .reciprocal();
        Scalar a = terms.get(1).times(sign).positivePart().times(trial()).times(perRoom);
        Scalar b = higher.times(trial().squared()).times(perRoom);
        return a.plus(a.squared().plus(b.times(4)).sqrt()).times(0.5);
    }

    /** The zero in the last step if it has crossed one, or else where it stands. */
    Scalar stop(Harmonics function) {
        Scalar share = valueBefore().dividedBy(valueBefore().minus(value()));
        Scalar guess = hasCrossed().select(before().plus(at().minus(before()).times(share)), at());
        return NARROW.run(function.numbers(), List.of(hasCrossed(), guess, before(), at(), value()))
                .get(1);
    }

    /** Newton's step, or the middle of the bracket if that leaves it. The state ends with the sign above the zero. */
    private static List<Scalar> narrow(Harmonics function, List<Scalar> state) {
        Scalar at = state.get(1);
        List<Scalar> terms = function.series(at, 2);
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
