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
import org.rotorkin.solvers.ik.internal.kernel.Cascade;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.listing.Listing;
import org.rotorkin.solvers.ik.internal.posture.Postures;
import org.rotorkin.solvers.ik.internal.problem.Problem;

/**
 * The way from a pose to its solutions, for one value of the parameters. Its kernels go first. What they
 * leave in doubt takes the careful path. Immutable and thread-safe.
 */
public abstract class Route {
    /** Above this tolerance, a pose is taken to be rounded. */
    private static final double WIDE = 2e-9;

    private final Cascade kernels;
    private final double[] parameters;
    private final JointRanges ranges;
    private final boolean kernelIsComplete;

    Route(Cascade kernels, double[] parameters, JointRanges ranges, boolean kernelIsComplete) {
        this.kernels = kernels;
        this.parameters = parameters;
        this.ranges = ranges;
        this.kernelIsComplete = kernelIsComplete;
    }

    /** The solutions inside the limits, nearest the seed first if there is one. */
    public final Lines solve(Motor pose, double @Nullable [] seed) {
        double[] outputs = settled(pose);
        Lines lines = outputs == null
                ? solveStraight(pose, seed)
                : Listing.of(outputs, Verdict.in(outputs), ranges, seed, kernelIsComplete);
        return lines != null && !(ranges.tolerance() > WIDE && mayFallShort(lines, pose, seed))
                ? lines
                : solveCarefully(pose, seed);
    }

    /**
     * Whether a wide tolerance may allow more than a kernel's roots. A pose that the first kernel leaves in doubt is beside
     * a singularity, where a whole valley may come within the tolerance and hold no root. So no later kernel may refuse it.
     */
    private boolean mayFallShort(Lines lines, Motor pose, double @Nullable [] seed) {
        CompiledForm first = kernels.first();
        return (lines.rootCount() == 0
                        && first != null
                        && Verdict.in(first.apply(pose, parameters)).isInDoubt())
                || (seed != null && passesOver(lines, pose, seed));
    }

    /** Whether a seed meets a wide tolerance inside the limits, and yet no line is near it. */
    boolean passesOver(Lines lines, Motor pose, double[] seed) {
        return false;
    }

    /** The lines of a pose that the kernels leave in doubt, if a straight wrist is all that is special about it. */
    public @Nullable Lines solveStraight(Motor pose, double @Nullable [] seed) {
        return null;
    }

    /** The outputs of the first kernel that is not in doubt of a pose, if any. */
    public final double @Nullable [] settled(Motor pose) {
        Cascade left = kernels;
        for (CompiledForm kernel = left.first(); kernel != null; kernel = left.first()) {
            double[] outputs = kernel.apply(pose, parameters);
            if (!Verdict.in(outputs).isInDoubt()) {
                return outputs;
            }
            left = left.rest();
        }
        return null;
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

    /** The first kernel, whose inputs are a pose and then the {@link #parameters}. */
    public final Optional<CompiledForm> kernel() {
        return Optional.ofNullable(kernels.first());
    }

    /** That and the others. */
    public final Cascade kernels() {
        return kernels;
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
