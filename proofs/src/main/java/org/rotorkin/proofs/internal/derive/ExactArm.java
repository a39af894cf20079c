package org.rotorkin.proofs.internal.derive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.DhTable;
import org.rotorkin.robots.Robot;

/**
 * An arm as exact steps.
 *
 * @param example the arm in numbers, with {@code exampleLengths} for its named lengths
 * @param exampleLengths an arbitrary value for each named length
 * @param ownSteps how many of the steps come before any tool
 */
public record ExactArm(Robot example, List<ScrewStep> steps, Map<String, Double> exampleLengths, int ownSteps) {
    private ExactArm(Robot example, List<ScrewStep> steps, Map<String, Double> exampleLengths) {
        this(example, steps, exampleLengths, steps.size());
    }

    public static ExactArm of(Robot robot) {
        return new ExactArm(robot, ScrewStep.of(robot), Map.of());
    }

    public static ExactArm of(DhTable table) {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Double> lengths = new LinkedHashMap<>();
        table.namedLengths().forEach(name -> lengths.put(name, random.nextDouble(0.2, 0.5)));
        return new ExactArm(
                table.robot(name -> Objects.requireNonNull(lengths.get(name))), ScrewStep.of(table), lengths);
    }

    public ExactArm withTool(Motor tool) {
        Robot longer = example.withTool(tool);
        return new ExactArm(
                longer,
                Stream.concat(steps.stream(), ScrewStep.ofTool(tool, longer.size()).stream())
                        .toList(),
                exampleLengths,
                ownSteps);
    }

    public List<String> jointSymbols() {
        return IntStream.rangeClosed(1, example.jointCount())
                .mapToObj(joint -> "q" + joint)
                .toList();
    }

    public ExactChain chain(List<Scalar> q, Function<BigFraction, Scalar> number, Function<String, Scalar> named) {
        return new ExactChain(steps, q, number, named);
    }

    /** The lengths that are numbers. */
    List<BigFraction> lengths() {
        return steps.stream()
                .filter(step -> step.symbol().isEmpty() && step.length().signum() != 0)
                .map(step -> step.length().abs())
                .distinct()
                .toList();
    }

    /** Whether some angle had to be replaced by one with fractions for its sine and cosine. */
    public boolean hasObliqueAngles() {
        return steps.stream()
                .anyMatch(step -> step.cos().signum() != 0 && step.sin().signum() != 0);
    }
}
