package org.rotorkin.solvers.ik;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.CompiledForm;
import org.rotorkin.solvers.ik.internal.ExactMethod;
import org.rotorkin.solvers.ik.internal.Families;
import org.rotorkin.solvers.ik.internal.JointRanges;
import org.rotorkin.solvers.ik.internal.Locks;
import org.rotorkin.solvers.ik.internal.Objective;
import org.rotorkin.solvers.ik.internal.Problem;
import org.rotorkin.solvers.ik.internal.closed.SwivelArm;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;

/**
 * Inverse kinematics for one arm. The method is chosen from the arm's geometry. Immutable and thread-safe; making one
 * may compile a kernel, so keep it.
 *
 * <p>The solutions are all those inside the joint limits, with each extra turn that fits. A continuous joint counts
 * once, in (-pi, pi] or in the turn nearest the seed. For every solution modulo 2 pi, use {@link Robot#withoutLimits}.
 * A family of solutions counts once, as its member inside the limits that is nearest the seed, or nearest zero.
 */
public final class IkSolver {
    /** The largest miss that a solution may have unless another is asked for, in metres and radians. */
    public static final double DEFAULT_TOLERANCE = 1e-9;

    /** Beyond this many arm lengths, doubles cannot place the tip. */
    private static final double OUT_OF_REACH = 1e9;

    private final Robot robot;
    private final Problem problem;
    private final JointRanges ranges;
    private final @Nullable CompiledForm compiled;

    IkSolver(Robot robot, Task task, double tolerance, Map<Integer, Double> locks, boolean compiles) {
        this.robot = robot;
        this.problem = new Problem(robot, task, tolerance, new Locks(robot.jointCount(), Map.copyOf(locks)), compiles);
        this.ranges = new JointRanges(robot, tolerance, locks.keySet());
        this.compiled = compiles && problem.method() instanceof ExactMethod exact
                ? new CompiledForm(exact.form(), problem)
                : null;
    }

    /** The solver for an arm's full pose. */
    public static IkSolver of(Robot robot) {
        return builder(robot).build();
    }

    /** Starts a solver with another task, another tolerance or locked joints. */
    public static IkSolverBuilder builder(Robot robot) {
        return new IkSolverBuilder(robot);
    }

    /** The arm. */
    public Robot robot() {
        return robot;
    }

    /** What the tip must do. */
    public Task task() {
        return problem.task();
    }

    /** The kind of arm that the geometry shows, in a few words. */
    public String family() {
        return problem.method().family();
    }

    /** Which method is used and why, in a few sentences. */
    public String explanation() {
        return (problem.locks().values().isEmpty() ? "" : "For the joints that are not locked, counted anew: ")
                + problem.method().explanation()
                + (compiled == null ? "" : " Compiled to " + compiled.kernel().operationCount() + " operations.");
    }

    /**
     * The trace that an exact closed form was compiled from. It takes a pose's {@link Motor#dualQuaternion} to the joints
     * of each branch in turn, then a bit mask of the branches that are solutions, which is negative near a singularity.
     */
    public Optional<Program> program() {
        return Optional.ofNullable(compiled).map(CompiledForm::program);
    }

    /** Whether the method finds every solution; see {@link Solutions#isComplete}. */
    public boolean isComplete() {
        return problem.method().isComplete();
    }

    /**
     * The solver with the same joints locked, at the values that they have in a configuration. It compiles nothing, so
     * it is quick to make and slower to use: the choice for a few poses.
     */
    public IkSolver lockedAt(double... q) {
        robot.requireConfiguration(q);
        return problem.locks().values().isEmpty()
                ? this
                : relocked(problem.locks().values().keySet().stream()
                        .collect(Collectors.toMap(joint -> joint, joint -> q[joint])));
    }

    IkSolver relocked(Map<Integer, Double> locks) {
        return new IkSolver(robot, task(), problem.accuracy().tolerance(), locks, false);
    }

    /** Every solution for a pose of the tip in the base frame. A pose out of reach has none; that is no error. */
    public Solutions solve(Motor pose) {
        return solveFrom(pose, null);
    }

    /** The same, nearest the seed first. The seed, in radians and metres, also chooses the member of a family. */
    public Solutions solve(Motor pose, double... seed) {
        robot.requireConfiguration(seed);
        return solveFrom(pose, seed);
    }

    private Solutions solveFrom(Motor pose, double @Nullable [] seed) {
        if (compiled == null) {
            return solveCarefully(pose, seed);
        }
        double[] out = compiled.kernel().apply(pose.dualQuaternion());
        int verdict = (int) out[out.length - 1];
        if (verdict < 0) {
            return solveCarefully(pose, seed);
        }
        int jointCount = robot.jointCount();
        if (seed == null && ranges.isUnlimited()) {
            return new Solutions(jointCount, compact(out, verdict), out, null, verdict > 0, true);
        }
        Listing listing = new Listing(ranges);
        double[] near = seed == null ? new double[jointCount] : seed;
        for (int rest = verdict; rest != 0; rest &= rest - 1) {
            listing.add(out, Integer.numberOfTrailingZeros(rest) * jointCount, Marks.ORDINARY, near);
        }
        return listing.toSolutions(seed, verdict > 0, true);
    }

