package org.rotorkin.proofs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.derive.Existence;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.solvers.singularity.Singularity;

/**
 * An arm's singular configurations: the union of some components. Its text and LaTeX give long equations in named parts.
 *
 * @param notes what was assumed, rounded or left out on the way
 */
public record SingularSet(List<Component> components, List<String> notes) {
    /** An equation of more leaves than this takes over a line. Then each sum in it of over a third of that gets a name. */
    private static final int LONG = 45;

    /**
     * The configurations at which some formulas all vanish. One of them may be in the named lengths alone.
     *
     * @param name what a roboticist would call it, as in {@link Singularity#kind}; or {@code unsplit} for a whole set
     */
    public record Component(String name, List<Symbolic> equations) {
        /**
         * What the named lengths must meet for an equation to have a solution, such as {@code abs(a2) <= abs(d4)}. This is
         * known for an equation of the first degree in one or two turns; any other may have no solution for some lengths too.
         */
        public List<String> conditions() {
            return conditions(Symbolic::toString, " <= ");
        }

        private List<String> conditions(Function<Symbolic, String> print, String atMost) {
            return equations.stream()
                    .filter(equation -> equation.size() <= 2 * LONG)
                    .flatMap(equation -> sides(equation).stream())
                    .map(sides -> sides.stream().map(Symbolic::of).map(print).collect(Collectors.joining(atMost)))
                    .toList();
        }

        private static Optional<List<Scalar>> sides(Symbolic equation) {
            Map<Boolean, List<String>> areJoints =
                    equation.symbols().stream().collect(Collectors.partitioningBy(name -> name.matches("q\\d+")));
            List<String> lengths = Objects.requireNonNull(areJoints.get(false));
            return lengths.isEmpty()
                    ? Optional.empty()
                    : Existence.sides(
                            Objects.requireNonNull(areJoints.get(true)),
                            lengths,
                            equation::evaluate,
                            Symbolic.NOTATION,
                            Deadline.after(Prover.DEFAULT_LIMIT, TimeLimitException::new));
        }

        private String text(UnaryOperator<Symbolic> shown) {
            if (equations.stream().allMatch(Symbolic::isZero)) {
                return name + ": singular in every configuration";
            }
            return name + ": "
                    + equations.stream()
                            .map(equation -> shown.apply(equation) + " = 0")
                            .collect(Collectors.joining(" and "))
                    + conditions().stream()
                            .map(condition -> ", where " + condition)
                            .collect(Collectors.joining());
        }

        private String latex(UnaryOperator<Symbolic> shown) {
            return "&\\text{" + name + ":} && "
                    + equations.stream()
                            .map(equation -> shown.apply(equation).toLatex() + " = 0")
                            .collect(Collectors.joining(", \\quad "))
                    + conditions(Symbolic::toLatex, " \\le ").stream()
                            .map(condition -> ", \\quad \\text{where } " + condition)
                            .collect(Collectors.joining());
        }

        @Override
        public String toString() {
            return text(equation -> equation);
        }
    }

    /** A line for each component, and then one for each named part. */
    private List<String> lines(
            BiFunction<Component, UnaryOperator<Symbolic>, String> ofComponent,
            BiFunction<Symbolic, Symbolic, String> ofPart) {
        Set<String> taken = components.stream()
                .flatMap(component -> component.equations().stream())
                .flatMap(equation -> equation.symbols().stream())
                .collect(Collectors.toSet());
        Iterator<String> names = Stream.iterate(1, k -> k + 1)
                .map(k -> "A" + k)
                .filter(name -> !taken.contains(name))
                .iterator();
        Map<Symbolic, Symbolic> parts = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (Component component : components) {
            lines.add(ofComponent.apply(
                    component,
                    equation -> equation.size() <= LONG
                            ? equation
                            : equation.abridged(
                                    LONG / 3,
                                    part -> parts.computeIfAbsent(part, unused -> Symbolic.symbol(names.next())))));
        }
        parts.forEach((part, name) -> lines.add(ofPart.apply(name, part)));
        return lines;
    }

    /** The components as aligned LaTeX, for math mode. */
    public String toLatex() {
        return lines(Component::latex, (name, part) -> "& && " + name.toLatex() + " = " + part.toLatex()).stream()
                .collect(Collectors.joining(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}"));
    }

    @Override
    public String toString() {
        if (components.isEmpty()) {
            return notes.stream().anyMatch(note -> note.startsWith(SymbolicArm.LEFT_OUT))
                    ? "No singular configuration was found."
                    : "The arm is never singular.";
        }
        return String.join("\n", lines(Component::text, (name, part) -> "  " + name + " = " + part));
    }
}
