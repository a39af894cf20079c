package org.rotorkin.proofs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.derive.Derivation;
import org.rotorkin.proofs.internal.derive.ExactArm;
import org.rotorkin.proofs.internal.derive.ExactChain;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Ring;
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

    /** How a note on a case without real points begins. */
    static final String LEFT_OUT = "left out, since a search found no real solution: ";

    /** Splitting the singular set gets this share of the time, which leaves enough to write it unsplit. */
    private static final double SPLITTING = 0.6;

    private final ExactArm arm;
    private final List<String> notes;

    private SymbolicArm(ExactArm arm) {
        this(arm, List.of());
    }

    private SymbolicArm(ExactArm arm, List<String> notes) {
        this.arm = arm;
        this.notes = notes;
    }

    /** Any chain. */
    public static SymbolicArm of(Robot robot) {
        return new SymbolicArm(ExactArm.of(robot));
    }

    /** A DH table, whose lengths may be names. They are taken to be unrelated, and not zero. */
    public static SymbolicArm of(DhTable table) {
        return new SymbolicArm(ExactArm.of(table));
    }

    /** The arm with a tool, given in the tip's frame. Its shift, and its roll, pitch and yaw, are made exact as above. */
    public SymbolicArm withTool(Motor tool) {
        return new SymbolicArm(arm.withTool(tool), notes);
    }

    /** The arm with some joints, counted from 0, held at values in radians or metres. The others keep their symbols. */
    public SymbolicArm locking(Map<Integer, Double> values) {
        return values.isEmpty() ? this : new SymbolicArm(arm.locking(values), notes);
    }

    /** The arm without the offsets under a length in metres, such as a file's rounding leaves. A note of its singular set tells of any. */
    public SymbolicArm withoutOffsetsUnder(double length) {
        Stream<String> note = arm.lengths().stream()
                .map(own -> Scalar.of(own).value())
                .filter(own -> own < length)
                .max(Comparator.naturalOrder())
                .map(largest -> String.format(Locale.ROOT, "offsets of up to %.2g m were taken as zero", largest))
                .stream();
        return new SymbolicArm(
                arm.withoutLengthsUnder(length),
                Stream.concat(notes.stream(), note).toList());
    }

    /** The names q1..qn of the joints that are not locked. */
    public List<String> jointSymbols() {
        return arm.jointSymbols();
    }

    /** The tip's position in the base frame, a vector of G3. */
    public Multivector position() {
        return symbolic().origin(arm.steps().size(), 0);
    }

    /** The tip's x, y and z axes in the base frame: the columns of its rotation matrix. */
    public List<Multivector> axes() {
        ExactChain chain = symbolic();
        return G3.ALGEBRA.basis().stream()
                .map(axis -> chain.direction(axis, chain.tip(), 0))
                .toList();
    }

    /** The columns of the geometric Jacobian at the tip, as vectors of G6 in the rows of {@link Task#jacobian}; see {@link Wedges}. */
    public List<Multivector> jacobian(Task task) {
        return symbolic().screws(task, arm.steps().size(), 0);
    }

    /**
     * The singular set, split into its components. If that takes most of the time, it has the one component
     * {@code unsplit}, whose equations are the wedges.
     *
     * @throws TimeLimitException if the arm is too general even for that
     */
    public SingularSet singularSet(Task task, Duration limit) {
        Deadline deadline = Deadline.after(limit, TimeLimitException::new);
        return Ring.run(deadline, ring -> {
            Derivation derivation = new Derivation(arm, task, ring, Symbolic.NOTATION);
            List<String> told = new ArrayList<>(notes);
            if (arm.hasObliqueAngles()) {
                told.add(
                        "angles that are no multiples of pi/2 enter through their sines and cosines, so coefficients are rounded to 10 digits");
            }
            List<Derivation.Case> cases;
            try {
                cases = derivation.cases(deadline.share(SPLITTING));
                derivation
                        .withoutPoints()
                        .forEach(equations -> told.add(LEFT_OUT
                                + equations.stream()
                                        .map(equation -> equation + " = 0")
                                        .collect(Collectors.joining(" and "))));
            } catch (TimeLimitException e) {
                if (!derivation.isShortEnoughUnsplit() || Thread.currentThread().isInterrupted()) {
                    throw deadline.outOfTime();
                }
                cases = List.of(derivation.unsplit());
                told.add(
                        "the set was not split into components in time; the arm is singular where all these wedges vanish");
            }
            return new SingularSet(components(cases), List.copyOf(told));
        });
    }

    private static List<SingularSet.Component> components(List<Derivation.Case> cases) {
        return cases.stream()
                .map(found -> new SingularSet.Component(
                        found.name(),
                        found.equations().stream().map(Symbolic::of).toList()))
                .sorted(Comparator.comparingInt((SingularSet.Component component) ->
                                component.equations().size())
                        .thenComparing(SingularSet.Component::toString))
                .toList();
    }

    private ExactChain symbolic() {
        Robot example = arm.example();
        if (example.axes().size() > MAX_AXES) {
            throw new IllegalArgumentException(
                    "formulas double in length with each joint, so they are written for at most " + MAX_AXES + "; "
                            + example.name() + " has " + example.axes().size());
        }
        return arm.chain(
                jointSymbols().stream().<Scalar>map(Symbolic::symbol).toList(), Symbolic::number, Symbolic::symbol);
    }
}
