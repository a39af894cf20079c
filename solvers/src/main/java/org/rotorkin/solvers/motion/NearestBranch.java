package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Refinement;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.ik.Solutions;
import org.rotorkin.solvers.internal.NullSpace;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.motion.internal.Blocked;
import org.rotorkin.solvers.motion.internal.Chain;
import org.rotorkin.solvers.motion.internal.Targets;
import org.rotorkin.solvers.motion.internal.Tolerances;
import org.rotorkin.solvers.motion.internal.plan.Coasting;
import org.rotorkin.solvers.motion.internal.plan.PathArm;

/**
 * Exact tracking by inverse kinematics. Each pose takes the solution nearest to where the joints would be if they kept
 * their velocity. Where two branches cross, at a straight wrist, a stretched elbow or the shoulder, that is the one
 * which goes on smoothly; the nearest to where they are would turn back, or flip the wrist.
 * Beside a singularity, the solver's tolerance is room for a smooth motion, so the joints do not follow the poses' rounding.
 */
public final class NearestBranch implements Tracker {
    /** A solution this far from the prediction, in radians, may be on another branch, so the step is halved to see. */
    private static final double DOUBTFUL = 0.3;

    /** A step of this many radians may end near the other branch, half a turn away, if it is taken again. */
    private static final double FLIPPING = 1;

    private static final int MOST_HALVINGS = 16;

    private final IkSolver solver;
    private final Chain chain;
    private final PathArm arm;

    /** Where the joints are, and their last step. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Motion(double[] q, double[] step) {
        Motion times(double factor) {
            return new Motion(q, Vectors.times(factor, step));
        }
    }

    private NearestBranch(IkSolver solver) {
        this.solver = solver;
        this.arm = new PathArm(solver, false);
        this.chain = new Chain(solver.robot(), solver.task());
    }

    /** The tracker that uses a solver, with its task, its locks and its arm's limits. */
    public static NearestBranch of(IkSolver solver) {
        return new NearestBranch(solver);
    }

    @Override
    public Robot robot() {
        return chain.robot();
    }

    @Override
    public Task task() {
        return chain.task();
    }

    @Override
    public Trajectory track(List<Motor> targets, double... start) {
        List<Motor> poses = Targets.steady(task(), targets);
        Coasting coasting = new Coasting(arm, poses);
        return Following.follow(
                chain,
                poses,
                start,
                (pose, before, events) -> {
                    if (pose > 0) {
                        return next(poses, before, events, coasting);
                    }
                    Optional<double[]> loose = coasting.first(start);
                    return loose.isPresent() ? loose.get() : Chain.nearest(solver.solve(poses.get(0), start));
                },
                coasting::smoothed);
    }

    private double[] next(List<Motor> poses, List<double[]> before, List<Trajectory.Event> events, Coasting coasting)
            throws Blocked {
        int last = before.size() - 1;
        Motor pose = poses.get(last + 1);
        if (pose.isCloseTo(poses.get(last), Tolerances.SAME_POSE)) {
            return before.get(last);
        }
        Optional<double[]> coasted = coasting.next(before);
        if (coasted.isPresent()) {
            return coasted.get();
        }
        int earlier = last;
        while (earlier > 0 && Arrays.equals(before.get(earlier), before.get(last))) {
            earlier--;
        }
        Motion motion = new Motion(
                before.get(last),
                coasting.velocityAt(last + 1)
                        .orElse(Vectors.plus(
                                Vectors.plus(before.get(last), -1, before.get(earlier)), 1, steadyChange(before))));
        // A swing is over as soon as the singularity is passed. To go on at its velocity would flip the wrist back.
        if (last > 0
                && chain.isSwing(
                        before.get(earlier),
                        before.get(last),
                        Vectors.norm(task().error(poses.get(earlier), poses.get(last))))
                && chain.step(before.get(earlier), before.get(last)) > FLIPPING) {
            motion = motion.times(0);
        }
        if (solver.isComplete()
                && chain.isSingular(motion.q())
                && (last == 0 || chain.isSingular(before.get(last - 1)))) {
            Solution leaving =
                    solver.solve(pose, predicted(motion)).stream().findFirst().orElse(null);
            if (leaving != null && !leaving.isSingular() && prepare(poses, before, leaving.joints(), events)) {
                return leaving.joints();
            }
        }
        return advance(motion, poses.get(last), pose, 0).q();
    }

