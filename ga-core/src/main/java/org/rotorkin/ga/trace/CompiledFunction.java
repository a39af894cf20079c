package org.rotorkin.ga.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * A function of multivectors, traced once and compiled. The function must not branch on its arguments' values.
 * Immutable and thread-safe.
 */
public final class CompiledFunction {
    private final List<Layout> arguments;
    private final Layout result;
    private final Kernel kernel;

    private CompiledFunction(Function<List<Multivector>, Multivector> function, List<Layout> arguments) {
        this.arguments = List.copyOf(arguments);
        List<Layout> traced = new ArrayList<>();
        this.kernel = Kernel.of(Program.trace(
                arguments.stream().mapToInt(Layout::size).sum(), inputs -> {
                    Multivector value = function.apply(split(arguments, inputs));
                    traced.add(Layout.like(value));
                    return traced.get(0).coefficients(value);
                }));
        this.result = traced.get(0);
    }

    private static List<Multivector> split(List<Layout> layouts, List<Scalar> inputs) {
        List<Multivector> values = new ArrayList<>();
        int start = 0;
        for (Layout layout : layouts) {
            values.add(layout.multivector(inputs.subList(start, start + layout.size())));
            start += layout.size();
        }
        return values;
    }

    /** Compiles a function of one multivector. */
    public static CompiledFunction of(UnaryOperator<Multivector> function, Layout x) {
        return of(values -> function.apply(values.get(0)), List.of(x));
    }

    /** Compiles a function of two multivectors. */
    public static CompiledFunction of(BinaryOperator<Multivector> function, Layout a, Layout b) {
        return of(values -> function.apply(values.get(0), values.get(1)), List.of(a, b));
    }

    /** Compiles a function of any number of multivectors. */
    public static CompiledFunction of(Function<List<Multivector>, Multivector> function, List<Layout> arguments) {
        return new CompiledFunction(function, arguments);
    }

    /**
     * The function's value for arguments in plain numbers.
     *
     * @throws ArithmeticException if it has none there, as after a division by zero
     */
    public Multivector apply(Multivector... values) {
        if (values.length != arguments.size()) {
            throw new IllegalArgumentException(
                    "the function takes " + arguments.size() + " arguments, not " + values.length);
        }
        double[] inputs = new double[kernel.inputCount()];
        int column = 0;
        for (int i = 0; i < values.length; i++) {
            if (!values[i].isPlain()) {
                throw new IllegalArgumentException("a compiled function takes plain numbers only");
            }
            for (Scalar coefficient : arguments.get(i).coefficients(values[i])) {
                inputs[column++] = coefficient.value();
            }
        }
        return result.multivector(
                        Arrays.stream(kernel.apply(inputs)).mapToObj(Scalar::of).toList())
                .requireFinite("the compiled function's value");
    }

    /** The code on bare arrays: the arguments' coefficients one after another in, and those of {@link #result} out. */
    public Kernel kernel() {
        return kernel;
    }

    List<Layout> arguments() {
        return arguments;
    }

    /** The blades of the result. */
    public Layout result() {
        return result;
    }
}
