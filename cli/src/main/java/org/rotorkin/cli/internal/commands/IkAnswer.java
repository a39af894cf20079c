package org.rotorkin.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.ik.Solutions;

/**
 * What {@code ik} says of one pose.
 *
 * @param lines the solutions to write, in their order
 * @param inAnyPosture all that were found, unless only one was looked for
 */
record IkAnswer(
        List<Solution> lines,
        Solutions.Status status,
        boolean isComplete,
        Supplier<String> summary,
        Optional<Solutions> inAnyPosture) {
    /** The answer of a search for one solution. */
    static IkAnswer of(Solution one) {
        return new IkAnswer(
                List.of(one), Solutions.Status.SOLVED, false, () -> "A solution near the seed", Optional.empty());
    }
}
