package org.rotorkin.ga.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.rotorkin.ga.Scalar;

/** The values of a trace's nodes for some inputs. Each node must be asked for after those that it needs. */
final class Replay {
    private final Trace trace;
    private final IntFunction<Scalar> inputs;
    private final List<Scalar> values = new ArrayList<>();
    private final Map<Integer, List<Scalar>> states = new HashMap<>();

    Replay(Trace trace, IntFunction<Scalar> inputs) {
        this.trace = trace;
        this.inputs = inputs;
    }

    /** How many nodes have been passed. */
    int size() {
        return values.size();
    }

    Scalar value(int index) {
        return values.get(index);
    }

    /** Passes over the next node. */
    void skip() {
        values.add(Scalar.ZERO);
    }

    /** Works the next node out, and keeps what a function makes of its value. */
    void step(UnaryOperator<Scalar> kept) {
        Node node = trace.node(size());
        switch (node.kind()) {
            case ARGUMENTS -> skip();
            case LOOP -> {
                Loop loop = trace.loop(node);
                List<Scalar> arguments = trace.arguments(node).stream()
                        .map(argument -> value(argument.node()).times(argument.factor()))
                        .toList();
                states.put(
                        size(),
                        loop.run(
                                arguments.subList(0, loop.givenCount()),
                                arguments.subList(loop.givenCount(), arguments.size())));
                skip();
            }
            case RESULT ->
                values.add(
                        kept.apply(Objects.requireNonNull(states.get(node.a())).get((int) node.ka())));
            default -> values.add(kept.apply(node.apply(values::get, inputs)));
        }
    }
}
