package org.rotorkin.proofs;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.derive.Derivation;
import org.rotorkin.proofs.internal.derive.ExactArm;
import org.rotorkin.proofs.internal.derive.ExactChain;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Polynomial;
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

    /** Longer equations are not tried as sums of angles. */
    private static final int MOST_TERMS_SUMMED = 12;

    private final ExactArm arm;

    private SymbolicArm(ExactArm arm) {
        this.arm = arm;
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
        return new SymbolicArm(arm.withTool(tool));
    }

    /** The names q1..qn. */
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
     * The singular set, split into its components.
     *
     * @throws TimeLimitException if the arm is too general to finish within the limit
     */
    public SingularSet singularSet(Task task, Duration limit) {
        List<String> notes = arm.hasObliqueAngles()
                ? List.of(
                        "angles that are no multiples of pi/2 enter through their sines and cosines, rounded to about 13 digits")
                : List.of();
        return new SingularSet(
                Ring.run(
                        Deadline.after(limit, TimeLimitException::new),
                        ring -> components(new Derivation(arm, task, ring))),
                notes);
    }

    private static List<SingularSet.Component> components(Derivation derivation) {
        return derivation.cases().stream()
                .map(found -> new SingularSet.Component(
                        found.name(),
                        found.equations().stream()
                                .map(equation -> formula(derivation, equation))
                                .toList()))
                .sorted(Comparator.comparingInt((SingularSet.Component component) ->
                                component.equations().size())
                        .thenComparing(SingularSet.Component::toString))
                .toList();
    }

    /** In powers of sines and cosines or in sums of angles, whichever is shorter. */
    private static Symbolic formula(Derivation derivation, Polynomial equation) {
        Symbolic plain = Symbolic.of(derivation.formula(equation, Symbolic::symbol, Symbolic::number));
        Symbolic summed =
                equation.size() <= 1 || equation.size() > MOST_TERMS_SUMMED ? plain : plain.withSumsOfAngles();
        return summed.size() < plain.size() ? summed : plain;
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
