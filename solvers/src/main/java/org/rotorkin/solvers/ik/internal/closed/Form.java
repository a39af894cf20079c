package org.rotorkin.solvers.ik.internal.closed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Shape;
import org.rotorkin.ga.Scalar;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.construction.Construction;
import org.rotorkin.solvers.construction.Drive;
import org.rotorkin.solvers.construction.Figure;
import org.rotorkin.solvers.ik.internal.problem.Locks;
import org.rotorkin.solvers.ik.internal.problem.StandIn;
import org.rotorkin.solvers.internal.UnitArm;

/** A construction as a function of a pose and some parameters: held joints, or a swivel angle. */
@FunctionalInterface
public interface Form {
    /** A branch, with all the arm's joints and its figure in the arm's own frame and unit. */
    record Way(Branch branch, List<Scalar> joints, Supplier<Figure> figure) {
        /** The joints as numbers. */
        public double[] q() {
            return joints.stream().mapToDouble(Scalar::value).toArray();
        }
    }

    /** Runs the construction. */
    List<Way> solve(Cases cases, Motor pose, List<Scalar> parameters);

    /** The form whose parameters are the values of some held joints. They come out just as they went in. */
    static Form of(Construction construction, List<Drive> drives, List<Integer> held) {
        return (cases, pose, values) ->
                construction.solve(holding(Branch.start(cases), drives, held, values), pose).stream()
                        .map(branch -> new Way(
                                branch,
                                IntStream.range(0, drives.size())
                                        .mapToObj(joint -> held.contains(joint)
                                                ? values.get(held.indexOf(joint))
                                                : branch.value(joint))
                                        .toList(),
                                branch::figure))
                        .toList();
    }

    /** A branch with some joints set. */
    static Branch holding(Branch start, List<Drive> drives, List<Integer> held, List<Scalar> values) {
        Branch branch = start;
        for (int k = 0; k < held.size(); k++) {
            branch = branch.with(drives.get(held.get(k)), values.get(k));
        }
        return branch;
    }

    /** Numbers as scalars. */
    static List<Scalar> scalars(double... values) {
        return Arrays.stream(values).mapToObj(Scalar::of).toList();
    }

    /** The form without parameters, in which they are these numbers. */
    default Form at(double... values) {
        return (cases, pose, none) -> solve(cases, pose, scalars(values));
    }

    /** This form of a unit arm as one of the original. The first parameters are the joints that are held. */
    default Form original(UnitArm arm, List<Integer> held) {
        return (cases, pose, parameters) -> solve(
                        cases,
                        arm.toUnit(pose),
                        IntStream.range(0, parameters.size())
                                .mapToObj(k ->
                                        parameters.get(k).times(k < held.size() ? 1 / arm.jointUnit(held.get(k)) : 1))
                                .toList())
                .stream()
                .map(way -> new Way(
                        way.branch(),
                        IntStream.range(0, way.joints().size())
                                .mapToObj(joint -> way.joints().get(joint).times(arm.jointUnit(joint)))
                                .toList(),
                        () -> way.figure()
                                .get()
                                .scaled(arm.unit())
                                .movedBy(arm.shift().inverse())))
                .toList();
    }

    /** This form of an arm that was turned, as one of the arm where it stood. */
    default Form turnedBack(Motor turn) {
        return (cases, pose, parameters) -> solve(cases, turn.times(pose), parameters).stream()
                .map(way -> new Way(
                        way.branch(), way.joints(), () -> way.figure().get().movedBy(turn.inverse())))
                .toList();
    }

    /** This form of the chain that some locks leave, with the locked joints put back in. */
    default Form whole(Locks locks) {
        return (cases, pose, parameters) -> solve(cases, pose, parameters).stream()
                .map(way -> new Way(way.branch(), locks.whole(way.joints()), way.figure()))
                .toList();
    }

    /** This form of a stand-in, with the real arm's joints. */
    default Form through(StandIn standIn) {
        return (cases, pose, parameters) -> solve(cases, pose, parameters).stream()
                .map(way -> new Way(way.branch(), standIn.joints(way.joints()), way.figure()))
                .toList();
    }

    /** This form with its first joints alone. */
    default Form first(int count) {
        return (cases, pose, parameters) -> solve(cases, pose, parameters).stream()
                .map(way -> new Way(way.branch(), way.joints().subList(0, count), way.figure()))
                .toList();
    }

    /** This form without the last joint, which is the spin of an axis task. */
    default Form withoutSpin() {
        return (cases, pose, parameters) -> solve(cases, pose, parameters).stream()
                .map(way -> {
                    int spin = way.joints().size() - 1;
                    return new Way(
                            way.branch(),
                            way.joints().subList(0, spin),
                            () -> renamed(way.figure().get(), spin));
                })
                .toList();
    }

    /** Shapes are named for their joints, and the spin has no number on the real arm. */
    private static Figure renamed(Figure figure, int spin) {
        Branch renamed = Branch.start();
        for (Map.Entry<String, Shape> shape : figure.shapes().entrySet()) {
            String name = shape.getKey()
                    .replace("joint " + (spin + 1), "the tip")
                    .replace("axis " + (spin + 1), "the tool's axis");
            renamed = renamed.with(name, shape.getValue());
        }
        return renamed.figure();
    }
}
