package org.rotorkin.ga.trace;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Scalar;

/**
 * A bounded loop in a traced formula. While the first number of a state is positive, a body gives the next state, at
 * most so many times. With one round it is a subroutine that runs only if asked to. Its code is written once, however
 * often a formula runs it. Immutable.
 */
public final class Loop {
    private final int givenCount;
    private final int mostRounds;
    private final Program body;

    private Loop(int givenCount, int mostRounds, Program body) {
        this.givenCount = givenCount;
        this.mostRounds = mostRounds;
        this.body = body;
    }

    /**
     * Traces a body, which may run other loops. It can use no traced values but its arguments.
     *
     * @param givenCount how many numbers stay the same in all rounds
     * @param body takes those numbers and a state to the next state
     */
    public static Loop of(int givenCount, int stateCount, int mostRounds, BinaryOperator<List<Scalar>> body) {
        if (givenCount < 0 || stateCount < 1 || mostRounds < 1) {
            throw new IllegalArgumentException("a loop needs a state and a round, and no count may be negative");
        }
        Program traced = Program.trace(
                givenCount + stateCount,
                inputs -> body.apply(inputs.subList(0, givenCount), inputs.subList(givenCount, inputs.size())));
        if (traced.outputCount() != stateCount) {
            throw new IllegalArgumentException(
                    "the body must give a state of " + stateCount + " numbers, not " + traced.outputCount());
        }
        return new Loop(givenCount, mostRounds, traced);
    }

    /** The last state. Its first number is still positive if the rounds ran out. On symbols, every round is written out. */
    public List<Scalar> run(List<Scalar> given, List<Scalar> state) {
        if (given.size() != givenCount || state.size() != stateCount()) {
            throw new IllegalArgumentException("the loop takes " + givenCount + " numbers and a state of "
                    + stateCount() + ", not " + given.size() + " and " + state.size());
        }
        List<Scalar> arguments = joined(given, state);
        for (Scalar argument : arguments) {
            if (argument instanceof Traced traced) {
                return traced.trace().run(this, arguments);
            }
        }
        List<Scalar> current = state;
        for (int round = 0;
                round < mostRounds
                        && (!current.get(0).hasValue() || current.get(0).value() > 0);
                round++) {
            current = next(joined(given, current));
        }
        return current;
    }

    private static List<Scalar> joined(List<Scalar> given, List<Scalar> state) {
        return Stream.concat(given.stream(), state.stream()).toList();
    }

    /** One round, which leaves a state that has ended as it is. */
    private List<Scalar> next(List<Scalar> inputs) {
        List<Scalar> next = body.apply(inputs);
        return IntStream.range(0, next.size())
                .mapToObj(k -> inputs.get(givenCount).select(next.get(k), inputs.get(givenCount + k)))
                .toList();
    }

    Program body() {
        return body;
    }

    int givenCount() {
        return givenCount;
    }

    int stateCount() {
        return body.outputCount();
    }

    int mostRounds() {
        return mostRounds;
    }
}
