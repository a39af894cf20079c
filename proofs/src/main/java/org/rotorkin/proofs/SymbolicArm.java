package org.rotorkin.proofs;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.DhTable;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotLoader;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Wedges;

/**
 * An arm in exact numbers and symbols, with its joints as {@code q1..qn}.
 *
 * <p>Lengths become the short decimals that they were typed as. An angle within 1e-8 of a multiple of pi/2 is that,
 * and {@link RobotLoader#rightAngles} widens this for files with 1.571 in them. Any other angle is replaced by one
 * within 2e-13 whose sine and cosine are fractions.
 */
public final class SymbolicArm {
    /** The most axes for which the pose and the Jacobian are written out. Their formulas double in length with each. */
    public static final int MAX_AXES = 12;

    private final Robot example;
    private final List<ScrewStep> steps;
    private final Map<String, Double> exampleLengths;

    private SymbolicArm(Robot example, List<ScrewStep> steps, Map<String, Double> exampleLengths) {
        this.example = example;
        this.steps = steps;
        this.exampleLengths = exampleLengths;
    }

    /** Any chain. */
    public static SymbolicArm of(Robot robot) {
        return new SymbolicArm(robot, ScrewStep.of(robot), Map.of());
    }

    /** A DH table, whose lengths may be names. They are taken to be unrelated, and not zero. */
    public static SymbolicArm of(DhTable table) {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, Double> lengths = new LinkedHashMap<>();
        table.namedLengths().forEach(name -> lengths.put(name, random.nextDouble(0.2, 0.5)));
        return new SymbolicArm(
                table.robot(name -> Objects.requireNonNull(lengths.get(name))), ScrewStep.of(table), lengths);
    }

    /** The names q1..qn. */
    public List<String> jointSymbols() {
        return IntStream.rangeClosed(1, example.jointCount())
                .mapToObj(joint -> "q" + joint)
                .toList();
    }

    /** The tip's position in the base frame, a vector of G3. */
    public Multivector position() {
        return symbolic().origin(steps.size(), 0);
    }

    /** The tip's x, y and z axes in the base frame: the columns of its rotation matrix. */
    public List<Multivector> axes() {
        ExactChain chain = symbolic();
        return G3.ALGEBRA.basis().stream()
                .map(axis -> chain.direction(axis, chain.tip(), 0))
                .toList();
    }

    /** The columns of the geometric Jacobian at the tip, as vectors of G6; see {@link Wedges}. */
    public List<Multivector> jacobian(Task task) {
        return symbolic().screws(task, steps.size(), 0);
    }

    /**
     * The singular set, split into its components.
     *
     * @throws TimeLimitException if the arm is too general to finish within the limit
     */
    public SingularSet singularSet(Task task, Duration limit) {
        long start = System.nanoTime();
        for (int parts = 1; ; ) {
            try {
                return new Derivation(this, task, new Ring(limit, start, parts)).derive();
            } catch (Trigonometry.NeedsFinerAngles finer) {
                parts = finer.parts;
            }
        }
    }

    private ExactChain symbolic() {
        if (example.axes().size() > MAX_AXES) {
            throw new IllegalArgumentException(
                    "formulas double in length with each joint, so they are written for at most " + MAX_AXES + "; "
                            + example.name() + " has " + example.axes().size());
        }
        return chain(
                jointSymbols().stream().<Scalar>map(Symbolic::symbol).toList(),
                value -> Symbolic.of(Scalar.of(value)),
                Symbolic::symbol);
    }

    ExactChain chain(List<Scalar> q, Function<BigFraction, Scalar> number, Function<String, Scalar> named) {
        return new ExactChain(steps, q, number, named);
    }

    /** The arm with arbitrary values for its named lengths. */
    Robot example() {
        return example;
    }

    Map<String, Double> exampleLengths() {
        return exampleLengths;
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
    boolean hasObliqueAngles() {
        return steps.stream()
                .anyMatch(step -> step.cos().signum() != 0 && step.sin().signum() != 0);
    }
}
