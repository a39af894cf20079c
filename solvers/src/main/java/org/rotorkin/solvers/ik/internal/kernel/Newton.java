package org.rotorkin.solvers.ik.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.JointScrews;
import org.rotorkin.solvers.internal.Scalars;
import org.rotorkin.solvers.internal.Span;

/** Newton's method on a unit arm with no spare joint, as a loop that can be traced. */
public final class Newton {
    private static final int MOST_STEPS = 10;

    /** A step whose square is under this leaves an error of about that square. */
    private static final double LAST_STEP_SQUARED = 1e-13;

    /** The cut for a singularity, with some room. */
    private static final double MAYBE_SINGULAR = 1.5e-6;

    /** A start that misses by this much, or is half a turn off, is not near a root. */
    private static final double FAR_SQUARED = 0.1;

    private final Robot robot;
    private final List<Integer> held;
    private final Loop loop;

    /**
     * Where it ended.
     *
     * @param joints all of them, the turns in (-pi, pi]
     * @param clearance at a root that is not singular, the square of the least singular value or a little less; else 0
     */
    public record End(List<Scalar> joints, Scalar clearance) {}

    /**
     * For an arm whose held joints keep the values that they start with.
     *
     * @param leastWedge under this a root does not count
     */
    public Newton(Robot robot, Task task, Accuracy accuracy, List<Integer> held, double leastWedge) {
        this.robot = robot;
        this.held = held;
        List<Integer> moving = IntStream.range(0, robot.jointCount())
                .filter(joint -> !held.contains(joint))
                .boxed()
                .toList();
        double cut = Math.max(MAYBE_SINGULAR, 2 * accuracy.stray());
        double enough = Math.min(LAST_STEP_SQUARED, accuracy.finest() / 1000);
        // The state is whether to go on, the clearance, and the joints.
        this.loop = Loop.of(Frame.SIZE, 2 + robot.jointCount(), MOST_STEPS, (given, state) -> {
            List<Scalar> q = new ArrayList<>(state.subList(2, state.size()));
            JointScrews arm = JointScrews.of(robot, task, q);
            Span span = new Span(moving.stream().map(arm.screws()::get).toList());
            List<Scalar> step = span.amounts(arm.lacking(Frame.of(given)));
            for (int k = 0; k < step.size(); k++) {
                q.set(moving.get(k), q.get(moving.get(k)).plus(step.get(k)));
            }
            Scalar isSound = Scalars.isBelow(arm.missSquared(Frame.of(given)), FAR_SQUARED);
            Scalar isRegular = Scalars.isBelow(span.reciprocalSquared(), 1 / (cut * cut));
            Scalar counts =
                    isRegular.times(Scalars.isPositive(span.wedgeSquared().plus(-leastWedge * leastWedge)));
            Scalar isShort = Scalars.isBelow(Scalars.sum(step.stream().map(Scalar::squared)), enough);
            return Scalars.joined(
                    List.of(
                            isSound.times(Scalars.not(isShort)).times(isRegular),
                            isSound.times(isShort)
                                    .times(counts)
                                    .select(span.reciprocalSquared().reciprocal(), Scalar.ZERO)),
                    q);
        });
    }

    /** Runs from a start if {@code asked} is positive. */
    public End from(Scalar asked, Frame target, List<Scalar> start) {
        List<Scalar> last = loop.run(target.coordinates(), Scalars.joined(List.of(asked, Scalar.ZERO), start));
        return new End(
                IntStream.range(0, start.size())
                        .mapToObj(joint -> held.contains(joint)
                                ? start.get(joint)
                                : robot.isPeriodic(joint) ? Scalars.wrap(last.get(2 + joint)) : last.get(2 + joint))
                        .toList(),
                last.get(1));
    }
}
