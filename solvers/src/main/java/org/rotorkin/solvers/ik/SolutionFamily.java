package org.rotorkin.solvers.ik;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.ik.internal.AllowedValues;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.Route;
import org.rotorkin.solvers.ik.internal.families.Families;
import org.rotorkin.solvers.ik.internal.families.Objective;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.internal.Vectors;

/** All the ways in which an arm reaches one pose. For a redundant arm they are curves or surfaces in joint space. */
public final class SolutionFamily {
    /**
     * A closed interval of a parameter, in radians or metres.
     *
     * @param lower its least value, which is infinite only for an endless slide
     * @param upper its greatest, likewise
     */
    public record Interval(double lower, double upper) {
        /** Refuses ends that are out of order, or NaN. */
        public Interval {
            if (!(lower <= upper)) {
                throw new IllegalArgumentException("an interval cannot run from " + lower + " to " + upper);
            }
        }

        /** Whether a value lies in it, its ends included. */
        public boolean contains(double value) {
            return value >= lower && value <= upper;
        }
    }

    private final IkSolver solver;
    private final Pipeline pipeline;
    private final Motor pose;

    SolutionFamily(IkSolver solver, Pipeline pipeline, Motor pose) {
        this.solver = solver;
        this.pipeline = pipeline;
        this.pose = pose;
    }

    /** The joints, counted from 0, whose values are the family's parameters. There are none unless some are spare. */
    public List<Integer> parameters() {
        return pipeline.spare();
    }

    /** Every solution at which the {@link #parameters} have these values, in radians or metres. It compiles nothing. */
    public Solutions at(double... values) {
        List<Integer> spare = parameters();
        if (values.length != spare.size()) {
            throw new IllegalArgumentException("the family has " + spare.size() + " parameters, not " + values.length
                    + (pipeline.locked().isEmpty() ? "" : "; a locked joint is none, and lockedAt changes its value"));
        }
        for (int k = 0; k < values.length; k++) {
            IkSolverBuilder.requireLock(solver.robot(), spare.get(k), values[k]);
        }
        return Solutions.of(pipeline.sliceAt(values), pose, null);
    }

    /**
     * For a single parameter, the values at which {@link #at} has a solution inside the limits, ascending. They lie within
     * that joint's limits or, if it is continuous, from -pi to pi. The ends are found along the self-motions, so a narrow
     * interval or gap is found like any other. But the self-motions come from a search: this does not prove that there
     * are no more. Each call searches, for about a tenth of a second.
     *
     * @throws IllegalStateException unless there is exactly one of the {@link #parameters}
     */
    public List<Interval> allowedIntervals() {
        if (parameters().size() != 1) {
            throw new IllegalStateException("intervals need a family with one parameter, and this has "
                    + parameters().size() + (parameters().isEmpty() ? "" : "; lock the others"));
        }
        return new AllowedValues(pipeline, pose).intervals(Interval::new);
    }

    /**
     * Every solution of a shoulder-elbow-wrist arm whose elbow has this swivel angle in radians; see {@link IkSolver#swivelAngle}.
     * Where the shoulder or the wrist is straight, its first joint is taken from the seed, or is 0. For an arm that is only
     * nearly of this kind, the solutions beside a singularity come from a search, and are not called complete.
     */
    public Solutions atSwivel(double angle, double... seed) {
        Route route = solver.swivel().at(angle);
        if (seed.length > 0) {
            solver.robot().requireConfiguration(seed);
        }
        return Solutions.of(route, pose, seed.length > 0 ? seed : null);
    }

    /** The solution inside the limits with the largest value of a measure that a search of the families finds. */
    public Optional<Solution> maximize(Measure measure) {
        return best(measure, -1);
    }

    /** The solution inside the limits with the least cost that a search of the families finds. */
    public Optional<Solution> minimize(Measure cost) {
        return best(cost, 1);
    }

    private Optional<Solution> best(Measure measure, double sign) {
        Problem problem = pipeline.problem();
        Objective objective = Objective.of(problem.arm(), new Measure() {
            @Override
            public double value(double... q) {
                double value = measure.value(problem.fromUnit(q));
                if (Double.isNaN(value)) {
                    throw new IllegalArgumentException("the cost is NaN at " + Arrays.toString(problem.fromUnit(q)));
                }
                return sign * value;
            }

            @Override
            public double[] gradient(double... q) {
                return Vectors.times(
                        sign, problem.arm().fromUnit(problem.locks().moving(measure.gradient(problem.fromUnit(q)))));
            }
        });
        return pipeline.members(pose, objective).stream()
                .filter(member -> member.isAllowed()
                        && solver.robot().allows(problem.fromUnit(member.fit().q())))
                .min(Comparator.comparingDouble(Families.Member::cost))
                .map(member -> new Solution(problem.fromUnit(member.fit().q()), member.marks(problem), pipeline));
    }
}
