package org.rotorkin.solvers.ik.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Figure;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.closed.SwivelArm;
import org.rotorkin.solvers.ik.internal.families.Families;
import org.rotorkin.solvers.ik.internal.kernel.Cascade;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Margins;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.posture.Postures;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.EveryCase;
import org.rotorkin.solvers.ik.internal.roots.Roots;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.LeastMiss;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.Vectors;

/** A shoulder-elbow-wrist arm, with one kernel that takes the swivel angle as an input. */
public final class Swivel {
    /** Newton's method has found the angle when it lacks less than this, the default tolerance. */
    private static final double FOUND = 1e-9;

    private static final int MOST_STEPS = 30;

    /** After this many steps a configuration within the tolerance will do, though it is not exact. */
    private static final int ENOUGH_STEPS = 5;

    /** A candidate with more error than this is no root of a nearly ideal arm. */
    private static final double HOPELESS = 0.1;

    /** Two elbows, two shoulders and two wrists. */
    private static final int BRANCHES = 8;

    /** Beside a singularity, a nearly ideal arm starts from this many shorter reaches too. */
    private static final int SHORTENINGS = 4;

    private final Robot robot;
    private final Problem problem;
    private final JointRanges ranges;
    private final SwivelArm arm;
    private final boolean isExact;
    private @Nullable CompiledForm compiled;
    private @Nullable Postures postures;

    private Swivel(Pipeline pipeline, SwivelArm arm) {
        this.robot = pipeline.request().robot();
        this.problem = pipeline.problem();
        this.ranges = pipeline.ranges();
        this.arm = arm;
        this.isExact = arm.deviation() <= problem.accuracy().exactness();
    }

    /** The swivel of a pipeline's arm, which must be of that kind. */
    public static Swivel of(Pipeline pipeline) {
        if (!pipeline.locked().isEmpty()) {
            throw new IllegalArgumentException("a swivel angle needs seven free turns, so no joint may be locked");
        }
        return SwivelArm.of(pipeline.problem().arm().robot())
                .filter(unused -> pipeline.request().task() == Task.POSE)
                .map(arm -> new Swivel(pipeline, arm))
                .orElseThrow(() -> new IllegalArgumentException("a swivel angle needs the pose task and seven free"
                        + " turns, of which the first three axes meet and the last three meet"));
    }

    /** The swivel angle of a configuration. */
    public double angle(double[] q) {
        return arm.angle(q);
    }

    /** The route for one angle. The first call compiles the kernel for all. */
    public Route at(double angle) {
        if (!Double.isFinite(angle)) {
            throw new IllegalArgumentException("a swivel angle must be finite, not " + angle);
        }
        return new AtAngle(compiled(), angle);
    }

    private synchronized CompiledForm compiled() {
        if (compiled == null) {
            Margins margins = isExact
                    ? Margins.exact(problem.accuracy(), arm.deviation())
                    : Margins.nearly(problem.accuracy(), arm.deviation());
            Formulas formulas = Formulas.onOriginal(arm.form(), problem.arm(), List.of(), margins);
            compiled = new CompiledForm(formulas.with(formulas.form(), 1));
        }
        return compiled;
    }

    private synchronized Postures anyAnglesPostures() {
        if (postures == null) {
            postures = Postures.aboutSwivel(robot);
        }
        return postures;
    }

    private final class AtAngle extends Route {
        private final CompiledForm ideal;
        private final double angle;

        AtAngle(CompiledForm ideal, double angle) {
            super(isExact ? Cascade.of(ideal) : Cascade.NONE, new double[] {angle}, ranges, true);
            this.ideal = ideal;
            this.angle = angle;
        }

