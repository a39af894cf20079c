package org.rotorkin.proofs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.solvers.ik.IkSolver;

/**
 * An arm's closed-form inverse kinematics as formulas, read from the trace that its solver is compiled from.
 *
 * <p>They are in the pose {@code x, y, z, qw, qx, qy, qz}, whose quaternion must be unit, and in named terms that are
 * used more than once. They hold away from singularities, for each branch that is a solution. For a lesser task, any
 * pose with the wanted position, axis or orientation serves.
 *
 * @param terms the named terms, each in the pose and the terms before it
 * @param branches for each branch, the formulas of q1..qn
 * @param verdict a bit mask of the branches that are solutions; negative at and beside a singularity
 */
public record IkFormulas(Map<String, Symbolic> terms, List<List<Symbolic>> branches, Symbolic verdict) {
    /** The symbols of the pose. */
    public static final List<String> POSE_SYMBOLS = List.of("x", "y", "z", "qw", "qx", "qy", "qz");

    /**
     * The formulas of a solver.
     *
     * @throws IllegalArgumentException unless its arm has an exact closed form, as one with a spherical wrist does
     */
    public static IkFormulas of(IkSolver solver) {
        Program program = solver.program()
                .orElseThrow(() -> new IllegalArgumentException(
                        solver.robot().name() + " has no exact closed form; its family is: " + solver.family()
                                + (solver.family().equals("redundant") ? ". Lock its spare joints" : "")));
        List<Scalar> pose = POSE_SYMBOLS.stream().<Scalar>map(Symbolic::symbol).toList();
        Multivector rotor = Cga.E123
                .times(Cga.vector(pose.get(4), pose.get(5), pose.get(6)))
                .negate()
                .plus(pose.get(3));
        Motor motor = Motor.translation(Cga.vector(pose.get(0), pose.get(1), pose.get(2)))
                .times(Motor.from(rotor));
        Map<String, Symbolic> terms = new LinkedHashMap<>();
        UnaryOperator<Scalar> naming = value -> {
            if (Symbolic.of(value).size() <= 3) {
                return value;
            }
            String name = "t" + (terms.size() + 1);
            terms.put(name, Symbolic.of(value));
            return Symbolic.symbol(name);
        };
        List<Symbolic> outputs = program.apply(motor.dualQuaternionScalars(), naming).stream()
                .map(Symbolic::of)
                .toList();
        int count = solver.robot().jointCount();
        return new IkFormulas(
                terms,
                IntStream.range(0, (outputs.size() - 1) / count)
                        .mapToObj(branch -> outputs.subList(branch * count, (branch + 1) * count))
                        .toList(),
                outputs.get(outputs.size() - 1));
    }

    /** Every formula by its name, in order: the terms, {@code q1_1} for joint 1 of branch 1 and so on, and the verdict. */
    public Map<String, Symbolic> all() {
        Map<String, Symbolic> all = new LinkedHashMap<>(terms);
        for (int branch = 0; branch < branches.size(); branch++) {
            for (int joint = 0; joint < branches.get(branch).size(); joint++) {
                all.put(
                        "q" + (joint + 1) + "_" + (branch + 1),
                        branches.get(branch).get(joint));
            }
        }
        all.put("verdict", verdict);
        return all;
    }
}