    /**
     * How much each joint's step has been changing, where the last two changes agree; a corner makes them disagree.
     * Without this, a joint that slows to rest at a singularity would be expected beyond it.
     */
    private double[] steadyChange(List<double[]> before) {
        int last = before.size() - 1;
        double[] change = new double[robot().jointCount()];
        if (last >= 3 && !chain.isSingular(before.get(last))) {
            Arrays.setAll(change, joint -> {
                IntToDoubleFunction at =
                        i -> before.get(i)[joint] - 2 * before.get(i - 1)[joint] + before.get(i - 2)[joint];
                double newer = at.applyAsDouble(last);
                double older = at.applyAsDouble(last - 1);
                return newer * older <= 0 ? 0 : Math.abs(newer) < Math.abs(older) ? newer : older;
            });
        }
        return change;
    }

    /** With spare joints, the share of the last step that moved only them is dropped, or it would go on for ever. */
    private double[] predicted(Motion motion) {
        double[] step = motion.step();
        if (!solver.isComplete() && !chain.isSingular(motion.q())) {
            for (double[] spare : NullSpace.of(chain.jacobian(motion.q()), Tolerances.SPARE_MOTION)) {
                step = Vectors.plus(step, -Vectors.dot(spare, step), spare);
            }
        }
        return Vectors.plus(motion.q(), 1, step);
    }

    private Motion advance(Motion motion, Motor from, Motor to, int halvings) throws Blocked {
        double[] predicted = predicted(motion);
        double[] q = solve(to, predicted, motion.q());
        if (chain.step(predicted, q) <= DOUBTFUL) {
            return new Motion(q, Vectors.plus(q, -1, motion.q()));
        }
        if (halvings == MOST_HALVINGS) {
            throw chain.whyNot(to, motion.q());
        }
        Motor middle = TaskPath.line(from, to).at(0.5);
        try {
            return advance(advance(motion.times(0.5), from, middle, halvings + 1), middle, to, halvings + 1)
                    .times(2);
        } catch (Blocked blocked) {
            throw halvings > 0 ? blocked : onTheWay(blocked);
        }
    }

    /** The cause for a row that has solutions, when a pose on the line to it has none that will do. */
    private static Blocked onTheWay(Blocked blocked) {
        return switch (blocked.reason()) {
            case UNREACHABLE -> new Blocked(Blocked.Reason.JUMP, "the line from the row before leaves the workspace");
            case OUT_OF_LIMITS ->
                new Blocked(
                        blocked.reason(),
                        String.valueOf(blocked.getMessage()).replace("the pose", "the line from the row before"));
            case JUMP -> blocked;
        };
    }

    private double[] solve(Motor pose, double[] seed, double[] last) throws Blocked {
        if (!solver.isComplete()) {
            Refinement near = solver.refine(pose, seed);
            double[] q = chain.idleAsIn(seed, near.joints());
            if (near.miss() <= IkSolver.DEFAULT_TOLERANCE && robot().allows(q)) {
                return q;
            }
        }
        Solutions solutions = solver.solve(pose, seed);
        if (solutions.status() == Solutions.Status.OUT_OF_LIMITS) {
            chain.requireLimits(chain.onto(pose, last).orElse(last));
        }
        return Chain.nearest(solutions);
    }

    /**
     * A path can leave a singular stretch from only one configuration of its last pose. The self-motion to that one is
     * spread over the stretch, if it can be done in small steps.
     */
    private boolean prepare(List<Motor> poses, List<double[]> before, double[] leaving, List<Trajectory.Event> events)
            throws Blocked {
        int last = before.size() - 1;
        double[] exit = Chain.nearest(solver.solve(poses.get(last), leaving));
        double needed = chain.step(before.get(last), exit);
        if (chain.step(exit, leaving) > DOUBTFUL || (last == 0 && needed <= DOUBTFUL)) {
            return false;
        }
        if (last == 0) {
            events.add(
                    new Trajectory.Event(
                            0,
                            Trajectory.Kind.SELF_MOTION,
                            "the path begins at a singularity; move there first, with the tip at rest, to the configuration given"));
            before.set(0, exit);
            return true;
        }
        int first = last;
        while (first > 0 && chain.isSingular(before.get(first - 1))) {
            first--;
        }
        double[] selfMotion = Vectors.plus(exit, -1, before.get(last));
        List<double[]> spread = new ArrayList<>(List.of(before.get(first)));
        for (int i = first + 1; i <= last; i++) {
            spread.add(Chain.nearest(solver.solve(
                    poses.get(i), Vectors.plus(before.get(i), (double) (i - first) / (last - first), selfMotion))));
        }
        if (IntStream.range(1, spread.size()).anyMatch(i -> chain.step(spread.get(i - 1), spread.get(i)) > DOUBTFUL)) {
            return false;
        }
        Collections.copy(before.subList(first, last + 1), spread);
        return true;
    }
}
