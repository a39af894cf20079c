package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.robots.Axis;
import org.rotorkin.solvers.internal.Vectors;

/**
 * A point X of an axis and the tangent X ^ P, where P is the plane across the axis there. A turn about the axis leaves
 * both fixed. Their fourteen coordinates besides the weight are the fourteen equations of Raghavan and Roth, and any
 * joint acts on them linearly.
 */
final class Flag {
    /** The number of coordinates that motors change. */
    static final int SIZE = 14;

    private static final Algebra CGA = Cga.ALGEBRA;
    private static final int WEIGHT = CGA.blade("eo").masks()[0];

    /** The weight comes last. */
    private static final int[] BLADES = IntStream.concat(
                    Arrays.stream(CGA.masksOfGrade(1, 2)).filter(mask -> mask != WEIGHT), IntStream.of(WEIGHT))
            .toArray();

    private static final Kernel OF_AXIS = Kernel.of(Program.trace(
            6,
            in -> coordinates(
                    element(Point.of(in.get(0), in.get(1), in.get(2)), Cga.vector(in.get(3), in.get(4), in.get(5))))));

    private static final Kernel RATE = Kernel.of(Program.trace(BLADES.length + 6, in -> {
        List<Scalar> s = in.subList(BLADES.length, in.size());
        Multivector screw = Cga.E123
                .times(Cga.vector(s.get(0), s.get(1), s.get(2)))
                .plus(Cga.vector(s.get(3), s.get(4), s.get(5)).wedge(Cga.EINF));
        return coordinates(CGA.multivector(BLADES, in.subList(0, BLADES.length)).commutator(screw));
    }));

    private Flag() {}

    private static Multivector element(Point origin, Multivector direction) {
        Multivector point = origin.vector();
        return point.plus(point.wedge(point.leftContraction(direction.wedge(Cga.EINF))));
    }

    /** The sum of the point and the tangent. */
    static Multivector element(Axis axis) {
        return element(Point.of(axis.origin()), axis.screw().angular().multivector());
    }

    static List<Scalar> coordinates(Multivector x) {
        return Arrays.stream(BLADES).mapToObj(x::coefficient).toList();
    }

    static double[] of(Axis axis) {
        Vec3 p = axis.origin();
        Vec3 d = axis.screw().angular();
        return OF_AXIS.apply(p.x(), p.y(), p.z(), d.x(), d.y(), d.z());
    }

    /** Each flag's orbit under a joint, as its terms in (1, cos q, sin q) or (1, q, q²). The new index varies slowest. */
    static double[][] orbits(double[][] flags, Screw screw) {
        double[][] terms = new double[3 * flags.length][];
        for (int i = 0; i < flags.length; i++) {
            double[] rate = rate(flags[i], screw);
            double[] bend = rate(rate, screw);
            terms[i] = screw.isSlide() ? flags[i] : Vectors.plus(flags[i], 1, bend);
            terms[i + flags.length] = screw.isSlide() ? rate : Vectors.times(-1, bend);
            terms[i + 2 * flags.length] = screw.isSlide() ? Vectors.times(0.5, bend) : rate;
        }
        return terms;
    }

    private static double[] rate(double[] flag, Screw screw) {
        double[] inputs = Arrays.copyOf(flag, BLADES.length + 6);
        Vec3 w = screw.angular();
        Vec3 v = screw.linear();
        System.arraycopy(new double[] {w.x(), w.y(), w.z(), v.x(), v.y(), v.z()}, 0, inputs, BLADES.length, 6);
        return RATE.apply(inputs);
    }
}
