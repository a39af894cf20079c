package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.JointScrews;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * All that a step of {@link WedgeDescent} needs of an arm of six turns, compiled: the wedge and its slopes, the axes'
 * directions, and for each link the rotor from a given orientation to its present one.
 */
final class LinkKernel {
    static final int JOINTS = 6;

    /** Where the outputs begin: the wedge is first, its slopes next, then three for each axis, and a quaternion for each link. */
    static final int SLOPES = 1;

    static final int AXES = SLOPES + JOINTS;
    static final int LINKS = AXES + 3 * JOINTS;

    private final Kernel kernel;

    /** For an arm of size 1. */
    LinkKernel(Robot robot) {
        this.kernel = Kernel.of(Program.trace(5 * JOINTS, inputs -> outputs(robot, inputs)));
    }

    /** @param given a quaternion for each link, its scalar first */
    double[] at(double[] q, double[] given) {
        double[] inputs = Arrays.copyOf(q, 5 * JOINTS);
        System.arraycopy(given, 0, inputs, JOINTS, 4 * JOINTS);
        return kernel.apply(inputs);
    }

    private static List<Scalar> outputs(Robot robot, List<Scalar> inputs) {
        List<Multivector> screws =
                JointScrews.of(robot, Task.POSE, inputs.subList(0, JOINTS)).screws();
        List<Scalar> outputs = new ArrayList<>(wedgeAndSlopes(screws));
        screws.forEach(screw -> outputs.addAll(coordinates(angular(screw))));
        Multivector link = G3.ALGEBRA.scalar(1);
        for (int k = 0; k < JOINTS; k++) {
            Vec3 axis = UnitArm.cleaned(robot.axes().get(k).screw().angular());
            link = link.times(Rotor.of(G3.vector(axis.x(), axis.y(), axis.z()).undual(), inputs.get(k))
                    .multivector());
            List<Scalar> given = inputs.subList(JOINTS + 4 * k, JOINTS + 4 * k + 4);
            // A quaternion (w, v) is the rotor w - I v.
            Multivector apart =
                    link.times(G3.ALGEBRA.vector(given.subList(1, 4)).undual().plus(given.get(0)));
            outputs.add(apart.scalarPart());
            outputs.addAll(coordinates(apart.grade(2).dual().negate()));
        }
        return outputs;
    }

    /** A joint changes each later screw at the rate of their bracket, and the wedge by that, wedged with the other five. */
    private static List<Scalar> wedgeAndSlopes(List<Multivector> screws) {
        List<Multivector> after = new ArrayList<>(List.of(G6.ALGEBRA.scalar(1)));
        for (int k = JOINTS - 1; k >= 0; k--) {
            after.add(0, screws.get(k).wedge(after.get(0)));
        }
        List<Scalar> results = new ArrayList<>(Collections.nCopies(1 + JOINTS, Scalar.ZERO));
        results.set(0, volume(after.get(0)));
        Multivector before = G6.ALGEBRA.scalar(1);
        for (int later = 0; later < JOINTS; later++) {
            Multivector others = before.wedge(after.get(later + 1)).times(later % 2 == 0 ? 1 : -1);
            // The first joint moves the whole arm, which changes nothing.
            for (int joint = 1; joint < later; joint++) {
                results.set(
                        SLOPES + joint,
                        results.get(SLOPES + joint)
                                .plus(volume(bracket(screws.get(joint), screws.get(later))
                                        .wedge(others))));
            }
            before = before.wedge(screws.get(later));
        }
        return results;
    }

    private static Multivector bracket(Multivector a, Multivector b) {
        return Task.POSE.screw(
                G3.cross(angular(a), linear(b)).minus(G3.cross(angular(b), linear(a))),
                G3.cross(angular(a), angular(b)));
    }

    private static Scalar volume(Multivector wedge) {
        return wedge.coefficient(G6.ALGEBRA.bladeCount() - 1);
    }

    private static Multivector linear(Multivector screw) {
        return G3.ALGEBRA.vector(coordinates(screw));
    }

    private static Multivector angular(Multivector screw) {
        return G3.ALGEBRA.vector(
                Stream.of("e4", "e5", "e6").map(screw::coefficient).toList());
    }

    private static List<Scalar> coordinates(Multivector vector) {
        return Stream.of("e1", "e2", "e3").map(vector::coefficient).toList();
    }
}
