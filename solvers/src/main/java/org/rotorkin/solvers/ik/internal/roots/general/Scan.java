package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.internal.Scalars;

/**
 * The search for the zeros of a {@link Resultant}, once round the circle, on any scalars.
 *
 * <p>Where many zeros crowd, the resultant is so small that the rounding of its samples elsewhere hides it. That arc is then
 * sampled again through a lens, tan(θ / 2) = k tan(φ / 2) about a centre. Times a weight that has no zero, the resultant is of
 * degree 8 in φ too, and small only far from the centre.
 *
 * @param numbers whether the lens is in use, its centre, the end of the walk, the polynomial and the walk
 */
record Scan(List<Scalar> numbers) {
    static final int SIZE = 3 + Harmonics.SIZE + Walk.SIZE;

    /** It begins at an angle that nobody types. */
    private static final double START = 0.4137 - Math.PI;

    private static final double END = START + Angles.TURN;

    /** The lens's k, and the arc of φ that is walked with it. */
    private static final double LENS = 0.04;

    private static final double LENS_FROM = -1;
    private static final double LENS_TO = 2;

    /** Without the lens, a size under this many times the noise would leave the zeros too vague for Newton's method. */
    private static final double FLOOR = 300;

    /** The lens's angles come back with less error than this. */
    private static final double ROUNDING = 1e-12;

    private static final Loop THROUGH_LENS = Loop.of(
            Resultant.SIZE + 1,
            1 + Harmonics.SIZE,
            1,
            (given, unused) -> Scalars.joined(
                    List.of(Scalar.ZERO),
                    throughLens(new Resultant(given.subList(0, Resultant.SIZE)), given.get(Resultant.SIZE))
                            .numbers()));

    /** The polynomial of a resultant, without the lens. */
    static Harmonics.Fitted whole(Resultant resultant) {
        return Harmonics.through(IntStream.range(0, Harmonics.SAMPLES)
                .mapToObj(Harmonics::angle)
                .map(angle -> resultant.at(Scalar.of(Math.cos(angle)), Scalar.of(Math.sin(angle))))
                .toList());
    }

    private static Harmonics throughLens(Resultant resultant, Scalar centre) {
        return Harmonics.through(IntStream.range(0, Harmonics.SAMPLES)
                        .mapToObj(sample -> {
                            double half = Harmonics.angle(sample) / 2;
                            double cos = Math.cos(fromCentre(2 * half));
                            double sin = Math.sin(fromCentre(2 * half));
                            return resultant
                                    .at(
                                            centre.cos()
                                                    .times(cos)
                                                    .minus(centre.sin().times(sin)),
                                            centre.sin()
                                                    .times(cos)
                                                    .plus(centre.cos().times(sin)))
                                    .times(Math.pow(
                                            Math.hypot(Math.cos(half), LENS * Math.sin(half)), 2 * Harmonics.DEGREE));
                        })
                        .toList())
                .harmonics();
    }

    private static double fromCentre(double place) {
        return scaled(Scalar.of(place), Scalar.of(LENS)).value();
    }

    /** The angle whose half has a tangent that is some times as large. */
    private static Scalar scaled(Scalar angle, Scalar factor) {
        return angle.times(0.5)
                .sin()
                .times(factor)
                .atan2(angle.times(0.5).cos())
                .times(2);
    }

    static Scan start(Harmonics whole) {
        return new Scan(Scalars.joined(
                List.of(Scalar.ZERO, Scalar.ZERO, Scalar.of(END)),
                whole.numbers(),
                Walk.from(Scalar.of(START)).numbers()));
    }

    private Scalar usesLens() {
        return numbers.get(0);
    }

    private Scalar centre() {
        return numbers.get(1);
    }

    private Scalar end() {
        return numbers.get(2);
    }

    private Harmonics function() {
        return new Harmonics(numbers.subList(3, 3 + Harmonics.SIZE));
    }

    Walk walk() {
        return new Walk(numbers.subList(SIZE - Walk.SIZE, SIZE));
    }

    /** The hidden joint's value at a place of the walk. */
    private Scalar angle(Scalar place) {
        return usesLens().select(centre().plus(scaled(place, Scalar.of(LENS))), place);
    }

    /** 1 if it has come all the way round. */
    Scalar isDone() {
        return Scalars.isPositive(angle(walk().at()).plus(ROUNDING - END)).times(Scalars.not(walk().isBlurred()));
    }

    /** 1 if even the lens does not show what is ahead. */
    Scalar isLost() {
        return usesLens().times(walk().isBlurred());
    }

    /** Goes on to the walk's next stop. It first takes the lens up at a blur, or puts it down at the end of its arc. */
    Scan onward(Resultant resultant, Harmonics whole, double gap) {
        Scalar here = angle(walk().at());
        Scalar takesLens = walk().isBlurred();
        Scalar centre = here.plus(-fromCentre(LENS_FROM));
        Scalar arc = Scalars.min(centre.negate().plus(END), Scalar.of(fromCentre(LENS_TO)));
        List<Scalar> function = THROUGH_LENS.run(
                Scalars.joined(resultant.numbers(), List.of(centre)),
                Scalars.joined(List.of(takesLens), whole.numbers()));
        List<Scalar> anew = Scalars.joined(
                List.of(takesLens, centre, takesLens.select(scaled(arc, Scalar.of(1 / LENS)), Scalar.of(END))),
                function.subList(1, function.size()),
                Walk.from(takesLens.select(Scalar.of(LENS_FROM), here)).numbers());
        Scalar keeps = Scalars.not(takesLens).times(end().minus(walk().at()));
        Scan ready = new Scan(IntStream.range(0, SIZE)
                .mapToObj(k -> keeps.select(numbers.get(k), anew.get(k)))
                .toList());
        Walk.Bounds bounds = new Walk.Bounds(
                ready.end(),
                ready.usesLens().select(Scalar.ONE, Scalar.of(FLOOR)),
                ready.usesLens().select(Scalar.of(gap / LENS), Scalar.of(gap)));
        return new Scan(Scalars.joined(
                ready.numbers.subList(0, SIZE - Walk.SIZE),
                ready.walk().onward(ready.function(), bounds).numbers()));
    }

    /** The hidden joint's value at the zero that it has crossed, or else where it stands. */
    Scalar stop() {
        return angle(walk().stop(function()));
    }

    /** 1 if a value of the hidden joint lies within the last step, in some turn. */
    Scalar hasPassed(Scalar value) {
        Scalar from = angle(walk().before());
        Scalar half = angle(walk().at()).minus(from).times(0.5);
        return Scalars.isPositive(
                half.minus(Scalars.wrap(value.minus(from).minus(half)).abs()));
    }
}