        @Override
        public Lines solveCarefully(Motor pose, double @Nullable [] seed, Predicate<double[]> preferred) {
            if (problem.isFar(pose)) {
                return listed(problem, ranges, List.of(), List.of(), seed, true);
            }
            Goal goal = problem.goal(pose);
            Roots roots = new Roots(goal, problem.accuracy());
            Consumer<double[]> offer = q -> refined(goal, goal.fit(q)).ifPresent(roots::offer);
            Optional<List<double[]>> ordinary = Formulas.solutions(ideal.apply(pose, angle), robot.jointCount());
            double[] near = seed == null ? new double[robot.jointCount()] : seed;
            ordinary.orElseGet(() -> candidates(goal.pose(), near)).forEach(offer);
            boolean isSure = isExact
                    || ordinary.filter(all -> all.size() == roots.found().size())
                            .isPresent();
            if (!isSure) {
                if (goal.fit(near).error() < Search.NEAR_SEED) {
                    offer.accept(near);
                }
                // Near full stretch the real elbow bends by the root of the deviation, where the ideal one is straight.
                for (int k = 0; k < SHORTENINGS && roots.found().size() < BRANCHES; k++) {
                    candidates(arm.drawnIn(goal.pose(), Math.scalb(arm.deviation(), 2 * k - 3)), near)
                            .forEach(offer);
                }
            }
            List<Families.Member> members = roots.found().stream()
                    .map(fit -> ontoLimits(goal, fit))
                    .map(fit -> new Families.Member(fit, 0, true, goal.isSingular(fit, Families.SINGULAR), List.of()))
                    .toList();
            return listed(problem, ranges, members, List.of(), seed, isSure);
        }

        private List<double[]> candidates(Motor pose, double[] seed) {
            return arm.form().solve(new EveryCase(seed, EveryCase.Reading.PLAIN), pose, Form.scalars(angle)).stream()
                    .map(Form.Way::q)
                    .toList();
        }

        /** Newton's method on the pose and the swivel together, for an arm that is only nearly ideal. */
        private Optional<Fit> refined(Goal goal, Fit start) {

            Fit fit = start;
            for (int step = 0; step < MOST_STEPS && fit.error() < HOPELESS; step++) {

                boolean reaches = fit.error() <= Goal.EXACT
                        || (step > ENOUGH_STEPS && problem.accuracy().accepts(fit));
                if (Math.abs(lacking(fit)) < FOUND && reaches) {
                    return Optional.of(fit);
                }
                fit = goal.fit(Vectors.plus(fit.q(), 1, step(goal, fit, joint -> true)));
            }
            return Optional.empty();
        }

        private double lacking(Fit fit) {
            return Angles.wrap(Math.atan2(Math.sin(angle), Math.cos(angle)) - arm.angle(fit.q()));
        }

        /** The least-squares step of some joints towards the pose and the angle. */
        private double[] step(Goal goal, Fit fit, IntPredicate moves) {
            double here = arm.angle(fit.q());
            Measure turned = q -> Angles.wrap(arm.angle(q) - here);
            double[][] rows = Arrays.copyOf(goal.task().jacobian(fit.posture()), 7);
            double[] residual = Arrays.copyOf(fit.residual(), 7);
            rows[6] = turned.gradient(fit.q());
            residual[6] = lacking(fit);
            for (double[] row : rows) {
                Arrays.setAll(row, joint -> moves.test(joint) ? row[joint] : 0);
            }
            return LeastSquares.damped(rows, residual, Vectors.norm(residual));
        }

        /** A root outside the limits is moved onto them, if the pose and the angle then both stay within the tolerance. */
        private Fit ontoLimits(Goal goal, Fit root) {
            LeastMiss inside = LeastMiss.insideLimits(goal, problem.arm().unit());
            Joint[] joints = robot.joints().toArray(Joint[]::new);
            double[] excess = robot.wrapped(Vectors.plus(inside.clamped(root.q()), -1, root.q()));
            if (Vectors.norm(excess) < Goal.EXACT || Vectors.norm(excess) > HOPELESS) {
                return root;
            }
            Fit fit = goal.fit(inside.clamped(root.q()));
            for (int step = 0; step < ENOUGH_STEPS; step++) {
                double[] q = fit.q();
                double[] move =
                        step(goal, fit, joint -> q[joint] > joints[joint].lower() && q[joint] < joints[joint].upper());
                fit = goal.fit(inside.clamped(Vectors.plus(q, 1, move)));
            }
            return problem.accuracy().accepts(fit)
                            && Math.abs(lacking(fit)) <= problem.accuracy().tolerance()
                    ? fit
                    : root;
        }

        /** The nearest miss at some other swivel angle would answer another question. */
        @Override
        public Optional<Shortfall> shortfall(Motor pose) {
            return Optional.empty();
        }

        @Override
        public Postures postures() {
            return anyAnglesPostures();
        }

        @Override
        public Robot robot() {
            return robot;
        }

        @Override
        public Optional<Figure> figure(double[] q) {
            return Figures.nearest(arm.form().original(problem.arm(), List.of()).at(arm.angle(q)), robot, q, q);
        }
    }
}
