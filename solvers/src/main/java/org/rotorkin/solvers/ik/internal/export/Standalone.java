package org.rotorkin.solvers.ik.internal.export;

import java.util.List;
import java.util.function.BiFunction;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.Request;
import org.rotorkin.solvers.internal.Scalars;

/**
 * A solver as three programs. A pose is a position and then a rotation matrix, row by row. The last two take a pose and the
 * free joints, and give the joints of each place in turn, and then the bit mask of the places that hold a solution.
 *
 * @param free the joints that are arguments, in their order
 * @param idle those that do nothing for the task, and are 0
 * @param forward from the joints to the pose
 * @param ordinary the JVM's first kernel. Its mask is negative for a pose in doubt
 * @param careful for such a pose
 */
public record Standalone(
        Request request, List<Integer> free, List<Integer> idle, Program forward, Program ordinary, Program careful) {
    /** A joint's value beyond this has lost the digits of its sine. */
    private static final double LARGEST_VALUE = 1e5;

    /** For a solver whose locked joints are these, in any order. */
    public static Standalone of(Pipeline solver, List<Integer> free) {
        Kernels kernels = Kernels.of(solver);
        Robot robot = solver.robot();
        return new Standalone(
                solver.request(),
                free,
                kernels.held().stream().filter(joint -> !free.contains(joint)).toList(),
                Program.trace(robot.jointCount(), q -> GivenPose.numbers(robot.forward(q))),
                traced(kernels, free, kernels::first),
                traced(kernels, free, new Rescue(kernels)::solve));
    }

    /** What is no pose has no solution. */
    private static Program traced(
            Kernels kernels, List<Integer> free, BiFunction<Motor, List<Scalar>, List<Scalar>> solver) {
        return Program.trace(GivenPose.SIZE + free.size(), inputs -> {
            GivenPose pose = GivenPose.of(kernels.request().task(), inputs);
            List<Scalar> values = kernels.held().stream()
                    .map(joint -> free.contains(joint) ? inputs.get(GivenPose.SIZE + free.indexOf(joint)) : Scalar.ZERO)
                    .toList();
            Scalar isValid = values.stream()
                    .map(value -> Scalars.isBelow(value.abs(), LARGEST_VALUE))
                    .reduce(pose.isValid(), Scalar::times);
            List<Scalar> outputs = solver.apply(pose.motor(), values);
            return Scalars.joined(
                    outputs.subList(0, outputs.size() - 1), List.of(isValid.times(outputs.get(outputs.size() - 1))));
        });
    }

    /** The most solutions that a pose can get. */
    public int placeCount() {
        return (careful.outputCount() - 1) / request.robot().jointCount();
    }
}
