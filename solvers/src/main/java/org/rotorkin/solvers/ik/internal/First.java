package org.rotorkin.solvers.ik.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.families.Families;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.DampedMethod;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.LeastMiss;
import org.rotorkin.solvers.internal.NullSpace;
import org.rotorkin.solvers.internal.Vectors;

/** One member near a seed and inside the limits, by careful steps, without following any family. */
final class First {
    /** The spare joints are tried at the seed's values, and then at this many others, farther and farther from them. */
    private static final int SLICES = 24;

    /** A seed that misses by less than this, on the unit arm, is led to the pose by the shortest steps. */
    private static final double CLOSE = 0.5;

    /** A joint varies along the family if it has this much of a direction of the null space. */
    private static final double VARIES = 1e-6;

    private final Pipeline pipeline;
    private final Problem problem;
    private final Motor pose;
    private final Goal goal;
    private final LeastMiss inside;
    private final double[] seed;

    First(Pipeline pipeline, Motor pose, double[] seed) {
        this.pipeline = pipeline;
        this.problem = pipeline.problem();
        this.pose = pose;
        this.goal = problem.goal(pose);
        this.inside = LeastMiss.insideLimits(goal, problem.arm().unit());
        this.seed = seed;
    }

    /** The member, if a short search finds one. */
    Optional<Families.Member> find() {
        if (pipeline.method().isComplete()) {
            return nearest().map(this::member);
        }
        LeastMiss inOwnTurns = inside.keepingTurns();
        double[] start = inOwnTurns.clamped(inside.clamped(problem.toUnit(seed)));
        Optional<Fit> near = goal.fit(start).error() < CLOSE ? descended(inOwnTurns, start) : Optional.empty();
        return near.or(() -> IntStream.rangeClosed(0, pipeline.spare().isEmpty() ? -1 : SLICES)
                        .mapToObj(index -> inSlice(start, index))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> descended(inside, start))
                .map(this::member);
    }

    /** Where the spare joints do nothing for the task, the nearest solution has them as near the seed as they can be. */
    private Optional<Fit> nearest() {
        double[] values = pipeline.spare().stream()
                .mapToDouble(joint -> pipeline.ranges().clamped(joint, seed[joint]))
                .toArray();
        Lines lines = pipeline.sliceAt(values).solve(pose, seed);
        return lines.rootCount() == 0 ? Optional.empty() : Optional.of(goal.fit(problem.toUnit(lines.joints(0))));
    }

    private Optional<Fit> descended(LeastMiss bounded, double[] start) {
        return Optional.of(bounded.from(
                        start, problem.accuracy().enough(), problem.accuracy().tolerance()))
                .filter(problem.accuracy()::accepts);
    }

    private Optional<Fit> inSlice(double[] start, int index) {
        List<Integer> spare = pipeline.spare().stream()
                .map(problem.locks().movingJoints()::indexOf)
                .toList();
        double[] values = new double[spare.size()];
        double[] any = DampedMethod.start(goal.robot(), index);
        double share = Math.min(1, 2.0 * index / SLICES);
        Arrays.setAll(values, k -> start[spare.get(k)] + share * (any[spare.get(k)] - start[spare.get(k)]));
        JointRanges ranges = pipeline.ranges();
        return new PipelineSlice(pipeline, spare, values)
                .solve(goal.pose(), start).stream()
                        .map(q -> ranges.placed(problem.fromUnit(q), seed))
                        .filter(q -> ranges.excess(q) == 0)
                        .sorted(Comparator.comparingDouble(q -> Vectors.norm(Vectors.plus(q, -1, seed))))
                        .map(q -> goal.fit(problem.toUnit(q)))
                        .filter(problem.accuracy()::accepts)
                        .findFirst();
    }

    private Families.Member member(Fit fit) {
        List<double[]> held = NullSpace.rowBasis(goal.task().jacobian(fit.posture()), Families.SINGULAR);
        int count = fit.q().length;
        return new Families.Member(
                fit,
                0,
                true,
                held.size() < Math.min(count, goal.task().dimension()),
                NullSpace.varying(held, count, VARIES));
    }
}
