package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Solutions;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.motion.internal.Chain;
import org.rotorkin.solvers.motion.internal.Checks;
import org.rotorkin.solvers.motion.internal.Targets;
import org.rotorkin.solvers.motion.internal.plan.Course;
import org.rotorkin.solvers.motion.internal.plan.PathArm;
import org.rotorkin.solvers.motion.internal.plan.Room;
import org.rotorkin.solvers.motion.internal.plan.Stretch;
import org.rotorkin.solvers.motion.internal.plan.StretchSearch;
import org.rotorkin.solvers.motion.internal.plan.Wishes;

/**
 * Plans a whole path at once: the least travel of the joints over all solutions, turns and spare freedoms, inside the
 * limits. Where no continuous motion exists, it takes the fewest reconfigurations, each as late as it can be. With spare
 * freedoms, both come from a search of samples, and are not proved. Immutable and thread-safe; making one compiles
 * a kernel, so keep it.
 */
public final class PathPlanner {
    private final IkSolver solver;
    private final Wishes wishes;
    private final PathArm arm;
    private final Chain chain;

    private PathPlanner(IkSolver solver, Wishes wishes, PathArm arm, Chain chain) {
        this.solver = solver;
        this.wishes = wishes;
        this.arm = arm;
        this.chain = chain;
    }

    /** The planner that uses a solver, with its task, its tolerance, its locks and its arm's limits. */
    public static PathPlanner of(IkSolver solver) {
        return new PathPlanner(
                solver, Wishes.NONE, new PathArm(solver, false), new Chain(solver.robot(), solver.task()));
    }

    private PathPlanner with(Wishes next) {
        return new PathPlanner(
                solver, next, next.lookAtJoints() == wishes.lookAtJoints() ? arm : new PathArm(solver, true), chain);
    }

    /**
     * The planner that keeps a distance from singularities, and so crosses none.
     *
     * @param leastSingularValue of the Jacobian of the joints that are not locked, in metres and radians
     */
    public PathPlanner withClearance(double leastSingularValue) {
        if (!(leastSingularValue >= 0 && Double.isFinite(leastSingularValue))) {
            throw new IllegalArgumentException(
                    "a clearance must be finite and not negative, not " + leastSingularValue);
        }
        return with(new Wishes(leastSingularValue, wishes.collides(), wishes.cost(), wishes.progress()));
    }

    /** The planner that avoids the configurations which collide. It asks at each row, and at least every 0.05 rad or m between. */
    public PathPlanner avoiding(Predicate<double[]> collides) {
        return with(new Wishes(wishes.clearance(), Optional.of(collides), wishes.cost(), wishes.progress()));
    }

    /**
     * The planner that lessens the sum of another cost than the length of each step.
     *
     * @param ofStep takes the configurations of two neighbouring rows to a number that is finite and not negative
     */
    public PathPlanner withCost(ToDoubleBiFunction<double[], double[]> ofStep) {
        return with(new Wishes(wishes.clearance(), wishes.collides(), Optional.of(ofStep), wishes.progress()));
    }

    /** The planner that tells, every few hundred poses, the index of the one in hand. It goes over the path several times. */
    public PathPlanner withProgress(IntConsumer listener) {
        return with(new Wishes(wishes.clearance(), wishes.collides(), wishes.cost(), listener));
    }

    /**
     * A configuration for each pose that has one. Between two poses, the tip goes in a straight line with a steady turn.
     *
     * @param start where the arm is, or nothing to let the plan choose. If some joint is over 0.1 rad or m from
     *     every solution of the first pose, getting there is a reconfiguration
     */
    public Plan plan(List<Motor> targets, double... start) {
        Robot robot = solver.robot();
        boolean hasStart = start.length > 0;
        if (hasStart) {
            robot.requireConfiguration(start);
        }
        targets.forEach(Checks::finite);
        List<Motor> poses = Targets.steady(solver.task(), targets);
        Course course = new Course(arm, poses);
        StretchSearch search = new StretchSearch(arm, wishes, course);
        List<Stretch> stretches = new ArrayList<>();
        List<Plan.Event> events = new ArrayList<>();
        double[] last = hasStart ? start.clone() : Room.of(arm).clamped(new double[robot.jointCount()]);
        String cause = hasStart ? "the start is not at this pose" : "";
        for (int row = 0; row < poses.size(); ) {
            wishes.progress().accept(row);
            Optional<Stretch> found = row == 0 && hasStart ? search.fromStart(start) : Optional.empty();
            if (found.isEmpty()) {
                Solutions solutions = solver.solve(poses.get(row), last);
                found = search.from(row, solutions, last, !cause.isEmpty());
                if (found.isEmpty()) {
                    events.add(refusal(row++, solutions));
                    cause = cause.isEmpty() ? "" : "the path before it cannot be followed";
                    continue;
                }
                double move = Vectors.gap(last, found.get().configurations().get(0));
                if (!cause.isEmpty() && !(row == 0 && move <= StretchSearch.AT_START)) {
                    events.add(new Plan.Event(
                            row,
                            Plan.Status.RECONFIGURE,
                            String.format(Locale.ROOT, "%s; a joint moves by %.3g to get here", cause, move)));
                }
            }
            Stretch stretch = found.get();
            events.addAll(swings(stretch, course));
            stretches.add(stretch);
            row += stretch.configurations().size();
            last = stretch.configurations().get(stretch.configurations().size() - 1);
            cause = stretch.end();
        }
        return new Plan(chain, poses, stretches, events);
    }

    private static Plan.Event refusal(int row, Solutions solutions) {
        return switch (solutions.status()) {
            case UNREACHABLE ->
                new Plan.Event(
                        row,
                        Plan.Status.UNREACHABLE,
                        solutions.isComplete()
                                ? "the pose is out of reach"
                                : "no configuration was found for the pose");
            case OUT_OF_LIMITS ->
                new Plan.Event(row, Plan.Status.OUT_OF_LIMITS, "the pose can be reached only outside the joint limits");
            case SOLVED ->
                new Plan.Event(
                        row,
                        Plan.Status.BLOCKED,
                        "each solution that was found is too near a singularity, or collides");
        };
    }

    private List<Plan.Event> swings(Stretch stretch, Course course) {
        List<Plan.Event> swings = new ArrayList<>();
        for (int k = 1; k < stretch.configurations().size(); k++) {
            int row = stretch.firstRow() + k;
            double[] from = stretch.configurations().get(k - 1);
            double[] to = stretch.configurations().get(k);
            if (chain.isSwing(from, to, course.tipStep(row))) {
                swings.add(
                        new Plan.Event(
                                row,
                                Plan.Status.SINGULAR,
                                chain.describeStep(from, to)
                                        + " while the tip hardly does; the motion is continuous, but no straight line of the joints"));
            }
        }
        return swings;
    }
}
