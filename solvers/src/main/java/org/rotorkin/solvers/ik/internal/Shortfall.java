package org.rotorkin.solvers.ik.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.families.Objective;
import org.rotorkin.solvers.ik.internal.families.Tolerated;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.LeastMiss;

/** How near an arm can come to a pose that has no solution. Configurations are the original arm's. */
public final class Shortfall {
    private static final double MILLIMETRE = 1e-3;

    /** A pose that was given in millimetres misses by more than this many sizes of the arm, and in metres by under a tenth. */
    private static final double FAR_OFF = 10;

    private final double miss;
    private final double[] best;
    private final Optional<double[]> root;
    private final boolean looksLikeMillimetres;

    /** Searches. */
    Shortfall(Pipeline pipeline, Motor pose) {
        Problem problem = pipeline.problem();
        Goal goal = problem.goal(pose);
        double unit = problem.arm().unit();
        JointRanges ranges = pipeline.request().ranges(pipeline.locked());
        double[] zeros = new double[goal.robot().jointCount()];
        List<double[]> roots = problem.isFar(pose)
                ? List.of()
                : pipeline.members(pose, Objective.nearness(problem.arm(), zeros)).stream()
                        .map(member -> member.fit().q())
                        .toList();
        Fit nearest = problem.isFar(pose)
                ? goal.fit(LeastMiss.insideLimits(goal, unit).clamped(zeros))
                : new Tolerated(goal, problem.accuracy()).leastMiss(roots);
        UnaryOperator<double[]> placed = q -> ranges.placed(problem.fromUnit(q), new double[ranges.jointCount()]);
        this.best = placed.apply(nearest.q());
        // A lock beyond its limit leaves no configuration inside them at all.
        this.miss = pipeline.locked().stream().noneMatch(joint -> Double.isNaN(ranges.nearest(joint, best[joint], 0)))
                ? nearest.miss(unit)
                : Double.POSITIVE_INFINITY;
        this.root = roots.stream().map(placed).min(Comparator.comparingDouble(ranges::excess));
        this.looksLikeMillimetres = nearest.distance() > FAR_OFF
                && pipeline.nearestMiss(pose.scaled(MILLIMETRE)).distance() < 1 / FAR_OFF;
    }

    /** The least miss inside the limits. */
    public double miss() {
        return miss;
    }

    /** The configuration that has it. Not a copy. */
    public double[] best() {
        return best;
    }

    /** The solution that is nearest to being inside the limits, if there are solutions. */
    public Optional<double[]> root() {
        return root;
    }

    /** Whether the position is far out of reach, and a thousandth of it is not. */
    public boolean looksLikeMillimetres() {
        return looksLikeMillimetres;
    }
}
