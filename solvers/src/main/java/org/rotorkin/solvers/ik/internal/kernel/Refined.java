package org.rotorkin.solvers.ik.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Scalars;

/**
 * The ordinary case of a nearly ideal arm: each branch of the ideal one, taken to the real arm's root by Newton's
 * method (Zaplana, 4.5.3). A branch that strays, or ends where another did, leaves the pose in doubt.
 *
 * @param margins those of the ideal arm
 */
public record Refined(Form ideal, Newton newton, Margins margins) implements Form {
    /** Roots whose fingerprints are nearer than this may be one. */
    private static final double SAME = 1e-9;

    @Override
    public List<Way> solve(Cases cases, Motor pose, List<Scalar> parameters) {
        Frame target = Frame.of(pose);
        List<Way> refined = new ArrayList<>();
        List<Scalar> prints = new ArrayList<>();
        for (Way way : ideal.solve(cases, pose, parameters)) {
            Scalar margin = margins.of(Scalar.ONE, way.branch().conditions());
            Scalar isNone = margins.ifDead(margin, Scalar.ONE, Scalar.ZERO);
            Scalar isReal = Scalars.not(isNone);
            Newton.End end = newton.from(isReal, target, way.joints());
            Scalar print = isReal.select(fingerprint(end.joints()), Scalar.of(-1 - prints.size()));
            Scalar isNew = Scalars.isPositive(prints.stream()
                    .map(other -> print.minus(other).abs())
                    .reduce(Scalar.ONE, Scalars::min)
                    .plus(-SAME));
            prints.add(print);
            refined.add(Verdict.way(cases, end.joints(), end.clearance().times(isNew), isNone));
        }
        return refined;
    }

    /** A positive number that two roots share if they are one, even at a half turn, and otherwise by chance alone. */
    private static Scalar fingerprint(List<Scalar> q) {
        return Scalars.sum(IntStream.range(0, q.size())
                .mapToObj(joint -> q.get(joint).abs().times(Math.sqrt(joint + 1.37))));
    }
}
