package org.rotorkin.solvers.ik.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.roots.general.Reflections;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.JointScrews;
import org.rotorkin.solvers.internal.Scalars;

/**
 * Least squares on a unit arm, damped by the miss itself, as a loop that can be traced. Unlike Newton's method it settles
 * on a family or a double root too, and no step is longer than a half.
 */
final class Settling {
    private static final int MOST_STEPS = 100;

    /** It gives up after this many steps in a row that do not bring the squared miss under a share of its least. */
    private static final int PATIENCE = 6;

    private static final double GAIN = 0.7;

    /** The squared miss that rounding leaves. */
    private static final double ROUNDING = 1e-29;

    /** A least singular value under this is a singularity. At a near miss, so is one under the root of the miss. */
    private static final double SINGULAR = 1e-7;

    /** The state begins with whether it goes on, the patience left, the least squared miss, and the singular value there. */
    private static final int HEAD = 4;

    private final Robot robot;
    private final Task task;
    private final List<Integer> moving;
    private final double acceptedSquared;
    private final Loop loop;

    /** The best configuration on the way, with its miss and about its least singular value. The other two are 1 or 0. */
    record End(List<Scalar> joints, Scalar miss, Scalar sigma, Scalar isSolution, Scalar isSingular) {}

    Settling(Robot robot, Task task, Accuracy accuracy, List<Integer> held) {
        this.robot = robot;
        this.task = task;
        this.moving = IntStream.range(0, robot.jointCount())
                .filter(joint -> !held.contains(joint))
                .boxed()
                .toList();
        this.acceptedSquared = Math.pow(accuracy.enough() / Math.max(1, accuracy.unit()), 2);
        this.loop = Loop.of(
                Frame.SIZE, HEAD + 2 * robot.jointCount(), MOST_STEPS, (given, state) -> step(Frame.of(given), state));
    }

    private List<Scalar> step(Frame target, List<Scalar> state) {
        List<Scalar> q = state.subList(HEAD, HEAD + robot.jointCount());
        List<Scalar> best = state.subList(HEAD + robot.jointCount(), state.size());
        JointScrews arm = JointScrews.of(robot, task, q);
        Scalar missSquared = arm.missSquared(target);
        Reflections damped =
                damped(arm, arm.lacking(target), missSquared.plus(ROUNDING).sqrt());
        List<Scalar> next = new ArrayList<>(q);
        List<Scalar> change = damped.solve(0);
        IntStream.range(0, moving.size())
                .forEach(k -> next.set(moving.get(k), q.get(moving.get(k)).plus(change.get(k))));

        Scalar gain = state.get(2).minus(missSquared);
        Scalar patience = state.get(2)
                .times(GAIN)
                .minus(missSquared)
                .select(Scalar.of(PATIENCE), state.get(1).plus(-1));
        Scalar sigma =
                Scalars.sum(damped.nullVector().stream().map(Scalar::abs)).reciprocal();
        return Scalars.joined(
                List.of(
                        patience.times(Scalars.isPositive(missSquared.plus(-ROUNDING))),
                        patience,
                        gain.select(missSquared, state.get(2)),
                        gain.select(sigma, state.get(3))),
                next,
                IntStream.range(0, q.size())
                        .mapToObj(joint -> gain.select(q.get(joint), best.get(joint)))
                        .toList());
    }

    /** The screws above a multiple of the identity, beside what the tip lacks. */
    private Reflections damped(JointScrews arm, Multivector lacking, Scalar damping) {
        int size = moving.size();
        Scalar[][] rows = new Scalar[task.dimension() + size][size + 1];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column <= size; column++) {
                rows[row][column] = row < task.dimension()
                        ? (column < size ? arm.screws().get(moving.get(column)) : lacking).coefficient(1 << row)
                        : row - task.dimension() == column ? damping : Scalar.ZERO;
            }
        }
        return new Reflections(rows, size);
    }

    /** Gives up at once if the start's squared miss is over {@code farthest}. */
    End from(Frame target, List<Scalar> start, Scalar farthest) {
        List<Scalar> last = loop.run(
                target.coordinates(),
                Scalars.joined(
                        List.of(Scalar.ONE, Scalar.ONE, farthest.dividedBy(Scalar.of(GAIN)), Scalar.ZERO),
                        start,
                        start));
        List<Scalar> best = last.subList(HEAD + start.size(), last.size());
        Scalar miss = last.get(2).sqrt();
        return new End(
                IntStream.range(0, best.size())
                        .mapToObj(joint -> moving.contains(joint) && robot.isPeriodic(joint)
                                ? Scalars.wrap(best.get(joint))
                                : best.get(joint))
                        .toList(),
                miss,
                last.get(3),
                Scalars.isBelow(last.get(2), acceptedSquared),
                Scalars.isPositive(miss.sqrt().plus(SINGULAR).minus(last.get(3))));
    }
}
