package org.rotorkin.generators;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.JqwikException;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.rotorkin.robots.Robot;

/**
 * A statement about random values, to check without a test runner, as in a notebook. Holding in every try proves nothing; a
 * counterexample refutes it. A statement that throws has failed.
 */
public final class Law {
    private static final int TRIES = 1000;

    /** The most times that the statement is tried while a counterexample shrinks. */
    private static final int MOST_SHRINKING = 20_000;

    /**
     * A statement about three values.
     *
     * @param <A> the kind of the first
     * @param <B> the kind of the second
     * @param <C> the kind of the third
     */
    @FunctionalInterface
    public interface OfThree<A, B, C> {
        /** Whether it holds of these. */
        boolean test(A a, B b, C c);
    }

    /**
     * What a check found.
     *
     * @param tries how many were made
     * @param counterexample the values for which the law fails, as simple as they could be made; empty if none was found
     * @param thrown what the statement threw for those, if anything
     */
    public record Result(int tries, List<Object> counterexample, Optional<Throwable> thrown) {
        /** Whether it held in every try. */
        public boolean held() {
            return counterexample.isEmpty();
        }

        @Override
        public String toString() {
            return held()
                    ? "held in " + tries + (tries == 1 ? " try" : " tries")
                    : counterexample.stream().map(Law::describe).collect(Collectors.joining(";  ", "fails for ", ""))
                            + thrown.map(problem -> "\nwhere it throws " + problem)
                                    .orElse("");
        }
    }

    private record Sample(List<Object> values, BooleanSupplier holds) {
        /** The result, if the law fails here. */
        Optional<Result> failure(int tries) {
            try {
                return holds.getAsBoolean()
                        ? Optional.empty()
                        : Optional.of(new Result(tries, values, Optional.empty()));
            } catch (RuntimeException | AssertionError e) {
                return Optional.of(new Result(tries, values, Optional.of(e)));
            }
        }
    }

    private final Arbitrary<Sample> samples;

    private Law(Arbitrary<Sample> samples) {
        this.samples = samples;
    }

    /** A statement about one value. */
    public static <A> Law forAll(Arbitrary<A> first, Predicate<? super A> statement) {
        return new Law(first.map(a -> new Sample(List.of(a), () -> statement.test(a))));
    }

    /** A statement about two values. */
    public static <A, B> Law forAll(
            Arbitrary<A> first, Arbitrary<B> second, BiPredicate<? super A, ? super B> statement) {
        return new Law(Combinators.combine(first, second)
                .as((a, b) -> new Sample(List.of(a, b), () -> statement.test(a, b))));
    }

    /** A statement about three values. For more, give a list, such as {@code Any.point().list().ofSize(4)}. */
    public static <A, B, C> Law forAll(
            Arbitrary<A> first,
            Arbitrary<B> second,
            Arbitrary<C> third,
            OfThree<? super A, ? super B, ? super C> statement) {
        return new Law(Combinators.combine(first, second, third)
                .as((a, b, c) -> new Sample(List.of(a, b, c), () -> statement.test(a, b, c))));
    }

    /** Makes 1,000 tries, the same ones each time. */
    public Result check() {
        return check(TRIES, 0);
    }

    /** Makes this many tries, which the seed decides, and stops at the first failure. */
    public Result check(int tries, long seed) {
        if (tries < 1) {
            throw new IllegalArgumentException("a check needs at least one try, not " + tries);
        }
        try {
            JqwikSession.start();
        } catch (JqwikException e) {
            // A session is open already, or this runs inside a property.
            return run(tries, seed);
        }
        try {
            return run(tries, seed);
        } finally {
            JqwikSession.finish();
        }
    }

    private Result run(int tries, long seed) {
        // Neighbouring seeds give Random similar first numbers.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        RandomGenerator<Sample> generator = samples.generator(TRIES);
        for (int count = 1; count <= tries; count++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the check was interrupted");
            }
            Shrinkable<Sample> sample = generator.next(random);
            Optional<Result> failure = sample.value().failure(count);
            if (failure.isPresent()) {
                return shrunk(sample, failure.get());
            }
        }
        return new Result(tries, List.of(), Optional.empty());
    }

    /** Takes the first simpler sample that fails in the same way, again and again. */
    private static Result shrunk(Shrinkable<Sample> start, Result first) {
        Result result = first;
        Iterator<Shrinkable<Sample>> simpler = start.shrink().iterator();
        for (int count = 0;
                count < MOST_SHRINKING
                        && simpler.hasNext()
                        && !Thread.currentThread().isInterrupted();
                count++) {
            Shrinkable<Sample> next = simpler.next();
            Optional<Result> failure = next.value()
                    .failure(first.tries)
                    .filter(own -> own.thrown.map(Object::getClass).equals(first.thrown.map(Object::getClass)));
            if (failure.isPresent()) {
                result = failure.get();
                simpler = next.shrink().iterator();
            }
        }
        return result;
    }

    private static String describe(Object value) {
        if (value instanceof Robot arm) {
            return arm.name()
                    + arm.axes().stream()
                            .map(axis -> axis.screw().toString())
                            .collect(Collectors.joining(", ", "[", ", "))
                    + "home=" + arm.home() + "]";
        }
        return value instanceof double[] numbers ? Arrays.toString(numbers) : value.toString();
    }
}
