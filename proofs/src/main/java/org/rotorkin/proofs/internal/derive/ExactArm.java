package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.DhTable;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/**
 * An arm as exact steps.
 *
 * @param jointSymbols the names of the joints that move, which keep their numbers when others are locked
 * @param ownSteps how many of the steps come before any tool
 */
public record ExactArm(
        String name,
        List<Joint> joints,
        List<String> jointSymbols,
        List<ScrewStep> steps,
        List<String> namedLengths,
        int ownSteps) {
    private static ExactArm of(Robot robot, List<ScrewStep> steps, List<String> namedLengths) {
        List<String> symbols = IntStream.rangeClosed(1, robot.jointCount())
                .mapToObj(joint -> "q" + joint)
                .toList();
        return new ExactArm(robot.name(), robot.joints(), symbols, steps, namedLengths, steps.size());
    }

    public static ExactArm of(Robot robot) {
        return of(robot, ScrewStep.of(robot), List.of());
    }

    public static ExactArm of(DhTable table) {
        return of(table.robot(name -> 1), ScrewStep.of(table), table.namedLengths());
    }

    public ExactArm withTool(Motor tool) {
        List<ScrewStep> longer = Stream.concat(
                        steps.stream(),
                        ScrewStep.ofTool(tool, example().withTool(tool).size()).stream())
                .toList();
        return new ExactArm(name, joints, jointSymbols, longer, namedLengths, ownSteps);
    }

    /** With some joints, counted from 0, held at values. */
    public ExactArm locking(Map<Integer, Double> values) {
        List<Joint> moving = example().locking(values).joints();
        List<Integer> kept = IntStream.range(0, joints.size())
                .filter(joint -> !values.containsKey(joint))
                .boxed()
                .toList();
        Function<List<ScrewStep>, List<ScrewStep>> locked = some ->
                some.stream().flatMap(step -> step.locking(values, kept)).toList();
        return new ExactArm(
                name,
                moving,
                kept.stream().map(jointSymbols::get).toList(),
                locked.apply(steps),
                namedLengths,
                locked.apply(steps.subList(0, ownSteps)).size());
    }

    /** With the lengths under a bound taken as zero. */
    public ExactArm withoutLengthsUnder(double bound) {
        return new ExactArm(
                name,
                joints,
                jointSymbols,
                steps.stream().map(step -> step.withoutLengthUnder(bound)).toList(),
                namedLengths,
                ownSteps);
    }

    /** An arbitrary value for each named length. */
    double[] exampleLengths() {
        return new SplittableRandom(1).doubles(namedLengths.size(), 0.2, 0.5).toArray();
    }

    /** The arm in numbers, with those. */
    public Robot example() {
        return robot(exampleLengths());
    }

    Robot robot(double[] lengths) {
        List<Axis> axes = new ArrayList<>();
        Motor frame = Motor.IDENTITY;
        for (ScrewStep step : steps) {
            if (step.drive().isPresent()) {
                axes.add(step.drive().get().axis().movedBy(frame));
            }
            frame = frame.times(step.motor(symbol -> lengths[namedLengths.indexOf(symbol)]));
        }
        return Robot.of(name, joints, axes, frame);
    }

    public ExactChain chain(List<Scalar> q, Function<BigFraction, Scalar> number, Function<String, Scalar> named) {
        return new ExactChain(steps, q, number, named);
    }

    /** The sizes of the lengths that are numbers. */
    public List<BigFraction> lengths() {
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
