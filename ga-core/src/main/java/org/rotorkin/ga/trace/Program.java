package org.rotorkin.ga.trace;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rotorkin.ga.Scalar;

/**
 * A formula recorded as straight-line operations, with constants folded, zeros dropped and common terms shared.
 *
 * <p>The formula is run once, on scalars that have no values, so it must not branch on them; {@link Scalar#select}
 * chooses without a branch, and a {@link Loop} repeats. Folding regroups constant factors, so results can differ from the formula's by rounding.
 */
public final class Program {
    private final Trace trace;
    private final int inputCount;
    private final List<Traced> outputs;

    private Program(Trace trace, int inputCount, Function<List<Scalar>, List<Scalar>> formula) {
        this.trace = trace;
        this.inputCount = inputCount;
        this.outputs = formula.apply(trace.inputs(inputCount)).stream()
                .map(trace::lift)
                .toList();
    }

    /** Records a formula of the given number of scalars. */
    public static Program trace(int inputCount, Function<List<Scalar>, List<Scalar>> formula) {
        return new Program(new Trace(false), inputCount, formula);
    }

    /** The number of inputs. */
    public int inputCount() {
        return inputCount;
    }

    /** The number of outputs. */
    public int outputCount() {
        return outputs.size();
    }

    /** Replays the recorded operations on scalars of any kind. */
    public List<Scalar> apply(List<? extends Scalar> inputs) {
        return apply(inputs, value -> value);
    }

    /** The same, with each value that is used more than once passed through a function, which may give it a name. */
    public List<Scalar> apply(List<? extends Scalar> inputs, UnaryOperator<Scalar> shared) {
        if (inputs.size() != inputCount) {
            throw new IllegalArgumentException("the program takes " + inputCount + " inputs, not " + inputs.size());
        }
        Replay replay = new Replay(trace, inputs::get);
        for (int uses : uses()) {
            if (uses == 0) {
                replay.skip();
            } else {
                replay.step(uses > 1 ? shared : value -> value);
            }
        }
        return outputs.stream()
                .map(output -> replay.value(output.node()).times(output.factor()))
                .toList();
    }

    /** For each node, how often the outputs and the nodes behind them use it. */
    int[] uses() {
        int[] uses = new int[trace.size()];
        outputs.forEach(output -> uses[output.node()]++);
        for (int i = uses.length - 1; i >= 0; i--) {
            Node node = trace.node(i);
            for (int operand : new int[] {node.a(), node.b(), node.c()}) {
                if (uses[i] > 0 && operand >= 0) {
                    uses[operand]++;
                }
            }
        }
        return uses;
    }

    /** The same program with polynomials in place of sin, cos and atan2. */
    Program expanded() {
        return new Program(new Trace(true), inputCount, this::apply);
    }

    Node node(int index) {
        return trace.node(index);
    }

    Trace trace() {
        return trace;
    }

    List<Traced> outputs() {
        return outputs;
    }
}
