package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.JointScrews;
import org.rotorkin.solvers.internal.Span;

/**
 * One step of Newton's method for a unit arm with spare joints, compiled. A spare joint's screw is a sum of those of the
 * basic joints, so that joint less that sum is a self-motion. The step is the basic joints' own, rejected from those.
 */
final class StepKernel {
    private final Robot robot;
    private final Task task;
    private final List<Integer> spare;
    private final Algebra jointSpace;

    /**
     * Each is a basic joint. With several spare joints it has arbitrary shares of those, since a descent may end on a
     * limit that straightens a wrist. A curve only passes such a place.
     */
    private final List<Multivector> basicMotions = new ArrayList<>();

    private final Kernel kernel;

    /** The basic joints must be independent almost everywhere. A joint that is in neither list never moves. */
    StepKernel(Robot robot, Task task, List<Integer> basic, List<Integer> spare) {
        this.robot = robot;
        this.task = task;
        this.spare = spare;
        this.jointSpace = Algebra.of(robot.jointCount(), 0, 0);
        SplittableRandom shares = new SplittableRandom(0);
        for (int joint : basic) {
            basicMotions.add((spare.size() > 1 ? spare.stream() : Stream.<Integer>empty())
                    .map(other -> unit(other).times(shares.nextDouble(-1, 1)))
                    .reduce(unit(joint), Multivector::plus));
        }
        this.kernel = Kernel.of(Program.trace(robot.jointCount() + Frame.SIZE, this::formula));
    }

    /** The inputs are the joints, then the target's {@link Frame#coordinates}. */
    Spot apply(double[] inputs) {
        return new Spot(kernel.apply(inputs), robot.jointCount());
    }

    /** In the order in which a {@link Spot} reads them. */
    private List<Scalar> formula(List<Scalar> inputs) {
        List<Scalar> q = inputs.subList(0, robot.jointCount());
        Frame target = Frame.of(inputs.subList(q.size(), inputs.size()));
        JointScrews arm = JointScrews.of(robot, task, q);
        List<Multivector> screws =
                basicMotions.stream().map(motion -> screwOf(motion, arm)).toList();
        Function<Multivector, List<Scalar>> amounts;
        Scalar wedge;
        if (screws.size() == task.dimension()) {
            Echelon echelon = new Echelon(screws);
            amounts = echelon::amounts;
            wedge = echelon.wedge();
        } else {
            Span span = new Span(screws);
            amounts = span::amounts;
            wedge = span.wedgeSquared().sqrt();
        }
        Span motions = new Span(spare.stream()
                .map(joint -> unit(joint).minus(ofBasic(amounts.apply(arm.screws().get(joint)))))
                .toList());
        Multivector step = motions.rejection(ofBasic(amounts.apply(arm.lacking(target))));

        List<Scalar> outputs = coordinates(jointSpace.vector(q).plus(step));
        // The wedge changes its sign where a single spare joint turns back, so with that sign the tangent does not.
        motions.basis(spare.size() == 1 ? wedge.sign() : Scalar.ONE).forEach(motion -> outputs.addAll(coordinates(motion)));
        outputs.add(wedge.abs());
        outputs.add(wedge.abs().times(motions.wedgeSquared().sqrt()));
        outputs.add(step.normSquared().sqrt());
        outputs.add(arm.missSquared(target).sqrt());
        return outputs;
    }

    private Multivector unit(int joint) {
        return jointSpace.vector(IntStream.range(0, robot.jointCount())
                .mapToObj(other -> other == joint ? Scalar.ONE : Scalar.ZERO)
                .toList());
    }

    private static Multivector screwOf(Multivector motion, JointScrews arm) {
        return IntStream.range(0, arm.screws().size())
                .mapToObj(joint -> arm.screws().get(joint).times(motion.coefficient(1 << joint)))
                .reduce(Multivector::plus)
                .orElseThrow();
    }

    private Multivector ofBasic(List<Scalar> amounts) {
        return IntStream.range(0, amounts.size())
                .mapToObj(k -> basicMotions.get(k).times(amounts.get(k)))
                .reduce(jointSpace.zero(), Multivector::plus);
    }

    private List<Scalar> coordinates(Multivector vector) {
        List<Scalar> all = new ArrayList<>();
        for (int joint = 0; joint < robot.jointCount(); joint++) {
            all.add(vector.coefficient(1 << joint));
        }
        return all;
    }
}
