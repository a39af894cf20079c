package org.rotorkin.ga.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rotorkin.ga.Real;
import org.rotorkin.ga.Scalar;

/** The graph of operations being recorded. An operation that was seen before is shared, not repeated. */
final class Trace {
    static final int ONE = 0;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> known = new HashMap<>();
    private final List<Loop> loops = new ArrayList<>();
    private final Replay typical =
            new Replay(this, input -> Scalar.of(new SplittableRandom(input).nextDouble(0.3, 1.3)));
    private final boolean expandsFunctions;

    /** With {@code expandsFunctions}, sin, cos and atan2 are recorded as their polynomials. */
    Trace(boolean expandsFunctions) {
        this.expandsFunctions = expandsFunctions;
        intern(new Node(Node.Kind.ONE, -1, -1, -1, 0, 0, 0));
    }

    List<Scalar> inputs(int count) {
        return IntStream.range(0, count)
                .<Scalar>mapToObj(i -> new Traced(this, 1, intern(new Node(Node.Kind.INPUT, -1, -1, -1, i, 0, 0))))
                .toList();
    }

    int intern(Node node) {
        Integer index = known.putIfAbsent(node, nodes.size());
        if (index != null) {
            return index;
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    Node node(int index) {
        return nodes.get(index);
    }

    /** A node's value for inputs that are arbitrary numbers between 0.3 and 1.3. */
    double typicalValue(int index) {
        while (typical.size() <= index) {
            typical.step(value -> value);
        }
        return typical.value(index).value();
    }

    /** Records a run of a loop, and gives its last state. */
    List<Scalar> run(Loop loop, List<Scalar> arguments) {
        if (!loops.contains(loop)) {
            loops.add(loop);
        }
        int list = -1;
        for (Scalar argument : arguments) {
            Traced lifted = lift(argument);
            list = intern(new Node(Node.Kind.ARGUMENTS, list, lifted.node(), -1, 0, lifted.factor(), 0));
        }
        int run = intern(new Node(Node.Kind.LOOP, list, -1, -1, loops.indexOf(loop), 0, 0));
        return IntStream.range(0, loop.stateCount())
                .<Scalar>mapToObj(k -> new Traced(this, 1, intern(new Node(Node.Kind.RESULT, run, -1, -1, k, 0, 0))))
                .toList();
    }

    Loop loop(Node run) {
        return loops.get((int) run.ka());
    }

    /** The numbers that are given to a run of a loop, and then its first state. */
    List<Traced> arguments(Node run) {
        List<Traced> arguments = new ArrayList<>();
        for (int list = run.a(); list >= 0; list = node(list).a()) {
            arguments.add(new Traced(this, node(list).kb(), node(list).b()));
        }
        Collections.reverse(arguments);
        return arguments;
    }

    int size() {
        return nodes.size();
    }

    boolean expandsFunctions() {
        return expandsFunctions;
    }

    Traced constant(double value) {
        return new Traced(this, value + 0.0, ONE);
    }

    Traced lift(Scalar scalar) {
        if (scalar instanceof Real real) {
            return constant(real.value());
        }
        if (scalar instanceof Traced traced && traced.trace() == this) {
            return traced;
        }
        throw new IllegalArgumentException("a traced value combines only with plain numbers and its own trace");
    }
}