    /** Moves the branches that are solutions to the front, and counts them. */
    private int compact(double[] out, int verdict) {
        int jointCount = robot.jointCount();
        int count = 0;
        for (int rest = verdict; rest != 0; rest &= rest - 1, count++) {
            int branch = Integer.numberOfTrailingZeros(rest);
            if (branch != count) {
                System.arraycopy(out, branch * jointCount, out, count * jointCount, jointCount);
            }
        }
        return count;
    }

    private Solutions solveCarefully(Motor pose, double @Nullable [] seed) {
        if (isFar(pose)) {
            return listed(List.of(), seed, true);
        }
        double[] near = problem.toUnit(seed == null ? new double[robot.jointCount()] : seed);
        return listed(
                problem.solve(problem.goal(pose), near, Objective.nearness(problem.arm(), near)), seed, isComplete());
    }

    private boolean isFar(Motor pose) {
        return !(problem.arm().toUnit(requireFinite(pose).value()).position().norm() < OUT_OF_REACH);
    }

    Solutions listed(List<Families.Member> members, double @Nullable [] seed, boolean complete) {
        Listing listing = new Listing(ranges);
        double[] near = seed == null ? new double[robot.jointCount()] : seed;
        members.forEach(member -> listing.add(problem.fromUnit(member.fit().q()), 0, marks(member), near));
        return listing.toSolutions(seed, !members.isEmpty(), complete);
    }

    Marks marks(Families.Member member) {
        return member.isSingular() || !member.freeJoints().isEmpty()
                ? new Marks(
                        member.isSingular(),
                        member.freeJoints().stream()
                                .map(problem.locks().movingJoints()::get)
                                .toList())
                : Marks.ORDINARY;
    }

    /** The solutions for a pose as an object that can be evaluated at any parameter, and optimised. */
    public SolutionFamily familyAt(Motor pose) {
        return new SolutionFamily(this, problem, requireFinite(pose));
    }

    /**
     * The swivel angle of a shoulder-elbow-wrist arm: the elbow's turn in radians about the line from shoulder to wrist. It is 0
     * when the elbow points towards the direction of axis 1, which is up on an upright arm.
     */
    public double swivelAngle(double... q) {
        return swivelArm().angle(q);
    }

    SwivelArm swivelArm() {
        return SwivelArm.of(problem.arm().robot())
                .filter(unused -> task() == Task.POSE && robot.jointCount() == 7)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "a swivel angle needs the pose task and seven free turns, of which the first three axes meet and the last three meet"));
    }

    /** Damped least squares from a start, with no regard to limits: a solution near it, or a miss that it cannot lessen. */
    public Refinement refine(Motor pose, double... start) {
        robot.requireConfiguration(start);
        Goal goal = problem.goal(requireFinite(pose));
        return refinement(goal.refine(goal.fit(problem.toUnit(start))));
    }

    /** How near the arm can come to a pose, with no regard to limits: the best that a least-squares search finds. */
    public Refinement nearestMiss(Motor pose) {
        Goal goal = problem.goal(requireFinite(pose));
        return refinement(isFar(pose) ? goal.fit(new double[goal.robot().jointCount()]) : problem.nearestMiss(goal));
    }

    private Refinement refinement(Fit fit) {
        return new Refinement(problem.fromUnit(fit.q()), fit.miss(problem.arm().unit()), fit.steps());
    }

    /** Room for the solutions of up to this many poses. */
    public SolutionBatch newBatch(int capacity) {
        return new SolutionBatch(
                this, ranges, capacity, compiled == null ? 1 : compiled.kernel().outputCount());
    }

    /**
     * Solves many poses on the calling thread, with the same results as one by one. Closed forms run in SIMD lanes if
     * the JVM was started with {@code --add-modules jdk.incubator.vector}.
     */
    public void solve(PoseBatch poses, SolutionBatch out) {
        solve(poses, out, false);
    }

    /** The same on all cores, through the common fork-join pool. A closed form gains from some ten thousand poses on. */
    public void solveInParallel(PoseBatch poses, SolutionBatch out) {
        solve(poses, out, true);
    }

    private void solve(PoseBatch poses, SolutionBatch out, boolean inParallel) {
        Rows raw = out.begin(this, poses.size());
        if (compiled != null && inParallel) {
            compiled.batchKernel().runInParallel(poses.rows(), raw);
        } else if (compiled != null) {
            compiled.batchKernel().run(poses.rows(), raw);
        } else {
            IntStream.range(0, poses.size()).forEach(index -> raw.set(index, 0, -1));
        }
        out.finish(index -> solveCarefully(poses.get(index), null), inParallel);
    }

    static Motor requireFinite(Motor pose) {
        for (double coefficient : pose.dualQuaternion()) {
            if (!Double.isFinite(coefficient)) {
                throw new IllegalArgumentException("a pose must be finite, not " + pose);
            }
        }
        return pose;
    }
}
