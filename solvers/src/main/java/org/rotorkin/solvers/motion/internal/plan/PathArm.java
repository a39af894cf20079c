package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.IkSolverBuilder;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.JointScrews;

/** A solver's arm, compiled for many small steps. Lengths are in metres, as the tolerance is. Immutable. */
public final class PathArm {
    /** A tolerance up to this is for exact poses. */
    private static final double EXACT = 2e-9;

    private final IkSolver solver;
    private final Robot robot;
    private final Map<Integer, Double> locks;
    private final boolean[] moves;
    private final int rank;
    private final int spareCount;
    private final Kernel kernel;
    private final IkSolver exactSolver;
    private final QuickStep quickStep;

    /** @param movesIdleJoints whether joints that do nothing for the task, as one that spins the tool, are of any use */
    public PathArm(IkSolver solver, boolean movesIdleJoints) {
        this.solver = solver;
        this.robot = solver.robot();
        this.locks = solver.locks();
        Robot unit = Generic.normalized(robot);
        this.moves = new boolean[robot.jointCount()];
        List<Integer> moving = new ArrayList<>();
        for (int joint = 0; joint < moves.length; joint++) {
            moves[joint] = !locks.containsKey(joint)
                    && (movesIdleJoints
                            || !Generic.independent(unit, task(), List.of(joint), Generic.ZERO)
                                    .isEmpty());
            if (moves[joint]) {
                moving.add(joint);
            }
        }
        this.rank = Generic.rank(Generic.normalized(robot.locking(locks)), task());
        this.spareCount = moving.size() - rank;
        this.kernel = Kernel.of(Program.trace(robot.jointCount() + Frame.SIZE, this::formula));
        this.exactSolver = hasRoom() && spareCount == 0 && !lacksDirections() ? withoutRoom(solver) : solver;
        this.quickStep = new QuickStep(task().dimension(), robot.jointCount());
    }

    private static IkSolver withoutRoom(IkSolver solver) {
        IkSolverBuilder builder = IkSolver.builder(solver.robot()).task(solver.task());
        solver.locks().forEach(builder::lock);
        return builder.build();
    }

    /** The Jacobian row by row, with zeros for the joints that stay; then what the tip lacks; then the squared miss. */
    private List<Scalar> formula(List<Scalar> inputs) {
        JointScrews arm = JointScrews.of(robot, task(), inputs.subList(0, moves.length));
        Frame target = Frame.of(inputs.subList(moves.length, inputs.size()));
        List<Scalar> outputs = new ArrayList<>();
        for (int row = 0; row < task().dimension(); row++) {
            for (int joint = 0; joint < moves.length; joint++) {
                outputs.add(moves[joint] ? arm.screws().get(joint).coefficient(1 << row) : Scalar.ZERO);
            }
        }
        Multivector lacking = arm.lacking(target);
        IntStream.range(0, task().dimension()).forEach(row -> outputs.add(lacking.coefficient(1 << row)));
        outputs.add(arm.missSquared(target));
        return outputs;
    }

    /** The arm in a configuration, which is kept, and what it lacks of an aim. */
    Stance at(double[] q, Aim aim) {
        double[] inputs = Arrays.copyOf(q, q.length + Frame.SIZE);
        aim.writeTo(inputs, q.length);
        return new Stance(this, q, kernel.apply(inputs));
    }

    QuickStep quickStep() {
        return quickStep;
    }

    /** The solver without its tolerance, where that leaves solutions. Beside a singularity it is far quicker, having no families to follow. */
    IkSolver exactSolver() {
        return exactSolver;
    }

    IkSolver solver() {
        return solver;
    }

    Robot robot() {
        return robot;
    }

    Task task() {
        return solver.task();
    }

    double tolerance() {
        return solver.tolerance();
    }

    Map<Integer, Double> locks() {
        return locks;
    }

    /** Whether a joint is neither locked nor left idle. */
    boolean moves(int joint) {
        return moves[joint];
    }

    /** The Jacobian's rank away from singularities. */
    int rank() {
        return rank;
    }

    /** Whether the tolerance is meant for rounded poses. */
    boolean hasRoom() {
        return tolerance() > EXACT;
    }

    /** Whether every pose has self-motions. */
    public boolean hasSpare() {
        return spareCount > 0;
    }

    /** Whether the tip cannot move in every direction of the task, even away from singularities. */
    boolean lacksDirections() {
        return rank < task().dimension();
    }

    /** About the most that the tip moves, in metres or radians, for a radian of a joint. */
    public double lever() {
        return Math.max(1, robot.size());
    }
}
