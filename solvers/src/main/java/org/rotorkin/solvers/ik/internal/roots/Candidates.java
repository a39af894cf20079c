package org.rotorkin.solvers.ik.internal.roots;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.Vectors;

/** A construction on plain numbers, case by case, in the poses and joints of a unit arm. */
@FunctionalInterface
interface Candidates {
    /** A configuration that the construction suggests. */
    final class Candidate {
        final double[] q;
        final boolean tangent;
        final boolean free;

        Candidate(double[] q, Branch branch) {
            this.q = q;
            this.tangent = branch.isTangent();
            this.free = branch.isFree();
        }
    }

    List<Candidate> at(Motor pose, double[] seed, EveryCase.Reading reading);

    static Candidates of(Form form) {
        return (pose, seed, reading) -> form.solve(new EveryCase(seed, reading), pose, List.of()).stream()
                .map(way -> new Candidate(way.q(), way.branch()))
                .toList();
    }

    /** Checks each candidate against the pose. The other readings are tried where the plain one falls short. */
    default void offerTo(Roots roots, double[] seed) {
        Goal goal = roots.goal();
        boolean needsSplit = false;
        for (Candidate candidate : at(goal.pose(), seed, EveryCase.Reading.PLAIN)) {
            if (Vectors.isFinite(candidate.q)) {
                Fit fit = goal.fit(candidate.q);
                needsSplit |= candidate.tangent && fit.error() > Goal.EXACT;
                boolean isDone = fit.error() <= Goal.EXACT && roots.accepts(fit);
                // A free joint's sampled value may just miss the range in which the later joints can reach.
                roots.offer(!isDone && (roots.isPromising(fit) || candidate.free) ? goal.refine(fit) : fit);
            }
        }
        if (needsSplit) {
            at(goal.pose(), seed, EveryCase.Reading.SPLIT_TANGENTS).stream()
                    .filter(candidate -> candidate.tangent)
                    .forEach(candidate -> roots.offerRefined(candidate.q));
        }
        if (roots.found().isEmpty() || roots.accuracy().isWide()) {
            at(goal.pose(), seed, EveryCase.Reading.nearlyFree(roots.accuracy())).stream()
                    .filter(candidate -> candidate.free && Vectors.isFinite(candidate.q))
                    .forEach(candidate -> roots.offer(goal.refine(goal.fit(candidate.q))));
        }
    }
}
