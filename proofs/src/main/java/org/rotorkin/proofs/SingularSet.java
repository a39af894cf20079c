package org.rotorkin.proofs;

import java.util.List;
import java.util.stream.Collectors;
import org.rotorkin.solvers.singularity.Singularity;

/**
 * An arm's singular configurations: the union of some components.
 *
 * @param notes what was assumed or rounded on the way
 */
public record SingularSet(List<Component> components, List<String> notes) {
    /**
     * The configurations at which some formulas all vanish.
     *
     * @param name what a roboticist would call it, as in {@link Singularity#kind}
     */
    public record Component(String name, List<Symbolic> equations) {
        @Override
        public String toString() {
            return name + ": "
                    + equations.stream().map(equation -> equation + " = 0").collect(Collectors.joining(" and "));
        }
    }

    /** The components as aligned LaTeX, for math mode. */
    public String toLatex() {
        return components.stream()
                .map(component -> "&\\text{" + component.name() + ":} && "
                        + component.equations().stream()
                                .map(equation -> equation.toLatex() + " = 0")
                                .collect(Collectors.joining(", \\quad ")))
                .collect(Collectors.joining(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}"));
    }

    @Override
    public String toString() {
        return components.isEmpty()
                ? "The arm is never singular."
                : components.stream().map(Component::toString).collect(Collectors.joining("\n"));
    }
}
