package org.rotorkin.solvers.ik.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.construction.Figure;
import org.rotorkin.solvers.ik.internal.families.Families;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.listing.Listing;
import org.rotorkin.solvers.ik.internal.posture.Postures;
import org.rotorkin.solvers.ik.internal.problem.Problem;

/**
 * The way from a pose to its solutions, for one value of the parameters. A kernel goes first, if there is one whose
 * answers need no refining. What it leaves in doubt takes the careful path. Immutable and thread-safe.
 */
public abstract class Route {
    private final @Nullable CompiledForm kernel;
    private final double[] parameters;
    private final JointRanges ranges;
    private final boolean kernelIsComplete;

    Route(@Nullable CompiledForm kernel, double[] parameters, JointRanges ranges, boolean kernelIsComplete) {
        this.kernel = kernel;
        this.parameters = parameters;
        this.ranges = ranges;
        this.kernelIsComplete = kernelIsComplete;
    }

    /** The solutions inside the limits, nearest the seed first if there is one. */
    public final Lines solve(Motor pose, double @Nullable [] seed) {
        if (kernel != null) {
            double[] outputs = kernel.apply(pose, parameters);
            Verdict verdict = Verdict.in(outputs);
            Lines lines = verdict.isInDoubt() ? null : Listing.of(outputs, verdict, ranges, seed, kernelIsComplete);
            if (lines != null) {
                return lines;
            }
        }
        return solveCarefully(pose, seed);
    }

    /** The same without the kernel. */
    public final Lines solveCarefully(Motor pose, double @Nullable [] seed) {
        return solveCarefully(pose, seed, q -> true);
    }

    /** The same, with each family at a member that passes a test, if it has one. */
    public abstract Lines solveCarefully(Motor pose, double @Nullable [] seed, Predicate<double[]> preferred);

    /** The figure of the branch that gives a configuration, whatever its parameters, if a construction is used. */
    public abstract Optional<Figure> figure(double[] q);

    /** How near the arm can come to a pose that has no solution, if that can be told. */
    public abstract Optional<Shortfall> shortfall(Motor pose);

    /** The names of the branches. */
    public abstract Postures postures();

    /** The arm. */
    public abstract Robot robot();

    /** The kernel, whose inputs are a pose and then the {@link #parameters}. */
    public final Optional<CompiledForm> kernel() {
        return Optional.ofNullable(kernel);
    }

    /** The kernel's inputs after the pose. Not a copy. */
    public final double[] parameters() {
        return parameters;
    }

    /** The limits. */
    public final JointRanges ranges() {
        return ranges;
    }

    /** Whether what the kernel finds is all that there is. */
    public final boolean kernelIsComplete() {
        return kernelIsComplete;
    }

    /**
     * The lines for what the careful path found.
     *
     * @param others solutions that are not listed, but show that the pose is within reach
     */
    static Lines listed(
            Problem problem,
            JointRanges ranges,
            List<Families.Member> members,
            List<Families.Member> others,
            double @Nullable [] seed,
            boolean complete) {
        return Listing.of(
                Stream.concat(members.stream(), others.stream())
                        .map(member -> problem.fromUnit(member.fit().q()))
                        .toList(),
                Stream.concat(members.stream(), others.stream())
                        .map(member -> member.marks(problem))
                        .toList(),
                members.size(),
                ranges,
                seed,
                complete);
    }
}
